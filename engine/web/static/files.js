// Downloads, opening a saved file, and running a table. A failure leaves the page as it is.

import { NO_ANSWER, byId, parsed, problemIn, query } from "./requests.js";

const batch = byId("batch");
const opening = byId("open");

export async function download(address) {
  byId("status").textContent = "Writing the file…";
  try {
    const response = await fetch(`${address}?${query()}`);
    byId("download-error").textContent = response.ok ? "" : problemIn(await parsed(response));
    byId("status").textContent = "";
    if (!response.ok) return;
    const link = document.createElement("a");
    link.download = response.headers.get("Content-Disposition").split('"')[1];
    link.href = URL.createObjectURL(await response.blob());
    link.click();
  } catch {
    byId("status").textContent = NO_ANSWER;
  }
}

async function open() {
  byId("status").textContent = "Opening the file…";
  try {
    const response = await fetch(opening.action, { method: "POST", body: new FormData(opening) });
    if (response.redirected) return location.assign(response.url);
    byId("open-error").textContent = problemIn(await parsed(response));
    byId("status").textContent = "";
  } catch {
    byId("status").textContent = NO_ANSWER;
  } finally {
    opening.reset(); // Or the same file could not be chosen again once it is fixed.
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
    for (const link of page.querySelectorAll("a[download]")) {
      link.href = URL.createObjectURL(await (await fetch(link.href)).blob());
    }
    if (!isCurrent()) return;
    if (!page.getElementById("report")) return say(problemIn(page), "bad");
    const focus = document.activeElement.getAttribute("id");
    byId("report").replaceChildren(...page.getElementById("report").children);
    byId(focus)?.focus();
  } catch {
    say("The table could not be sent. If it has changed, choose it again.", "bad");
  }
}

opening.addEventListener("change", open);

batch?.addEventListener("submit", (event) => {
  event.preventDefault();
  runTable();
});

batch?.addEventListener("change", ({ target }) => {
  if (target.type === "file") byId("report").replaceChildren();
  if (batch.elements.table.files.length) runTable();
});
