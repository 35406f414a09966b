import { expect, test } from "vitest";
import {
  bootstrapMean,
  brierScore,
  calibrationReport,
  dailyBrier,
  logScore,
  orderedBrierScore,
  practicalScore,
  scoreForecasts,
} from "../../../src/forecasting/scoring/index.ts";
import { DAY, scoresIn, setOf } from "./contests.ts";

test("single forecasts", () => {
  expect(brierScore(0.7, 1)).toBeCloseTo(0.09);
  expect(brierScore([0.5, 0.3, 0.2], 0, "sum")).toBeCloseTo(0.38);
  expect(orderedBrierScore([0, 1, 0], 1)).toBe(0);
  expect(orderedBrierScore([0, 1, 0], 2)).toBeLessThan(orderedBrierScore([1, 0, 0], 2));
  expect(logScore(0.25, 1, 0.5)).toBeCloseTo(2);
  expect(practicalScore(0.9, 1, { max_probability: 0.9, max_score: 7 })).toBeCloseTo(7);
  expect(() => brierScore([0.5, 0.4], 0)).toThrow(/total 1/);
});

test("equal scores share a rank, unless the first seen is to win", () => {
  const set = setOf([{ outcome: 1 }, ["zoe", 0.8], ["ann", 0.8], ["bob", 0.5]], [{}, ["bob", 1]]);
  const places = (ties: "shared" | "first_seen") =>
    scoreForecasts(set, "brier", { ties }).leaderboard.map(
      ({ rank, forecaster }) => rank + forecaster,
    );
  expect(places("shared")).toEqual(["1ann", "1zoe", "3bob"]);
  expect(places("first_seen")).toEqual(["1zoe", "2ann", "3bob"]);
  expect(scoreForecasts(set, "brier").warnings).toEqual(["Left out 1 unresolved question."]);
});

test("repeats and weights", () => {
  const set = setOf(
    [{ outcome: 1, weight: 3 }, ["ann", 1, { time: 2 }], ["ann", 0, { time: 1 }]],
    [{ outcome: 0 }, ["ann", 0.4]],
  );
  expect(scoresIn(scoreForecasts(set, "brier")).ann).toBeCloseTo(3.16 / 7);
  expect(scoresIn(scoreForecasts(set, "brier", { repeats: "latest" })).ann).toBe(0.04);
  expect(
    scoresIn(scoreForecasts(set, "brier", { repeats: "latest", weighting: "multiply" })).ann,
  ).toBe(0.08);
});

test("relative Brier subtracts the median", () => {
  const set = setOf([{ outcome: 0 }, ["ann", 0.1], ["bob", 0.2], ["cy", 0.5]]);
  expect(scoresIn(scoreForecasts(set, "relative_brier"))).toEqual({ ann: -0.03, bob: 0, cy: 0.21 });
});

test("time-averaged Brier skips empty days and scales by participation", () => {
  const set = setOf([
    { outcome: 1, openTime: 0, closeTime: 3 * DAY },
    ["ann", 0.5, { time: 1.5 * DAY }],
    ["bob", 1, { time: 3 * DAY }],
  ]);
  expect(dailyBrier(set, "q0").daily_medians).toEqual([null, 0.25, 0.25, 0.125]);
  expect(scoresIn(scoreForecasts(set, "time_averaged_brier")).bob).toBeCloseTo(-0.625 / 3 / 4);
});

test("rolling Brier clips, imputes and forgets", () => {
  const set = setOf(
    [{ outcome: 1, resolveTime: 0 }, ["ann", 0], ["bob", 1]],
    [{ outcome: 1, resolveTime: 3 * DAY }, ["ann", 1]],
  );
  expect(scoresIn(scoreForecasts(set, "rolling_brier"))).toEqual({ ann: 0.0001, bob: 0.25 });
  expect(scoreForecasts(set, "rolling_brier", { now: 9 * DAY }).unranked).toHaveLength(2);
});

test("a probability on an edge belongs to the bin above", () => {
  const set = setOf(
    [{ outcome: 1, category: "sport" }, ["ann", 0.3]],
    [{ outcome: 0, category: "sport" }, ["ann", 0.3]],
    [{ outcome: 1 }, ["ann", 1]],
  );
  const { bins, mace, categories } = calibrationReport(set, { min_category_size: 2 });
  expect(bins.map(({ lower, count }) => [lower, count])).toEqual([
    [0.3, 2],
    [0.9, 1],
  ]);
  expect(mace).toBeCloseTo(0.4 / 3);
  expect(categories).toMatchObject([{ category: "sport", brier: expect.closeTo(0.29) }]);
  expect(scoresIn(scoreForecasts(set, "calibration")).ann).toBeCloseTo(0.4 / 3);
});

test("a bootstrap interval is about two standard errors wide on each side", () => {
  const { point, interval, standard_error } = bootstrapMean(
    Array.from({ length: 400 }, (_, at) => at % 2),
  );
  expect(point).toBe(0.5);
  expect(standard_error).toBeCloseTo(0.025, 2);
  expect(interval[1]).toBeCloseTo(0.549, 2);
});
