import {
  type BoardType,
  bucketOf,
  cdfFaults,
  cdfFromPercentiles,
  communityAggregate,
  ForecastSetBuilder,
  probabilityFaults,
  type QuestionInput,
  type QuestionScores,
  questionScores,
  type Scale,
  type ScaleOutcome,
  standardizeCdf,
  tournamentLeaderboard,
} from "../../src/forecasting/scoring/index.ts";
import { adapter, byForecaster, withoutName } from "./scoring-support.ts";

interface Question {
  type: string;
  options?: string[];
  open_time?: number;
  scheduled_close_time?: number;
  actual_close_time?: number;
  spot_time?: number | null;
  range_min?: number;
  range_max?: number;
  zero_point?: number | null;
  open_lower_bound?: boolean;
  open_upper_bound?: boolean;
  inbound_outcome_count?: number | null;
}

interface Values {
  probability_yes?: number;
  probabilities?: (number | null)[];
  cdf?: number[];
}

interface Contest {
  question: Question;
  resolution?: string | number | null;
  forecasts: ({ user: string; start: number; end: number | null; in_crowd?: boolean } & Values)[];
}

const scaleOf = (question: Question): Scale => ({
  min: question.range_min ?? 0,
  max: question.range_max ?? 1,
  zeroPoint: question.zero_point,
  openLower: question.open_lower_bound,
  openUpper: question.open_upper_bound,
  steps: question.inbound_outcome_count ?? undefined,
});

const isVoid = (resolution: Contest["resolution"]) =>
  ["annulled", "ambiguous", null, undefined].some((word) => word === resolution);

function scaleOutcomeOf(resolution: Contest["resolution"]): ScaleOutcome | null {
  if (resolution === "below_lower_bound" || resolution === "above_upper_bound") return resolution;
  if (isVoid(resolution)) return null;
  return Number.isNaN(Number(resolution)) ? Date.parse(`${resolution}`) / 1000 : Number(resolution);
}

function shapeOf({ question, resolution }: Omit<Contest, "forecasts">): QuestionInput {
  const { type, options = ["no", "yes"] } = question;
  const outcome = isVoid(resolution) ? null : options.indexOf(`${resolution}`);
  if (type === "binary") return { type, outcome };
  if (type === "multiple_choice") return { type, options, outcome };
  return { type: "continuous", scale: scaleOf(question), outcome: scaleOutcomeOf(resolution) };
}

/** Scores depend only on ratios of times, so the vectors' seconds go in as they are. */
function setOf(contest: Contest) {
  const builder = new ForecastSetBuilder();
  const question = builder.question("q", {
    ...shapeOf(contest),
    openTime: contest.question.open_time,
    closeTime: contest.question.scheduled_close_time,
    actualCloseTime: contest.question.actual_close_time,
    spotTime: contest.question.spot_time ?? undefined,
  });
  for (const { user, start, end, in_crowd, ...values } of contest.forecasts)
    builder.add(
      builder.forecaster(user),
      question,
      values.probability_yes ?? values.probabilities ?? values.cdf ?? [],
      {
        time: start,
        end: end ?? undefined,
        outsideCrowd: in_crowd === false,
      },
    );
  return builder.build();
}

const byType = (scores: QuestionScores["forecasters"]) =>
  Object.fromEntries(
    ["baseline", "peer", "spot_baseline", "spot_peer", "relative_legacy"].map((wanted) => [
      wanted,
      byForecaster(
        scores.filter(({ type }) => type === wanted),
        ({ score, coverage }) => ({ score, coverage }),
      ),
    ]),
  );

const scores = adapter((contest: Contest) => {
  const { bucket, forecasters, aggregates } = questionScores(setOf(contest), "q", { clip: 1e-300 });
  return { bucket, users: byType(forecasters), aggregates: byType(aggregates) };
});

interface Percentiles {
  question: Question;
  percentiles: [number, number][];
  below_lower_bound: number | null;
  above_upper_bound: number | null;
}

interface Board {
  type: BoardType;
  minimum_prize_share?: number;
  questions: { id: string; weight: number }[];
  scores: { user: string; question: string; score: number; coverage: number }[];
}

export const METACULUS_METHODS = {
  metaculus_scores_binary: scores,
  metaculus_scores_multiple_choice: scores,
  metaculus_scores_continuous: scores,
  metaculus_bucket: adapter((contest: Omit<Contest, "forecasts">) => {
    const shape = shapeOf(contest);
    if (shape.type === "continuous")
      return { bucket: bucketOf(shape.scale, shape.outcome ?? null) };
    return { bucket: questionScores(setOf({ ...contest, forecasts: [] }), "q").bucket };
  }),
  metaculus_aggregation: adapter((contest: Contest) => ({
    recency_weighted: communityAggregate(setOf(contest), "q", "recency_weighted"),
    unweighted: communityAggregate(setOf(contest), "q", "unweighted"),
  })),
  metaculus_validation: adapter((input: Question & Values) => {
    const errors = input.cdf
      ? cdfFaults(scaleOf(input), input.cdf)
      : probabilityFaults(input.probabilities ?? input.probability_yes ?? Number.NaN);
    return { valid: errors.length === 0, errors };
  }),
  metaculus_cdf_build: adapter((input: Percentiles) => {
    const scale = scaleOf(input.question);
    const raw = cdfFromPercentiles(scale, {
      percentiles: input.percentiles,
      belowLowerBound: input.below_lower_bound,
      aboveUpperBound: input.above_upper_bound,
    });
    return { raw, standardized: standardizeCdf(scale, raw) };
  }),
  metaculus_leaderboard: adapter(({ questions, scores, type, minimum_prize_share }: Board) =>
    byForecaster(
      tournamentLeaderboard(
        questions.map(({ id, weight }) => ({ name: id, weight })),
        scores.map(({ user, ...score }) => ({ forecaster: user, ...score })),
        { type, minimum_prize_share },
      ),
      withoutName,
    ),
  ),
};
