(function () {
  "use strict";
  var button = document.getElementById("save");
  var student = button.getAttribute("data-student");
  var tasks = Array.from(document.querySelectorAll("[data-task]"));
  var fields = Array.from(document.querySelectorAll("[data-key]"));
  var draft = "vrubka:" + JSON.stringify([student, tasks.map(idOf)]);

  function idOf(task) {
    return task.getAttribute("data-task");
  }

  function answer(field) {
    if (field.value.trim() === "") return null;
    return field.tagName.toLowerCase() === "select" ? field.value === "true" : field.value;
  }

  function answers() {
    var all = Object.create(null);
    tasks.forEach(function (task) {
      var own = (all[idOf(task)] = {});
      task.querySelectorAll("[data-key]").forEach(function (field) {
        own[field.getAttribute("data-key")] = answer(field);
      });
    });
    return all;
  }

  function count() {
    var filled = fields.filter(function (field) { return answer(field) !== null; });
    document.getElementById("filled").textContent = filled.length + " / " + fields.length;
  }

  // A private window may refuse storage; the sheet then works without a draft.
  function keep() {
    count();
    try {
      localStorage.setItem(draft, JSON.stringify(answers()));
    } catch (refused) {}
  }

  function restore() {
    try {
      var kept = JSON.parse(localStorage.getItem(draft)) || {};
      fields.forEach(function (field) {
        var value = (kept[idOf(field.closest("[data-task]"))] || {})[field.getAttribute("data-key")];
        if (value !== null && value !== undefined) field.value = String(value);
      });
    } catch (refused) {}
    count();
  }

  function save() {
    var text = JSON.stringify({ format: 1, student: student, answers: answers() }, null, 2) + "\n";
    var link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    link.download = "answers.json";
    document.body.appendChild(link);
    link.click();
    link.remove();
  }

  restore();
  document.addEventListener("input", keep);
  document.addEventListener("change", keep);
  button.addEventListener("click", save);
})();
