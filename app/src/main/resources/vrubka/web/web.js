// Saves the draft while it is typed, and checks without leaving the page. Every form also works without this.
(function () {
  "use strict";
  var PAUSE = 700, NEWS_SHOWN = 3000, RETRY = 5000;
  var form = document.getElementById("work");
  if (!form) return;
  var notice = document.getElementById("notice");
  var address = form.getAttribute("action");
  var queue = Promise.resolve();
  var saved = fields();
  var saveTimer, noticeTimer;

  function fields() {
    return new URLSearchParams(new FormData(form)).toString();
  }

  function post(typed, action, keepalive) {
    return fetch(address, {
      method: "POST",
      headers: { "Content-Type": "application/x-www-form-urlencoded", "X-Updates": "1" },
      body: typed + "&action=" + action,
      keepalive: keepalive
    });
  }

  function show(html) {
    var parts = new DOMParser().parseFromString(html, "text/html").querySelectorAll("[id]");
    if (!parts.length) throw new Error("not a page of ours");
    parts.forEach(function (part) {
      var place = document.getElementById(part.id);
      if (place && place.innerHTML !== part.innerHTML) place.innerHTML = part.innerHTML;
    });
    fadeNews();
  }

  function fadeNews() {
    document.body.classList.add("live");
    clearTimeout(noticeTimer);
    if (notice.querySelector(".news")) noticeTimer = setTimeout(function () { notice.textContent = ""; }, NEWS_SHOWN);
  }

  function showOffline() {
    var line = document.createElement("p");
    line.className = "trouble";
    line.textContent = "⚠ " + form.dataset.offline;
    notice.replaceChildren(line);
    fadeNews();
    saveLater(RETRY);
  }

  // One request at a time, so that an older draft never lands on a newer one.
  function send(action) {
    clearTimeout(saveTimer);
    queue = queue.then(function () {
      var typed = fields();
      return post(typed, action, false).then(function (response) {
        if (response.status === 429 || response.status >= 500) saveLater(RETRY);
        else saved = typed;
        return response.text();
      }).then(show).catch(showOffline);
    });
  }

  function saveLater(delay) {
    clearTimeout(saveTimer);
    saveTimer = setTimeout(function () { send("save"); }, delay);
  }

  form.addEventListener("input", function () { saveLater(PAUSE); });
  form.addEventListener("submit", function (event) {
    clearTimeout(saveTimer);
    if (!event.submitter) return;
    if (event.submitter.value === "hand-in") {
      saved = fields();
      return;
    }
    event.preventDefault();
    send(event.submitter.value);
  });
  document.addEventListener("visibilitychange", function () {
    if (document.hidden && fields() !== saved) post(fields(), "save", true).catch(function () {});
  });
})();
