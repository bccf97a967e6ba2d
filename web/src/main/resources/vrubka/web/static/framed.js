// What a page needs only inside Moodle's frame.
"use strict";

if (window.top !== window) document.getElementById("new-window").hidden = false;

document.getElementById("close-frame")?.addEventListener("click", (event) => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, event.target.dataset.origin);
});
