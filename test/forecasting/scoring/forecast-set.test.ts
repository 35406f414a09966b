import { expect, test } from "vitest";
import { forecastSetOf, METHODS, scoreForecasts } from "../../../src/forecasting/scoring/index.ts";
import { setOf } from "./contests.ts";

const row = { forecaster: "ann", question: "rain", probability: 0.8, outcome: 1 };

test("groups interleaved rows by question, with their details", () => {
  const set = forecastSetOf([
    { ...row, outcome: null },
    { ...row, question: "snow", probability: 0.1, outcome: false, time: "2027-01-02 03:00" },
    { ...row, forecaster: "bob", probability: 0.6 },
  ]);
  expect([...set.values]).toEqual([0.8, 0.6, 0.1]);
  expect([...set.forecaster]).toEqual([0, 1, 0]);
  expect([...(set.time ?? [])]).toEqual([Number.NaN, Number.NaN, Date.UTC(2027, 0, 2, 3)]);
  expect(set.questions.map(({ outcome }) => outcome)).toEqual([1, 0]);
});

test.each([
  [{ probability: 80 }, /"ann" on "rain".*from 0 to 1, not 80/],
  [{ probability: Number.NaN }, /from 0 to 1/],
  [{ outcome: 0 }, /two different outcomes/],
  [{ question: "snow", outcome: 2 }, /must be 0 or 1/],
  [{ time: "01/02/2027" }, /unreadable time/],
  [{ market_price: 55 }, /market price/],
])("refuses %o", (change, cause) => {
  expect(() => forecastSetOf([row, { ...row, ...change }])).toThrow(cause);
});

test("refuses a forecast that does not fit its question", () => {
  const scale = { min: 0, max: 1, steps: 2 };
  expect(() => setOf([{ type: "multiple_choice", options: ["a", "b"] }, ["ann", [1]]])).toThrow(
    /needs 2/,
  );
  expect(() => setOf([{ type: "continuous", scale }, ["ann", [0, 0.6, 0.5]]])).toThrow(/falls/);
});

test("names an unknown method or option", () => {
  const set = forecastSetOf([row]);
  expect(() => scoreForecasts(set, "elo")).toThrow(/no "elo"; choose from brier/);
  expect(() => METHODS[0]?.run(set, { clip: 1 })).toThrow(/clip: no such option/);
});

test("says why a method cannot apply, and refuses for the same reason", () => {
  const set = forecastSetOf([row]);
  const blocked = METHODS.filter((method) => method.obstacle(set));
  expect(blocked.map(({ key }) => key)).toEqual(["womac", "average_return"]);
  for (const method of blocked) expect(() => method.run(set)).toThrow(method.obstacle(set));
});
