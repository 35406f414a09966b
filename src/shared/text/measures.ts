// The words that name what is measured, in one form for prompts, headers and sentences alike.
import { fold, memoize } from "./strings.ts";
import { isTemperature, unitNamed, unitOfField } from "./units.ts";
import { FUNCTION_WORDS, wordSet } from "./word-classes.ts";
import { splitIdentifiers } from "./words.ts";

export const FIELDS = ["open", "high", "low", "close", "mean"] as const;
export type Field = (typeof FIELDS)[number];

export const isField = (term: string): term is Field => FIELDS.some((field) => field === term);

// biome-ignore format: a table
const SYNONYMS: Record<string, string> = {
  close: "closing closed closes", open: "opening opened opens", high: "highest highs maximum max peak strongest heaviest",
  low: "lowest lows minimum min", mean: "average averaged avg", temperature: "temp temps",
  "high temperature": "tmax tempmax maxtemp hottest warmest", "low temperature": "tmin tempmin mintemp coldest",
  "mean temperature": "tavg tmean", precipitation: "rain rainfall precip prcp", snowfall: "snow",
  adjusted: "adj", volume: "vol", magnitude: "mag", earthquake: "quake quakes", gdp: "economy",
  attendance: "crowd spectators attended", growth: "grew grow grown", "earning share": "eps",
  cap: "capitalization capitalisation", unemployment: "jobless", point: "pts", win: "won wins",
  gross: "grossed", deliver: "delivery deliveries delivered", annual: "yearly", vote: "votes",
  men: "mens man male", women: "womens woman female ladies", mvp: "mvps",
  governor: "gubernatorial", mayor: "mayoral", president: "presidential", senate: "senator",
  democratic: "democrat democrats", champion: "champions", level: "levels", series: "series",
  visitor: "visit visited", sold: "sell sells", production: "produce produced", settlement: "settle settled",
  download: "downloaded", rider: "ridership", domestic: "domestically", worldwide: "globally",
};

const CANONICAL = new Map(
  Object.entries(SYNONYMS).flatMap(([terms, words]) =>
    words.split(" ").map((word): [string, string[]] => [word, terms.split(" ")]),
  ),
);

/** Several words for one thing. */
const IDIOMS: readonly [RegExp, string][] = [
  [
    /\b(?:share|stock|spot|trading|current|market) (?=price|volume|clos)|\b(?:shares|stock) (?=close|open)/g,
    "",
  ],
  [/\b(?:(?:exchange|reference|fx) )+rates?\b/g, "price"],
  [/\b(?:not|non) (?:been )?(?:seasonally )?adjusted\b|\bnsa\b/g, "unadjusted"],
  [/\bseasonally adjusted\b/g, "seasonal"],
  [/\bgross domestic product\b/g, "gdp"],
  [/\bconsumer price index\b/g, "cpi"],
  [/\bmost valuable player\b/g, "mvp"],
  [/\bpeople (?=attend|visit)/g, ""],
  [/\bfull year\b/g, "annual"],
  [/\byear (?:on|over) year\b|\by o y\b/g, "yoy"],
  [/\bmonth (?:on|over) month\b/g, "mom"],
  [/\b(semi|quarter) (finals?)\b/g, "$1$2"],
  [/\bu ?(\d\d)\b|\bunder (\d\d)s?\b/g, "youth"],
  [/\b(pre|post|after) (market|hours)\b/g, "offhours"],
  [/\b(?:month|year|season) to date\b|\bytd\b|\brunning totals?\b/g, "cumulative"],
  [/\b(\d\d?) ?(?:year|yr)\b/g, "$1y"],
  [/\bpm ?2 5\b/g, "pm25"],
  [/\bnon farm\b/g, "nonfarm"],
  [/\bwind (?=gust)|(?<=\bwind) ?speeds?\b|\b(?:state|district|region|city) wise\b/g, ""],
  [
    /(?<=\b(?:passenger|visitor|rider|case) )(?:traffic|counts?)\b|(?<=\brainfall )distribution\b|\bindex points\b/g,
    "",
  ],
  [/\bvoter (?=turnout)|\b(?<=temperature )2 ?m\b/g, ""],
];

/** Words that say nothing of which measure it is. */
export const NEUTRAL_TERMS =
  wordSet(`value level figure amount number total sum daily final official
  recorded observed observation obs actual reading data air reported exact`);

/** Words that make it another measure, or another group's, wherever on the page they stand. */
export const QUALIFIER_TERMS = wordSet(`adjusted core real future offhour cumulative normal median
  youth junior men women yoy mom implied`);

/** A figure of one of these is a percentage, even where no unit is written. */
export const PERCENT_TERMS = wordSet("rate yield growth inflation turnout");
export const NEVER_BELOW_ONE_PERCENT = wordSet("turnout unemployment");

