// The server renders every state of a page. This asks for the next one, and patches it in.

import { patch } from "./patch.js";

const byId = (id) => document.getElementById(id);
const live = byId("live");
const form = byId("inputs");
const batch = byId("batch");

let changed = false;
let asking = false;
let pressed = null;
let overdue = null;

function query() {
  return new URLSearchParams(new FormData(form));
}

async function parsed(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

function problemIn(page) {
  return (page.getElementById("problem") ?? page.body).textContent;
}

// One request at a time. An answer to inputs that have changed since is thrown away.
async function update() {
  changed = true;
  if (asking) return;
  asking = true;
  try {
    let page;
    while (changed) {
      changed = false;
      page = await parsed(await fetch(`${form.getAttribute("action")}?${request()}`));
    }
    show(page);
  } catch {
    fail("esdkit does not answer. If it was stopped, start it again.");
  } finally {
    asking = false;
    pressed = null;
  }
}

function request() {
  const parameters = query();
  if (pressed) parameters.append(pressed.name, pressed.value);
  const results = byId("answers");
  if (results) {
    const room = results.clientWidth / parseFloat(getComputedStyle(results).fontSize);
    parameters.append("view.room", Math.max(16, Math.round(room * 0.98)));
    for (const open of results.querySelectorAll("details[data-name][open]")) {
      parameters.append("view.open", open.dataset.name);
    }
  }
  return parameters;
}

function show(page) {
  const fresh = page.getElementById("live");
  if (!fresh) return fail(problemIn(page));
  const focus = pressed?.dataset.then ?? document.activeElement.getAttribute("id");
  overdue = clearTimeout(overdue);
  patch(live, fresh);
  if (byId(focus) !== document.activeElement) goTo(byId(focus));
  byId("status").textContent = "";
  // Redrawing the address bar is slow, so the results go first.
  setTimeout(() => history.replaceState(null, "", live.dataset.address), 50);
}

function fail(message) {
  live.classList.add("stale", "overdue");
  byId("status").textContent = message;
}

function goTo(element) {
  for (let fold = element; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
  (element?.querySelector("input:not([type=hidden]), select") ?? element)?.focus();
}

// Results fade at once. Hiding all that is stale waits a moment, or typing would flicker.
function change() {
  live.classList.add("stale");
  overdue ??= setTimeout(() => live.classList.add("overdue"), 150);
  byId("outcome")?.remove();
  update();
}

async function download(button) {
  byId("status").textContent = "Writing the file…";
  try {
    const response = await fetch(`${button.getAttribute("formaction")}?${query()}`);
    byId("download-error").textContent = response.ok ? "" : problemIn(await parsed(response));
    byId("status").textContent = "";
    if (!response.ok) return;
    const link = document.createElement("a");
    link.download = response.headers.get("Content-Disposition").split('"')[1];
    link.href = URL.createObjectURL(await response.blob());
    link.click();
  } catch {
    change();
  }
}

let uploads = 0;

async function runTable() {
  const say = (text, kind) => {
    const notice = Object.assign(document.createElement("p"), { id: "outcome", textContent: text });
    notice.className = `notice ${kind}`;
    byId("outcome")?.remove();
    byId("report").prepend(notice);
  };
  const { table } = batch.elements;
  if (table.files[0].size > table.dataset.limit) {
    return say(`This is larger than the limit of ${table.dataset.limit / 2 ** 20} MB.`, "bad");
  }
  const [number, inputs] = [++uploads, query().toString()];
  const isCurrent = () => number === uploads && inputs === query().toString();
  say("Calculating…", "");
  try {
    const address = `${batch.getAttribute("action").split("?")[0]}?${inputs}`;
    const page = await parsed(await fetch(address, { method: "POST", body: new FormData(batch) }));
    // Browsers refuse to save a long data: address.
    const link = page.querySelector("a[download]");
    if (link) link.href = URL.createObjectURL(await (await fetch(link.href)).blob());
    if (!isCurrent()) return;
    if (!page.getElementById("report")) return say(problemIn(page), "bad");
    const focus = document.activeElement.getAttribute("id");
    byId("report").replaceChildren(...page.getElementById("report").children);
    byId(focus)?.focus();
  } catch {
    say("The table could not be sent. If it has changed, choose it again.", "bad");
  }
}

form?.addEventListener("input", change);

form?.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = event.submitter;
  if (button?.hasAttribute("formaction")) return download(button);
  if (button?.name) pressed = button.cloneNode();
  change();
});

form?.addEventListener("toggle", ({ target }) => target.dataset.name && target.open && update(), true);

batch?.addEventListener("submit", (event) => {
  event.preventDefault();
  runTable();
});

batch?.addEventListener("change", ({ target }) => {
  if (target.type === "file") byId("report").replaceChildren();
  if (batch.elements.table.files.length) runTable();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (link?.dataset.wait && !event.ctrlKey && !event.metaKey) {
    byId("status").textContent = link.dataset.wait;
  }
  if (link?.hash.startsWith("#in-")) {
    event.preventDefault();
    goTo(byId(link.hash.slice(1)));
  }
});

window.addEventListener("pageshow", () => (byId("status").textContent = ""));
