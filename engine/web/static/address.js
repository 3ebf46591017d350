// The address holds the user's work, so it must follow the form wherever the user goes.

import { byId } from "./requests.js";

const link = byId("to-assessment");
let address = byId("live")?.dataset.address;

export function keepAddress(fresh) {
  address = fresh;
  history.replaceState(null, "", address);
  updateLink();
}

// The link at the top of each page leads back to this tab's assessment, not to an empty one.
function updateLink() {
  if (address?.startsWith(link.pathname)) sessionStorage.setItem("assessment", address);
  link.href = sessionStorage.getItem("assessment") ?? link.href;
}

// Going back past a link within the page keeps the form, but would bring back an older address.
window.addEventListener("popstate", () => {
  if (address) history.replaceState(null, "", address + location.hash);
});

window.addEventListener("pageshow", updateLink);
