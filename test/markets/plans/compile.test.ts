import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { planSchema } from "../../../src/markets/plans/plan.ts";
import { runs } from "../../support/seed.ts";
import { unknownClauses } from "../../support/unknown-clauses.ts";

const NEAR = Date.UTC(2027, 2, 1);
const YES_NO = ["Yes", "No"];
const SIDES = ["Northport", "Southbay"];
const compiled = (prompt, outcomes = []) => compileText(prompt, outcomes, NEAR);
const day = (date, next, zone?) => ({
  start: `${date}T00:00`,
  end: `${next}T00:00`,
  ...(zone && { zone }),
});
const yesIf = (bounds) => ({ brackets: [{ ...bounds, outcome: "Yes" }], otherwise: "No" });

// biome-ignore format: a table
const PROMPTS: [prompt: string, outcomes: string[], plan: object][] = [
  ["What was the closing price of Orvane (ORV) on 6 March 2027?", [], { subject: { names: [["Orvane", "ORV"]] }, measure: { field: "close" }, when: day("2027-03-06", "2027-03-07"), operation: { type: "value" } }],
  ["What was the close of the Kraken ETH/USD 5-minute candle at 09:30 UTC on March 6?", [], { subject: { venue: "Kraken" }, measure: { terms: [], candle_minutes: 5 }, when: { start: "2027-03-06T09:30", end: "2027-03-06T09:35", zone: "UTC" } }],
  ["Will Orvane close at or above £4 on Friday, 5 March 2027?", YES_NO, { subject: { names: [["Orvane"]] }, measure: { unit: "GBP" }, decision: yesIf({ at_least: 4 }) }],
  ["Highest temperature in Northport on 6 March 2027, Central Time?", ["49°F or below", "50-51°F", "52°F or higher"], { measure: { unit: "°F" }, when: { zone: "America/Chicago" }, operation: { type: "max" }, decision: { brackets: [{ at_most: 49 }, { at_least: 50, at_most: 51 }, { at_least: 52 }] } }],
  ["Was gold up or down at 16:00 UTC compared with 09:00 UTC on 6 March 2027?", ["Up", "Down"], { when: { start: "2027-03-06T16:00" }, operation: { type: "change", from: { start: "2027-03-06T09:00" } } }],
  ["Will Orvane fall by more than 4% between 1 March and 5 March 2027?", YES_NO, { operation: { type: "change", percent: true }, decision: yesIf({ below: -4 }) }],
  ["Will Solana dip to $90 at any point in March 2027 (UTC)?", YES_NO, { when: day("2027-03-01", "2027-04-01", "UTC"), operation: { type: "min", continuous: true }, decision: yesIf({ at_most: 90 }) }],
  ["What did Tidewater gross in total over March 5-7, 2027, in US dollars?", [], { operation: { type: "sum" }, when: day("2027-03-05", "2027-03-08") }],
  ["What was the average closing price of Orvane in February 2027?", [], { operation: { type: "mean" }, measure: { field: "close" } }],
  ["How many earthquakes of magnitude 6 or more will there be in March 2027 (UTC)?", [], { operation: { type: "count", size: { at_least: 6 } } }],
  ["What was Norland's unemployment rate in January 2027? Use the first release.", [], { measure: { release: "first" } }],
  ["What was the euro reference rate for the Swiss franc on 5 March 2027?", [], { subject: { names: [["EUR/CHF", "CHF"]] }, measure: { unit: "CHF" } }],
  ["Did ORV.L close above 312.5p on 5 March 2027?", YES_NO, { measure: { unit: "GBX" }, decision: yesIf({ above: 312.5 }) }],
  ["What was the lowest close of Orvane from 1 March to 5 March 2027, inclusive?", [], { when: day("2027-03-01", "2027-03-06"), measure: { field: "close" }, operation: { type: "min" } }],
  ["What was Orvane's Q1 2027 profit in millions of euros?", [], { when: day("2027-01-01", "2027-04-01"), measure: { terms: ["profit"], unit: "EUR", exponent: 6 } }],
  ["What was Norland's year-over-year inflation in January 2027? Go by the first release and ignore later revisions.", [], { measure: { terms: ["inflation", "yoy"], release: "first" } }],
  ["By what percentage did the Orvane close change from 1 March to 5 March 2027? A fall is negative.", [], { operation: { type: "change", percent: true, from: day("2027-03-01", "2027-03-02") } }],
  ["Will Orvane drop more than $2 between 1 March and 5 March 2027?", YES_NO, { operation: { type: "change", percent: false }, decision: yesIf({ below: -2 }) }],
  ["By how much did Norland's policy rate change from 1 March to 5 March 2027?", ["50+ bps cut", "Cut 25 bps", "No change", "Hike"], { measure: { unit: "bp" }, decision: { brackets: [{ at_most: -50 }, { at_least: -25, at_most: -25 }, { at_least: 0, at_most: 0 }, { above: 0 }] } }],
  ["On how many days in February 2027 was the low in Northport below 0°C?", [], { measure: { terms: ["temperature"], field: "low" }, operation: { type: "count", of_days: true, size: { below: 0 } } }],
  ["Will Orvane close between $1.5-2k at the end of March 2027?", YES_NO, { measure: { field: "close" }, decision: yesIf({ at_least: 1500, at_most: 2000 }) }],
  ["What was EUR/CHF on 5 March 2027?", [], { measure: { unit: "CHF" } }],
  ["Who won Northport vs. Southbay on 6 March 2027?", [...SIDES, "Draw"], { sides: [["Northport"], ["Southbay"]], edges: [{ case: "tie", outcome: "Draw" }] }],
  ["Northport vs. Southbay: who wins the NHL game on March 6? Overtime counts.", SIDES, { event: "NHL", part: "whole" }],
  ["Who lost the 2027 Glacier Cup final?", SIDES, { event: "Glacier Cup final", operation: { type: "loser" } }],
  ["Will Northport win the 2027 Glacier Cup final? Resolves Yes only if they win by at least two goals.", YES_NO, { operation: { type: "margin" }, decision: yesIf({ at_least: 2 }) }],
  ["Will Northport win the 2027 Glacier Cup final on penalties?", YES_NO, { operation: { type: "rank", decided_in: "shootout" } }],
  ["Did Northport cover a -3 handicap against Southbay on 6 March 2027?", YES_NO, { operation: { type: "margin" }, decision: { brackets: [{ above: 3, outcome: "Yes" }, { below: 3, outcome: "No" }] } }],
  ["Northport vs. Southbay, March 6: O/U 44.5. If the game is cancelled, it resolves 50-50.", ["Over", "Under"], { operation: { type: "total" }, edges: [{ case: "cancelled", gives: "split" }] }],
  ["Who finished third in the 2027 Ridge Marathon?", ["Ada Brook", "Other"], { operation: { rank: 3 }, decision: { otherwise: "Other" } }],
  ["Who received the most votes in the 2027 Quayside mayoral election?", ["Ada Brook", "Cy Dunn"], { operation: { by_votes: true } }],
  ["What percentage of the vote did Ada Brook get in the 2027 Quayside election?", [], { family: "series", measure: { unit: "%" } }],
  ["Did Measure 4 pass on 6 March 2027?", YES_NO, { event: "Measure 4", sides: [["Yes"]] }],
];

