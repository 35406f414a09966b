import { commonest, isDate, isDateName, type Line } from "./csv-lines.ts";
import type { Row, Table } from "./document.ts";

const OFTEN_EMPTY = /^(?:notes?|comments?|remarks?|flags?|footnotes?)$/i;
const SPLIT_NUMBER = /,[^\d,"]{0,3}\d{1,3},\d{3}(?:\.\d+)?(?:,|$)/;

/**
 * Takes off trailing delimiters. A row that a stray comma has pushed into an empty last column ends
 * in one too, so where that column can be empty, only what most rows have is taken off.
 */
function withoutTrailing(names: readonly string[], lines: readonly Line[]): Row[] {
  const width = names.length || commonest(lines.map(({ filled }) => filled));
  const spare = ({ cells, filled }: Line): number =>
    Math.max(0, cells.length - Math.max(filled, width));
  const usual = commonest(lines.map(spare).sort((a, b) => a - b));
  const endsInNotes = OFTEN_EMPTY.test(names.at(-1) ?? "");
  const mayEndEmpty =
    endsInNotes || lines.some(({ cells, filled }) => filled < width && cells.length >= width);
  return lines.map((line) => {
    const { cells, text, filled } = line;
    if (mayEndEmpty && filled === width && SPLIT_NUMBER.test(text) && (endsInNotes || usual === 0))
      return { cells, text };
    const cut = mayEndEmpty ? usual : Math.max(usual, spare(line));
    return { cells: cut > 0 ? cells.slice(0, Math.max(filled, cells.length - cut)) : cells, text };
  });
}

/** R writes no name over its row names. A thousands comma in every row gives the same lengths. */
function hasRowNames(names: readonly string[], rows: readonly Row[]): boolean {
  if (names.length === 0 || rows.length === 0) return false;
  if (rows.some(({ cells }) => cells.length !== names.length + 1)) return false;
  if (new Set(rows.map(({ cells }) => cells[0])).size < rows.length) return false;
  const dates = names.findIndex(isDateName);
  if (dates >= 0 && rows.some(({ cells }) => isDate(cells[dates]))) return false;
  if (dates >= 0 && rows.every(({ cells }) => isDate(cells[dates + 1]))) return true;
  return (
    rows.every(({ cells, text }, at) => text.startsWith('"') || cells[0] === String(at + 1)) &&
    !rows.every(({ text }) => SPLIT_NUMBER.test(text) || text.includes(", "))
  );
}

/** Lines up rows with their column names. A ragged row keeps its own length. */
export function align(names: string[], lines: readonly Line[]): Pick<Table, "header" | "rows"> {
  const rows = withoutTrailing(names, lines);
  return { header: hasRowNames(names, rows) ? ["", ...names] : names, rows };
}
