// Saves the draft while it is typed, keeps in the browser what could not be sent, and checks and hands in without
// leaving the page. Every form also works without this.
(function () {
  "use strict";
  var PAUSE = 700, NEWS_SHOWN = 3000, RETRY = 5000, REFRESH = 60000, PATIENCE = 20000;
  var form = document.getElementById("work");
  if (!form) return;
  var notice = document.getElementById("notice");
  var address = form.getAttribute("action");
  var shown = Array.from(form.querySelectorAll(".field input, .field select"));
  // During an exchange, also what other pages of this work have left unsent.
  var fields = shown;
  var prefix = "vrubka/" + form.dataset.student + "/", tasks = JSON.parse(form.dataset.tasks);
  var queue = Promise.resolve();
  var saveTimer, noticeTimer;
  // Each of these is texts by the names of fields, as Edit.java describes them.
  var base = JSON.parse(form.elements.base.value), unconfirmed = {}, overtaken = {};
  // Whether the last press of "Hand in" got no reply, and whether the browser keeps what it is given.
  var handInFailed = false, storing = true;
  // Whether the student's tasks are no longer those of this page.
  var outdated = false;

  function isChanged(field) {
    return field.value.trim() !== (base[field.name] || "") || field.name in unconfirmed;
  }

  function hasUnsent() {
    return fields.some(isChanged) || Object.keys(overtaken).length > 0 || leftElsewhere().length > 0;
  }

  // The names of such fields. A tab in the background leaves them alone: another may be typing in them.
  function leftElsewhere() {
    try {
      return Object.keys(localStorage)
        .filter(function (key) { return !document.hidden && key.startsWith(prefix); })
        .map(function (key) { return key.slice(prefix.length); })
        .filter(function (name) {
          return tasks.some(function (task) { return name.startsWith(task + "/"); })
            && !shown.some(function (field) { return field.name === name; });
        });
    } catch (refused) {
      return [];
    }
  }

  // Each is restored as its own page would restore it, against the draft as it is now.
  async function takeUp(names) {
    var reply = await ask(""), draft = reply.draft ? JSON.parse(reply.draft.dataset.base) : base;
    var taken = names.map(function (name) {
      base[name] = draft[name] || "";
      return { name: name, value: base[name] };
    });
    taken.forEach(restore);
    return taken;
  }

  // The local copy has a key for each field, so tabs do not overwrite each other's.
  function stored(field, change) {
    var key = prefix + field.name;
    try {
      if (change) localStorage.setItem(key, JSON.stringify(change));
      else if (change === null) localStorage.removeItem(key);
      return JSON.parse(localStorage.getItem(key));
    } catch (refused) {
      storing = false;
      return null;
    }
  }

  function keep(field) {
    var change = { text: field.value, base: base[field.name] || "", sent: unconfirmed[field.name] };
    stored(field, isChanged(field) ? change : null);
  }

  function forget(field, text) {
    var kept = stored(field);
    if (kept && kept.text === text) stored(field, null);
  }

  function restore(field) {
    var kept = stored(field), saved = base[field.name] || "";
    if (!kept || typeof kept.text !== "string" || kept.text.trim() === saved) stored(field, null);
    else if (kept.base === saved || kept.sent === saved) field.value = kept.text;
    else overtaken[field.name] = kept.text;
  }

  function showUnsent() {
    var unsent = hasUnsent();
    // One warning is enough, and a second line would move the page at each keystroke.
    document.getElementById("unsent").hidden = !unsent || !!document.querySelector("#standing .pending");
    document.body.classList.toggle("unsent", unsent);
  }

  function showTrouble(text) {
    tell("trouble", "⚠ " + text);
  }

  function tell(kind, text) {
    var line = document.createElement("p");
    line.className = kind;
    line.textContent = text;
    clearTimeout(noticeTimer);
    notice.replaceChildren(line);
  }

  function show(page, skipNotice) {
    page.querySelectorAll("[id]").forEach(function (part) {
      var place = document.getElementById(part.id);
      if (place === notice && skipNotice) return;
      if (place && place.innerHTML !== part.innerHTML) place.innerHTML = part.innerHTML;
    });
    fadeNews();
  }

  function fadeNews() {
    clearTimeout(noticeTimer);
    if (notice.querySelector(".news")) noticeTimer = setTimeout(function () { notice.textContent = ""; }, NEWS_SHOWN);
  }

  // Takes the server's draft, with what other devices put in it. A field typed in meanwhile stays this page's.
  function adopt(draft, sent) {
    var next = Object.assign({}, draft);
    unconfirmed = {};
    fields.forEach(function (field, i) {
      if (field.value !== sent[i]) {
        next[field.name] = sent[i].trim();
        return;
      }
      forget(field, field.name in overtaken ? overtaken[field.name] : field.value);
      if (field.value.trim() !== (draft[field.name] || "")) field.value = draft[field.name] || "";
      // A list cannot show every text that a program may have saved.
      next[field.name] = field.value.trim();
    });
    base = next;
    overtaken = {};
    fields.filter(isChanged).forEach(keep);
  }

  function request(action) {
    var options = { headers: { "X-Updates": "1" } };
    // A hand-in may wait minutes for the folder. Anything else that hangs must not hold up the queue.
    if (action !== "hand-in" && window.AbortSignal && AbortSignal.timeout) options.signal = AbortSignal.timeout(PATIENCE);
    if (!action) return fetch(address, options);
    var body = new URLSearchParams({
      action: action,
      base: JSON.stringify(base),
      unconfirmed: JSON.stringify(unconfirmed),
      overtaken: JSON.stringify(overtaken)
    });
    if (form.elements.task) body.set("task", form.elements.task.value);
    fields.filter(isChanged).forEach(function (field) {
      body.set(field.name, field.value);
      unconfirmed[field.name] = field.value.trim();
      keep(field);
    });
    return fetch(address, Object.assign(options, { method: "POST", body: body, keepalive: document.hidden }));
  }

  async function ask(action) {
    try {
      var response = await request(action);
      var page = new DOMParser().parseFromString(await response.text(), "text/html");
      // What a proxy or a Wi-Fi portal answers is no reply.
      return { response: response, page: page, ours: page.querySelector("#draft, body.web"), draft: page.getElementById("draft") };
    } catch (offline) {
      return {};
    }
  }

  // With no action it only asks what has changed.
  async function exchange(action) {
    if (!action && hasUnsent()) action = "save";
    if (action === "hand-in") tell("news", form.dataset.handingIn);
    var names = leftElsewhere(), taken = names.length ? await takeUp(names) : [];
    fields = shown.concat(taken);
    try {
      await settle(action);
    } finally {
      fields = shown;
      names.forEach(function (name) {
        delete unconfirmed[name];
        delete overtaken[name];
      });
      showUnsent();
    }
  }

  async function settle(action) {
    var sent = fields.map(function (field) { return field.value; });
    var { response, page, ours, draft } = await ask(action);
    if (ours && action === "hand-in" && response.redirected) {
      adopt(Object.assign({}, base, unconfirmed), sent);
      location.assign(response.url);
      return;
    }
    if (draft && draft.dataset.tasks !== form.dataset.tasks) {
      outdated = true;
      showTrouble(form.dataset.replaced);
    } else if (draft) {
      adopt(JSON.parse(draft.dataset.base), sent);
      show(page, !action);
      if (handInFailed && action === "save") showTrouble(form.dataset.handInAgain);
      handInFailed = false;
    } else if (action) {
      handInFailed = handInFailed || action === "hand-in";
      var refusal = ours && page.querySelector("#notice p");
      showTrouble([
        handInFailed ? form.dataset.notHandedIn : "",
        refusal ? refusal.textContent.replace("⚠ ", "") : form.dataset.offline,
        storing ? form.dataset.kept : form.dataset.notKept
      ].join(" ").trim());
      if (!ours || response.status === 429 || response.status >= 500) saveLater(RETRY);
    }
  }

  // One request at a time, so that an older text never lands on a newer one.
  function send(action) {
    if (action) clearTimeout(saveTimer);
    var next = function () { return exchange(action); };
    queue = queue.then(next, next);
  }

  function saveLater(delay) {
    clearTimeout(saveTimer);
    saveTimer = setTimeout(function () { send("save"); }, delay);
  }

  // The page is left only once it is saved: with no connection, the next one would not open.
  function leaveFor(path) {
    if (hasUnsent()) send("save");
    queue = queue.then(function () {
      if (!shown.some(isChanged) || outdated) location.assign(form.dataset.home + path);
    });
  }

  function refresh() {
    if (!document.hidden || hasUnsent()) send("");
  }

  function typed(event) {
    if (!shown.includes(event.target)) return;
    keep(event.target);
    showUnsent();
    if (hasUnsent()) saveLater(PAUSE);
  }

  form.addEventListener("input", typed);
  form.addEventListener("change", typed);
  form.addEventListener("submit", function (event) {
    // Older browsers do not name the button.
    var button = event.submitter || document.activeElement.closest("button");
    if (!button) {
      form.elements.base.value = JSON.stringify(base);
      return;
    }
    event.preventDefault();
    if (button.name === "go") leaveFor(button.value);
    else send(button.value);
  });
  document.addEventListener("visibilitychange", refresh);
  window.addEventListener("online", refresh);
  window.addEventListener("pageshow", function (event) { if (event.persisted) refresh(); });
  window.addEventListener("beforeunload", function (event) { if (!storing && hasUnsent()) event.preventDefault(); });
  setInterval(refresh, REFRESH);

  fields.forEach(restore);
  showUnsent();
  fadeNews();
  if (hasUnsent()) send("save");
})();
