import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import type { Query } from "../../documents/query.ts";
import type { Criterion } from "../criterion.ts";
import {
  describeMarket,
  describeSources,
  explanationFields,
  fixField,
  fromModel,
  instructions,
  modelScore,
} from "../judging.ts";
import type { ReadSource } from "../observation.ts";
import type { Check } from "../rating.ts";
import type { RelevanceSignals } from "../relevance.ts";

const SHARES = { coverage: 0.35, focus: 0.25, answerable: 0.2, date: 0.2 };
/** Pages word things their own way, so finding this much of a prompt is as good as finding all. */
const ENOUGH = 0.85;
/** Where the words cannot be compared, the score rests on the date: not knowing is not "no". */
const UNREADABLE = { floor: 15, dated: 45 };
const RELEVANT = 70;
const IRRELEVANT = 35;

function relevancyOf(relevance: RelevanceSignals, query: Query): number {
  const [coverage, focus] = [
    Math.min(1, relevance.coverage / ENOUGH),
    Math.min(1, relevance.focus / ENOUGH),
  ];
  const dated = Math.max(relevance.pageDate, relevance.urlDate);
  // A page for an event still to come may name no date at all, which is better than the wrong one.
  const presumed = relevance.otherPeriod ? 0 : query.asked ? coverage / 3 : coverage;
  // Sharing a year means little, but sharing a day is rarely chance.
  const telling =
    query.asked?.mention.precision === "day" ? Math.max(coverage, 0.8) : Math.max(coverage, 0.4);
  const date = Math.max(dated * telling, presumed);
  const score =
    100 *
    (SHARES.coverage * coverage +
      SHARES.focus * focus +
      SHARES.answerable * relevance.answerable +
      SHARES.date * date);
  return relevance.otherScript
    ? Math.max(score, UNREADABLE.floor + UNREADABLE.dated * dated ** 2 * telling + score / 4)
    : score;
}

function checkOf({ url, notes: { relevance } }: ReadSource, score: number): Check {
  const detail = [
    `Scores ${Math.round(score)}.`,
    relevance.otherScript &&
      "It is in another script, so only dates and figures could be compared.",
    !relevance.otherScript &&
      relevance.missing.length > 0 &&
      `It never mentions: ${relevance.missing.slice(0, 8).join(", ")}.`,
    relevance.passage && `Best passage: "${relevance.passage}"`,
  ];
  const [code, status] =
    score >= RELEVANT
      ? (["SOURCE_RELEVANT", "pass"] as const)
      : score >= IRRELEVANT
        ? (["SOURCE_PARTLY_RELEVANT", "warning"] as const)
        : (["SOURCE_IRRELEVANT", "fail"] as const);
  return { code, target: url, status, detail: detail.filter(Boolean).join(" ") };
}

const mean = (scores: readonly number[]): number =>
  scores.reduce((sum, score) => sum + score, 0) / scores.length;

export const sourceRelevancy: Criterion = {
  key: "source_relevancy",
  name: "Source Relevancy",
  description: "Each source holds, or will hold, the very fact that the prompt asks for.",
  weight: 0.2,
  needsPages: true,
  assess({ sources, query }) {
    const scored = sources.map((source) => ({
      source,
      score: relevancyOf(source.notes.relevance, query),
    }));
    const weak = scored.filter(({ score }) => score < RELEVANT);
    return {
      score: mean(scored.map(({ score }) => score)),
      summary: `${sources.length - weak.length} of ${count(sources.length, "source")} closely match the prompt.`,
      evidence: { checks: scored.map(({ source, score }) => checkOf(source, score)) },
      remedies: weak.map(({ source, score }) => ({
        action: `Replace ${source.url} with a page about this very event or figure.`,
        gain: (100 - score) / sources.length,
      })),
    };
  },
  judge({ definition, sources }) {
    const keys = sources.map((_, at) => `source_${at + 1}`);
    // A key for each source, so that a strict endpoint can neither skip one nor add one.
    const scores = z.object(Object.fromEntries(keys.map((key) => [key, modelScore])));
    return {
      name: "source_relevancy",
      instructions: instructions(
        "For each source, score from 0 to 100 how likely it is to state the very fact that the prompt asks for, once " +
          "the event is over. You see the passages that best match the prompt. 100: it states the fact, or is plainly " +
          "the page where it will appear. About 50: right topic, but the fact may never appear there. Under 20: " +
          "another subject. Judge each source on its own text alone.",
      ),
      input: `${describeMarket(definition)}\n\n${describeSources(sources)}`,
      answer: z.object({ ...explanationFields, scores, ...fixField }).transform((answer) => {
        const score_breakdown = sources.map(({ url }, at) => ({
          url,
          score: answer.scores[`source_${at + 1}`] ?? 0,
        }));
        const assessment = fromModel({
          ...answer,
          score: mean(score_breakdown.map(({ score }) => score)),
        });
        return { ...assessment, evidence: { ...assessment.evidence, score_breakdown } };
      }),
    };
  },
};
