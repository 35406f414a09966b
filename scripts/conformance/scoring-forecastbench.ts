import {
  daysToSampleSize,
  ForecastSetBuilder,
  type OptionsOf,
  scoreForecasts,
  stabilityCurve,
  stabilityOf,
  stateOfTheArt,
} from "../../src/forecasting/scoring/index.ts";
import { adapter, byForecaster, timeOf } from "./scoring-support.ts";

interface Leaderboard {
  config: OptionsOf<"difficulty_adjusted_brier"> & { reference_date?: string | null };
  questions: {
    source: string;
    due_date: string;
    resolution_date: string | null;
    outcome: number | null;
    market_value?: number | null;
  }[];
  models: {
    model: string;
    benchmark: boolean;
    release_date: string | null;
    imputed?: number[];
    forecasts: (number | null)[];
  }[];
}

function leaderboard({ config: { reference_date, ...config }, questions, models }: Leaderboard) {
  const builder = new ForecastSetBuilder();
  questions.forEach((question, at) => {
    builder.question(`${at}`, {
      source: question.source,
      outcome: question.outcome,
      dueTime: timeOf(question.due_date),
      resolveTime: timeOf(question.resolution_date),
      marketPrice: question.market_value ?? undefined,
    });
  });
  for (const { model, benchmark, release_date, imputed, forecasts } of models) {
    const forecaster = builder.forecaster(model, { benchmark, releaseTime: timeOf(release_date) });
    forecasts.forEach((value, at) => {
      if (value !== null) builder.add(forecaster, at, value, { imputed: imputed?.includes(at) });
    });
  }
  const scores = scoreForecasts(builder.build(), "difficulty_adjusted_brier", {
    market_weight: 1,
    ...config,
    require_both_kinds: true,
    reference_time: timeOf(reference_date),
  });
  return byForecaster(
    [...scores.leaderboard, ...scores.unranked.map((entry) => ({ ...entry, score: null }))],
    ({ market, dataset, score, n_market, n_dataset }) => ({
      market,
      dataset,
      overall: score,
      n_market,
      n_dataset,
    }),
  );
}

type Numbers = Record<string, number | null>;

const listed = (scores: Numbers) =>
  Object.entries(scores).flatMap(([forecaster, score]) =>
    score === null ? [] : [{ forecaster, score }],
  );

interface Curve {
  threshold_days: number;
  models: { model: string; days_active: number; rows: [number, number][] }[];
}

interface SampleSize {
  max_thresholds?: number;
  max_days?: number;
  models: { benchmark: boolean; resolution_days: number[] }[];
}

interface Releases {
  models: { model: string; release_date: string | null; score: number | null }[];
}

export const FORECASTBENCH_METHODS = {
  forecastbench_leaderboard: adapter(leaderboard, ({ message }) =>
    message.startsWith("market_weight") ? "bad_market_weight" : "invalid_input",
  ),
  forecastbench_stability_metrics: adapter(
    ({ full, early, k }: { full: Numbers; early: Numbers; k?: number }) =>
      stabilityOf(listed(full), listed(early), k),
  ),
  forecastbench_stability_curve: adapter(({ models, threshold_days }: Curve) => {
    const histories = models.map(({ model, days_active, rows }) => ({
      forecaster: model,
      daysActive: days_active,
      days: rows.map(([days]) => days),
      scores: rows.map(([, score]) => score),
    }));
    return stabilityCurve(histories, { threshold_days }).map(
      ({ days, top_k_retention, ...rest }) => ({
        ...rest,
        x: days,
        top25_retention: top_k_retention,
      }),
    );
  }),
  forecastbench_sample_size: adapter(({ models, max_thresholds, max_days }: SampleSize) =>
    daysToSampleSize(
      models.map(({ benchmark, resolution_days }) => ({ benchmark, days: resolution_days })),
      { max_questions: max_thresholds, max_days },
    ),
  ),
  forecastbench_sota_trend: adapter(({ models }: Releases) => {
    const { records, trend } = stateOfTheArt(
      models.map(({ model, release_date, score }) => ({
        forecaster: model,
        release_time: timeOf(release_date),
        score,
      })),
    );
    return { sota: records.map(({ forecaster }) => forecaster), trend };
  }),
};
