import { expect, test } from "vitest";
import {
  daysToSampleSize,
  scoreForecasts,
  scoreHistories,
  stabilityCurve,
  stateOfTheArt,
} from "../../../src/forecasting/scoring/index.ts";
import { DAY, scoresIn, setOf } from "./contests.ts";

const KEY = "difficulty_adjusted_brier";

const resolving = (days: number) => ({ outcome: 0, dueTime: 0, resolveTime: days * DAY });

const staggered = setOf(
  [resolving(1), ["easy", 0.2], ["both", 0.1]],
  [resolving(3), ["hard", 0.6], ["both", 0.7]],
);

test("a good answer to a hard question beats a poor answer to an easy one", () => {
  expect(scoresIn(scoreForecasts(staggered, KEY))).toEqual({ hard: 0.12, both: 0.25, easy: 0.28 });
});

test("the market sets difficulty, and imputed rounds are dropped", () => {
  const set = setOf(
    [
      { outcome: 1, marketPrice: 0.9 },
      ["ann", 0.8],
      ["Always 0.5", 0.5],
      ["idle", 0.5, { imputed: true }],
    ],
    [{ outcome: 1, marketPrice: 0.5 }, ["bob", 0.6], ["Always 0.5", 0.5]],
  );
  expect(scoresIn(scoreForecasts(set, KEY))).toEqual({ bob: 0.04, ann: 0.16, "Always 0.5": 0.25 });
  expect(scoreForecasts(set, KEY, { market_weight: 0 }).warnings.join()).toMatch(
    /cannot be compared/,
  );
  expect(() => scoreForecasts(set, KEY, { drop_from_fit: ["bob", "Always 0.5"] })).toThrow(/"q1"/);
});

test("stability and sample size follow from the set", () => {
  const { dataset } = scoreHistories(staggered);
  const curve = stabilityCurve(dataset, { threshold_days: 3, top: 1 });
  expect(curve.map(({ days, top_k_retention }) => [days, top_k_retention])).toEqual([
    [1, 0],
    [2, 0],
    [3, 1],
  ]);
  expect(daysToSampleSize(dataset)).toEqual([{ questions: 1, days: 3 }]);
});

test("the trend runs through record holders only", () => {
  const { records, trend } = stateOfTheArt(
    [0.2, 0.3, 0.1].map((score, month) => ({
      forecaster: `m${month}`,
      score,
      release_time: month * 30 * DAY,
    })),
  );
  expect(records.map(({ forecaster }) => forecaster)).toEqual(["m0", "m2"]);
  expect(trend).toEqual({ intercept: expect.closeTo(0.2), slope_per_month: expect.closeTo(-0.05) });
});
