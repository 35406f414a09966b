import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diversityOf } from "../../../src/forecasting/competitions/maths/diversity.ts";
import {
  apportion,
  FRAC64,
  frac64Of,
  sharesOf,
} from "../../../src/forecasting/competitions/maths/emissions.ts";
import {
  ensembleSchema,
  weightedMean,
  weightsOf,
} from "../../../src/forecasting/competitions/maths/ensembles.ts";
import {
  groundTruthOf,
  profitOf,
} from "../../../src/forecasting/competitions/maths/ground-truth.ts";
import { METRIC_KEYS, metricsOf } from "../../../src/forecasting/competitions/maths/metrics.ts";
import { spearman } from "../../../src/forecasting/competitions/maths/numbers.ts";
import * as trackers from "../../../src/forecasting/competitions/maths/trackers.ts";
import { sumOf } from "../../../src/forecasting/scoring/statistics/summary.ts";
import "../../support/seed.ts";

const ACTUALS = [0.1, -0.2, 0.3, -0.4, 0.5, 0.6];
const ALONE = { others: [] };

/** Null stands for a question that was not answered. */
const series = (predictions) =>
  new Map(
    predictions.flatMap((prediction, at) =>
      prediction === null
        ? []
        : [[`q${at}`, { prediction, actual: ACTUALS[at], gain: prediction }]],
    ),
  );

describe("metrics", () => {
  it("are all 0 for an empty series", () => {
    expect(metricsOf(series([]), ALONE)).toEqual(
      Object.fromEntries(METRIC_KEYS.map((key) => [key, 0])),
    );
  });

  it("follow their definitions", () => {
    expect(metricsOf(series([1, 0, -3, -1]), ALONE)).toMatchObject({
      ic: expect.closeTo(-0.2, 12),
      fnc: expect.closeTo(-0.2, 12),
      mean_return: expect.closeTo(0, 12),
      hit_rate: 0.5,
      max_drawdown: -4,
      turnover: 2,
    });
    expect(metricsOf(series([1, 1]), ALONE).sortino_ratio).toBeCloseTo(-0.25, 12);
  });

  it("give a constant forecast no skill, and an always wrong one the worst ic_sharpe", () => {
    expect(spearman([1, 1, 1], [1, 2, 3])).toBe(0);
    expect(spearman([1, 1, 2], [1, 2, 3])).toBeCloseTo(Math.sqrt(0.75), 12);
    expect(metricsOf(series(ACTUALS), ALONE).ic_sharpe).toBe(10);
    expect(metricsOf(series(ACTUALS.map((actual) => -actual)), ALONE).ic_sharpe).toBe(-10);
  });

  it("find nothing of an entrant's own when everyone agrees", () => {
    const others = Array.from({ length: 6 }, () => series(ACTUALS));
    expect(metricsOf(series(ACTUALS), { others })).toMatchObject({ fnc: 0, model_correlation: 1 });
  });

  it("measure contribution where the ensemble and the others both answered", () => {
    const others = [series([null, 2, 1, 3])];
    expect(metricsOf(series(ACTUALS), { others, ensemble: series(ACTUALS) })).toMatchObject({
      contribution: 2,
      ensemble_correlation: 1,
    });
  });

  it("align series by question, whatever each one skipped", () => {
    const answers = fc.array(fc.option(fc.integer({ min: -2, max: 2 })), { maxLength: 6 });
    fc.assert(
      fc.property(answers, answers, (first, second) => {
        const [a, b] = [series(first), series(second)];
        const shared = [...a.keys()].filter((id) => b.has(id));
        const [ofA, ofB] = [a, b].map((each) => shared.map((id) => each.get(id).prediction));
        for (const metrics of [metricsOf(a, { others: [b] }), metricsOf(b, { others: [a] })]) {
          expect(metrics.model_correlation).toBeCloseTo(spearman(ofA, ofB), 12);
          expect(Object.values(metrics).every(Number.isFinite)).toBe(true);
        }
      }),
    );
  });
});

