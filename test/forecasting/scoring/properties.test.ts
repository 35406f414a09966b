import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forecastSetOf, METHODS, scoreForecasts } from "../../../src/forecasting/scoring/index.ts";
import { type Entry, noisyRows, scoresIn, setOf } from "./contests.ts";

const chance = fc.integer({ min: 2, max: 98 }).map((percent) => percent / 100);

const PROPER = [
  "brier",
  "ordered_brier",
  "log",
  "spherical",
  "quadratic",
  "practical",
  "baseline",
  "peer",
];

test.each(PROPER)("under %s, the honest probability has the best expected score", (key) => {
  const check = (truth: number, other: number) => {
    fc.pre(truth !== other);
    const entries: Entry[] = [
      ["honest", truth],
      ["other", other],
    ];
    const set = setOf(
      [{ outcome: 1, weight: truth }, ...entries],
      [{ outcome: 0, weight: 1 - truth }, ...entries],
    );
    const { leaderboard } = scoreForecasts(set, key);
    expect(leaderboard.map(({ rank, forecaster }) => rank + forecaster)).toEqual([
      "1honest",
      "2other",
    ]);
  };
  fc.assert(fc.property(chance, chance, check), { seed: 1 });
});

test("peer scores sum to zero, through updates and withdrawals", () => {
  const entry = fc
    .tuple(fc.nat(5), chance, fc.integer({ min: -10, max: 110 }), fc.nat(150))
    .map(([who, yes, time, length]): Entry => [`f${who}`, yes, { time, end: time + length }]);
  const check = (entries: Entry[]) => {
    const set = setOf([{ outcome: 1, openTime: 0, closeTime: 100, spotTime: 60 }, ...entries]);
    for (const key of ["peer", "spot_peer"] as const)
      expect(
        scoreForecasts(set, key).leaderboard.reduce((sum, { score }) => sum + score, 0),
      ).toBeCloseTo(0, 9);
  };
  fc.assert(fc.property(fc.array(entry, { minLength: 1, maxLength: 30 }), check), { seed: 1 });
});

describe.each(METHODS)("$key", (method) => {
  const rows = noisyRows(7, 12, 6, 0.15);
  const options = "bootstrap" in method.options.shape ? { bootstrap: 50 } : {};

  test("ignores the order of rows", () => {
    const summary = (ordered: typeof rows) => {
      const scores = method.run(forecastSetOf(ordered), options);
      const places = scores.leaderboard.map(({ rank, forecaster, interval }) => [
        rank,
        forecaster,
        interval?.map((end) => end.toFixed(6)),
      ]);
      return [places, scoresIn(scores, 6)];
    };
    const expected = summary(rows);
    const shuffled = fc.shuffledSubarray(rows, { minLength: rows.length });
    fc.assert(
      fc.property(shuffled, (ordered) => void expect(summary(ordered)).toEqual(expected)),
      { seed: 1, numRuns: 4 },
    );
  });

  test("gives only finite numbers when forecasts are certain", () => {
    const set = forecastSetOf(
      rows.map((row) => ({ ...row, probability: Math.round(row.probability) })),
    );
    const { leaderboard } = method.run(set, options);
    expect(leaderboard).toHaveLength(6);
    const numbers = leaderboard
      .flatMap(Object.values)
      .flat()
      .filter((value) => typeof value === "number");
    expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    expect(method.cost(set, options).cpuMs).toBeGreaterThan(0);
  });
});
