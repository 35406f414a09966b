import {
  brierScore,
  calibrationReport,
  clipProbability,
  dailyBrier,
  ForecastSetBuilder,
  forecastSetOf,
  logScore,
  orderedBrierScore,
  practicalScore,
  type QuestionInput,
  quadraticScore,
  scoreForecasts,
} from "../../src/forecasting/scoring/index.ts";
import { Refusal } from "../../src/shared/refusal.ts";
import { adapter, byForecaster, optionNames, timeOf, withoutName } from "./scoring-support.ts";

const fractions = (percentages: number[]) => percentages.map((percentage) => percentage / 100);

function finiteOrNull(score: () => number): number | null {
  try {
    const value = score();
    return Number.isFinite(value) ? value : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

const brier = adapter((input: { percentages: number[]; outcome: number; ordered?: boolean }) => ({
  score: (input.ordered ? orderedBrierScore : brierScore)(
    fractions(input.percentages),
    input.outcome,
    "sum",
  ),
}));

type Entry = { user: string; percentages: number[]; time?: string };

function oneQuestion(
  outcome: number,
  entries: Entry[],
  times?: Pick<QuestionInput, "openTime" | "closeTime">,
) {
  const builder = new ForecastSetBuilder();
  const options = optionNames(entries[0]?.percentages.length ?? outcome + 1);
  const question = builder.question("q", { type: "multiple_choice", options, outcome, ...times });
  for (const { user, percentages, time } of entries) {
    // A set takes options that do not total 1; these vectors expect the single rule's refusal.
    brierScore(fractions(percentages), outcome);
    builder.add(builder.forecaster(user), question, fractions(percentages), { time: timeOf(time) });
  }
  return builder.build();
}

interface Days {
  first_date: string;
  last_date: string;
  outcome: number;
  forecasts: Entry[];
}

interface Calibration {
  n_bins?: number;
  min_bin_count?: number;
  min_category_size?: number;
  predictions: number[];
  outcomes: number[];
  categories?: (string | null)[] | null;
}

function calibration({ n_bins, predictions, outcomes, categories, ...options }: Calibration) {
  // The shorter list is padded with NaN, which the set refuses.
  const rows = Array.from({ length: Math.max(predictions.length, outcomes.length) }, (_, at) => ({
    forecaster: "market",
    question: `${at}`,
    probability: predictions[at] ?? Number.NaN,
    outcome: outcomes[at] ?? Number.NaN,
    category: categories?.[at],
  }));
  const { grades: _, ...report } = calibrationReport(forecastSetOf(rows), {
    ...options,
    bins: n_bins,
  });
  return {
    ...report,
    categories: Object.fromEntries(
      report.categories.map(({ category, ...rest }) => [category, rest]),
    ),
  };
}

interface Rolling {
  now: number;
  window_hours?: number;
  models: string[];
  events: {
    resolved_at: number | null;
    outcome: number | null;
    predictions: Record<string, number | null>;
  }[];
}

function rolling({ now, window_hours, models, events }: Rolling) {
  const builder = new ForecastSetBuilder();
  for (const model of models) builder.forecaster(model);
  events.forEach(({ resolved_at, outcome, predictions }, at) => {
    const question = builder.question(
      `${at}`,
      resolved_at === null ? {} : { outcome, resolveTime: resolved_at * 1000 },
    );
    models.forEach((model, forecaster) => {
      const prediction = predictions[model];
      if (typeof prediction === "number")
        builder.add(forecaster, question, clipProbability(prediction));
    });
  });
  const { leaderboard, unranked, question_count } = scoreForecasts(
    builder.build(),
    "rolling_brier",
    { now: now * 1000, window_hours },
  );
  return {
    event_count: question_count,
    scores: {
      ...byForecaster(unranked, () => null),
      ...byForecaster(leaderboard, ({ score }) => score),
    },
    order: [...leaderboard, ...unranked].map(({ forecaster }) => forecaster),
  };
}

export const RULE_METHODS = {
  scorer_brier: brier,
  scorer_ordered_brier: brier,
  scorer_rules: adapter(({ probability }: { probability: number }) => ({
    brier: finiteOrNull(() => brierScore(probability, 1, "sum")),
    logarithmic: finiteOrNull(() => logScore(probability, 1, 0.5)),
    quadratic: finiteOrNull(() => quadraticScore(probability, 1)),
  })),
  scorer_practical: adapter(
    ({
      probability,
      ...options
    }: {
      probability: number;
      max_score?: number;
      max_probability?: number;
    }) => ({
      score: practicalScore(probability, 1, options),
    }),
  ),
  scorer_relative: adapter((input: { outcome: number; percentages: number[][] }) => {
    const entries = input.percentages.map((percentages, at) => ({ user: `${at}`, percentages }));
    const { leaderboard, questions } = scoreForecasts(
      oneQuestion(input.outcome, entries),
      "relative_brier",
      { scale: "sum" },
    );
    const scores = byForecaster(leaderboard, ({ score }) => score);
    return { median: questions[0]?.median, relative: entries.map(({ user }) => scores[user]) };
  }),
  scorer_time_averaged: adapter(({ first_date, last_date, outcome, forecasts }: Days) => {
    const set = oneQuestion(outcome, forecasts, {
      openTime: timeOf(first_date),
      closeTime: timeOf(last_date),
    });
    const { forecasters, ...medians } = dailyBrier(set, "q", "sum");
    return { ...medians, users: byForecaster(forecasters, withoutName) };
  }),
  calibration_report: adapter(calibration),
  numinous_brier: adapter(
    ({ prediction, outcome }: { prediction: number | null; outcome: number }) => {
      const clipped = clipProbability(prediction);
      return { clipped, brier: brierScore(clipped, outcome) };
    },
  ),
  numinous_rolling: adapter(rolling),
};
