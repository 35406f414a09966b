import { findQuantities, type Quantity } from "./quantities.ts";
import { endOf } from "./strings.ts";

interface Bound {
  value: number;
  inclusive: boolean;
}

/** The values that an outcome label such as "2% to 4%" or "70 or more" stands for. */
export interface Range {
  label: string;
  low: Bound;
  high: Bound;
  /** The finest step that the label is written in. */
  step: number;
}

const NO_FLOOR = { value: -Infinity, inclusive: false };
const NO_CEILING = { value: Infinity, inclusive: false };

const MORE = "more|greater|higher|longer|older|larger|bigger|warmer|hotter";
const LESS = "less|fewer|lower|shorter|younger|smaller|colder|cooler";

// These match a label's shape, in which "#" stands for each number.
const AT_LEAST = new RegExp(
  `(?:≥|>=|at least|no (?:${LESS}) than|not below) ?#|# ?\\+|#[a-z ]{0,20} (?:or|and) (?:${MORE}|above|over|up)`,
);
const AT_MOST = new RegExp(
  `(?:≤|<=|at most|up to|no (?:${MORE}) than|not above) ?#|#[a-z ]{0,20} (?:or|and) (?:${LESS}|below|under)`,
);
const ABOVE = new RegExp(`(?:>|above|over|(?:${MORE}) than|exceeds?) ?#`);
const BELOW = new RegExp(`(?:<|below|under|(?:${LESS}) than) ?#`);
const LOW_END = "(?:between |from |at least |more than |above |over |[>≥] ?|>= ?)?#[a-z]{0,8},?";
const LINK = "(?:[-–—]|to|and|through|up to|but)?";
const HIGH_END = "(?:less than |fewer than |under |below |at most |[<≤] ?|<= ?)?#[a-z ()]{0,24}";
const BETWEEN = new RegExp(`^${LOW_END} ?${LINK} ?${HIGH_END}$`);

function between(
  shape: string,
  first: Quantity,
  second: Quantity,
): Pick<Range, "low" | "high"> | null {
  if (!BETWEEN.test(shape)) return null;
  // In "1-2 million" the scale is written once.
  const scale = 10 ** (3 * Math.floor(Math.log10(Math.abs(second.value) || 1) / 3));
  const sharesScale =
    /\d ?(?:[kmbt]n?|thousand|[a-z]+illion)\b/i.test(second.text) && !/[a-z]/i.test(first.text);
  const low =
    sharesScale && first.value * scale <= second.value ? first.value * scale : first.value;
  if (low > second.value) return null;
  const [head = "", tail = ""] = shape.split(/(?<=#)/);
  return {
    low: { value: low, inclusive: !ABOVE.test(head) || AT_LEAST.test(head) },
    high: { value: second.value, inclusive: !BELOW.test(tail) || AT_MOST.test(tail) },
  };
}

function around(shape: string, { value }: Quantity): Pick<Range, "low" | "high"> | null {
  const at = (inclusive: boolean): Bound => ({ value, inclusive });
  if (AT_LEAST.test(shape)) return { low: at(true), high: NO_CEILING };
  if (AT_MOST.test(shape)) return { low: NO_FLOOR, high: at(true) };
  if (ABOVE.test(shape)) return { low: at(false), high: NO_CEILING };
  if (BELOW.test(shape)) return { low: NO_FLOOR, high: at(false) };
  return /^(?:exactly )?#(?: [a-z]{1,12})?$/.test(shape) ? { low: at(true), high: at(true) } : null;
}

/** Null for a label that is not a range, such as a name. */
export function parseRange(label: string): Range | null {
  const text = label
    .replace(/^(?:none|zero)$/i, "0")
    .replace(/(?<=[\d%kKmMbBCF])[-–—](?=[$€£\d])/g, " to ");
  const quantities = findQuantities(text);
  const [first, second, third] = quantities;
  if (!first || third) return null;
  const shape = quantities
    .reduceRight((rest, span) => `${rest.slice(0, span.index)}#${rest.slice(endOf(span))}`, text)
    .toLowerCase()
    .replaceAll("°", "")
    .trim();
  const bounds = second ? between(shape, first, second) : around(shape, first);
  const scaled = second && bounds && bounds.low.value !== first.value;
  const step = scaled ? second.step : Math.min(first.step, second?.step ?? Infinity);
  return bounds && { label, step, ...bounds };
}
