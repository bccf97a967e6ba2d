// Refuses what the server would, before a slow connection has carried it there.
(function () {
  "use strict";
  var form = document.getElementById("attach");
  if (!form) return;
  var limits = form.dataset, chooser = form.elements.file;

  function tell(kind, text) {
    var line = Object.assign(document.createElement("p"), { className: kind, textContent: text });
    document.getElementById("notice").replaceChildren(...(text ? [line] : []));
  }

  function objection() {
    var files = Array.from(chooser.files);
    var large = files.find(function (file) { return file.size > limits.fileBytes; });
    var bytes = files.reduce(function (sum, file) { return sum + file.size; }, 0);
    if (large) return limits.tooLarge + " " + large.name;
    return files.length > limits.filesLeft || bytes > limits.bytesLeft ? limits.full : "";
  }

  chooser.addEventListener("change", function () {
    chooser.setCustomValidity(objection());
    tell("trouble", objection() && "⚠ " + objection());
  });
  form.addEventListener("submit", function () { tell("news", limits.sending); });
  window.addEventListener("pageshow", function (event) { if (event.persisted) tell("news", ""); });
})();
