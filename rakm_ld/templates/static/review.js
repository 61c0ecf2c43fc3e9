// The review page: takes a file, shows how it is read, and hands it back. The server keeps every decision.
"use strict";

const FILES = $("#start").dataset.files;
const LAST = "rakm-ld-review";
let secret = ""; // by which the server knows the open file
let noticeTimer;

class Refusal extends Error {}

async function request(path, options = {}) {
  const address = new URL(FILES + path, location);
  address.searchParams.set("lang", LANGUAGE);
  const response = await fetch(address, options).catch(() => Promise.reject(new Refusal(say("offline"))));
  if (response.ok) return response;
  throw Object.assign(new Refusal(await response.text()), { status: response.status });
}

async function ask(question, said = {}) {
  return (await request(`/${secret}/${question}`, { method: "POST", body: JSON.stringify(said), keepalive: question === "decide" })).json();
}

// Good news goes by itself; anything else stays until it is clicked or replaced.
function notify(kind, ...lines) {
  clearTimeout(noticeTimer);
  $("#notice").replaceChildren(...lines.map((line) => element("p", { className: `note ${kind}` }, line)));
  if (kind === "done") noticeTimer = setTimeout(notify, 5000);
}

function showSection(name) {
  for (const own of ["start", "working", "file"]) $(`#${own}`).hidden = own !== name;
}

function showProgress(name, stage, done) {
  showSection("working");
  $("#working-name").textContent = name;
  $("#stage").textContent = stage;
  if (done) $("progress").value = done;
  else $("progress").removeAttribute("value");
}

function remember(own) {
  secret = own;
  localStorage.setItem(LAST, own);
  history.replaceState(history.state, "", own ? `#${own}` : location.pathname);
}

// Has the file read, perhaps by other settings, and shows it.
async function read(settings) {
  const own = secret;
  let state = await ask("read", settings);
  while (secret === own && "stage" in state) {
    showProgress(state.name, state.stage, state.done);
    state = await ask("state").catch((error) => (secret === own ? Promise.reject(error) : {}));
  }
  if (secret !== own) return;
  if (state.problem) {
    await close();
    throw new Refusal(state.problem);
  }
  $("#file").innerHTML = state.html;
  showSection("file");
  if ($("#rows")) await startList();
}

function forget() {
  remember("");
  history.replaceState(null, "");
  $("#file").replaceChildren();
  showSection("start");
}

// Returns whether it is closed.
async function close() {
  if ($("#rows") && !$("#file").hidden) await pendingWork();
  const { saved = true } = secret ? await ask("progress").catch(() => ({})) : {};
  if (!saved && !confirm(say("confirm"))) return false;
  const own = secret;
  forget();
  notify();
  if (own) await request(`/${own}`, { method: "DELETE" });
  return true;
}

async function upload(file) {
  const most = $("#start").dataset.most;
  if (file?.size > most * 2 ** 20) throw new Refusal(say("too-large", { most }));
  const body = await file?.arrayBuffer().catch(() => Promise.reject(new Refusal(say("unreadable", file))));
  if (!(await close())) return;
  const profile = $("[name=first-profile]:checked").value;
  showProgress(file?.name ?? "", say("sending"));
  try {
    const query = new URLSearchParams(file ? { profile, name: file.name } : { profile, example: 1 });
    remember((await (await request(`?${query}`, { method: "POST", body })).json()).secret);
  } catch (error) {
    showSection("start");
    throw error;
  }
  await read();
}

async function download(form) {
  const bar = element("progress", { ariaLabel: say("writing") });
  notify("info", element("span", {}, say("writing"), bar));
  await pendingWork();
  const timer = setInterval(async () => (bar.value = (await ask("progress")).done), 700);
  const response = await request(`/${secret}/download?as=${form}`).finally(() => clearInterval(timer));
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  const warnings = JSON.parse(response.headers.get("X-Warnings"));
  notify(warnings.length ? "check" : "done", say("written", { name }), ...warnings);
}

function columnSettings(form) {
  const changed = [...form.querySelectorAll("select")].filter((select) => !select.selectedOptions[0].defaultSelected);
  const sheets = [...form.querySelectorAll("[name=sheet]")];
  return {
    columns: Object.fromEntries(changed.map((select) => [select.dataset.column, select.value])),
    fill_down: form.elements.fill_down.checked,
    ...(sheets.some((box) => box.checked !== box.defaultChecked) && { sheets: new FormData(form).getAll("sheet") }),
  };
}

// Handles an event on whatever fits the selector, now or later.
function on(type, selector, action) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (!target) return;
    if (type === "submit") event.preventDefault();
    action(target, event);
  });
}

addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  if (event.reason.status === 404) forget();
  notify("violation", event.reason.message);
});

on("click", "#choose", () => $("#chosen").click());
on("change", "#chosen", (input) => input.files[0] && upload(input.files[0]).finally(() => (input.value = "")));
on("click", "#example", () => upload());
on("click", "[data-close]", async () => (await close()) && $("#choose").focus());
on("click", "[data-download]", (button) => download(button.dataset.download));
on("click", "#notice", () => notify());
on("submit", "#rules", (form) => read({ profile: form.elements.profile.value }));
on("submit", "#columns", (form) => read(columnSettings(form)));

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type !== "drop") return;
    if (event.dataTransfer.files.length === 1) upload(event.dataTransfer.files[0]);
    else notify("violation", say("one-file"));
  });
}

// A reload, the other language and a new tab all go on with the open file.
addEventListener("DOMContentLoaded", async () => {
  const named = location.hash.match(/^#([\w-]{20,})$/)?.[1];
  if (!named && !localStorage.getItem(LAST)) return;
  remember(named ?? localStorage.getItem(LAST));
  await read().catch((error) => (error.status === 404 && !named ? forget() : Promise.reject(error)));
});
