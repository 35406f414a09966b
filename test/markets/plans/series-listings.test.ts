// Listings on prices and weather, with a title, rules that lean on it, and sentences on the source.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { planSchema } from "../../../src/markets/plans/plan.ts";
import { runs } from "../../support/seed.ts";
import { unknownClauses } from "../../support/unknown-clauses.ts";

const NEAR = Date.UTC(2027, 0, 5);
const YES_NO = ["Yes", "No"];
const UP_DOWN = ["Up", "Down"];
const compiled = (sentences, outcomes) => compileText(sentences.join("\n"), outcomes, NEAR);
const inNewYork = (start, end) => ({ start, end, zone: "America/New_York" });

const CHART =
  "The source is Binance, at https://www.binance.com/en/trade/KELP_USDT with 1m candles selected.";
const NOON =
  "It resolves based on the close of the KELP/USDT 1 minute candle at 12:00 ET on the day given in the title.";
const UPWARDS =
  "If the value lands exactly between two brackets, it resolves to the higher bracket.";

// biome-ignore format: a table
const LISTINGS: Record<string, [sentences: string[], outcomes: string[], plan: object]> = {
  "a level in the title's days, over New Year": [
    ["Will KELP dip to $3 December 28-January 3?", "Yes if any 1-minute candle for KELP/USDT in the period named in the title (from 00:00 ET on the first day until 23:59 ET on the last day) has a low at or below the level given in the title.", CHART],
    YES_NO,
    { subject: { venue: "Binance" }, when: inNewYork("2026-12-28T00:00", "2027-01-04T00:00"), operation: { type: "min" }, decision: { brackets: [{ at_most: 3 }] } },
  ],
  "a record up to the title's date": [
    ["KELP all time high by December 31?", "Yes if any 1 minute candle for KELP/USDT between 20 Dec 2025 09:00 and 23:59 ET on the date given in the title has a high that is higher than any earlier high."],
    YES_NO,
    { when: inNewYork("2025-12-20T09:00", "2027-01-01T00:00"), operation: { type: "record" } },
  ],
  "one bracket of a ladder": [
    ["Will the price of KELP be between $4 and $5 on January 8?", NOON, UPWARDS, CHART, "Precision is determined by the decimals in the source."],
    YES_NO,
    { when: inNewYork("2027-01-08T12:00", "2027-01-08T12:01"), decision: { brackets: [{ at_least: 4, below: 5 }] } },
  ],
  "a whole ladder": [
    ["KELP price on January 8?", NOON, "Otherwise it resolves to No.", UPWARDS],
    ["<4", "4-5", ">5"],
    { decision: { brackets: [{ below: 4 }, { at_least: 4, below: 5 }, { at_least: 5 }] } },
  ],
  "a range whose ends are spelt out": [
    ["Will KELP be between $4 and $5 on January 8?", "Yes if the close is between 4.00 (inclusive) and 5.00 (exclusive)."],
    YES_NO,
    { decision: { brackets: [{ at_least: 4, below: 5 }] } },
  ],
  "a four-hour candle that runs to midnight": [
    ["KELP Up or Down - January 8, 8PM-12AM ET?", "Up if the close is at or above the open for the KELP/USDT 4 hour candle, otherwise Down."],
    UP_DOWN,
    { when: inNewYork("2027-01-08T20:00", "2027-01-09T00:00"), operation: { from: inNewYork("2027-01-08T20:00", "2027-01-09T00:00"), from_field: "open" } },
  ],
  "a candle named by its end": [
    ["KELP above $4 on January 8 at 4PM ET?", "Yes if the close of the KELP/USDT 1 hour candle that ends at the time given in the title is above the listed price."],
    YES_NO,
    { when: inNewYork("2027-01-08T15:00", "2027-01-08T16:00") },
  ],
  "the two ends of a range of time": [
    ["KELP Up or Down - January 8, 9:15AM-9:30AM ET?", "Up if the KELP price at the end of the window is at or above its price at the start.", "The source is Tidefeed."],
    UP_DOWN,
    { subject: { venue: "Tidefeed" }, when: { start: "2027-01-08T09:30" }, operation: { from: { start: "2027-01-08T09:15" } } },
  ],
  "a race": [
    ["Will KELP hit $2 or $8 first?", "It resolves to $2 if KELP falls to $2 or lower before it hits $8 between 1 January 2027 and 30 June 2027.", "It resolves to $8 if KELP hits $8 or higher first.", "If KELP neither falls to $2 nor hits $8, it resolves 50-50."],
    ["$2", "$8"],
    { operation: { type: "first" }, edges: [{ case: "neither", gives: "split" }] },
  ],
  "a rule and its denial": [
    ["Will KELP exceed $4 on January 8?", "Yes if any 1 minute candle has a close above $4.", "No if no close exceeds $4."],
    YES_NO,
    { operation: { type: "max" }, measure: { field: "close" }, decision: { otherwise: "No" } },
  ],
  "a futures market": [
    ["KELP price on January 8?", NOON, "The source is https://www.binance.com/en/futures/KELPUSDT."],
    [],
    { measure: { terms: ["price", "future"] } },
  ],
  "one degree at a station that only its code makes known": [
    ["Will the lowest temperature in Northport be -3°C on January 8?", "It resolves to the range containing the lowest temperature at the Northport Airport Station.", "Round to the nearest whole degree.", "The source is https://www.wunderground.com/history/daily/xx/northport/XNPT."],
    YES_NO,
    { subject: { names: [["Northport Airport Station", "XNPT"]], venue: "Wunderground" }, operation: { type: "min" }, decision: { brackets: [{ at_least: -3, at_most: -3 }] } },
  ],
};

