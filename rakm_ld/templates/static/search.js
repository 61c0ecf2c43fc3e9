// The search page: shows what finder.js finds, and offers ways out where that is nothing.
"use strict";

const form = $("#search");
const filters = [...form.querySelectorAll("select")];
const STEP = 100;

async function loadIndex() {
  const address = `${form.dataset.root}-/search/index`;
  if (location.protocol !== "file:") return (await fetch(`${address}.json`)).json();
  await new Promise((onload, onerror) => document.head.append(element("script", { src: `${address}.js`, onload, onerror })));
  return window.searchIndex;
}

function entry([address, title, composer, names]) {
  const { root, home } = form.dataset;
  const href = reachable(new URL(root + address + home.slice(root.length), location).href);
  const about = [names, composer].filter(Boolean).join(" · ");
  return element("li", {}, element("a", { href }, title), element("span", { className: "quiet" }, about));
}

// Wider searches that do find something, as buttons.
function waysOut(finder, terms, tokens) {
  const needed = terms.filter((term) => !term.isIdle);
  const finding = (ways) => ways.map((way) => ({ ...way, count: finder.find(way.terms, way.tokens).length })).filter((way) => way.count);
  const fewer = needed.map((term) => ({ label: say("without", { word: term.text }), terms: needed.filter((own) => own !== term), tokens }));
  const single = needed.map((term) => ({ label: say("only", { word: term.text }), terms: [term], tokens: [] }));
  const ways = finding([...(tokens.length ? [{ label: say("unfiltered"), terms, tokens: [] }] : []), ...(needed.length > 1 ? fewer : [])]);
  return (ways.length ? ways : finding(single)).map((way) => {
    const onclick = () => {
      form.elements.q.value = way.terms.map((term) => term.text).join(" ");
      if (!way.tokens.length) for (const filter of filters) filter.value = "";
      form.elements.q.focus();
      show(finder, STEP);
    };
    return element("button", { className: "plain", onclick }, `${way.label} (${way.count})`);
  });
}

function show(finder, count) {
  const terms = finder.terms(form.elements.q.value);
  const tokens = filters.filter((filter) => filter.value).map((filter) => `${filter.name}=${filter.value}`);
  const found = finder.find(terms, tokens);
  const forgiven = terms.filter((term) => term.isForgiven).map((term) => say("forgiven", { word: term.text }));
  $("#results").replaceChildren(...found.slice(0, count).map((at) => entry(finder.entries[at])));
  $("#status").textContent = found.length ? [say("found", { count: found.length }), ...forgiven].join(" · ") : say("nothing");
  $("#more").hidden = found.length <= count;
  $("#help").hidden = found.length > 0;
  $("#help .actions").replaceChildren(...(found.length ? [] : waysOut(finder, terms, tokens)));
  history.replaceState(null, "", `?${new URLSearchParams([...new FormData(form)].filter(([, value]) => value))}`);
}

for (const [name, value] of new URLSearchParams(location.search)) {
  const field = form.elements.namedItem(name);
  if (field) field.value = value;
}
form.addEventListener("submit", (event) => event.preventDefault());
loadIndex().then(
  (index) => {
    const finder = new Finder(index);
    form.addEventListener("input", () => show(finder, STEP));
    $("#more").addEventListener("click", () => show(finder, $("#results").children.length + STEP));
    show(finder, STEP);
  },
  () => ($("#status").textContent = say("failed")),
);
