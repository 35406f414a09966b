import type { Definition } from "../market/definition.ts";
import { isCatchAll, isYesOrNo } from "../market/outcomes.ts";
import { type DateMention, findDates } from "../text/dates.ts";
import { findQuantities, type Quantity } from "../text/quantities.ts";
import { parseRange, type Range } from "../text/ranges.ts";
import { sentencesOf } from "../text/sentences.ts";
import { endOf, type Span } from "../text/strings.ts";
import { findTimes, findZones, type TimeMention, type ZoneMention } from "../text/times.ts";
import { withoutUrls } from "../text/urls.ts";
import { type Listing, listingOf } from "./listing.ts";

/** One sentence, with what it mentions. Positions count from the sentence's start. */
export interface Sentence {
  /** As written, for quoting. */
  written: string;
  /** The same length, with links blanked and quotation marks straightened, for matching. */
  text: string;
  dates: DateMention[];
  times: TimeMention[];
  zones: ZoneMention[];
  /** Numbers that are not part of a date or time. */
  quantities: Quantity[];
}

/** A listing read once, for every rule to share. */
export interface Reading {
  listing: Listing;
  /** Set when the listing is a definition's prompt, whose window and thresholds are known exactly. */
  definition?: Definition;
  title: Sentence;
  rules: Sentence[];
  /** The title, then the rules. */
  sentences: Sentence[];
  /** All the matchable text, one sentence to a line. */
  text: string;
  outcomes: string[];
  kind: "binary" | "choice" | "ranges" | "open";
  /** The outcomes that are ranges, in rising order. */
  ranges: Range[];
}

function outside<Found extends Span>(
  found: Found[],
  taken: readonly Span[],
  length: number,
): Found[] {
  const claimed = new Uint8Array(length);
  for (const span of taken) claimed.fill(1, span.index, endOf(span));
  return found.filter((span) => !claimed.subarray(span.index, endOf(span)).includes(1));
}

function readSentence(written: string): Sentence {
  const text = withoutUrls(written).replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\s/g, " ");
  const [dates, times, zones] = [findDates(text), findTimes(text), findZones(text)];
  const quantities = outside(findQuantities(text), [...dates, ...times, ...zones], text.length);
  return { written, text, dates, times, zones, quantities };
}

function kindOf(
  outcomes: readonly string[],
  ranges: readonly Range[],
  title: string,
): Reading["kind"] {
  if (outcomes.length === 0)
    return /^(?:will|is|are|did|does|do|has|have|was|were|can)\b/i.test(title) ? "binary" : "open";
  if (outcomes.every(isYesOrNo)) return "binary";
  const named = outcomes.filter((outcome) => !isCatchAll(outcome));
  const spansValues = ranges.some(({ low, high }) => low.value !== high.value);
  return ranges.length >= 2 && spansValues && ranges.length >= named.length - 1
    ? "ranges"
    : "choice";
}

export function readListing(listing: Listing): Reading {
  const title = readSentence(listing.title);
  const rules = sentencesOf(listing.rules ?? "").map((sentence) => readSentence(sentence.text));
  const sentences = [title, ...rules];
  const outcomes = listing.outcomes ?? [];
  const ranges = outcomes
    .flatMap((outcome) => parseRange(outcome) ?? [])
    .sort(
      (a, b) =>
        a.low.value - b.low.value ||
        Number(b.low.inclusive) - Number(a.low.inclusive) ||
        a.high.value - b.high.value,
    );
  const text = sentences.map((sentence) => sentence.text).join("\n");
  return {
    listing,
    title,
    rules,
    sentences,
    text,
    outcomes,
    ranges,
    kind: kindOf(outcomes, ranges, title.text),
  };
}

export const readDefinition = (definition: Definition): Reading => ({
  ...readListing(listingOf(definition)),
  definition,
});

export interface Phrase extends Span {
  sentence: Sentence;
}

/** Each match of a global pattern. Its `text` is as written, so it can be quoted. */
export function* phrases(sentences: readonly Sentence[], pattern: RegExp): Generator<Phrase> {
  for (const sentence of sentences) {
    for (const { index, 0: match } of sentence.text.matchAll(pattern)) {
      yield { sentence, index, text: sentence.written.slice(index, index + match.length) };
    }
  }
}

/** The first match of a global pattern that `accept` lets through. */
export function findPhrase(
  sentences: readonly Sentence[],
  pattern: RegExp,
  accept: (phrase: Phrase) => boolean = () => true,
): Phrase | undefined {
  for (const phrase of phrases(sentences, pattern)) if (accept(phrase)) return phrase;
  return undefined;
}

const QUOTE_LENGTH = 240;

/** A sentence for quoting: cut short if need be, but never altered. */
export const quoteOf = (sentence: Sentence): string =>
  sentence.written.slice(0, QUOTE_LENGTH).toWellFormed();
