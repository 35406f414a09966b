import {
  commonest,
  hasFigure,
  isCommonName,
  isDate,
  isDateName,
  isFigure,
  isSpaced,
  type Line,
} from "./csv-lines.ts";
import { isYear } from "./tables.ts";

/** How far down a header is looked for. */
export const MAX_TITLES = 40;
/** More lines of words than this, above the first figure, are rows of words. */
const MAX_WIDE_TITLES = 4;
const NO_VALUE =
  /^(?:[^\p{L}\d]*|#?n\/?[ad]|nan|null|none|nil|tb[adc]|unknown|pending|missing|closed|holiday|postponed|cancell?ed|abandoned|suspended|withdrawn|dn[fsq]|no data)$/iu;

/** Whether a line names a date column, and the line below bears it out. */
const headsDates = ({ cells }: Line, below: Line | undefined): boolean =>
  cells.some((cell, at) => isDateName(cell) && (!below || /\d/.test(below.cells[at] ?? "")));

const commonNames = ({ cells }: Line): number => cells.filter(isCommonName).length;

export const isSurelyHeader = (line: Line, below: Line | undefined): boolean =>
  commonNames(line) > 1 || (!isSpaced(line) && headsDates(line, below));

/** Columns may be named by figures: "date,1M,3M", or a day each. */
function mayBeHeader(line: Line, below: Line | undefined): boolean {
  const [first, ...others] = line.cells;
  if (!hasFigure(line) || isCommonName(first)) return true;
  if (isFigure(first)) return false;
  const namesDays = others.every(
    (cell, at) => !cell || (isDate(cell) && !isDate(below?.cells[at + 1])),
  );
  return (
    (namesDays && isFigure(below?.cells[1])) || (isDateName(first ?? "") && isDate(below?.cells[0]))
  );
}

function hasValues({ cells }: Line): boolean {
  const years = cells.filter(isYear).map(Number);
  const isRunOfYears = Math.abs((years[0] ?? 0) - (years[1] ?? 0)) === 1;
  return (
    (years.length > 0 && !isRunOfYears) ||
    cells.some((cell) => /\p{L}/u.test(cell) && NO_VALUE.test(cell))
  );
}

/** Which of a table's first lines is its header, or -1. Those above it are titles. */
export function headerIndex(lines: readonly Line[]): number {
  const wide = lines.filter(({ filled }) => filled > 1);
  const firstData = wide.findIndex((line, at) => !mayBeHeader(line, wide[at + 1]));
  const candidates = firstData < 0 ? wide : wide.slice(0, firstData);
  const data = wide[firstData];
  const width = commonest(wide.slice(Math.max(0, firstData)).map(({ filled }) => filled));
  const fitting = candidates.filter(({ filled }) => filled === width);
  const prefersLast = data !== undefined && fitting.length <= MAX_WIDE_TITLES;
  const merits = candidates.map(
    (line, at) =>
      2 * Number(headsDates(line, data ?? wide[at + 1] ?? wide[0])) +
      2 * Number(commonNames(line) > 1) +
      2 * Number(line.filled >= width) -
      2 * Number(line.spaces > 0) -
      Number(hasValues(line)) -
      Number(
        prefersLast
          ? line.cells.slice(0, line.filled).includes("")
          : wide[at + 1]?.afterBlank === true,
      ),
  );
  const best = Math.max(...merits);
  const header = candidates[prefersLast ? merits.lastIndexOf(best) : merits.indexOf(best)];
  return header ? lines.indexOf(header) : -1;
}

/** Whether a line amid the rows under some column names is the header of another table. */
export function startsTable(
  line: Line,
  names: ReadonlySet<string>,
  above: Line | undefined,
  below: Line | undefined,
): boolean {
  if (line.filled < 2 || isFigure(line.cells[0])) return false;
  const repeats = (cell = ""): boolean => names.has(cell.toLowerCase());
  if (hasFigure(line))
    return (
      mayBeHeader(line, below) && (repeats(line.cells[0]) || (!!below && headsDates(line, below)))
    );
  if (line.cells.filter(repeats).length > 1 || repeats(line.cells[0])) return true;
  if (!below || below.filled < 2) return false;
  if (isSurelyHeader(line, below)) return true;
  if (line.afterBlank && !below.afterBlank && !isSpaced(line) && !hasValues(line)) return true;
  // Words where the rows on both sides have figures.
  return (
    above !== undefined &&
    hasFigure(below) &&
    line.cells.some(
      (cell, at) => isFigure(above.cells[at]) && !isYear(cell) && !NO_VALUE.test(cell),
    )
  );
}