describe("a prompt", () => {
  it.each(PROMPTS)("%s compiles", (prompt, outcomes, expected) => {
    const { plan, unparsed } = compiled(prompt, outcomes);
    expect(unparsed).toEqual([]);
    expect(plan).toMatchObject(expected);
    expect(planSchema.parse(plan)).toEqual(plan);
  });

  // biome-ignore format: a table
  it.each([
    ["What was Orvane's close on 03/04/2027?", [], "day or the month"],
    ["What was Orvane's close on the day before 6 March 2027?", [], "deadline"],
    ["Will Orvane close above $40 on 6 March 2027? Resolves Yes if the close is above $45.", YES_NO, "different thresholds"],
    ["Will Orvane and Tidewater close above $40 on 5 March 2027?", YES_NO, "two subjects"],
    ["Will Orvane close above $40 in March 2027?", YES_NO, "any day counts"],
    ["What was the Orvane price at 2:30 AM ET on 14 March 2027?", [], "clocks skip"],
    ["Will Orvane stay above $40 in March 2027?", YES_NO, "every moment"],
    ["Will Orvane sign a contract above $4 million on 5 March 2027?", YES_NO, "no figure"],
    ["Will the Orvane price be in the top 3 by volume on 5 March 2027?", YES_NO, "no figure"],
    ["Will Orvane close above $40 next Friday?", YES_NO, "exactly when"],
    ["Will the high in Northport be 12°C on 5 March 2027?", YES_NO, "how near"],
    ["Will Orvane close above $40 on 5 March 2027? If it is exactly equal, it resolves 50-50.", YES_NO, "which two figures"],
    ["Will Northport beat Southbay on 6 March 2027 with Ada Brook?", YES_NO, "Ada Brook"],
    ["Northport vs. Southbay on March 6: Corners O/U 9.5", ["Over", "Under"], "Corners"],
    ["Will Northport win by two goals on 6 March 2027?", YES_NO, "wider margin"],
    ["Who won the final on 6 March 2027?", ["Home", "Away"], "outcomes"],
  ])("%s has no plan", (prompt, outcomes, reason) => {
    const { plan, unparsed } = compiled(prompt, outcomes);
    expect(plan).toBeNull();
    expect(unparsed[0].reason).toContain(reason);
  });
});

describe("a clause that no grammar knows", () => {
  it.each(PROMPTS)("leaves %s with no plan", (prompt, outcomes) =>
    fc.assert(
      fc.property(unknownClauses, (add) => {
        const { plan, unparsed } = compiled(add(prompt), outcomes);
        expect({ prompt: add(prompt), plan }).toEqual({ prompt: add(prompt), plan: null });
        expect(unparsed).not.toEqual([]);
      }),
      runs(80),
    ),
  );
});

it("gives a valid plan or a reason for any text", () => {
  const words = PROMPTS.flatMap(([prompt]) => prompt.split(" "));
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.array(fc.constantFrom(...words), { maxLength: 25 }).map((each) => each.join(" ")),
  );
  fc.assert(
    fc.property(text, fc.constantFrom([], YES_NO, SIDES), (prompt, outcomes) => {
      const { plan, unparsed } = compiled(prompt, outcomes);
      if (plan) planSchema.parse(plan);
      else expect(unparsed).not.toEqual([]);
    }),
    runs(600),
  );
});
