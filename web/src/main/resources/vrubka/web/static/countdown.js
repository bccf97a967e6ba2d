// Counts down the time that the server said was left. The device's clock may be wrong, so only its pace is used.
(function () {
  "use strict";
  var clock = document.getElementById("clock");
  if (!clock) return;
  var end = Date.now() + 1000 * Number(clock.dataset.seconds);
  var timer = setInterval(show, 500);

  function show() {
    var left = Math.floor((end - Date.now()) / 1000);
    clock.classList.toggle("ending", left < 60);
    if (left >= 0) {
      clock.querySelector("strong").textContent = Math.floor(left / 60) + ":" + String(left % 60).padStart(2, "0");
    } else {
      clearInterval(timer);
      clock.setAttribute("role", "alert");
      clock.textContent = clock.dataset.over;
    }
  }
})();
