// The query page: offers the library, asks for parameters, and shows the answer.

const [form, library, query, parameters, answer] = ["#ask", "#library", "#query", "#parameters", "#answer"].map(
  (id) => document.querySelector(id),
);

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function table({ head, results }) {
  const cells = (row) => head.vars.map((name) => element("td", row[name]?.value ?? ""));
  const rows = results.bindings.map((row) => element("tr", ...cells(row)));
  const made = element("table", element("tr", ...head.vars.map((name) => element("th", name))));
  for (const row of rows) made.append(row);
  return made;
}

library.addEventListener("change", () => {
  const text = library.selectedOptions[0].dataset.query;
  if (text) query.value = JSON.parse(text);
  const declared = text ? [...query.value.matchAll(/^# Parameter: (\w+) \((.*?)\) ?(.*)$/gm)] : [];
  parameters.replaceChildren(
    ...declared.map(([, name, kind, help]) => {
      const input = Object.assign(element("input"), { name: `param.${name}`, placeholder: help });
      input.required = !kind.includes("optional");
      return element("label", name, input);
    }),
  );
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  answer.replaceChildren("…");
  try {
    const response = await fetch(form.action, {
      method: "POST",
      headers: { Accept: "application/sparql-results+json, text/turtle" },
      body: new URLSearchParams(new FormData(form)),
    });
    const isJson = response.headers.get("Content-Type").includes("json");
    const found = isJson ? await response.json() : await response.text();
    answer.replaceChildren(found.results ? table(found) : element("pre", String(found.boolean ?? found)));
  } catch (error) {
    answer.replaceChildren(String(error));
  }
});
