// A cell's figure. What "1,234" means is decided by its column, never by the cell.
import { exponentNamed } from "../../../../shared/text/measures.ts";
import type { DecimalMark } from "../../../../shared/text/quantities.ts";
import { unitNamed, unitOfField } from "../../../../shared/text/units.ts";
import { entryOf } from "../../services/values.ts";
import { type Cell, type Column, textIn } from "../sheets/sheet.ts";
import { withoutMark } from "./marks.ts";

export interface Figure {
  /** With its marks as they were written, and without spaces or apostrophes. */
  digits: string;
  isNegative: boolean;
  /** From "1.2e4". */
  power?: string;
  unit?: string;
  exponent?: number;
  mark?: string;
}

const MAX_LENGTH = 60;
const FIGURE =
  /^(?<sign>[-−–+])? ?(?<before>[A-Z]{0,2}\$|[€£¥₹]|[A-Z]{3})? ?(?<inner>[-−–])?(?<digits>\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*|\.\d+)(?:[eE](?<power>[-+]?\d\d?))? ?(?<after>[^\d]*)$/;
const IN_BRACKETS = /^([$€£]? ?)\((.*(?:\d{3}|[.,]\d|[$€£]).*)\)$/;
// biome-ignore format: a table
const DOLLARS: Record<string, string> = {
  C$: "CAD", CA$: "CAD", A$: "AUD", AU$: "AUD", HK$: "HKD", NZ$: "NZD", S$: "SGD", R$: "BRL", MX$: "MXN",
};
const SCALE_LETTERS: Record<string, number> = { k: 3, K: 3, M: 6, B: 9 };
const MONEY_SCALES: Record<string, number> = { m: 6, b: 9, T: 12, tn: 12 };

/** "A$" as "AUD", so that it cannot pass for any dollar. */
export const withDollarCodes = (text: string): string =>
  text.replace(/\b[A-Z]{1,2}\$/g, (sign) => entryOf(DOLLARS, sign)?.concat(" ") ?? sign);

/** The scale and unit after a figure. Undefined if anything else is there. */
function suffixOf(text: string, isMoney: boolean): Pick<Figure, "unit" | "exponent"> | undefined {
  const [word = "", ...others] = text.split(" ");
  const exponent =
    exponentNamed(word) ??
    entryOf(SCALE_LETTERS, word) ??
    (isMoney ? entryOf(MONEY_SCALES, word) : undefined);
  const rest = exponent ? others.join(" ") : text;
  if (rest === "" || rest === "°") return { exponent };
  // Alone, "m" may be metres or millions.
  const unit = rest === "m" ? undefined : unitOfField(rest);
  return unit ? { unit, exponent } : undefined;
}

export function figureOf(cell: string): Figure | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const [bare, mark] = withoutMark(cell.replace(/\s/g, " "));
  // Raised digits may be cents or a power.
  if (mark && /^[¹²³⁰⁴-⁹]/.test(mark) && (mark.length > 1 || bare === "10")) return undefined;
  const {
    sign,
    before,
    inner,
    digits,
    power,
    after = "",
  } = FIGURE.exec(bare.replace(IN_BRACKETS, "-$1$2"))?.groups ?? {};
  const currency = before && (entryOf(DOLLARS, before) ?? unitNamed(before));
  const suffix = suffixOf(after, before !== undefined);
  if (!digits || !suffix || (before && !currency)) return undefined;
  return {
    digits: digits.replace(/[ '’]/g, ""),
    isNegative: (sign ?? inner ?? "+") !== "+",
    power,
    unit: suffix.unit ?? currency,
    exponent: suffix.exponent,
    mark,
  };
}

export const isFigure = (cell: Cell): boolean =>
  typeof cell === "number" || (typeof cell === "string" && figureOf(cell.trim()) !== undefined);

const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ",": /^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/,
};

/** The decimal marks under which a figure is well formed. */
function marksFitting({ digits, power }: Figure): DecimalMark[] {
  const marks = ([".", ","] as const).filter((mark) => WRITTEN_WITH[mark].test(digits));
  return power && marks.length > 1 ? [digits.includes(",") ? "," : "."] : marks;
}

/** The decimal marks that some cells of these columns can only have been written with. */
export function marksShown(columns: readonly Column[], size: number): Set<DecimalMark> {
  const shown = new Set<DecimalMark>();
  for (const column of columns)
    for (let row = 0; row < size; row++) {
      const text = typeof column.at(row) === "string" ? textIn(column, row) : "";
      const figure = /[.,]/.test(text) ? figureOf(text) : undefined;
      const [mark, rival] = figure ? marksFitting(figure) : [];
      if (mark && !rival) shown.add(mark);
    }
  return shown;
}

/** A plain decimal. `decide` is asked, with the mark that is written, only where that could be either kind. */
export function decimalOf(
  figure: Figure,
  decide: (written: DecimalMark) => DecimalMark | undefined,
): string | undefined {
  const { digits, isNegative, power } = figure;
  const [first, rival] = marksFitting(figure);
  const written = /[.,]/.exec(digits)?.[0];
  const mark = rival && written ? decide(written === "," ? "," : ".") : first;
  if (!mark) return undefined;
  const [whole = "", fraction] = digits.split(mark);
  const plain = `${isNegative ? "-" : ""}${whole.replace(/\D/g, "") || 0}${fraction ? `.${fraction}` : ""}`;
  if (!power) return plain;
  const expanded = String(Number(`${plain}e${power}`));
  return expanded.includes("e") ? undefined : expanded;
}
