import type { Definition } from "../market/definition.ts";
import { isCatchAll, isYesOrNo } from "../market/outcomes.ts";
import { parseRange, type Range } from "../text/ranges.ts";
import { sentencesOf } from "../text/sentences.ts";
import { conditionsAmong, termsAmong } from "./clauses.ts";
import { type Listing, listingOf } from "./listing.ts";
import { type Moment, momentsOf } from "./moments.ts";
import { readSentence, type Sentence } from "./sentence.ts";
import { readSources, type Sources } from "./sources.ts";
import { inDigits } from "./spelled-numbers.ts";

/** A listing read once, for every rule to share. */
export interface Reading {
  listing: Listing;
  /** Set when the listing is a definition's prompt, whose window and thresholds are known exactly. */
  definition?: Definition;
  title: Sentence;
  rules: Sentence[];
  /** The rules without their background. */
  terms: Sentence[];
  /** The terms that say what makes Yes, or a named outcome, win. */
  conditions: Sentence[];
  /** The title, then the rules. */
  sentences: Sentence[];
  /** All the matchable text, one sentence to a line. */
  text: string;
  outcomes: string[];
  kind: "binary" | "choice" | "ranges" | "open";
  /** The outcomes that are ranges, in rising order. */
  ranges: Range[];
  /** The dates of the title and the terms. */
  moments: Moment[];
  sources: Sources;
}

const ASKS_FOR_A_VALUE =
  /(?:^|[,:] )(?:(?:in|on|by|at) )?(?:who|what|which|when|where|how|name|give|return|state|report)\b|\b(?:vs?|versus)\b|\bup or down\b/i;

function kindOf(
  outcomes: readonly string[],
  ranges: readonly Range[],
  title: string,
): Reading["kind"] {
  if (outcomes.length === 0) return ASKS_FOR_A_VALUE.test(title) ? "open" : "binary";
  if (outcomes.every(isYesOrNo)) return "binary";
  const named = outcomes.filter((outcome) => !isCatchAll(outcome));
  const spansValues =
    ranges.some(({ low, high }) => low.value !== high.value) || /\bhow many\b/i.test(title);
  return ranges.length >= 2 && spansValues && ranges.length >= named.length - 1
    ? "ranges"
    : "choice";
}

function rangeOf(label: string): Range | null {
  // An age of "30s" is 30 to 39, and "1 or 2" is 1 to 2.
  const range = parseRange(
    inDigits(label)
      .replace(/^(\d{1,3})0s$/, "$10 to $19")
      .replace(/^(\d) or (\d)$/, (pair, a: string, b: string) =>
        Number(b) - Number(a) === 1 ? `${a} to ${b}` : pair,
      ),
  );
  return range && { ...range, label };
}

export function readListing(listing: Listing): Reading {
  const title = readSentence(listing.title);
  const rules = sentencesOf(listing.rules ?? "").map((sentence) => readSentence(sentence.text));
  const sentences = [title, ...rules];
  const terms = termsAmong(rules);
  const outcomes = listing.outcomes ?? [];
  const ranges = outcomes
    .flatMap((outcome) => rangeOf(outcome) ?? [])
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
    terms,
    conditions: conditionsAmong(terms),
    moments: momentsOf([title, ...terms], listing),
    sources: readSources([title, ...terms], rules, listing.source_urls ?? []),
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
