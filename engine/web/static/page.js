// The server renders every state of a page. This asks for the next one, and patches it in.

import { keepAddress } from "./address.js";
import { download } from "./files.js";
import { patch } from "./patch.js";
import { NO_ANSWER, byId, parsed, problemIn, query } from "./requests.js";
import { loadSlowParts } from "./slow.js";

const live = byId("live");
const form = byId("inputs");

let changed = false;
let asking = false;
let pressed = null;
let overdue = null;
// The id of a field that a link leads to, while the server is asked to bring it out of its fold.
let wanted = null;
let planning = null;

// One request at a time. An answer to inputs that have changed since is thrown away.
async function update() {
  changed = true;
  if (asking) return;
  asking = true;
  try {
    let page;
    await planning;
    while (changed) {
      changed = false;
      page = await parsed(await fetch(`${form.getAttribute("action")}?${request()}`));
    }
    show(page);
  } catch {
    fail(NO_ANSWER);
  } finally {
    asking = false;
    pressed = wanted = null;
  }
}

function request() {
  const parameters = query();
  if (pressed) parameters.append(pressed.name, pressed.value);
  const results = byId("answers");
  if (results) {
    const room = results.clientWidth / parseFloat(getComputedStyle(results).fontSize);
    parameters.append("view:room", Math.max(16, Math.round(room * 0.98)));
    const focus = wanted ? decodeURIComponent(wanted.slice(3)) : document.activeElement.getAttribute("name");
    parameters.append("view:focus", focus ?? "");
    for (const open of form.querySelectorAll("details[data-name][open]")) {
      parameters.append("view:open", open.dataset.name);
    }
  }
  return parameters;
}

function show(page) {
  const fresh = page.getElementById("live");
  if (!fresh) return fail(problemIn(page));
  const focus = wanted ?? pressed?.dataset.then ?? document.activeElement.getAttribute("id");
  overdue = clearTimeout(overdue);
  patch(live, fresh);
  if (byId(focus) !== document.activeElement) goTo(byId(focus));
  reveal(byId(pressed?.dataset.show));
  byId("status").textContent = "";
  loadSlowParts();
  // Redrawing the address bar is slow, so the results go first.
  setTimeout(() => keepAddress(live.dataset.address), 50);
}

// What was typed goes into the address as it is, so that a reload brings it back.
function fail(message) {
  live.classList.add("stale", "overdue");
  byId("status").textContent = message;
  keepAddress(`${form.getAttribute("action")}?${query()}`);
}

function goTo(element) {
  for (let fold = element; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
  (element?.querySelector("input:not([type=hidden]), select") ?? element)?.focus();
}

// Brings a part of the results up under the headline. The form beside them stays where it is.
function reveal(part) {
  if (!part) return;
  const top = part.getBoundingClientRect().top - byId("headline").getBoundingClientRect().bottom;
  if (getComputedStyle(byId("results")).position === "sticky") byId("results").scrollTop += top;
  else part.scrollIntoView();
}

// Results fade at once. Hiding all that is stale waits a moment, or typing would flicker.
function change() {
  live.classList.add("stale");
  overdue ??= setTimeout(() => live.classList.add("overdue"), 400);
  byId("outcome")?.remove();
  update();
}

// A value in a field that was empty needs a new plan. The server makes it before the first key.
function planAhead({ target }) {
  if (asking || planning || !target.matches("input[id^=in-]") || target.value) return;
  planning = fetch(`${form.getAttribute("action")}/plan?${request()}`)
    .catch(() => {})
    .finally(() => (planning = null));
}

form?.addEventListener("input", change);

form?.addEventListener("focusin", planAhead);

form?.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button?.hasAttribute("data-leaves")) return;
  event.preventDefault();
  if (button?.dataset.confirm && !confirm(button.dataset.confirm)) return;
  if (button?.hasAttribute("formaction")) return download(button.getAttribute("formaction"));
  if (button?.name) pressed = button.cloneNode();
  change();
});

form?.addEventListener("toggle", ({ target }) => target.dataset.name && update(), true);

document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (link?.dataset.wait && !event.ctrlKey && !event.metaKey) {
    byId("status").textContent = link.dataset.wait;
  }
  if (link?.matches("#results a.tag")) {
    event.preventDefault();
    reveal(document.querySelector(link.dataset.to ?? link.hash));
  }
  if (link?.hash.startsWith("#in-")) {
    event.preventDefault();
    if (byId(link.hash.slice(1))) return goTo(byId(link.hash.slice(1)));
    wanted = link.hash.slice(1);
    update();
  }
});

window.addEventListener("pageshow", () => (byId("status").textContent = ""));

loadSlowParts();
