import Papa from "papaparse";
import { assertWithin, DOCUMENT_LIMITS, type Row } from "./document.ts";
import { isYear } from "./tables.ts";

/** A line of a CSV file that is not blank. */
export interface Line extends Row {
  /** Its length without the empty cells at its end. */
  filled: number;
  /** How many of its delimiters have a space after them, as commas do in prose. */
  spaces: number;
  afterBlank: boolean;
}

const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE = { characters: 65_536, lines: 200 };
const MAX_FIGURE_LENGTH = 40;

const NUMBER =
  /^(?:[A-Z]{3} )?[^\p{L}\d;|\t]*\d[^\p{L};|\t]*(?:[kmb]n?|e[-+]?\d+|\(\p{L}\)|[A-Z]{3})?$/iu;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
const DATE = new RegExp(
  `^(?:[a-z]{3,9},? )??(?:\\d{4}(?:[-/.年]\\d|[- ]?[qm]\\d)|q\\d \\d{4}|\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d|(?:19|20)\\d{6}$|\\d\\d?[- ]?${MONTH}\\b|${MONTH}[- .]+\\d)[\\d\\s:./+,年月日-]*(?:[tzap][\\d\\s:.+zm-]*|utc|gmt)?$`,
  "i",
);
const DATE_NAME =
  /(?:^|[ _])(?:date|day|time|datetime|timestamp|period|week|month|quarter|year|datum|fecha|jour|tag)(?:$|[ _(])|^(?:日付|日期)$/i;
const COMMON_NAME =
  /^(?:date|day|time|timestamp|period|month|year|name|team|country|region|city|station|symbol|ticker|match|event|winner|result|score|value|price|open|high|low|close|volume)$/i;

export const isDate = (cell = ""): boolean => cell.length <= MAX_FIGURE_LENGTH && DATE.test(cell);

/** A number or a date, as opposed to a name that has digits in it. */
export const isFigure = (cell = ""): boolean =>
  (cell.length <= MAX_FIGURE_LENGTH && NUMBER.test(cell)) || isDate(cell);

/** Past the first column, a year may be the name of its column. */
export const hasFigure = ({ cells }: Line): boolean =>
  cells.some((cell, at) => isFigure(cell) && (at === 0 || !isYear(cell)));

export const isDateName = (cell: string): boolean =>
  cell.length <= MAX_FIGURE_LENGTH && DATE_NAME.test(cell);

export const isCommonName = (cell = ""): boolean => COMMON_NAME.test(cell);

export const isSpaced = ({ spaces, filled }: Line): boolean => spaces > 0 && spaces >= filled - 1;

/** "#" may also name a column of ranks, begin a rank, or begin a spreadsheet's error. */
export const isComment = ({ text, cells }: Line): boolean =>
  text.startsWith("#") && !(cells.length > 1 && /^#(?:\d*|N\/A|[A-Z]+!)$/.test(cells[0] ?? ""));

/** The commonest of some numbers; of equals, the first to get there. */
export function commonest(numbers: readonly number[]): number {
  const tally = new Map<number, number>();
  let best = numbers[0] ?? 0;
  for (const number of numbers) {
    const times = (tally.get(number) ?? 0) + 1;
    tally.set(number, times);
    if (times > (tally.get(best) ?? 0)) best = number;
  }
  return best;
}

function split(text: string, delimiter: string, preview = 0): Line[] {
  const lines: Line[] = [];
  let [start, cellCount, afterBlank] = [0, 0, false];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview,
    step({ data, meta }) {
      cellCount += data.length;
      assertWithin(cellCount, DOCUMENT_LIMITS.tableCells, "table cells");
      const cells = data.map((cell) => cell.trim());
      const filled = cells.findLastIndex(Boolean) + 1;
      const spaces = data.filter((cell, at) => at > 0 && cell.startsWith(" ")).length;
      if (filled > 0)
        lines.push({
          cells,
          text: text.slice(start, meta.cursor).trim(),
          filled,
          spaces,
          afterBlank,
        });
      afterBlank = filled === 0;
      start = meta.cursor;
    },
  });
  return lines;
}

/** A line counts once if the delimiter splits it, and again if that leaves clean figures or names. */
function meritOf(sample: string, delimiter: string): number {
  const isClean = ({ cells }: Line): boolean =>
    cells.some((cell) => isFigure(cell) || isCommonName(cell)) &&
    !cells.some((cell) => /[\t;|]/.test(cell));
  return split(sample, delimiter, SAMPLE.lines)
    .filter((line) => line.filled > 1 && !isComment(line))
    .reduce((sum, line) => sum + (isClean(line) ? 2 : 1), 0);
}

/** Undefined if no delimiter splits the text. */
export function readLines(written: string): { delimiter: string; lines: Line[] } | undefined {
  const [declaration = "", declared] = /^"?sep=([\t;|,:^~ ])"?[\t;,]*[\r\n]/i.exec(written) ?? [];
  const text = written.slice(declaration.length).replace(/\r\r\n|\r\n?/g, "\n");
  const sample = text.slice(0, SAMPLE.characters);
  const merits = declared ? [] : DELIMITERS.map((delimiter) => meritOf(sample, delimiter));
  const delimiter = declared ?? DELIMITERS[merits.indexOf(Math.max(1, ...merits))];
  return delimiter ? { delimiter, lines: split(text, delimiter) } : undefined;
}

/** The start of a text, which is enough to tell whether it is a table. */
export const sampleOf = (text: string): string => text.slice(0, SAMPLE.characters);
