import Papa from "papaparse";
import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { count } from "../../../shared/text/strings.ts";
import { numberIn } from "./cells.ts";
import { type Columns, columnsOf } from "./columns.ts";
import { type TextFile, within } from "./files.ts";

/** Rows under a header. They are parsed afresh on each pass, so that no copy of them is kept. */
export interface Table {
  name: string;
  header: string[];
  headerRow: number;
  columns: Columns;
  /** Cells are trimmed, and blank rows skipped. `row` counts as a spreadsheet does. */
  forEachRow(visit: (cells: string[], row: number) => void): void;
  placeOf(row: number): string;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** How far down a header is looked for. */
const TOP = { rows: 40, characters: 256 * 1024 };
const MAX_COLUMNS = 50_000;

export const tooWide = (place: string, limit: number) =>
  invalid([`${place}: has more than ${count(limit, "column")}; give one forecast in each row`]);

/** Excel writes ="007" to keep a cell as text. */
const tidy = (cell: string): string =>
  cell.includes('"')
    ? cell
        .trim()
        .replace(/^=?"([^"]*)"$/, "$1")
        .trim()
    : cell.trim();

/** The line under a Markdown table's header. */
const isRule = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^(?::?-+:?)?$/.test(cell));

const filled = (cells: readonly string[]): number => cells.filter(Boolean).length;

function widthOf(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** The row most like a header when the text is split at `delimiter`. */
function findHeader(text: string, delimiter: string) {
  const rows = Papa.parse<string[]>(text.slice(0, TOP.characters), {
    delimiter,
    newline: "\n",
    preview: TOP.rows,
  }).data.map((cells) => cells.slice(0, MAX_COLUMNS).map(tidy));
  const widest = Math.max(...rows.map(filled), 0);
  const candidates = rows.map((header, index) => {
    const known = filled(header) > 1 ? new Set(Object.values(columnsOf(header))).size : 0;
    // A matrix has one known heading at most, and is told from a title by its width.
    const merit =
      known > 1 ? known : Number(filled(header) >= Math.max(2, widest - 1)) / 2 + known / 4;
    return { delimiter, header, row: index + 1, merit: merit && merit + widest / 1e6 };
  });
  return candidates.reduce((best, next) => (next.merit > best.merit + 0.3 ? next : best), {
    delimiter,
    header: [],
    row: 0,
    merit: 0,
  });
}

export function csvTable({ name, text: whole }: TextFile): Table {
  // People put a space after each comma, which would hide an opening quote from the parser.
  const text = /^[^"]*, "/.test(whole.slice(0, 4096))
    ? whole.replace(/, +"(?=[^",\n])/g, ',"')
    : whole;
  const best = DELIMITERS.map((delimiter) => findHeader(text, delimiter)).reduce((a, b) =>
    b.merit > a.merit ? b : a,
  );
  if (best.merit === 0) {
    const cause = text.trim()
      ? `has no header row, but starts ${shown(text.trim().slice(0, 80))}`
      : "is empty";
    throw invalid([
      `${within(name, text.trim() && "row 1")}: ${cause}; give a table with the columns forecaster, question, probability and outcome`,
    ]);
  }
  const header = best.header.slice(0, widthOf(best.header));
  const placeOf = (row: number): string => within(name, `row ${row}`);
  const isHeaderAgain = (cells: readonly string[]): boolean =>
    header.every((heading, index) => cells[index] === heading);

  function checkWidth(cells: readonly string[], row: number): void {
    const width = widthOf(cells);
    if (width <= header.length) return;
    const hasSplitNumber =
      best.delimiter === "," &&
      cells.some((cell, at) => /^\d+$/.test(cell) && numberIn(cells[at + 1] ?? "") >= 0);
    const fix = `put quotes round any cell that holds ${shown(best.delimiter)}${hasSplitNumber ? ", such as a number with a decimal comma" : ""}`;
    throw invalid([
      `${placeOf(row)}: has ${count(width, "cell")}, but the header has ${header.length}; ${fix}`,
    ]);
  }

  function forEachRow(visit: (cells: string[], row: number) => void): void {
    let row = 0;
    Papa.parse<string[]>(text, {
      delimiter: best.delimiter,
      newline: "\n",
      // The fast mode splits the whole text into lines first.
      fastMode: false,
      step({ data, errors }) {
        if (++row <= best.row) return;
        if (errors.length > 0)
          throw invalid([
            `${placeOf(row)}: has a quote that is not closed; write "" for a quote within a cell`,
          ]);
        if (data.length > MAX_COLUMNS) throw tooWide(placeOf(row), MAX_COLUMNS);
        const cells = data.map(tidy);
        if (!cells.some(Boolean) || isHeaderAgain(cells)) return;
        if (best.delimiter === "|" && isRule(cells)) return;
        checkWidth(cells, row);
        visit(cells, row);
      },
    });
  }
  return { name, header, headerRow: best.row, columns: columnsOf(header), forEachRow, placeOf };
}
