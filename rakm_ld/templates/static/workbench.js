// Asks the server for the reading of the text, shortly after each keystroke.

const form = document.querySelector("#bench");
const reading = document.querySelector("#reading");
let timer;
let request;

async function read() {
  request?.abort();
  request = new AbortController();
  try {
    const response = await fetch(`${form.action}?${new URLSearchParams(new FormData(form))}`, { signal: request.signal });
    const text = await response.text();
    // The server has escaped everything that was typed.
    if (response.ok) reading.innerHTML = text;
    else reading.textContent = text;
  } catch (error) {
    if (error.name !== "AbortError") reading.textContent = String(error);
  }
}

form.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(read, 200);
});
form.addEventListener("submit", (event) => event.preventDefault());
read();
