import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import type { Query } from "../../documents/query.ts";
import { replacing } from "../better-sources.ts";
import type { Assessment, Criterion } from "../criterion.ts";
import {
  describeMarket,
  describeSources,
  explanationFields,
  fixField,
  fromModel,
  instructions,
  modelScore,
} from "../judging.ts";
import type { Observation, ReadSource } from "../observation.ts";
import { countedSources } from "../outlook/counted.ts";
import { isPromising } from "../outlook/outlook.ts";
import type { Check } from "../rating.ts";
import type { RelevanceSignals } from "../relevance.ts";

const SHARES = { coverage: 0.35, focus: 0.25, answerable: 0.2, date: 0.2 };
/** Pages word things their own way, so finding this much of a prompt is as good as finding all. */
const ENOUGH = 0.85;
/** Where the words cannot be compared, the score rests on the date: not knowing is not "no". */
const UNREADABLE = { floor: 15, dated: 45 };
const RELEVANT = 70;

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

interface Scored {
  source: ReadSource;
  score: number;
  /** Whether code has seen a fault in it, which a model may not overrule. */
  isFaulted: boolean;
}

/** The most that a source of each outlook can score. The likeness of its words gives its share of that. */
const FULL_SCORE = { proven: 100, likely: 100, doubtful: 40, never: 0 };

function scoreSources(observation: Observation): Scored[] {
  const counted = countedSources(observation);
  return observation.sources.map((source) => {
    const { outlook, relevance } = source.notes;
    const isCounted = counted.includes(source);
    const isSure = outlook.outlook === "proven" || outlook.isKnownFeed;
    const likeness = isSure ? 100 : relevancyOf(relevance, observation.query);
    const score = isCounted ? (FULL_SCORE[outlook.outlook] * likeness) / 100 : 0;
    return { source, score, isFaulted: !isCounted || !isPromising(outlook) };
  });
}

function reasonOf({ notes: { outlook } }: ReadSource): string {
  return outlook.copyOf && isPromising(outlook) ? `It repeats ${outlook.copyOf}.` : outlook.reason;
}

function verdictOf({ source, score }: Scored): Pick<Check, "code" | "status"> {
  const { outlook, copyOf } = source.notes.outlook;
  if (outlook === "never") return { code: "SOURCE_IRRELEVANT", status: "fail" };
  if (outlook === "doubtful") return { code: "SOURCE_DOUBTFUL", status: "warning" };
  if (copyOf) return { code: "SOURCE_COPIED", status: "warning" };
  return score >= RELEVANT
    ? { code: "SOURCE_RELEVANT", status: "pass" }
    : { code: "SOURCE_PARTLY_RELEVANT", status: "warning" };
}

function checkOf(scored: Scored): Check {
  const { source, score } = scored;
  const { otherScript, missing, passage } = source.notes.relevance;
  const detail = [
    `Scores ${Math.round(score)}.`,
    reasonOf(source),
    otherScript && "It is in another script, so only dates and figures could be compared.",
    !otherScript &&
      score < 100 &&
      missing.length > 0 &&
      `Words that it lacks: ${missing.slice(0, 8).join(", ")}.`,
    passage && `Best passage: "${passage}"`,
  ];
  const { code, status } = verdictOf(scored);
  return { code, target: source.url, status, detail: detail.filter(Boolean).join(" ") };
}

const remediesFor = (weak: readonly Scored[], all: readonly Scored[]): Assessment["remedies"] =>
  weak.map(({ source, score }) => ({
    action: `Replace ${source.url} with another provider's page of record for this very event or figure.`,
    gain: (100 - score) / all.length,
    change: {
      sources: replacing(
        source,
        all.map((each) => each.source),
      ),
    },
  }));

const mean = (scores: readonly number[]): number =>
  scores.reduce((sum, score) => sum + score, 0) / scores.length;

/** A model may lower any source, but not lift one past a fault that code has seen. */
function boundedOpinion(
  answer: { reasoning: string; fix: string | null; scores: Record<string, number> },
  scored: readonly Scored[],
): Assessment {
  const score_breakdown = scored.map(({ source, score, isFaulted }, at) => ({
    url: source.url,
    score: Math.min(answer.scores[`source_${at + 1}`] ?? 0, isFaulted ? score : 100),
  }));
  const faulted = scored.filter(({ isFaulted }) => isFaulted);
  const faults = faulted.map(({ source }) => `${source.url}: ${reasonOf(source)}`);
  const assessment = fromModel({
    reasoning: [answer.reasoning, ...faults].join(" "),
    // Where sources must be replaced, the model's own fix cannot gain all that is missing.
    fix: faulted.length > 0 ? null : answer.fix,
    score: mean(score_breakdown.map(({ score }) => score)),
  });
  return {
    ...assessment,
    evidence: { ...assessment.evidence, score_breakdown },
    remedies: [...assessment.remedies, ...remediesFor(faulted, scored)],
  };
}

export const sourceRelevancy: Criterion = {
  key: "source_relevancy",
  name: "Source Relevancy",
  description: "Each source holds, or will hold, the very fact that the prompt asks for.",
  weight: 0.2,
  needsPages: true,
  assess(observation) {
    const scored = scoreSources(observation);
    const weak = scored.filter(({ score }) => score < RELEVANT);
    return {
      score: mean(scored.map(({ score }) => score)),
      summary: `${scored.length - weak.length} of ${count(scored.length, "source")} closely match the prompt.`,
      evidence: { checks: scored.map(checkOf) },
      remedies: remediesFor(weak, scored),
    };
  },
  judge(observation) {
    const { definition, sources } = observation;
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
      answer: z
        .object({ ...explanationFields, scores, ...fixField })
        .transform((answer) => boundedOpinion(answer, scoreSources(observation))),
    };
  },
};
