import { expect, it } from "vitest";
import { findSpelledQuantities } from "../../src/shared/text/spelled-numbers.ts";

it.each([
  ["above two million euros", 2e6, "EUR"],
  ["half a billion", 5e8, null],
  ["two and a half million", 2.5e6, null],
  ["at least twenty-five percent", 25, "%"],
  ["over three hundred and ten thousand", 310_000, null],
  ["more than a dozen goals", 12, null],
])("reads the amount in %j", (text, value, unit) => {
  expect(findSpelledQuantities(text)).toMatchObject([{ value, unit }]);
});

it.each(["the two sides", "Formula One", "at least two of them", "over one-minute candles"])(
  "finds no amount in %j",
  (text) => expect(findSpelledQuantities(text)).toEqual([]),
);
