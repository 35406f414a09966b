import * as z from "zod";
import { describeIssues, instant, text } from "../../shared/fields.ts";
import { findUrls } from "../../shared/text/urls.ts";
import { canonicalUrl, distinctSources, MAX_URL_LENGTH } from "../../shared/url.ts";
import { DEFINITION_LIMITS, type Definition, definitionSchema } from "../definition/definition.ts";
import type { Listing } from "../review/listing.ts";

const sentence = text("a sentence", 600);
const outcomeName = text("an outcome's name", DEFINITION_LIMITS.outcomeLength);

export const draftSchema = z
  .object({
    title: text("the question", 300).describe(
      "The question as traders see it: under 70 characters, with no source or time of day.",
    ),
    summary: sentence.describe("At most 15 words."),
    prompt: text("a question", 1000).describe(
      "What a reader extracts from each source: one fact, with its date and unit.",
    ),
    outcomes: z
      .array(z.object({ name: outcomeName, wins_if: sentence, checked_by: sentence }))
      .min(2)
      .max(20),
    rules: z.array(sentence).min(1).max(12),
    edge_cases: z
      .array(
        z.object({
          condition: sentence,
          outcome: outcomeName.describe("The name of a listed outcome."),
        }),
      )
      .max(10),
    source_urls: z.array(z.string().max(MAX_URL_LENGTH)).max(10),
    start: instant().describe("When trading opens."),
    end: instant().describe("When trading closes."),
    resolution_start: instant().describe("Some hours after the event is over."),
    resolution_end: instant(),
  })
  .meta({ id: "Draft" });

export type Draft = z.infer<typeof draftSchema>;

export const edgeCaseText = ({ condition, outcome }: Draft["edge_cases"][number]): string =>
  `${condition.replace(/[.,;:]$/, "")}: resolves to "${outcome}".`;

const rulesOf = ({ rules, outcomes, edge_cases }: Draft): string =>
  [
    ...rules,
    ...outcomes.map(({ name, wins_if, checked_by }) => `"${name}": ${wins_if} ${checked_by}`),
    ...edge_cases.map(edgeCaseText),
  ].join("\n");

/** Every URL that a trader would see, so that none goes unchecked. */
export const urlsOf = (draft: Draft): string[] =>
  distinctSources(
    [
      ...draft.source_urls,
      ...findUrls(`${draft.prompt}\n${rulesOf(draft)}`).map((url) =>
        url.text.replace(/^www\./i, "https://www."),
      ),
    ].map(canonicalUrl),
  );

export const listingOfDraft = (draft: Draft): Listing => ({
  title: draft.title,
  rules: rulesOf(draft),
  outcomes: draft.outcomes.map(({ name }) => name),
  source_urls: urlsOf(draft),
  open_time: draft.start,
  close_time: draft.end,
});

/** The draft as a definition, or what stops it from being one. */
export function definitionOfDraft(draft: Draft): Definition | string[] {
  const source_urls = urlsOf(draft);
  const { data, error } = definitionSchema.safeParse({
    ...draft,
    answer_type: "string",
    expected_results: draft.outcomes.map(({ name }) => name),
    source_urls,
    min_agreement: Math.max(1, Math.ceil(source_urls.length * 0.8)),
  });
  return data ?? describeIssues(error);
}

/** Faults that a model is asked to repair before anything else is spent on its draft. */
export function* draftFaults({ outcomes, edge_cases, start, end }: Draft): Generator<string> {
  const names = outcomes.map(({ name }) => name);
  // 42.space keeps the prefix for its outcome tokens. "OTHER" is only a word.
  const reserved = names.find((name) => /^OT(?![A-Za-z])/.test(name));
  if (reserved) yield `the outcome "${reserved}" starts with the reserved prefix OT`;
  const stray = edge_cases.find(({ outcome }) => !names.includes(outcome));
  if (stray) yield `an edge case resolves to "${stray.outcome}", which is not a listed outcome`;
  if (Date.parse(end) <= Date.parse(start)) yield "end is not later than start";
}
