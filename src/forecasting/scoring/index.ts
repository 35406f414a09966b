// The scoring library. Whatever is exported here must keep working, so add to it sparingly.
export { type CalibrationReport, calibrationReport } from "./calibration-report.ts";
export { type DailyBrier, dailyBrier } from "./daily-brier.ts";
export { type ForecastRow, forecastSetOf } from "./forecast-rows.ts";
export {
  type ForecastDetails,
  type ForecastSet,
  ForecastSetBuilder,
  type QuestionInput,
} from "./forecast-set.ts";
export { type ScoreHistory, scoreHistories } from "./forecastbench/histories.ts";
export { daysToSampleSize } from "./forecastbench/sample-size.ts";
export { type Stability, stabilityCurve, stabilityOf } from "./forecastbench/stability.ts";
export { type StateOfTheArt, stateOfTheArt } from "./forecastbench/trend.ts";
export { itemResponseDensity } from "./irt/density.ts";
export { type AggregateEntry, communityAggregate } from "./metaculus/aggregate.ts";
export { cdfFromPercentiles, standardizeCdf } from "./metaculus/cdf.ts";
export { type BoardType, tournamentLeaderboard } from "./metaculus/leaderboard.ts";
export { bucketOf, type Scale, type ScaleOutcome } from "./metaculus/scale.ts";
export { type QuestionScores, questionScores } from "./metaculus/scores.ts";
export { cdfFaults, probabilityFaults } from "./metaculus/validation.ts";
export {
  type LeaderboardEntry,
  METHODS,
  type Method,
  type MethodKey,
  type OptionsOf,
  type Scores,
  type ScoresOf,
  scoreForecasts,
} from "./methods.ts";
export { rankingsOverTime } from "./over-time.ts";
export { ScoringRefusal } from "./refusal.ts";
export {
  brierScore,
  clipProbability,
  logScore,
  orderedBrierScore,
  practicalScore,
  quadraticScore,
  sphericalScore,
} from "./single-forecast.ts";
export { bootstrapMean } from "./statistics/bootstrap.ts";
export { rankCorrelation } from "./statistics/correlation.ts";
