// Asks the server for the reading of the text, shortly after each keystroke.
"use strict";

const form = $("#bench");
let request;

function read() {
  const fields = new URLSearchParams(new FormData(form));
  history.replaceState(null, "", form.elements.text.value ? `?${fields}` : location.pathname);
  request?.abort();
  request = new AbortController();
  fill($("#reading"), `${form.action}?${fields}&lang=${LANGUAGE}`, { signal: request.signal });
}

for (const name of ["text", "composer"]) form.elements[name].value ||= new URLSearchParams(location.search).get(name) ?? "";
form.addEventListener("input", calmed(read, 200));
form.addEventListener("submit", (event) => event.preventDefault());
read();
