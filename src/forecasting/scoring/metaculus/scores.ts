import * as z from "zod";
import { invalid } from "../../../shared/refusal.ts";
import type { ForecastSet, Question } from "../forecast-set.ts";
import { parseOptions } from "../refusal.ts";
import { blockNamed } from "../rows.ts";
import { AGGREGATES, type Aggregate } from "./aggregate.ts";
import { communityReference, fixedReference, peerReference } from "./reference-scores.ts";
import { type Timeline, timelineOf } from "./timeline.ts";
import { aggregateTrack, forecastersTrack, type Track } from "./tracks.ts";

const SCORE_TYPES = ["baseline", "peer", "spot_baseline", "spot_peer", "relative_legacy"] as const;

export type ScoreType = (typeof SCORE_TYPES)[number];

export interface CoveredScore {
  score: number;
  /** The share of the question's time in which the score accrued. */
  coverage: number;
}

export const clipOptions = z.strictObject({
  clip: z
    .number()
    .gt(0)
    .lt(0.5)
    .default(0.001)
    .describe("Probabilities are kept this far from 0 and 1; a CDF's step, above clip ÷ steps."),
});

export const hasOneBucket = ({ correct }: Question): boolean => correct.length === 1;

/** Scores one question's forecasters, and its aggregates on demand, in one way. */
export function scorerOf(timeline: Timeline, type: ScoreType, clip: number) {
  const { set, spans, open, close, scheduledClose, spot } = timeline;
  const own = forecastersTrack(timeline, clip);
  const isBaseline = type === "baseline" || type === "spot_baseline";
  const isSpot = type === "spot_baseline" || type === "spot_peer";
  const isLegacy = type === "relative_legacy";
  const ofCrowd = () =>
    isLegacy
      ? communityReference(timeline, aggregateTrack(timeline, "recency_weighted", clip))
      : peerReference(timeline, own);
  const reference = isBaseline ? fixedReference(timeline) : ofCrowd();
  const duration = isSpot ? 1 : (isLegacy ? close : scheduledClose) - open;

  function accrue(track: Track, totalOf: (at: number) => CoveredScore): void {
    if (duration <= 0) return;
    const qualities = isBaseline ? track.baseline : track.logMass;
    for (let at = 0; at < track.start.length; at++) {
      const start = track.start[at] ?? 0;
      const end = track.end[at] ?? 0;
      const quality = qualities[at] ?? 0;
      if (isSpot && (start > spot || end <= spot)) continue;
      const [score, time] = isSpot
        ? reference.at(spot, quality)
        : reference.over(start, end, quality);
      if (time <= 0) continue;
      const total = totalOf(at);
      total.score += score / duration;
      total.coverage += time / duration;
    }
  }

  return {
    /** By forecaster's index, without those who have no coverage. */
    forecasters(): Map<number, CoveredScore> {
      const totals = new Map<number, CoveredScore>();
      accrue(own, (span) => {
        const forecaster = set.forecaster[spans.row[span] ?? 0] ?? 0;
        const total = totals.get(forecaster) ?? { score: 0, coverage: 0 };
        totals.set(forecaster, total);
        return total;
      });
      return totals;
    },
    aggregate(aggregate: Aggregate): CoveredScore {
      const total = { score: 0, coverage: 0 };
      accrue(aggregateTrack(timeline, aggregate, clip), () => total);
      return total;
    },
  };
}

interface QuestionScore extends CoveredScore {
  type: ScoreType;
  /** A forecaster's name, or an aggregate's. */
  forecaster: string;
}

export interface QuestionScores {
  /** Null, with no scores, unless the question resolved to one bucket. */
  bucket: number | null;
  forecasters: QuestionScore[];
  aggregates: QuestionScore[];
}

/** All five Metaculus scores on one question. */
export function questionScores(
  set: ForecastSet,
  question: string,
  options?: z.input<typeof clipOptions>,
): QuestionScores {
  const { clip } = parseOptions(clipOptions, options);
  const block = blockNamed(set, question);
  if (block.question.type === "point")
    throw invalid([`question "${question}": point estimates have no Metaculus scores`]);
  const scores: QuestionScores = { bucket: null, forecasters: [], aggregates: [] };
  if (!hasOneBucket(block.question)) return scores;
  const timeline = timelineOf(set, block);
  for (const type of SCORE_TYPES) {
    const scorer = scorerOf(timeline, type, clip);
    for (const [index, total] of scorer.forecasters())
      scores.forecasters.push({ type, forecaster: set.forecasters[index]?.name ?? "", ...total });
    for (const aggregate of AGGREGATES)
      scores.aggregates.push({ type, forecaster: aggregate, ...scorer.aggregate(aggregate) });
  }
  return { ...scores, bucket: block.question.correct[0] ?? null };
}
