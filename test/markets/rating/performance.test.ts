import fc from "fast-check";
import { expect, it } from "vitest";
import { describeShare, performanceOf } from "../../../src/markets/rating/performance.ts";

const bandOf = (counts) =>
  performanceOf(
    Object.entries(counts).map(([ending, markets]) => ({
      grade: "Aaa",
      ending,
      markets,
      sample: false,
    })),
  ).bands[0];

it.each([
  [81, 182, { share: 0.308, low: 0.2553, high: 0.3662 }, "30.8% (25.5% to 36.6%)"],
  [0, 20, { share: 0, low: 0, high: 0.1611 }, "0% (0% to 16.1%)"],
  [1, 0, { share: 1, low: 0.2065, high: 1 }, "100% (20.6% to 100%)"],
  [999, 1, { share: 0.999, low: 0.9944, high: 0.9998 }, "99.9% (99.4% to 99.98%)"],
])("%i resolved beside %i not has Wilson's interval", (resolved, unresolved, share, words) => {
  expect(bandOf({ resolved, unresolved }).shares.resolved).toEqual(share);
  expect(describeShare(share)).toBe(words);
});

it("an interval holds its share, and stays within 0 and 1", () => {
  fc.assert(
    fc.property(fc.nat(200_000), fc.integer({ min: 1, max: 200_000 }), (resolved, unresolved) => {
      for (const { low, share, high } of Object.values(bandOf({ resolved, unresolved }).shares)) {
        const inOrder = [0, low, share, high, 1];
        expect(inOrder).toEqual(inOrder.toSorted((a, b) => a - b));
      }
    }),
  );
});

it("a band has too few under thirty markets, and a correction is no further market", () => {
  expect(bandOf({})).toMatchObject({ markets: 0, too_few: true, shares: null });
  expect(bandOf({ resolved: 29, corrected: 1 })).toMatchObject({ corrected: 1, too_few: true });
  expect(bandOf({ resolved: 29, void: 1 })).toMatchObject({ markets: 30, too_few: false });
});
