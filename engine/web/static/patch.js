// Makes a part of the page like a newer copy of itself, and keeps the elements that stay. So
// focus, caret, scrolling and whatever the user has opened survive an update.

export function patch(old, fresh) {
  // What was typed is no part of the markup: after a row is removed, fields hold other values.
  const fields = (part) => [...part.querySelectorAll("input, select, textarea")];
  const values = new Map(fields(fresh).map((field) => [field.name, field.value]));
  patchNode(old, fresh);
  for (const field of fields(old)) {
    const value = values.get(field.name);
    if (field.value.trim() !== value.trim()) field.value = value;
  }
}

function patchNode(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeType === Node.ELEMENT_NODE) {
    // A slow part keeps its content for as long as it is for the same inputs.
    if (old.dataset.load && old.dataset.load === fresh.dataset.load) return;
    patchAttributes(old, fresh);
    patchChildren(old, fresh);
  } else {
    old.nodeValue = fresh.nodeValue;
  }
}

function patchAttributes(old, fresh) {
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
}

function patchChildren(old, fresh) {
  // Not `.id`, which in a form is the field called "id" if there is one.
  const key = (node) => node.nodeName + "#" + (node.getAttribute?.("id") ?? "");
  const spare = Map.groupBy(old.childNodes, key);
  const wanted = [...fresh.childNodes].map((node) => {
    const kept = spare.get(key(node))?.shift();
    if (kept) patchNode(kept, node);
    return kept ?? node;
  });
  for (const node of [...spare.values()].flat()) node.remove();
  // An element that is moved loses the focus, so the others are put in place around it.
  let next = null;
  for (const node of wanted.reverse()) {
    const inPlace = node.parentNode === old && node.nextSibling === next;
    if (!inPlace && !node.contains(document.activeElement)) old.insertBefore(node, next);
    next = node;
  }
}
