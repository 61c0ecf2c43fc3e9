// The rows of the review page. Only one page of them is ever in the document, and they keep
// their places while the user works, until another selection is made.
"use strict";

const PER_PAGE = 50;
let keys = []; // of all rows of the selection
let first = 0; // the index of the first that is shown
let queue = Promise.resolve();
let typing = null; // the form whose corrections are not yet sent

// One thing after another, so that quick keys act on the row that the user meant.
function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done.then();
}

function pendingWork() {
  sendCorrection();
  return queue;
}

function parsed(html) {
  return element("template", { innerHTML: html }).content;
}

const rowOf = (node) => node?.closest("#rows > li");
const currentRow = () => rowOf($('#rows .line[tabindex="0"]'));

function makeCurrent(row) {
  $('#rows .line[tabindex="0"]')?.setAttribute("tabindex", -1);
  $(".line", row).tabIndex = 0;
  history.replaceState({ ...history.state, key: row.dataset.key }, "");
}

function focusRow(row) {
  makeCurrent(row);
  $(".line", row).focus({ preventScroll: true });
  $(".line", row).scrollIntoView({ block: "nearest" });
}

async function fetchRows(start) {
  const { html, counts } = await ask("rows", { keys: keys.slice(start, start + PER_PAGE) });
  for (const [name, count] of Object.entries(counts)) $(`[data-count=${name}]`).textContent = count.toLocaleString(LANGUAGE);
  $("#all-done").hidden = counts.check > 0;
  return [...parsed(html).children];
}

// Shows the page that holds this index, and returns its row.
async function showPage(index) {
  const start = index - (index % PER_PAGE);
  const rows = await fetchRows(start);
  first = start;
  $("#rows").replaceChildren(...rows);
  $("#none").hidden = keys.length > 0;
  $("#pager").hidden = keys.length <= PER_PAGE;
  $("#range").textContent = say("range", { first: first + 1, last: first + rows.length, count: keys.length });
  $("#previous").disabled = first === 0;
  $("#next").disabled = first + PER_PAGE >= keys.length;
  if (rows.length) makeCurrent(rows[index - first]);
  return rows[index - first];
}

// A decision may change other rows too: its duplicates, its parts, its namesakes.
async function refreshRows() {
  const shown = [...$("#rows").children];
  for (const [at, row] of (await fetchRows(first)).entries()) {
    Object.assign(shown[at], { className: row.className }).dataset.status = row.dataset.status;
    $(".line", shown[at]).replaceChildren(...$(".line", row).childNodes);
  }
}

async function select(key) {
  const view = Object.fromEntries(new FormData($("#view")));
  ({ keys } = await ask("keys", view));
  history.replaceState({ view }, "");
  return showPage(Math.max(keys.indexOf(key), 0));
}

function startList() {
  const { view = {}, key } = history.state ?? {};
  for (const [name, value] of Object.entries(view)) $("#view").elements[name].value = value;
  return inTurn(async () => {
    const row = await select(key);
    if (row) focusRow(row);
  });
}

function markCorrections(inside) {
  for (const input of inside.querySelectorAll(".cells input")) {
    input.parentElement.classList.toggle("corrected", input.value !== input.dataset.own);
  }
}

function shut() {
  $("#rows .detail")?.remove();
  $('#rows [aria-expanded="true"]')?.setAttribute("aria-expanded", false);
}

async function unfold(row) {
  const { html } = await ask("row", { key: row.dataset.key });
  shut();
  row.append(parsed(html));
  $(".line", row).setAttribute("aria-expanded", true);
  markCorrections(row);
  $(".detail", row).scrollIntoView({ block: "nearest" });
  focusRow(row);
}

const toggle = (row) => ($(".detail", row) ? shut() : unfold(row));

// An open row takes the user's view along to the next one.
async function move(step) {
  const index = Math.min(Math.max(keys.indexOf(currentRow().dataset.key) + step, 0), keys.length - 1);
  const wasOpen = $(".detail", currentRow());
  const row = $("#rows").children[index - first] ?? (await showPage(index));
  if (wasOpen) await unfold(row);
  else focusRow(row);
}

