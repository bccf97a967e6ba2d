// Counts down the time that the server said was left. The device's clock may be wrong, so only its pace is used.
(function () {
  "use strict";
  var ASK_EVERY = 30000;
  var clock = document.getElementById("clock");
  if (!clock) return;
  var running = clock.cloneNode(true), end, over = false;

  function wind(seconds) {
    end = Date.now() + 1000 * Number(seconds);
    if (over) clock.replaceChildren.apply(clock, running.cloneNode(true).childNodes);
    over = false;
    show();
  }

  function show() {
    var left = Math.floor((end - Date.now()) / 1000);
    clock.classList.toggle("ending", left < 60);
    clock.setAttribute("role", left < 0 ? "alert" : "timer");
    if (left >= 0) {
      clock.querySelector("strong").textContent = Math.floor(left / 60) + ":" + String(left % 60).padStart(2, "0");
    } else if (!over) {
      over = true;
      clock.textContent = clock.dataset.over;
    }
  }

  // The teacher may give more time while the page is open. With no answer, the count goes on as it was.
  function ask() {
    if (document.hidden) return;
    fetch(clock.dataset.source).then(function (response) { return response.json(); }).then(function (reply) {
      if (reply.limited === false) clock.remove();
      else if (reply.limited && !(over && reply.seconds < 0)) wind(reply.seconds);
    }).catch(function () {});
  }

  wind(clock.dataset.seconds);
  setInterval(show, 500);
  setInterval(ask, ASK_EVERY);
  document.addEventListener("visibilitychange", ask);
})();
