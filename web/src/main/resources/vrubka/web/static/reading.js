// Lets the keyboard reach a table or a formula that is wider than the screen, and leave an enlarged drawing.
(function () {
  "use strict";
  if (!window.ResizeObserver) return;
  var sizes = new ResizeObserver(function (entries) {
    entries.forEach(function (entry) {
      var box = entry.target;
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    });
  });
  document.querySelectorAll(".scroll:not([tabindex]), .paragraph .formula").forEach(function (box) { sizes.observe(box); });
  document.addEventListener("keydown", function (event) {
    if (event.key === "Escape") document.querySelectorAll(".zoom:checked").forEach(function (zoom) { zoom.checked = false; });
  });
})();
