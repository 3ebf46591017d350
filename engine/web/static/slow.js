// Fetches the parts of a page that can take seconds, such as a sample, while the user goes on.

import { NO_ANSWER, byId, parsed, problemIn } from "./requests.js";

const PAUSE = 250;
const busy = new Set();

export function loadSlowParts() {
  for (const part of document.querySelectorAll("[data-load]:has(> .waiting)")) load(part.id);
}

// The server cannot be called off, so each part has one request at a time, after a pause in typing.
async function load(id) {
  if (busy.has(id)) return;
  busy.add(id);
  const address = byId(id).dataset.load;
  const isCurrent = () => byId(id)?.dataset.load === address;
  await new Promise((done) => setTimeout(done, PAUSE));
  if (isCurrent()) {
    const content = await contentAt(address);
    if (isCurrent()) byId(id).replaceChildren(...content);
  }
  busy.delete(id);
  loadSlowParts();
}

async function contentAt(address) {
  try {
    const page = await parsed(await fetch(address));
    return page.getElementById("part")?.childNodes ?? [problemIn(page)];
  } catch {
    return [NO_ANSWER];
  }
}
