// The query page: offers the library, asks for parameters, and shows the answer.
"use strict";

const [form, asked, answer] = [$("#ask"), $("#asked"), $("#answer")];
let request;

function field([name, isOptional, placeholder]) {
  const label = isOptional ? `${name} (${say("optional")})` : name;
  return element("label", {}, label, element("input", { name: `param.${name}`, placeholder, required: !isOptional }));
}

$("#library").addEventListener("change", ({ target }) => {
  const { query, [LANGUAGE]: parameters = "[]" } = target.selectedOptions[0].dataset;
  if (query) $("#query").value = JSON.parse(query);
  $("#parameters").replaceChildren(...JSON.parse(parameters).map(field));
});

form.addEventListener("keydown", (event) => event.ctrlKey && event.key === "Enter" && form.requestSubmit());

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(form));
  // A download is of the query that was answered, whatever has been typed since.
  asked.replaceChildren(...[...body].map(([name, value]) => element("input", { type: "hidden", name, value })));
  body.set("depth", location.pathname.endsWith("sparql") ? 0 : 1);
  answer.replaceChildren(element("p", { className: "quiet" }, say("running")));
  request?.abort();
  request = new AbortController();
  await fill(answer, `${form.dataset.table}?lang=${LANGUAGE}`, { method: "POST", body, signal: request.signal });
});
