// A phone's numeric keyboard has no letters and may have no minus. These two keys, in the field that is being typed in, give them.
(function () {
  "use strict";
  var keys = document.querySelector(".keys");
  if (!keys) return;
  var sign = keys.querySelector(".flip"), letters = keys.querySelector(".letters"), field;

  function show(event) {
    if (!event.target.matches(".line input[inputmode]")) return;
    field = event.target;
    letters.textContent = field.inputMode === "text" ? "123" : letters.dataset.letters;
    if (keys.previousElementSibling !== field) field.after(keys);
    keys.hidden = false;
  }

  document.addEventListener("focusin", show);
  // The field keeps the focus, and so the keyboard stays.
  keys.addEventListener("mousedown", function (event) { event.preventDefault(); });
  sign.addEventListener("click", function () {
    var rest = field.value.replace(/^\s*[-−–]/, "");
    field.value = rest === field.value ? "-" + rest.replace(/^\s*\+?/, "") : rest;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    field.focus();
  });
  letters.addEventListener("click", function () {
    field.inputMode = field.inputMode === "text" ? "decimal" : "text";
    // A keyboard changes only when its field gets the focus anew.
    field.blur();
    field.focus();
    show({ target: field });
  });
})();
