// Sorts and searches a leaderboard in place. Without this script, the page's form does both.

const { compare: compareNames } = new Intl.Collator("en", { numeric: true });

/** @param {string} text */
const withoutAccents = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/**
 * @param {HTMLTableSectionElement} body
 * @param {HTMLTableRowElement[]} rows
 * @param {HTMLTableCellElement} heading
 */
function sortRows(body, rows, heading) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of heading.parentElement?.children ?? []) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const keyed = rows.map((row) => {
    const cell = row.cells[heading.cellIndex];
    const text = cell?.dataset.value ?? cell?.textContent ?? "";
    return { row, text, value: cell?.tagName === "TH" ? undefined : Number.parseFloat(text) };
  });
  keyed.sort((a, b) => {
    if (a.value === undefined || b.value === undefined) return sign * compareNames(a.text, b.text);
    // Rows without a value come last either way.
    return (
      Number(Number.isNaN(a.value)) - Number(Number.isNaN(b.value)) ||
      sign * (a.value - b.value) ||
      0
    );
  });
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

/** @param {Element} leaderboard */
function enableLeaderboard(leaderboard) {
  // Only the server can sort or search a table that it has not sent in full.
  const body = leaderboard.querySelector("table:not([data-partial])")?.querySelector("tbody");
  const search = leaderboard.querySelector("input");
  const status = leaderboard.querySelector("p");
  if (!body || !search || !status) return;
  const rows = [...body.rows];
  for (const button of leaderboard.querySelectorAll("thead button")) {
    const heading = button.closest("th");
    button.addEventListener("click", (event) => {
      event.preventDefault();
      if (heading) sortRows(body, rows, heading);
    });
  }
  const names = rows.map((row) => withoutAccents(row.querySelector("th")?.textContent ?? ""));
  search.removeAttribute("form");
  search.addEventListener("input", () => {
    const wanted = withoutAccents(search.value.trim());
    for (const [index, row] of rows.entries()) row.hidden = !names[index]?.includes(wanted);
    const found = rows.filter(({ hidden }) => !hidden).length;
    status.textContent = `${wanted && `${found.toLocaleString("en")} of `}${status.dataset.total}`;
  });
}

/** @param {HTMLInputElement} input */
function markDragging(input) {
  for (const name of ["dragenter", "dragleave", "drop"])
    input.addEventListener(name, () =>
      input.toggleAttribute("data-dragging", name === "dragenter"),
    );
}

for (const leaderboard of document.querySelectorAll(".leaderboard")) enableLeaderboard(leaderboard);
for (const input of document.querySelectorAll("input"))
  if (input.type === "file") markDragging(input);
