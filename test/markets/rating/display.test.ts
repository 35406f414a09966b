import fc from "fast-check";
import { expect, it } from "vitest";
import { CRITERIA } from "../../../src/markets/rating/criteria.ts";
import { describeCeiling, pointsShown } from "../../../src/markets/rating/display.ts";

const score = fc.integer({ min: 0, max: 10_000 }).map((hundredths) => hundredths / 100);

it("the parts add up as they are shown, each within a tenth of its worth", () => {
  fc.assert(
    fc.property(fc.tuple(...CRITERIA.map(() => score)), (scores) => {
      const criteria = CRITERIA.map(({ key, weight }, at) => ({
        key,
        weight,
        score: 0,
        uncapped_score: scores[at],
      }));
      const worths = criteria.map(({ weight, uncapped_score }) => weight * uncapped_score);
      const tenths = Math.round(worths.reduce((sum, each) => sum + Math.round(each * 100), 0) / 10);
      const shown = pointsShown({ criteria, uncapped_score: tenths / 10 });
      expect([...shown.values()].reduce((sum, each) => sum + Math.round(each * 10), 0)).toBe(
        tenths,
      );
      for (const [at, { key, weight }] of criteria.entries()) {
        expect(Math.abs(shown.get(key) - worths[at])).toBeLessThan(0.1);
        expect(shown.get(key)).toBeLessThanOrEqual(weight * 100);
      }
    }),
  );
});

it.each([
  [[], 80, 80, undefined],
  [[9, 49], 80, 9, "The criteria add up to 80.0, but a ceiling holds the score at 9.0."],
  [
    [49],
    41.5,
    41.5,
    "The criteria add up to 41.5, and a ceiling keeps the score from rising above 49.",
  ],
])(
  "ceilings of %j over %d points are put in words",
  (ceilings, uncapped_score, final_score, words) => {
    const caps = ceilings.map((ceiling) => ({ ceiling }));
    expect(describeCeiling({ caps, uncapped_score, final_score })).toBe(words);
  },
);