describe.each(Object.entries(LISTINGS))("%s", (_, [sentences, outcomes, expected]) => {
  it("compiles", () => {
    const { plan, unparsed } = compiled(sentences, outcomes);
    expect(unparsed).toEqual([]);
    expect(plan).toMatchObject(expected);
    expect(planSchema.parse(plan)).toEqual(plan);
  });

  it("has no plan once any of its sentences has an unknown clause", () =>
    fc.assert(
      fc.property(unknownClauses, fc.nat(sentences.length - 1), (add, at) => {
        const changed = sentences.with(at, add(sentences[at].replace(/\.$/, "")));
        expect({ changed, plan: compiled(changed, outcomes).plan }).toEqual({
          changed,
          plan: null,
        });
      }),
      runs(80),
    ));
});

// biome-ignore format: a table
it.each([
  ["one bracket of a ladder", "KELP_USDT", "KELP_USDC", "KELP/USDC"],
  ["one bracket of a ladder", "1m candles", "1h candles", "60 minutes"],
  ["one bracket of a ladder", "is Binance", "is Tidefeed", "two venues"],
  ["one bracket of a ladder", "binance.com", "binance.us", "two venues"],
  ["a level in the title's days, over New Year", "from 00:00", "from 09:30", "whole days"],
  ["a record up to the title's date", "any earlier high", "any earlier weekly high", "weekly"],
  ["a record up to the title's date", "between 20 Dec 2025 09:00 and", "by", "when the period starts"],
  ["a race", "nor hits $8", "nor hits $9", "another level"],
  ["a race", "before it hits $8", "before it hits $9", "another level"],
  ["a rule and its denial", "exceeds $4", "exceeds $5", "another level"],
  ["one degree at a station that only its code makes known", "containing the lowest", "containing the highest", "kind of figure"],
  ["one degree at a station that only its code makes known", "Northport Airport", "Heathrow Airport", "XNPT"],
])("%s has no plan with %s changed to %s", (name, from, to, reason) => {
  const [sentences, outcomes] = LISTINGS[name];
  const { plan, unparsed } = compiled(sentences.map((each) => each.replace(from, to)), outcomes);
  expect(plan).toBeNull();
  expect(unparsed[0].reason).toContain(reason);
});
