// Searches the index of publishing/search.py in the browser.

const form = document.querySelector("#search");
const [status, results, more] = ["#status", "#results", "#more"].map((id) => document.querySelector(id));
const FACETS = ["form", "medium", "key"];
const STEP = 100;
const SPELT = { ß: "ss", æ: "a", œ: "o", ø: "o", ł: "l", đ: "d", ʹ: "", ʺ: "" };
const FILLERS = new Set(["no", "nr", "nummer", "number", "in"]);
const ROMAN = { I: 1, V: 5, X: 10, L: 50, C: 100 };

// "Händel", "Haendel" and "Handel" are all one.
function loose(text) {
  return text
    .toLowerCase()
    .replace(/[ßæœøłđʹʺ]/g, (letter) => SPELT[letter])
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([aou])e/g, "$1");
}

function arabic(word) {
  const digits = [...word].map((letter) => ROMAN[letter]);
  return String(digits.reduce((sum, digit, at) => sum + (digit < digits[at + 1] ? -digit : digit), 0));
}

// Each word of the query, with the ways in which the index may have it.
function words(query) {
  return (query.normalize("NFC").match(/\p{N}+|\p{L}+/gu) ?? [])
    .map((word) => [loose(word).replace(/^opus$/, "op"), ...(/^[IVXL]+$/i.test(word) ? [arabic(word.toUpperCase())] : [])])
    .filter(([word], _, all) => all.length === 1 || !FILLERS.has(word));
}

// Numbers and very short words must be whole; a longer word may be a piece of one.
function has(text, word) {
  return text.includes(word.length < 3 || /^\d/.test(word) ? ` ${word} ` : word);
}

function entry([address, title, composer, names]) {
  const [item, link, about] = ["li", "a", "span"].map((name) => document.createElement(name));
  link.href = form.dataset.root + address + form.dataset.home.slice(form.dataset.root.length);
  link.textContent = title;
  about.className = "quiet";
  about.textContent = [names, composer].filter(Boolean).join(" · ");
  item.append(link, about);
  return item;
}

function show(rows, count) {
  const fields = new FormData(form);
  const asked = words(fields.get("q"));
  const citation = ` | ${asked.map((ways) => ways.at(-1)).join(" ")} `;
  const found = rows
    .filter((row) => FACETS.every((facet, at) => !fields.get(facet) || row[5][at].includes(fields.get(facet))))
    .filter((row) => asked.every((ways) => ways.some((word) => has(row[4], word))))
    .sort((a, b) => b[4].includes(citation) - a[4].includes(citation));
  results.replaceChildren(...found.slice(0, count).map(entry));
  status.textContent = `${status.dataset.found}: ${found.length}`;
  more.hidden = found.length <= count;
  history.replaceState(null, "", `?${new URLSearchParams([...fields].filter(([, value]) => value))}`);
}

for (const [name, value] of new URLSearchParams(location.search)) {
  if (["q", ...FACETS].includes(name)) form.elements[name].value = value;
}
form.addEventListener("submit", (event) => event.preventDefault());
try {
  const rows = await (await fetch(`${form.dataset.root}-/search/index.json`)).json();
  for (const row of rows) row[4] = ` ${row[4]} `;
  form.addEventListener("input", () => show(rows, STEP));
  more.addEventListener("click", () => show(rows, results.children.length + STEP));
  show(rows, STEP);
} catch {
  status.textContent = status.dataset.failed;
}
