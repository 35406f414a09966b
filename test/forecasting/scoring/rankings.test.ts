import { expect, test } from "vitest";
import {
  forecastSetOf,
  rankCorrelation,
  rankingsOverTime,
  scoreForecasts,
} from "../../../src/forecasting/scoring/index.ts";
import { ItemModel } from "../../../src/forecasting/scoring/irt/model.ts";
import { observationsOf } from "../../../src/forecasting/scoring/irt/observations.ts";
import { acrossSymmetries } from "../../../src/forecasting/scoring/irt/symmetries.ts";
import { blocksOf } from "../../../src/forecasting/scoring/rows.ts";
import { NoUTurnSampler } from "../../../src/forecasting/scoring/statistics/nuts.ts";
import { Random } from "../../../src/forecasting/scoring/statistics/random.ts";
import { ridgePrediction } from "../../../src/forecasting/scoring/statistics/ridge.ts";
import { dot, meanOf } from "../../../src/forecasting/scoring/statistics/summary.ts";
import { warmUp } from "../../../src/forecasting/scoring/statistics/warm-up.ts";
import { noisyRows, scoresIn, setOf } from "./contests.ts";

test("WOMAC scores each forecaster against the best of the others", () => {
  const set = setOf(
    [{ type: "point", outcome: 10 }, ["ann", 10], ["bob", 12], ["cy", 16]],
    [{ type: "point", outcome: 20 }, ["ann", 21], ["bob", 18], ["cy", 25]],
  );
  const scores = scoreForecasts(set, "womac", { show_reference: true });
  expect(scores.reference?.values).toEqual([
    [12, 10, 10],
    [18, 21, 21],
  ]);
  expect(scoresIn(scores)).toEqual({ ann: 6.5, bob: 6.5, cy: 26 });
});

test.each([{}, { screening: "auto" }, { fit: "weighted" }] as const)(
  "WOMAC with %o finds the less noisy forecasters",
  (options) => {
    const { leaderboard } = scoreForecasts(forecastSetOf(noisyRows(3, 20, 30)), "womac", options);
    const truth = leaderboard.map(({ forecaster }) => ({
      forecaster,
      rank: Number(forecaster.slice(1)),
    }));
    expect(rankCorrelation(leaderboard, truth).spearman).toBeGreaterThan(0.7);
  },
);

test.each([false, true])("a wide ridge fit equals the narrow one (logistic: %s)", (logistic) => {
  const features = [
    [1, 0.2],
    [1, -1],
    [1, 3],
    [1, 0.5],
  ];
  const predict = (rows: number[][]) =>
    ridgePrediction(
      {
        rows: rows.map((row) => Float64Array.from(row)),
        targets: Float64Array.of(1, 0, 1, 0),
        heldOut: 3,
        logistic,
        penalty: 0.1,
      },
      3,
    );
  const repeated = features.map((row) => row.flatMap((value) => Array(4).fill(value / 2)));
  expect(predict(repeated)).toBeCloseTo(predict(features), 9);
});

test("one Bradley–Terry update shares out each question", () => {
  const set = setOf(
    [{ outcome: 1 }, ["ann", 0.9], ["bob", 0.3]],
    [{ outcome: 1 }, ["ann", 0], ["bob", 0]],
  );
  expect(scoresIn(scoreForecasts(set, "bradley_terry", { iterations: 1 }))).toEqual({
    ann: 1.5,
    bob: 0.5,
  });
});

test("returns follow the side taken and the aversion to risk", () => {
  const set = setOf([{ outcome: 1, marketPrice: 0.25 }, ["ann", 0.5], ["bob", 0.1]]);
  expect(scoresIn(scoreForecasts(set, "average_return"))).toEqual({ ann: 4, bob: 0 });
  const hedged = scoreForecasts(set, "average_return", { mode: "per_market", risk_aversion: 1 });
  expect(scoresIn(hedged)).toEqual({ ann: 2, bob: 0.4 });
});

test.each([false, true])("the item model's gradient is its slope (empirical: %s)", (empirical) => {
  const set = forecastSetOf(noisyRows(1, 4, 5));
  const model = new ItemModel(
    observationsOf(
      set,
      blocksOf(set, () => true),
      { bins: 4, empirical_quantiles: empirical },
    ),
  );
  const random = new Random(1);
  const point = model.priors.map(() => 2 * random.uniform());
  const gradient = point.slice();
  const value = model.likelihood(point, gradient, true);
  gradient.forEach((slope, at) => {
    const nudged = model.likelihood(point.with(at, (point[at] ?? 0) + 1e-7), point.slice(), true);
    expect((nudged - value) / 1e-7).toBeCloseTo(slope, 4);
  });
});

