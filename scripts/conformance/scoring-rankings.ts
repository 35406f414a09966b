import {
  bootstrapMean,
  ForecastSetBuilder,
  itemResponseDensity,
  type OptionsOf,
  rankCorrelation,
  type Scores,
  scoreForecasts,
} from "../../src/forecasting/scoring/index.ts";
import { adapter, byForecaster, optionNames } from "./scoring-support.ts";

interface Problems {
  problems: {
    id: string;
    correct: number[];
    yes_prices?: number[] | null;
    no_prices?: number[] | null;
    forecasts: { user: string; probs: number[]; weight?: number }[];
  }[];
}

function setOf(problems: Problems["problems"]) {
  const builder = new ForecastSetBuilder();
  for (const { id, correct, yes_prices, no_prices, forecasts } of problems) {
    if (!forecasts[0]) {
      builder.question(id, { outcome: 0 });
      continue;
    }
    const question = builder.question(id, {
      type: "multiple_choice",
      options: optionNames(forecasts[0].probs.length),
      outcome: correct,
      yesPrices: yes_prices ?? undefined,
      noPrices: no_prices ?? undefined,
    });
    for (const { user, probs, weight } of forecasts)
      builder.add(builder.forecaster(user), question, probs, { weight });
  }
  return builder.build();
}

const ties = "first_seen";

const scoresAndRanks = ({ leaderboard }: Scores) => ({
  scores: byForecaster(leaderboard, ({ score }) => score),
  ranks: byForecaster(leaderboard, ({ rank }) => rank),
});

type Rule = Problems & { clip_prob?: number; discriminations?: number[] | null };

const rule = (key: string, optionsOf: (input: Rule) => object = () => ({})) =>
  adapter((input: Rule) => {
    const named = input.discriminations?.map((value, at) => [input.problems[at]?.id, value]);
    const discriminations = named && Object.fromEntries(named);
    const options = { ties, weighting: "multiply", discriminations, ...optionsOf(input) };
    return scoresAndRanks(scoreForecasts(setOf(input.problems), key, options));
  });

type Numbers = Record<string, number>;

type Items = Problems & { n_bins?: number; use_empirical_quantiles?: boolean };

const anchorsOf = (input: Items) => ({
  bins: input.n_bins,
  empirical_quantiles: input.use_empirical_quantiles,
});

type Calibration = Problems & { num_bins?: number } & Pick<
    OptionsOf<"calibration">,
    "strategy" | "weight_event"
  >;

interface Womac {
  config: OptionsOf<"womac">;
  predictions: (number | null)[][];
  outcomes: number[];
}

const womac = adapter(({ config, predictions, outcomes }: Womac) => {
  const builder = new ForecastSetBuilder();
  const type = config.target === "continuous" ? "point" : "binary";
  predictions.forEach((row, task) => {
    const question = builder.question(`${task}`, { type, outcome: outcomes[task] });
    row.forEach((value, expert) => {
      const forecaster = builder.forecaster(`${expert}`);
      if (value !== null) builder.add(forecaster, question, value);
    });
  });
  const options = {
    ...config,
    cutoff: config.cutoff ?? undefined,
    ties,
    show_reference: true,
  } as const;
  const { leaderboard, cutoff, reference } = scoreForecasts(builder.build(), "womac", options);
  const indices = (entries: typeof leaderboard) =>
    entries.map(({ forecaster }) => Number(forecaster));
  const byIndex = leaderboard.toSorted((a, b) => Number(a.forecaster) - Number(b.forecaster));
  return {
    tasks: reference?.questions.map(Number),
    experts: reference?.forecasters.map(Number),
    cutoff,
    reference: reference?.values,
    womac_scores: byIndex.map(({ score }) => score),
    outcome_scores: byIndex.map(({ outcome_score }) => outcome_score),
    womac_order: indices(leaderboard),
    outcome_order: indices(leaderboard.toSorted((a, b) => a.outcome_rank - b.outcome_rank)),
  };
});

export const RANKING_METHODS = {
  womac_binary: womac,
  womac_continuous: womac,
  womac_weighted: womac,
  pm_brier: rule("quadratic", () => ({ scale: "mean" })),
  pm_log: rule("log", ({ clip_prob }) => ({ clip: clip_prob })),
  pm_spherical: rule("spherical"),
  pm_bradley_terry: adapter(
    ({ problems, num_iter, threshold }: Problems & { num_iter?: number; threshold?: number }) =>
      scoresAndRanks(
        scoreForecasts(setOf(problems), "bradley_terry", { ties, iterations: num_iter, threshold }),
      ),
  ),
  pm_average_return: adapter(({ problems, ...options }: Problems & OptionsOf<"average_return">) =>
    scoresAndRanks(scoreForecasts(setOf(problems), "average_return", { ...options, ties })),
  ),
  pm_calibration: adapter(({ problems, num_bins, ...options }: Calibration) => {
    const scores = scoreForecasts(setOf(problems), "calibration", {
      ...options,
      ties,
      bins: num_bins,
      show_bins: true,
    });
    const bins = byForecaster(scores.leaderboard, (entry) =>
      entry.bins?.map(({ mean_predicted, mean_observed, ...bin }) => ({
        ...bin,
        mean_forecast: mean_predicted,
        frequency: mean_observed,
      })),
    );
    return { ...scoresAndRanks(scores), bins };
  }),
  pm_irt_fit: adapter((input: Items) => ({
    theta: scoresAndRanks(scoreForecasts(setOf(input.problems), "irt", anchorsOf(input))).scores,
  })),
  pm_irt_log_density: adapter(
    (input: Items & { params: { theta: Numbers; a: Numbers; b: Numbers; c: number[] } }) => {
      const { theta, a, b, c } = input.params;
      const parameters = { abilities: theta, discriminations: a, difficulties: b, offsets: c };
      return itemResponseDensity(setOf(input.problems), parameters, anchorsOf(input));
    },
  ),
  pm_bootstrap: adapter(({ scores, ...options }: { scores: number[]; resamples: number[][] }) =>
    bootstrapMean(scores, options),
  ),
  pm_rank_correlation: adapter(({ a, b }: { a: Numbers; b: Numbers }) => {
    const listed = (ranks: Numbers) =>
      Object.entries(ranks).map(([forecaster, rank]) => ({ forecaster, rank }));
    return rankCorrelation(listed(a), listed(b));
  }),
};
