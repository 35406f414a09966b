import type { Range } from "../../shared/text/ranges.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import type { Definition } from "../definition/definition.ts";
import { isCatchAll, isYesOrNo } from "../definition/outcomes.ts";
import { conditionsAmong, termsAmong } from "./clauses.ts";
import { type Listing, listingOf } from "./listing.ts";
import { type Moment, momentsOf } from "./moments.ts";
import { rangesAmong } from "./outcome-ranges.ts";
import { readSentence, type Sentence } from "./sentence.ts";
import { readSources, type Sources } from "./sources.ts";

/** A listing read once, for every rule to share. */
export interface ParsedListing {
  listing: Listing;
  /** Set when the listing is a definition's prompt, whose window and thresholds are known exactly. */
  definition?: Definition;
  title: Sentence;
  rules: Sentence[];
  /** Whether the rules are too short to mention anything in passing. */
  isBrief: boolean;
  /** The rules without their background. */
  terms: Sentence[];
  /** The terms that say what makes Yes, or a named outcome, win. */
  conditions: Sentence[];
  /** Every term of brief rules. Of longer ones, the conditions and the sentence that names the source. */
  deciding: Sentence[];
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
): ParsedListing["kind"] {
  if (outcomes.length === 0) return ASKS_FOR_A_VALUE.test(title) ? "open" : "binary";
  if (outcomes.every(isYesOrNo)) return "binary";
  const named = outcomes.filter((outcome) => !isCatchAll(outcome));
  const spansValues =
    ranges.some(({ low, high }) => low.value !== high.value) || /\bhow many\b/i.test(title);
  return ranges.length >= 2 && spansValues && ranges.length >= named.length - 1
    ? "ranges"
    : "choice";
}

const BRIEF_RULES = 4;

export function readListing(listing: Listing): ParsedListing {
  const title = readSentence(listing.title);
  const rules = sentencesOf(listing.rules ?? "").map((sentence) => readSentence(sentence.text));
  const sentences = [title, ...rules];
  const terms = termsAmong(rules);
  const outcomes = listing.outcomes ?? [];
  const ranges = rangesAmong(outcomes);
  const isBrief = rules.length <= BRIEF_RULES;
  const conditions = conditionsAmong(terms, isBrief);
  const sources = readSources(title, terms, rules, listing.source_urls ?? []);
  return {
    listing,
    title,
    rules,
    isBrief,
    terms,
    conditions,
    deciding: isBrief ? terms : [...conditions, sources.named?.sentence ?? title],
    moments: momentsOf([title, ...terms], listing),
    sources,
    sentences,
    text: sentences.map((sentence) => sentence.text).join("\n"),
    outcomes,
    ranges,
    kind: kindOf(outcomes, ranges, title.text),
  };
}

export const readDefinition = (definition: Definition): ParsedListing => ({
  ...readListing(listingOf(definition)),
  definition,
});