describe("ensembles", () => {
  const members = [
    { id: "idle", value: null, metrics: {}, scores: [] },
    { id: "wild", value: -0.3, metrics: { ic: 0.2 }, scores: [0, 4] },
    { id: "calm", value: -0.1, metrics: { ic: 0.1 }, scores: [0, 2] },
  ];
  const weigh = (fields) => [...weightsOf(ensembleSchema.parse({ name: "e", ...fields }), members)];

  it("weigh equally unless told otherwise", () => {
    expect(weigh({}).map(([, weight]) => weight)).toEqual([1 / 3, 1 / 3, 1 / 3]);
  });

  it("by inverse variance favour steady scores, and never prefer an idle member to a negative value", () => {
    expect(weigh({ strategy: "inverse_variance", filter: { top_n: 2 } })).toEqual([
      ["wild", 0.2],
      ["calm", 0.8],
    ]);
  });

  it("admit a member whose metric equals the minimum, and may admit nobody", () => {
    const strategy = "equal_weight";
    expect(weigh({ strategy, filter: { metric: "ic", min: 0.2 } })).toEqual([["wild", 1]]);
    expect(weigh({ strategy, filter: { metric: "ic", min: 1 } })).toEqual([]);
  });

  it.each([{ top_n: 0 }, { metric: "luck", min: 0 }, { top_n: 1, metric: "ic", min: 0 }])(
    "refuse the filter %j",
    (filter) => expect(ensembleSchema.safeParse({ name: "e", filter }).success).toBe(false),
  );

  it("average over the weight that is present", () => {
    const parts = [
      { weight: 0.125, values: [1, 0] },
      { weight: 0.375, values: [0, 1] },
    ];
    expect([weightedMean(parts), weightedMean([])]).toEqual([[0.25, 0.75], []]);
  });
});

describe("shares", () => {
  const unit = fc.double({ min: -1, max: 1, noNaN: true });
  const field = fc.array(
    fc.record({
      metrics: fc.record({ contribution: unit, model_correlation: unit }, { requiredKeys: [] }),
    }),
    { minLength: 1, maxLength: 200, size: "max" },
  );

  it("are whole, total 10⁹ and keep the floor", () => {
    fc.assert(
      fc.property(field, fc.constantFrom("tiers", "contribution"), (ranked, strategy) => {
        const shares = sharesOf(strategy, ranked);
        const floor = strategy === "tiers" ? 0 : Math.min(1e7, Math.floor(FRAC64 / ranked.length));
        expect([shares.length, sumOf(shares)]).toEqual([ranked.length, FRAC64]);
        expect(shares.every((share) => Number.isInteger(share) && share >= floor)).toBe(true);
      }),
    );
  });

  it("split unclaimed tiers equally, and pay for the floor in proportion", () => {
    const ranked = [1, 0.5, 0].map((x) => ({ metrics: { contribution: x } }));
    expect(sharesOf("tiers", ranked)).toEqual([500e6, 250e6, 250e6]);
    expect(sharesOf("contribution", ranked, { rank_weight: 0, diversity_weight: 0 })).toEqual([
      660e6, 330e6, 10e6,
    ]);
    expect([sharesOf("tiers", []), frac64Of(2.5e-7), frac64Of(3.5e-7)]).toEqual([[], 2, 4]);
  });

  it("apportion any prize exactly", () => {
    const shares = fc.array(fc.oneof(fc.nat(FRAC64), unit.map(Math.abs)), { minLength: 1 });
    fc.assert(
      fc.property(fc.maxSafeNat(), shares, (total, weights) => {
        expect(sumOf(apportion(total, weights))).toBe(total);
      }),
    );
    expect(apportion(10, [1, 0, 1, 1])).toEqual([4, 0, 3, 3]);
  });
});

it("gives diversity guidance in order, skipping missing metrics", () => {
  const codesOf = (metrics) => diversityOf(metrics).guidance.map(({ code }) => code);
  expect(codesOf({ model_correlation: 0.8, ensemble_correlation: 1, contribution: -1 })).toEqual([
    "high_correlation",
    "tracks_ensemble",
    "negative_contribution",
  ]);
  expect(codesOf({ model_correlation: 0, ic: 0.1 })).toEqual(["unique_signal"]);
  expect(codesOf({ ic: 0.1 })).toEqual(["no_guidance"]);
  expect(diversityOf({}).diversity_score).toBeNull();
  expect(diversityOf({ model_correlation: -0.12344 }).diversity_score).toBe(0.8766);
});

it("reads returns from prices", () => {
  expect([profitOf(-4, -3), profitOf(0, 1), groundTruthOf([])]).toEqual([0.25, null, null]);
  expect(groundTruthOf([{ open: 8, close: 6 }])).toMatchObject({ profit: -0.25 });
});

it("forecasts from closes, and says 0 with too few", () => {
  const { momentum, meanReversion, contrarian, gaussianSteps } = trackers;
  const from = (closes) => [momentum, meanReversion, contrarian].map((track) => track(closes));
  expect(from([100, 110, 132])).toEqual([0.15, -0.136364, -0.2]);
  expect(from([100])).toEqual([0, 0, 0]);
  expect(gaussianSteps([10, 13, 12], 60, 240).params).toEqual({ loc: 4, scale: 4 });
  expect(gaussianSteps([], 60, 240).params.scale).toBeGreaterThan(0);
});