test("the sampler recovers a known distribution", () => {
  const density = (point: Float64Array, gradient: Float64Array) => {
    const [x = 0, y = 0] = point;
    gradient.set([3 - x, -y / 4]);
    return -((x - 3) ** 2) / 2 - y ** 2 / 8;
  };
  const sampler = new NoUTurnSampler(density, Float64Array.of(3, 0), 8, new Random(1));
  sampler.stepSize = 0.7;
  const draws = Array.from({ length: 8000 }, () => sampler.next().point);
  expect(meanOf(draws.map(([x = 0]) => x))).toBeCloseTo(3, 1);
  expect(meanOf(draws.map(([, y = 0]) => y ** 2)) / 4).toBeCloseTo(1, 1);
});

test("a warm-up finds scales that differ a thousandfold", () => {
  const variances = [1e-4, 1, 100];
  const density = (point: Float64Array, gradient: Float64Array) => {
    gradient.set(variances.map((variance, at) => -(point[at] ?? 0) / variance));
    return dot(point, gradient) / 2;
  };
  const sampler = new NoUTurnSampler(density, Float64Array.of(1, 1, 1), 10, new Random(1));
  warmUp(sampler, 100, () => sampler.next());
  for (const [at, variance] of variances.entries())
    expect((sampler.variances[at] ?? 0) / variance).toBeCloseTo(1, 6);
  expect(sampler.stepSize).toBeGreaterThan(0.3);
});

test("a move across the item model's symmetries keeps the likelihood and the prior", () => {
  const set = forecastSetOf(noisyRows(1, 3, 4));
  const blocks = blocksOf(set, () => true);
  const model = new ItemModel(observationsOf(set, blocks, { bins: 3, empirical_quantiles: false }));
  const random = new Random(1);
  const natural = (point: Float64Array) =>
    point.map((value, at) => (model.isDiscrimination(at) ? Math.exp(value) : value));
  const moves = Array.from({ length: 5000 }, () => {
    const from = model.priors.map((spread, at) => {
      const value = spread * random.normal();
      return model.isDiscrimination(at) ? Math.log(Math.abs(value)) : value;
    });
    return { from: natural(from), to: natural(acrossSymmetries(model, from, random)) };
  });
  const likelihood = (point: Float64Array) => model.likelihood(point, point.slice(), true);
  for (const { from, to } of moves.slice(0, 20)) {
    expect(to).not.toEqual(from);
    expect(likelihood(to)).toBeCloseTo(likelihood(from), 6);
  }
  for (const [at, spread] of model.priors.entries())
    expect(Math.sqrt(meanOf(moves.map(({ to }) => (to[at] ?? 0) ** 2))) / spread).toBeCloseTo(1, 1);
});

test("both item-response fits agree, and a seed fixes each", () => {
  const set = forecastSetOf(noisyRows(2, 30, 8));
  const options = { fit: "mcmc", draws: 150, max_depth: 6 } as const;
  const sampled = scoreForecasts(set, "irt", options);
  expect(
    rankCorrelation(sampled.leaderboard, scoreForecasts(set, "irt").leaderboard).spearman,
  ).toBeGreaterThan(0.8);
  expect(scoreForecasts(set, "irt", options)).toEqual(sampled);
});

test("rank correlations count tied pairs as neither", () => {
  const ranking = (...ranks: number[]) => ranks.map((rank, at) => ({ forecaster: `f${at}`, rank }));
  expect(rankCorrelation(ranking(1, 2, 3, 4), ranking(2, 1, 3, 3)).kendall).toBe(0.5);
  expect(rankCorrelation(ranking(1), ranking(1))).toEqual({ spearman: 0, kendall: 0 });
});

test("rankings over time use only what had resolved", () => {
  const set = setOf(
    [{ outcome: 0, resolveTime: 9 }, ["ann", 0.9], ["bob", 0.1]],
    [{ outcome: 1, resolveTime: 5 }, ["ann", 0.9], ["bob", 0.6]],
  );
  const leaders = rankingsOverTime(set, "brier").map(({ time, scores }) => [
    time,
    scores.leaderboard[0]?.forecaster,
  ]);
  expect(leaders).toEqual([
    [5, "ann"],
    [9, "bob"],
  ]);
});
