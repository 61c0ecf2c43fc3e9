// What every page shares. These are plain scripts, since a page on the disk may load no module.
"use strict";

const $ = (selector, inside = document) => inside.querySelector(selector);
const WORDS = JSON.parse($("#words")?.textContent ?? "{}");
const LANGUAGE = document.documentElement.lang;

// A message of the page's topic, filled as support/messages.py fills it.
function say(name, given = {}) {
  return WORDS[name].replace(/\{(\w+)(?::([^{}]*))?\}/g, (_, argument, forms) => {
    const value = given[argument];
    if (!forms) return value;
    const [one, several = one] = forms.split("|");
    return (value === 1 ? one : several).replace("#", value.toLocaleString(LANGUAGE));
  });
}

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

// Calls `action` once the calls have paused.
function calmed(action, milliseconds) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

// Shows the HTML with which the server answers, in which it has escaped all data; or its refusal.
async function fill(target, address, options) {
  const problem = (text) => target.replaceChildren(element("p", { className: "note violation", role: "alert" }, text));
  try {
    const response = await fetch(address, options);
    const text = await response.text();
    if (response.ok) target.innerHTML = text;
    else problem(text);
  } catch (error) {
    if (error.name !== "AbortError") problem(say("offline"));
  }
}

// On the disk, no server turns a folder into its page.
function reachable(address) {
  return location.protocol === "file:" ? address.replace(/^(file:[^?#]*\/)(?=$|[?#])/, "$1index.html") : address;
}

// For browsers that keep their clipboard from a page, as they do without https.
function copyBySelecting(text) {
  const focused = document.activeElement;
  const field = document.body.appendChild(element("textarea", { className: "unseen", value: text }));
  field.select();
  document.execCommand("copy");
  field.remove();
  focused.focus();
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  try {
    await navigator.clipboard.writeText(button.dataset.copy);
  } catch {
    copyBySelecting(button.dataset.copy);
  }
  button.dataset.label ??= button.textContent;
  button.textContent = button.dataset.done;
  setTimeout(() => (button.textContent = button.dataset.label), 1500);
});

if (location.protocol === "file:") {
  for (const link of document.links) link.href = reachable(link.href);
  for (const form of document.forms) form.action = reachable(form.action);
}

// The other language shows the same search, text or file.
for (const moment of ["pointerdown", "focus", "click"]) {
  $(".language")?.addEventListener(moment, ({ currentTarget: link }) => {
    Object.assign(link, { search: location.search, hash: location.hash });
  });
}
