import type { DateMention } from "../../../shared/text/dates.ts";
import { fold, spansOf } from "../../../shared/text/strings.ts";
import { FILLER, FRAMING, keysOf } from "./vocabulary.ts";

/** The words of a prompt that a source must have. */
export interface Terms {
  /** The keys of proper names. */
  subject: string[];
  /** The keys of the other words that tell this fact from others. */
  topic: string[];
  /** Those of the subject's keys that only name who publishes a figure, which its own files leave unsaid. */
  publisher: string[];
  /** The keys of each name that has several. */
  longNames: string[][];
}

const ASKING = keysOf(
  "team side player candidate driver rider person party club film movie country nominee advance scored fell get one buy song album book novel seat over near set effective decision de la le du di",
);
const NAME_RUN = /\p{Lu}[\p{L}&.]*(?: \p{Lu}[\p{L}&.]*)*(?: \d{1,4}\b)?/gu;
const ACRONYM = /\b(?![IVXL]+\b)[A-Z]{3,5}\b/g;
/** In capitals, but what is measured and not whose it is. */
const MEASURE = /\b(?:EPS|GDP|EBITDA)\b/g;
/** The national feed for one state's vote does not say which nation. */
const NATIONAL_OFFICE = /\b(?:U\.?S\.?|United States)(?= (?:[Pp]resident|Senate|House))/g;

const PUBLISHER =
  /(?<=\bon (?:the )?)\p{Lu}\p{L}+(?! \p{Lu})|(?:\p{Lu}\p{L}+ (?:of )?){0,3}\p{Lu}\p{L}+(?=['’]s (?:\p{Ll}+ )? *(?:[A-Z]{3})? *\/)/gu;

/** `written` has the prompt's capitals; `rest` is the same words, less those that mark the occasion. */
export function termsOf(
  written: string,
  rest: string,
  implied: readonly string[],
  namesSides: boolean,
): Terms {
  const keysMatching = (pattern: RegExp): Set<string> =>
    new Set(
      spansOf(written.replace(/^\S+/, "").replace(MEASURE, fold), pattern).flatMap(({ text }) =>
        keysOf(text),
      ),
    );
  const capitalised = keysMatching(NAME_RUN);
  const initials = new Set([...keysMatching(ACRONYM), ...keysMatching(NATIONAL_OFFICE)]);
  const needed = [...new Set(keysOf(rest))].filter(
    (key) => !FRAMING.has(key) && !ASKING.includes(key) && !implied.includes(key),
  );
  const names = needed.filter((key) => capitalised.has(key));
  const publisher = [...keysMatching(PUBLISHER)];
  const isNamedInFull = names.some((key) => !initials.has(key) && !publisher.includes(key));
  return {
    // A league's or agency's initials are often left unsaid by a page that has the other names.
    publisher,
    longNames: spansOf(written.replace(/^\S+/, ""), NAME_RUN)
      .map(({ text }) => keysOf(text).filter((key) => names.includes(key) && !initials.has(key)))
      .filter(({ length }) => length > 1),
    subject: isNamedInFull || namesSides ? names.filter((key) => !initials.has(key)) : names,
    topic: needed.filter(
      (key) => !capitalised.has(key) && !FILLER.has(key) && !/^\p{L}$/u.test(key),
    ),
  };
}

/** Words that only repeat the asked time or unit, as "annual" does in "annual growth in 2026". */
export function redundantKeys(
  text: string,
  precision: DateMention["precision"] | undefined,
  units: readonly string[],
): string[] {
  const isMonthOnMonth =
    units.includes("%") && /inflation|change|gr[eo]w|rise|increase|cpi/i.test(text);
  const words = [
    precision === "year" && "annual",
    units.includes("GBP") && "pound",
    precision === "quarter" && "quarterly",
    precision === "month" && !isMonthOnMonth && "monthly",
    units.some((unit) => unit.startsWith("°")) && /high|low|max|min/i.test(text) && "temperature",
    /\bregular[ -]season/i.test(text) && "regular",
  ];
  return keysOf(words.filter(Boolean).join(" "));
}

const ALIASED =
  /((?:\p{Lu}[\p{L}&.]*(?: of| de)? ){0,4}\p{Lu}[\p{L}&.]*)(?:['’]s)? \((\p{Lu}\p{Ll}+(?: \p{L}+){1,5}|(?!NYSE|USA?|UK)[A-Z]{2,5})\)/gu;

const INNER_CAPITAL = /\b\p{Lu}\p{Ll}+\p{Lu}\p{L}*/gu;

/** For each key of a name, those of its other spelling: a ticker or title in brackets, or "PEPSICO" for PepsiCo. */
export function aliasesIn(text: string): ReadonlyMap<string, readonly string[]> {
  const joined = spansOf(text, INNER_CAPITAL).flatMap(({ text: name }) =>
    keysOf(name).map((key) => [key, keysOf(fold(name))] as const),
  );
  const bracketed = [...text.matchAll(ALIASED)].flatMap(([, name = "", alias = ""]) => {
    const keys = keysOf(alias);
    const isName = keys.length > 0 && !/^(?:usd|eur|gbp|utc|gmt|et)$/.test(fold(alias));
    return isName ? keysOf(name).map((key) => [key, keys] as const) : [];
  });
  return new Map([...joined, ...bracketed]);
}

/** The initials of every three or more words in a row of a name: "Bay Price Index" gives "bpi". */
export function initialsOf(name: string): string[] {
  const letters = fold(name)
    .split(" ")
    .map((word) => word.charAt(0));
  return letters.slice(0, -2).flatMap((_, at) => keysOf(letters.slice(at).join("")));
}
