// Tables in plain text: a line of names, then dated lines of figures, set apart by runs of spaces.
import { squeeze } from "../../shared/text/strings.ts";
import { assertWithin, DOCUMENT_LIMITS, type Table } from "./document.ts";

const DATED_LINE = /^\s*\d{4}-\d\d(?:-\d\d)?\s/;
const RULE = /^[\s=_-]+$/;
const MAX_COLUMNS = 40;

const cellsOf = (line: string): string[] => line.trim().split(/\s{2,}/, MAX_COLUMNS + 1);

/** The table whose header is the line at `start`, and the line after it. A gap in any row leaves it as text. */
export function textTableAt(
  lines: readonly string[],
  start: number,
): { table: Table; end: number } | undefined {
  const first = start + (RULE.test(lines[start + 1] ?? "") ? 2 : 1);
  if (DATED_LINE.test(lines[start] ?? "") || !DATED_LINE.test(lines[first] ?? "")) return undefined;
  const header = cellsOf(lines[start] ?? "");
  if (header.length < 2 || header.length > MAX_COLUMNS) return undefined;
  const rows: Table["rows"] = [];
  for (let at = first; DATED_LINE.test(lines[at] ?? ""); at++) {
    const line = lines[at] ?? "";
    const cells = cellsOf(line);
    if (cells.length !== header.length || cells.slice(1).some((cell) => /\p{L}{4}/u.test(cell)))
      return undefined;
    assertWithin(rows.length * cells.length, DOCUMENT_LIMITS.tableCells, "table cells");
    rows.push({ cells, text: squeeze(line) });
  }
  const table: Table = { kind: "table", region: "main", caption: "", header, rows };
  return { table, end: first + rows.length };
}
