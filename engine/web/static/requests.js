// What the other scripts share: the form's content, and reading the server's answer.

export const byId = (id) => document.getElementById(id);

export const NO_ANSWER = "esdkit does not answer. If it was stopped, start it again.";

export function query() {
  return new URLSearchParams(new FormData(byId("inputs")));
}

export async function parsed(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

export function problemIn(page) {
  return (page.getElementById("problem") ?? page.body).textContent;
}
