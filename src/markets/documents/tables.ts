import type { Row } from "./document.ts";

export const isNumeric = (cell: string): boolean =>
  /^[^\p{L}]*\d[^\p{L}]*$/u.test(cell.slice(0, 40));

export const isYear = (cell: string): boolean => /^(?:19|20)\d\d$/.test(cell);

/** Whether the first of these rows names the columns, for formats that do not mark it. */
export function startsWithHeader([first, second]: readonly Row[]): boolean {
  if (!first || !second) return false;
  const namesOnly = first.cells.every((cell, at) => !isNumeric(cell) || (at > 0 && isYear(cell)));
  // "Winner: | Lakeside" starts a list of pairs.
  const pairs = first.cells.length === 2 && first.cells[0]?.endsWith(":");
  return (
    namesOnly &&
    !pairs &&
    (first.cells.length > 2 ||
      second.cells.some(isNumeric) ||
      /^(?:winner|result|value)$/i.test(first.cells[1] ?? ""))
  );
}

/** One name for each column from stacked header rows: "Rainfall" over "Actual" is "Rainfall Actual". */
export function mergeHeaders(rows: readonly Row[]): string[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  return Array.from({ length: width }, (_, column) =>
    [...new Set(rows.map((row) => row.cells[column]).filter(Boolean))].join(" "),
  );
}
