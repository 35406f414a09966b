// Every page works without this script. It adds progress, copy buttons and the reader's own time zone.

/** @param {HTMLFormElement} form */
function showProgress(form) {
  const button = form.querySelector("button[type=submit]");
  const status = form.querySelector("[role=status]");
  if (!button || !status) return;
  let timer = 0;
  form.addEventListener("submit", (event) => {
    if (timer) return event.preventDefault();
    const clock = document.createElement("span");
    clock.ariaHidden = "true";
    const bar = document.createElement("progress");
    bar.ariaLabel = "Working";
    status.replaceChildren(bar, form.dataset.progress ?? "", clock);
    button.ariaDisabled = "true";
    let seconds = 0;
    timer = setInterval(() => clock.replaceChildren(` ${++seconds} s`), 1000);
  });
  // The back button restores the page as it was left, mid-wait.
  addEventListener("pageshow", () => {
    clearInterval(timer);
    timer = 0;
    status.replaceChildren();
    button.ariaDisabled = null;
  });
}

/** @param {HTMLElement} button */
function enableCopying(button) {
  const source = document.getElementById(button.dataset.copy ?? "");
  if (!source || !navigator.clipboard) return;
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(source.textContent ?? "");
    button.textContent = "Copied";
    setTimeout(() => button.replaceChildren("Copy"), 2000);
  });
}

/** @param {HTMLSelectElement} select */
function offerOwnZone(select) {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if (![...select.options].some(({ value }) => value === timeZone))
    select.add(new Option(`${timeZone} (yours)`, timeZone), 1);
}

for (const form of document.forms) if (form.dataset.progress) showProgress(form);
for (const button of document.querySelectorAll("button"))
  if (button.dataset.copy) enableCopying(button);
for (const select of document.querySelectorAll("select"))
  if (select.name === "zone") offerOwnZone(select);