async function decide(row, decision) {
  row.ariaBusy = true;
  const { html } = await ask("decide", { key: row.dataset.key, ...decision }).finally(() => (row.ariaBusy = false));
  notify();
  const outcome = $(".outcome", row);
  const focused = outcome?.contains(document.activeElement) && document.activeElement;
  outcome?.replaceWith($(".outcome", parsed(html)));
  if (focused) ($(focused.name === "match" ? "[name=match]:checked" : "[name=title]", row) ?? $(".line", row)).focus();
  await refreshRows();
}

async function accept(row, title) {
  await decide(row, { accepted: true, title });
  await move(1);
}

// The cells are read when its turn comes, so that slow answers do not pile up.
function sendCorrection() {
  const [form, row] = [typing, rowOf(typing)];
  typing = null;
  if (!form) return;
  inTurn(async () => {
    const cells = Object.fromEntries([...form.querySelectorAll(".corrected input")].map((input) => [input.dataset.header, input.value]));
    if (form.dataset.sent === JSON.stringify(cells) || !row?.isConnected) return;
    await decide(row, { cells });
    form.dataset.sent = JSON.stringify(cells);
  });
}

// Begins in the cell that a doubt names, else in the title.
async function edit(row) {
  if (!$(".detail", row)) await unfold(row);
  const input = $(".asked input", row) ?? $(".worded input", row) ?? $(".detail input:not([type=radio])", row);
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

// Does it after any correction that is still being typed.
function then(work) {
  sendCorrection();
  inTurn(work);
}

const KEYS = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  PageDown: () => move(PER_PAGE),
  PageUp: () => move(-PER_PAGE),
  Home: () => move(-keys.length),
  End: () => move(keys.length),
  Enter: () => toggle(currentRow()),
  " ": () => toggle(currentRow()),
  Escape: shut,
  a: () => accept(currentRow()),
  e: () => edit(currentRow()),
};
const sendSoon = calmed(sendCorrection, 350);
const selectSoon = calmed(() => then(select), 200);

on("keydown", "#rows .line", (_, event) => {
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  then(action);
});
on("keydown", ".detail", (detail, event) => {
  if (event.key !== "Escape" && !(event.key === "Enter" && event.target.matches(".cells input"))) return;
  event.preventDefault();
  sendCorrection();
  focusRow(rowOf(detail));
});
on("click", "#rows .line", (line) => {
  if (!getSelection().isCollapsed && line.contains(getSelection().anchorNode)) return; // a title is being copied
  makeCurrent(rowOf(line));
  then(() => toggle(rowOf(line)));
});
on("focusin", ".detail", (detail) => makeCurrent(rowOf(detail)));
on("input", ".cells", (form) => {
  markCorrections(form);
  typing = form;
  sendSoon();
});
on("click", "[data-undo]", (button) => {
  for (const input of button.form.querySelectorAll("input")) input.value = input.dataset.own;
  markCorrections(button.form);
  typing = button.form;
  focusRow(rowOf(button));
  sendCorrection();
});
on("submit", ".cells", sendCorrection);
on("submit", ".outcome", (form) => {
  const [row, { value, defaultValue }] = [rowOf(form), form.elements.title];
  then(() => accept(row, value === defaultValue ? undefined : value));
});
on("click", "[data-reopen]", (button, _, row = rowOf(button)) => then(() => decide(row, { accepted: false })));
on("change", "[name=match]", (input, _, row = rowOf(input)) => then(() => decide(row, { match: input.value })));
on("click", "#previous", () => then(async () => focusRow(await showPage(Math.max(first - PER_PAGE, 0)))));
on("click", "#next", () => then(async () => focusRow(await showPage(Math.min(first + PER_PAGE, keys.length - 1)))));
on("input", "#view", selectSoon);
on("submit", "#view", () => then(() => select().then((row) => row && focusRow(row))));
addEventListener("pagehide", sendCorrection);
