import { type DateMention, findDates } from "./dates.ts";
import { findQuantities, type Quantity } from "./quantities.ts";
import { findSpelledQuantities, inDigits } from "./spelled-numbers.ts";
import { endOf, fold, type Span, spansOf } from "./strings.ts";
import { findTimes, findZones, type Zone, zoneOfPlace } from "./times.ts";
import { findUrls } from "./urls.ts";

type Typed = Span &
  (
    | { kind: "word" | "url" | "gap" }
    | { kind: "date"; date: DateMention }
    | { kind: "time"; minuteOfDay: number }
    | { kind: "zone"; zone: Zone }
    | { kind: "amount"; quantity: Quantity }
    | { kind: "score"; scores: [number, number] }
  );

export type Token = Typed & {
  /** Folded. */
  word: string;
  /** Whether punctuation stands before it. */
  pause: boolean;
  /** Whether that is a comma or a dash, which may start a remark. */
  aside?: boolean;
  bracketed: boolean;
};

const SCORE = /(?<![\d.,:$€£/–-])(\d{1,3}) ?[-–] ?(\d{1,3})(?![\d:%/–-]|[.,]\d)/g;
const PLACE_TIME = /\b(?:[A-Z][a-z]{2,9} )?(?:[A-Z][a-z]{2,14}|UK) [Tt]ime\b/g;
/** Tickers and initials keep their inner marks: MUV2.DE, BTC-USD, S&P, O/U. */
const WORD =
  /['’]s\b|[\p{L}\d][\p{L}\p{M}\d]{0,60}(?:(?:[./&_]|['’](?!s\b)|(?<=\p{Lu}{2})-(?=\p{Lu}{2}))[\p{L}\d][\p{L}\p{M}\d]{0,30}){0,6}|°[CF]\b|[<>]=?|[≥≤%+@#&€£=]|\$(?!\p{L})|[-–—](?= ?-?[\d$])(?<=[\d%MmT] ?.)/uy;
// biome-ignore format: a table
const SIGNS: Record<string, string> = Object.setPrototypeOf(
  { "–": "-", "—": "-", ">": "above", "<": "below", ">=": "≥", "<=": "≤", $: "dollars" }, null,
);
const ASIDE = /[,—]|\s[-–]/;
const PUNCTUATION = /[,;:.?!()[\]"“”«»|·•–—]|\s-/;

function* placeZones(text: string): Generator<Typed> {
  for (const span of spansOf(text, PLACE_TIME)) {
    const lastWord = span.text.replace(/^\S+ (?=\S+ )/, "");
    const written = zoneOfPlace(span.text) ? span.text : lastWord;
    const zone = zoneOfPlace(written);
    // "Central European Time" is not Central Time.
    if (zone !== undefined)
      yield { kind: "zone", zone, text: written, index: endOf(span) - written.length };
  }
}

/** Earlier kinds have the first claim on a character. */
function* typedSpans(text: string): Generator<Typed> {
  for (const url of findUrls(text)) yield { kind: "url", ...url };
  for (const date of findDates(text))
    yield { kind: "date", date, text: date.text, index: date.index };
  for (const { zone, ...span } of findZones(text)) {
    const placed = zone ?? (span.text.includes("/") ? zoneOfPlace(span.text) : undefined);
    if (placed !== undefined) yield { kind: "zone", zone: placed, ...span };
  }
  yield* placeZones(text);
  for (const time of findTimes(text)) yield { kind: "time", ...time };
  for (const { 0: written, 1: first, 2: second, index } of text.matchAll(SCORE))
    yield { kind: "score", scores: [Number(first), Number(second)], text: written, index };
  for (const quantity of [...findQuantities(text), ...findSpelledQuantities(text)]) {
    // "76ers" and "1h" are words, and "1m" is one too until a currency makes it a million.
    if (/[\p{L}¹²³⁰-⁹]/u.test(text.charAt(endOf(quantity))) || quantity.unit === "m") continue;
    yield { kind: "amount", quantity, text: quantity.text, index: quantity.index };
  }
}

/** "Twelve", or the pence of "490p". */
function quantityOfWord(word: string): Quantity | undefined {
  if (/^[a-z]{3,9}$/.test(word)) return findQuantities(inDigits(word))[0];
  const [pence] = /^[\d.]+p$/.test(word) ? findQuantities(word) : [];
  return pence && { ...pence, unit: "GBX" };
}

function wordAt(text: string, index: number): Typed | undefined {
  WORD.lastIndex = index;
  const [written] = WORD.exec(text) ?? [];
  if (!written) return undefined;
  const quantity = quantityOfWord(written);
  const span = { text: written, index };
  return quantity ? { kind: "amount", quantity, ...span } : { kind: "word", ...span };
}

/** A text as typed spans and words, in order. Nothing is dropped but punctuation. */
export function tokenize(text: string): Token[] {
  const claimed = new Uint8Array(text.length);
  const typed = new Map<number, Typed>();
  for (const span of typedSpans(text)) {
    if (claimed.subarray(span.index, endOf(span)).includes(1)) continue;
    claimed.fill(1, span.index, endOf(span));
    typed.set(span.index, span);
  }
  const tokens: Token[] = [];
  let [end, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const found = typed.get(at) ?? (text[at] === " " ? undefined : wordAt(text, at));
    if (text[at] === "(") depth++;
    if (text[at] === ")") depth = Math.max(0, depth - 1);
    if (!found) continue;
    const between = text.slice(end, at);
    // The stop of "St. Louis" or "U.S. Open" is no pause.
    const isAbbreviation =
      between === ". " && /^(?:\p{L}{1,3}|.*\..)$/u.test(tokens.at(-1)?.text ?? "");
    const pause = !isAbbreviation && PUNCTUATION.test(between);
    const word = SIGNS[found.text] ?? fold(found.text).replaceAll(" ", "");
    tokens.push({ ...found, word, pause, aside: ASIDE.test(between), bracketed: depth > 0 });
    end = endOf(found);
    at = end - 1;
  }
  return tokens;
}