/** Each of these stands at a level, so a period's is never the sum of its parts'. */
export const STOCK_TERMS =
  wordSet(`population subscriber follower member membership user customer account
  employment unemployment employee payroll headcount debt asset supply balance cap inventory stock reserve
  capacity outstanding holding locked active cumulative price rate index temperature depth`);

/** What a price is customarily quoted for, so that nobody says it. */
export const LOT_TERMS = wordSet("barrel bbl troy ounce oz bushel");

/** Each makes a new figure out of a series' own. */
export const DERIVED_TERMS = wordSet("change growth increase decrease difference return spread");

/** The terms that the evaluator knows by their meaning. */
export const TERM = {
  price: "price",
  rate: "rate",
  temperature: "temperature",
  future: "future",
  share: "share",
  index: "index",
  adjusted: "adjusted",
  seasonal: "seasonal",
  unadjusted: "unadjusted",
  monthly: "monthly",
  quarterly: "quarterly",
  annual: "annual",
} as const;

/** Only endings go, and only from common words, so that "productivity" stays apart from "production". */
function lemmaOf(word: string): string[] {
  const canonical = CANONICAL.get(word);
  if (canonical) return canonical;
  if (word.length <= 3) return [word];
  const singular = word.replace(/ies$/, "y").replace(/(?<=ch|sh|ss|x)es$|(?<![sui])s$/, "");
  return CANONICAL.get(singular) ?? [singular];
}

/** The words of a text that carry meaning, each in its one form. */
export const termsOf: (text: string) => readonly string[] = memoize((text) => {
  const words = fold(text)
    .replace(/(?<=[a-z])[&.](?=[a-z]\b)|'s\b/g, "")
    .replace(/[^\p{L}\p{M}\d]+/gu, " ");
  return IDIOMS.reduce((rest, [idiom, term]) => rest.replace(idiom, term), words)
    .split(" ")
    .filter((word) => word && !FUNCTION_WORDS.has(word))
    .flatMap(lemmaOf);
});

/** Whether a capitalised name is only a measure's. */
export function isMeasureNamed(name: string, terms: readonly string[]): boolean {
  const own = termsOf(name);
  return own.length > 0 && own.every((term) => terms.includes(term));
}

export interface Measure {
  field?: Field;
  terms: string[];
  unit?: string;
  exponent?: number;
}

// biome-ignore format: a table
const SCALES: Record<string, number> = {
  thousand: 3, "000": 3, million: 6, mn: 6, billion: 9, bn: 9, trillion: 12, lakh: 5, crore: 7,
};

/** The power of ten that a word stands for: "millions", "'000". */
export function exponentNamed(word: string): number | undefined {
  const scale = fold(word).replace(/^['’]|s$/g, "");
  return Object.hasOwn(SCALES, scale) ? SCALES[scale] : undefined;
}

const MAX_UNIT_WORDS = 3;

/** What a column's or a row's name says: "Max temp (°C)", `daily_gross_usd`, "4. close". */
export const measureOf: (name: string) => Measure = memoize((name) => {
  const measure: Measure = { terms: [] };
  const text = splitIdentifiers(name.replace(/^\d+[a-z]?\. /, "").replace(/\bGBp\b/, "pence"))
    .replace(/[([]([^()[\]]{1,12})[)\]]/g, (whole, inner: string) => {
      const unit = unitOfField(inner);
      measure.unit ??= unit;
      return unit ? " " : whole;
    })
    .replace(
      /(?<=[$€£] ?)(m|k|bn?)\b/,
      (letter) => ({ m: " million", k: " thousand" })[letter] ?? " bn",
    );
  const words = text.match(/[°º] ?[CF]\b|km\/h|[$€£¥₹%℃℉]|[\p{L}\p{M}\d&'’.]+/giu) ?? [];
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const exponent = exponentNamed(words[at] ?? "");
    const length = [MAX_UNIT_WORDS, 2, 1].find((size) =>
      unitNamed(words.slice(at, at + size).join(" ")),
    );
    if (exponent) measure.exponent = exponent;
    else if (!length) rest.push(words[at] ?? "");
    else {
      measure.unit ??= unitNamed(words.slice(at, at + length).join(" "));
      at += length - 1;
    }
  }
  for (const term of termsOf(rest.join(" "))) {
    const degrees =
      measure.terms.includes("temperature") && /^[cf]$/.test(term) && unitOfField(term);
    if (degrees) measure.unit = degrees;
    else if (isField(term) && !measure.field) measure.field = term;
    else if (term !== measure.field) measure.terms.push(term);
  }
  if (measure.unit && isTemperature(measure.unit) && measure.terms.length === 0)
    measure.terms.push("temperature");
  return measure;
});
