import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { crpsOf } from "../../../src/forecasting/competitions/maths/crps.ts";
import { gridCrpsOf, gridTotalOf } from "../../../src/forecasting/competitions/maths/crps-grid.ts";
import {
  cdfAt,
  curvesOf,
  densitySchema,
  mixtureOf,
} from "../../../src/forecasting/competitions/maths/densities.ts";
import { FAMILIES } from "../../../src/forecasting/competitions/maths/families.ts";
import { meanOf } from "../../../src/forecasting/scoring/statistics/summary.ts";
import { describeIssues } from "../../../src/shared/fields.ts";
import "../../support/seed.ts";

const leaf = (name, params) => ({ type: "builtin", name, params: { loc: 0, scale: 1, ...params } });
const normal = (loc = 0, scale = 1) => leaf("norm", { loc, scale });
const mix = (densities, weight = 1) => ({
  type: "mixture",
  components: densities.map((density) => ({ density, weight })),
});
const shaped = (name, shapes, params) =>
  leaf(name, {
    ...Object.fromEntries(FAMILIES[name].shapes.map((shape, at) => [shape, shapes[at]])),
    ...params,
  });

const between = (min, max) => fc.nat(1e6).map((n) => min + ((max - min) * n) / 1e6);
const powerOfTen = (min, max) => between(min, max).map((power) => 10 ** power);
const leaves = (loc, scale, shape) =>
  fc
    .tuple(fc.constantFrom(...Object.keys(FAMILIES)), fc.tuple(shape, shape), loc, scale)
    .map(([name, shapes, loc, scale]) => shaped(name, shapes, { loc, scale }));
const plausible = leaves(between(-2, 2), powerOfTen(-2, 0.5), powerOfTen(-0.3, 1));
const extreme = leaves(
  fc.oneof(between(-2, 2), between(-1e15, 1e15)),
  fc.oneof(powerOfTen(-320, 15), powerOfTen(-3, 3)),
  powerOfTen(-3, 3),
);

const midpoints = (count) => Array.from({ length: count }, (_, at) => (at + 0.5) / count);

function quantileOf(density, level) {
  const { cdf } = curvesOf(density);
  let [low, high] = [-1e9, 1e9];
  for (let turn = 0; turn < 60; turn++) {
    const middle = (low + high) / 2;
    if (cdf(middle) < level) low = middle;
    else high = middle;
  }
  return high;
}

describe("a density", () => {
  it.each([
    [normal(), 1.959963984540054, 0.975],
    [leaf("t", { df: 2 }), -Math.SQRT2, 0.5 - Math.SQRT2 / 4],
    [leaf("chi2", { df: 4 }), 20, 1 - 11 * Math.exp(-10)],
    [leaf("beta", { a: 2, b: 3 }), 0.5, 11 / 16],
    [leaf("f", { dfn: 1000, dfd: 1000 }), 1, 0.5],
    [leaf("weibull_max", { c: 2, loc: 1 }), 0, Math.exp(-1)],
  ])("has the known CDF %#", (density, x, probability) => {
    expect(cdfAt(density, x)).toBeCloseTo(probability, 11);
  });

  it.each(Object.keys(FAMILIES))("of the %s family has a CDF whose slope is its PDF", (name) => {
    const { pdf, cdf } = curvesOf(shaped(name, [2.5, 4], { loc: 1, scale: 2 }));
    for (const x of [-3, 0.2, 1.4, 2.7, 3.5, 9, 20])
      expect((cdf(x + 1e-5) - cdf(x - 1e-5)) / 2e-5).toBeCloseTo(pdf(x), 7);
    expect([cdf(-Infinity), cdf(Infinity)]).toEqual([0, 1]);
  });

  it("cannot be inflated by its weights", () => {
    fc.assert(
      fc.property(plausible, plausible, powerOfTen(-300, 15), (first, second, weight) => {
        const honest = mix([mix([first]), second], 0.5);
        const inflated = mix([mix([first], weight), second], weight);
        const parsed = densitySchema.parse(inflated);
        expect(parsed.components[0].weight).toBeCloseTo(0.5, 11);
        for (const density of [inflated, parsed]) {
          expect(cdfAt(density, 0.3)).toBeCloseTo(cdfAt(honest, 0.3), 11);
          expect(crpsOf(density, 0.3, 2)).toBeCloseTo(crpsOf(honest, 0.3, 2), 9);
        }
      }),
    );
  });

  it.each([
    [leaf("levy"), "name"],
    [normal(0, 0), "params.scale"],
    [leaf("t"), "params.df"],
    [leaf("gamma", { a: 1e9 }), "params.a"],
    [leaf("norm", { df: 3 }), "params.df"],
    [leaf("norm", { sigma: 3 }), "params"],
    [{ type: "builtin", name: "norm" }, "params"],
    [{ type: "statistics" }, "type"],
    [null, "body"],
    [mix([]), "components"],
    [mix([normal()], -1), "components[0].weight"],
    [mix([normal(), normal(), normal(), normal()]), "components"],
    [mix([normal(), normal(), mix([normal(), normal()])]), "body"],
    [mix([mix([mix([mix([normal()])])])]), `${"components[0].density.".repeat(3)}type`],
  ])("is refused with the field at fault %#", (density, field) => {
    expect(describeIssues(densitySchema.safeParse(density).error)[0].split(": ")[0]).toBe(field);
  });

  it("may nest three deep, and has a JSON Schema", () => {
    const deep = mix([mix([mix([normal()])])]);
    expect(densitySchema.parse({ ...deep, step: 300 })).toEqual(deep);
    expect(JSON.stringify(z.toJSONSchema(densitySchema)).length).toBeLessThan(5000);
  });

  it("may have any number of leaves in an ensemble", () => {
    const crowd = mixtureOf(midpoints(200).map((weight) => ({ weight, density: normal() })));
    expect(crpsOf(crowd, 1, 10)).toBeCloseTo(crpsOf(normal(), 1, 10), 9);
  });
});

