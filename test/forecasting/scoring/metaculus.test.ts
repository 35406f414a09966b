import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bucketOf,
  cdfFaults,
  cdfFromPercentiles,
  communityAggregate,
  probabilityFaults,
  questionScores,
  scoreForecasts,
  standardizeCdf,
  tournamentLeaderboard,
} from "../../../src/forecasting/scoring/index.ts";
import { type Entry, scoresIn, setOf } from "./contests.ts";

const period = { openTime: 0, closeTime: 100 };

test("an update ends a forecast, and closing early shrinks the score", () => {
  const set = setOf([
    { outcome: 1, ...period, actualCloseTime: 50 },
    ["ann", 0.25, { time: 30 }],
    ["ann", 0.5, { time: 10 }],
  ]);
  expect(scoreForecasts(set, "baseline").leaderboard).toMatchObject([
    { score: expect.closeTo(-20), coverage: expect.closeTo(0.4) },
  ]);
  expect(scoresIn(scoreForecasts(set, "spot_baseline"))).toEqual({ ann: -100 });
});

test("nothing accrues against a crowd that has withdrawn", () => {
  const set = setOf([
    { outcome: 1, ...period },
    ["ann", 0.4, { time: 0, end: 25 }],
    ["bot", 0.8, { time: 0, outsideCrowd: true }],
  ]);
  const own = questionScores(set, "q0").forecasters.filter(
    ({ forecaster }) => forecaster === "bot",
  );
  expect(own.map(({ type, coverage }) => [type, coverage])).toEqual([
    ["baseline", 1],
    ["peer", 0.25],
    ["spot_baseline", 1],
    ["relative_legacy", 0.25],
  ]);
  expect(own.at(-1)?.score).toBeCloseTo(0.25);
});

test("an option added later is scored as the catch-all", () => {
  const options = ["a", "b", "other"];
  const set = setOf([
    { type: "multiple_choice", options, outcome: 1 },
    ["ann", [0.75, null, 0.25]],
  ]);
  expect(scoresIn(scoreForecasts(set, "baseline"))).toEqual({ ann: -100 });
});

test("continuous scores are halved", () => {
  const scale = { min: 0, max: 10, steps: 2 };
  const set = setOf([
    { type: "continuous", scale, outcome: 5 },
    ["ann", [0, 0.8, 1]],
    ["bob", [0, 0.4, 1]],
  ]);
  expect(scoresIn(scoreForecasts(set, "baseline")).ann).toBeCloseTo(50 * Math.log(1.6));
  expect(scoresIn(scoreForecasts(set, "peer")).ann).toBeCloseTo(50 * Math.LN2);
  expect(bucketOf({ min: 1, max: 100, zeroPoint: 0, steps: 4 }, 11)).toBe(3);
});

test("the aggregate equals a weighted median worked out afresh at each moment", () => {
  const forecast = fc.tuple(
    fc.integer({ min: 1, max: 999 }),
    fc.nat(90),
    fc.integer({ min: 1, max: 200 }),
  );
  const check = (given: [number, number, number][]) => {
    const all = given.map(([yes, time, length]) => ({ yes: yes / 1000, time, end: time + length }));
    const set = setOf([
      period,
      ...all.map(({ yes, ...times }, at): Entry => [`f${at}`, yes, times]),
    ]);
    for (const { start, count, values } of communityAggregate(set, "q0")) {
      const crowd = all
        .filter(({ time, end }) => time <= start && start < end)
        .sort((a, b) => a.time - b.time)
        .map(({ yes }, at) => ({ yes, weight: Math.exp(Math.sqrt(at + 1)) }))
        .sort((a, b) => a.yes - b.yes);
      let left = crowd.reduce((sum, { weight }) => sum + weight, 0) / 2;
      const middle = crowd.find(({ weight }) => {
        left -= weight;
        return left < 0;
      });
      expect(count).toBe(crowd.length);
      if (count > 2) expect(values[1]).toBe(middle?.yes);
    }
  };
  fc.assert(fc.property(fc.array(forecast, { maxLength: 200, size: "max" }), check), {
    seed: 1,
    numRuns: 25,
  });
});

test("a standardised CDF is always valid, however sharp", () => {
  const check = (centre: number, spread: number, openLower: boolean, openUpper: boolean) => {
    const scale = { min: 0, max: 1000, openLower, openUpper };
    const percentiles = [
      [1, centre - spread],
      [99, centre + spread],
    ] as const;
    const raw = cdfFromPercentiles(scale, { percentiles, belowLowerBound: 0, aboveUpperBound: 0 });
    expect(cdfFaults(scale, standardizeCdf(scale, raw))).toEqual([]);
  };
  fc.assert(
    fc.property(
      fc.integer({ min: 100, max: 900 }),
      fc.integer({ min: 1, max: 90 }),
      fc.boolean(),
      fc.boolean(),
      check,
    ),
    { seed: 1 },
  );
  expect(() => cdfFromPercentiles({ min: 0, max: 9 }, { percentiles: [[50, 4]] })).toThrow(
    /both ends/,
  );
  expect([1, [0.5, 0.4], [0.5, null, 0.5]].map(probabilityFaults)).toEqual([
    ["range"],
    ["sum"],
    [],
  ]);
});

test("prizes follow squared scores, and small ones are passed up", () => {
  const scores = [4, 3, 1, -5].map((score) => ({
    forecaster: `f${score}`,
    question: "q",
    score,
    coverage: 1,
  }));
  const board = tournamentLeaderboard([{ name: "q" }], scores, { minimum_prize_share: 0.05 });
  expect(board.map(({ prize_share }) => prize_share)).toEqual([0.64, 0.36, 0, 0]);
  expect(tournamentLeaderboard([{ name: "q" }], scores, { type: "peer_global" })[1]?.score).toBe(
    0.1,
  );
});
