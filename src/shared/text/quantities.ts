import type { Span } from "./strings.ts";

export type DecimalMark = "." | ",";

export interface Quantity extends Span {
  /** With its scale applied: "1.2 million" is 1200000. */
  value: number;
  /** The size of the last digit written: 0.1 for "3.9", 1000 for "150k". */
  step: number;
  /** A currency code, "%" or a physical unit; null for a bare number. */
  unit: string | null;
}

// biome-ignore format: a table
const SCALES: Record<string, number> = {
  k: 3, thousand: 3, m: 6, mn: 6, mio: 6, million: 6, millionen: 6, millones: 6,
  b: 9, bn: 9, mrd: 9, billion: 9, milliard: 9, milliarden: 9, t: 12, tn: 12, trillion: 12,
};

const CURRENCY_CODES = "USD|EUR|GBP|JPY|CAD|AUD|NZD|CHF|CNY|HKD|INR|KRW|BRL|MXN|SEK|NOK|RUB|TRY";

// biome-ignore format: a table
const UNITS: readonly [RegExp, string][] = [
  [/^(?:C|CA)\$$|^canadian dollar/i, "CAD"], [/^(?:A|AU)\$$|^australian dollar/i, "AUD"],
  [/^HK\$$|^hong kong dollar/i, "HKD"], [/^NZ\$$/, "NZD"], [/^R\$$/, "BRL"],
  [/\$|dollar/i, "USD"], [/€|^euro/i, "EUR"], [/£|sterling/i, "GBP"], [/¥|^yen/i, "JPY"], [/₹|^rupee/i, "INR"],
  [/^percentage point|^pp$/i, "pp"], [/^basis point|^bps?$/i, "bp"],
  [/%|^per ?cent|^pct|^prozent/i, "%"],
  [/celsius|[°º] ?C|℃|degrees? C/i, "°C"], [/fahrenheit|[°º] ?F|℉|degrees? F/i, "°F"],
  [/^millimet/i, "mm"], [/^centimet/i, "cm"], [/^kilomet/i, "km"], [/^inch/i, "in"],
];

const UNIT_WORDS = String.raw`%|percentage points?|per ?cent|pct|prozent|basis points?|bps|(?:US |U\.S\. |canadian |australian |hong kong )?dollars?|euros?|yen|rupees?|(?:pounds )?sterling|(?:degrees? |grad )?(?:celsius|fahrenheit)|[°º] ?[CF]|degrees? [CF]|[℃℉]|mm|cm|km/h|km|kg|mph|(?:milli|centi|kilo)met(?:re|er)s?|inch(?:es)?|${CURRENCY_CODES}`;

function unitNamed(word: string): string {
  const known = UNITS.find(([pattern]) => pattern.test(word));
  if (known) return known[1];
  return CURRENCY_CODES.includes(word.toUpperCase()) && word.length === 3
    ? word.toUpperCase()
    : word.toLowerCase();
}

const QUANTITY = new RegExp(
  String.raw`(?<![A-Za-z\d]|\d[.,])(?<sign>(?<![\d%)])[-−–+])?` +
    String.raw`(?<currency>(?:US|CA|C|AU|A|HK|NZ|R)?\$ ?|[€£¥₹] ?|(?<![A-Z][/-])(?:${CURRENCY_CODES}) ?)?(?<innerSign>(?<=[$€£¥])[-−])?` +
    String.raw`(?<digits>\d{1,3}(?:[\u00a0\u202f\u2009'’]\d{3}){1,5}(?:[.,]\d{1,18})?|\d{1,18}(?:[.,]\d{1,18}){0,6}|(?<![.\p{L}])\.\d{1,18})(?!\d)` +
    String.raw`(?:(?:[ \u00a0-]?(?<scale>thousand|million(?:en|es)?|millones|billion|trillion|milliard(?:en)?|mio|mrd|[bmt]n)s?|(?<letter>[kmbt]))(?!\p{L}))?` +
    String.raw`(?:[ \u00a0\u202f]?(?<unit>${UNIT_WORDS}|[€$](?! ?\d))(?!\p{L}))?`,
  "giu",
);

/** Digits with a point for a decimal mark. `mark` settles only the likes of "1,234". */
function plainDigits(written: string, mark: DecimalMark): string | null {
  const digits = written.replace(/[^\d.,]/g, "");
  const marks = digits.replace(/\d/g, "");
  if (marks === "") return digits;
  const last = marks.at(-1);
  const couldGroup = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const isDecimal = marks.length === 1 ? !couldGroup || last === mark : marks.at(-2) !== last;
  const split = isDecimal ? digits.lastIndexOf(last ?? ".") : digits.length;
  const whole = digits.slice(0, split);
  // Groups of three, or India's groups of two before a last three. Anything else is not a number.
  if (!/^(?:\d*|\d{1,3}([.,])(?:\d{2,3}\1)*\d{3})$/.test(whole)) return null;
  return whole.replace(/\D/g, "") + (isDecimal ? `.${digits.slice(split + 1)}` : "");
}

/** Every number in a text, with its sign, scale and unit. */
export function findQuantities(text: string, mark: DecimalMark = "."): Quantity[] {
  const quantities: Quantity[] = [];
  for (const match of text.matchAll(QUANTITY)) {
    const { sign, innerSign, currency, digits = "", scale, letter, unit } = match.groups ?? {};
    const plain = plainDigits(digits, mark);
    if (plain === null) continue;
    // "100m" is a distance, and "5t" a weight, unless money is meant.
    const letterScales = letter !== undefined && (currency || !/[mt]/.test(letter));
    const exponent = SCALES[(scale ?? (letterScales ? letter : "")).toLowerCase()] ?? 0;
    const negative = (sign ?? innerSign ?? "+") !== "+";
    const named = unit ?? currency?.trim();
    quantities.push({
      text: match[0],
      index: match.index,
      value: Number(`${negative ? "-" : ""}${plain}e${exponent}`) + 0,
      step: Number(`1e${exponent - (plain.split(".")[1]?.length ?? 0)}`),
      unit: named ? unitNamed(named) : letter && !letterScales ? letter : null,
    });
  }
  return quantities;
}

const UNIT_MENTION = new RegExp(String.raw`(?<!\p{L})(?:${UNIT_WORDS})(?!\p{L})|[$€£¥₹]`, "giu");

/** The units that a text names, with or without a number: "in percent", "Rain (mm)". */
export function findUnits(text: string): string[] {
  const words = (text.match(UNIT_MENTION) ?? []).filter((word) => !/^(?:try|rub|cad)$/.test(word));
  return [...new Set(words.map(unitNamed))];
}

export const withoutUnits = (text: string): string => text.replace(UNIT_MENTION, " ");
