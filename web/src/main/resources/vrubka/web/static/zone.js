// Until the teacher has chosen a time zone, offers the browser's: the server may stand anywhere.
(function () {
  "use strict";
  var select = document.querySelector("#zone[data-unchosen]");
  var zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!select || !zone) return;
  var listed = Array.from(select.options).some(function (option) { return option.value === zone; });
  // Windows names a bare offset so.
  var offset = /^(Etc\/GMT[+-]\d+|[+-]\d\d:\d\d)$/.test(zone);
  if (!listed && offset) select.add(new Option(zone), 0);
  if (listed || offset) select.value = zone;
})();