describe("CRPS", () => {
  it("matches the normal's closed form, however narrow the density", () => {
    const { pdf, cdf } = curvesOf(normal());
    fc.assert(
      fc.property(between(-50, 50), powerOfTen(-9, 1), between(-100, 100), (loc, scale, seen) => {
        const miss = (seen - loc) / scale;
        const exact = scale * (miss * (2 * cdf(miss) - 1) + 2 * pdf(miss) - Math.PI ** -0.5);
        expect(Math.abs(crpsOf(normal(loc, scale), seen, 100) - exact)).toBeLessThan(0.001);
      }),
    );
  });

  it("finds spikes that are placed to look smooth", () => {
    const weight = Math.SQRT1_2;
    const spikes = mixtureOf([
      { weight, density: normal(-0.49, 1e-12) },
      { weight: 1 - weight, density: normal(0.01, 1e-12) },
    ]);
    expect(crpsOf(spikes, 1, 1)).toBeCloseTo(0.5 * 0.5 + 0.99, 5);
  });

  it("still tells nearer from farther beyond the half-width", () => {
    const scores = [30, 20, 5, 0, -5].map((loc) => crpsOf(normal(loc, 0.1), 30, 1));
    expect(new Set(scores).size).toBe(5);
    expect(scores).toEqual(scores.toSorted((a, b) => a - b));
  });

  it("lies between 0 and four half-widths for anything that the schema accepts", () => {
    fc.assert(
      fc.property(extreme, between(-100, 100), (density, seen) => {
        const score = crpsOf(densitySchema.parse(density), seen, 3);
        expect(score >= 0 && score <= 12.000001).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });

  it("is proper: no report beats the truth on average", () => {
    fc.assert(
      fc.property(plausible, plausible, extreme, (truth, rival, wild) => {
        const outcomes = midpoints(100).map((level) => quantileOf(truth, level));
        const expectedScore = (report) => meanOf(outcomes.map((seen) => crpsOf(report, seen, 1)));
        const rescaled = (by) =>
          leaf(truth.name, { ...truth.params, scale: truth.params.scale * by });
        const honest = expectedScore(truth);
        // A hundred quantiles are within 1/200 of the truth, which is worth at most 4/200².
        for (const report of [rival, wild, rescaled(0.8), rescaled(1.25)])
          expect(expectedScore(report)).toBeGreaterThan(honest - 1.2e-4);
      }),
      { numRuns: 60 },
    );
  });

  it("agrees with the grid form only where the grid can see the density", () => {
    expect(gridCrpsOf(normal(), 1, [-8, 8], 4096)).toBeCloseTo(crpsOf(normal(), 1, 8), 2);
    expect(gridCrpsOf(normal(0, 1e-3), 0, [-8, 8])).toBeGreaterThan(7);
    expect(crpsOf(normal(0, 1e-3), 0, 8)).toBeLessThan(1e-3);
  });

  it("in grid form takes the nearest prices, and skips a step that has only one", () => {
    const prices = [
      [0, 10],
      [600, 11],
    ];
    expect(gridTotalOf({ 300: [normal(5), normal()] }, prices, 600, 8)).toBe(
      gridCrpsOf(normal(), 1, [-8, 8]) / 8,
    );
  });
});
