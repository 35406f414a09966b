import type { Scores } from "../methods.ts";

export type Cell = string | number | boolean | null | undefined;

/** A spreadsheet runs text that starts like this, even after spaces or in full-width forms. */
const FORMULA = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;
/** Where lists are separated by semicolons, a spreadsheet may start a new cell inside ours. */
const INNER_FORMULA = /([;\t\r\n][\s"]*)(?=[=+\-@＝＋－＠])/g;

function written(cell: Cell): string {
  if (typeof cell !== "string") return Number.isNaN(cell) ? "" : String(cell ?? "");
  const text = (FORMULA.test(cell) ? `'${cell}` : cell).replace(INNER_FORMULA, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Excel needs a byte-order mark to read anything beyond ASCII as UTF-8. */
export function csvOf(rows: readonly (readonly Cell[])[]): string {
  const text = rows.map((cells) => `${cells.map(written).join(",")}\r\n`).join("");
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

const isCell = (value: unknown): value is Cell => typeof value !== "object" || value === null;

/** One row for each forecaster, with every plain value that the method gives. */
export function leaderboardCsv({ leaderboard, unranked }: Scores): string {
  const entries: Record<string, unknown>[] = [
    ...leaderboard.map(({ interval, ...entry }) => ({
      ...entry,
      ...(interval && { interval_low: interval[0], interval_high: interval[1] }),
    })),
    ...unranked,
  ];
  const columns = new Set(["rank", "forecaster", "score", "count"]);
  for (const entry of entries)
    for (const [name, value] of Object.entries(entry)) if (isCell(value)) columns.add(name);
  const rowOf = (entry: Record<string, unknown>): Cell[] =>
    Array.from(columns, (name) => entry[name]).map((value) => (isCell(value) ? value : null));
  return csvOf([[...columns], ...entries.map(rowOf)]);
}
