// One market said in many ways has one plan, and a sentence that would change a payout leaves it with none.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { runs } from "../../support/seed.ts";
import { unknownClauses } from "../../support/unknown-clauses.ts";

const YES_NO = ["Yes", "No"];
const compiled = (sentences, outcomes = YES_NO) =>
  compileText(sentences.join("\n"), outcomes, Date.UTC(2027, 0, 5));

const TITLE = "KELP above $4 on January 8?";
const CANDLE = "the Binance KELP/USDT one-minute candle that opens at 09:00 US Eastern";
const ABOVE = `${CANDLE} closes above $4`;
const RULE = `Yes if ${ABOVE}.`;
const NINE = { start: "2027-01-08T09:00", end: "2027-01-08T09:01", zone: "America/New_York" };

describe("a payout rule", () => {
  it.each([
    `It pays Yes when ${ABOVE}, and pays No otherwise.`,
    `The contract settles as Yes immediately if ${ABOVE}. If not, it settles as No.`,
    `Should it be that ${ABOVE}, the outcome is Yes. Failing that, No.`,
    `Yes wins provided that ${ABOVE}, and No if it doesn't. The source is Binance.`,
    `It resolves No unless ${ABOVE}.`,
    `Yes: ${ABOVE}.\nNo: it is at or below that level.`,
    `For a Yes, ${CANDLE} must close above $4. Anything else is No.`,
    `This market asks whether ${ABOVE}. If so, Yes. If not, No.`,
    `The settlement price is the close of ${CANDLE}. Yes if the settlement price exceeds $4.`,
    `We look at ${CANDLE}. Yes if its close is over $4. A lower or equal close means No.`,
  ])("is read in %j", (rules) => {
    const { plan, unparsed } = compiled([TITLE, rules]);
    expect(unparsed).toEqual([]);
    expect(plan).toMatchObject({ measure: { field: "close", candle_minutes: 1 }, when: NINE });
    expect(plan.decision).toMatchObject({ otherwise: "No" });
    expect(plan.decision.brackets[0]).toEqual({ above: 4, outcome: "Yes" });
  });
});

describe("a further sentence", () => {
  it.each([
    "Quotes from any other venue are disregarded.",
    "For clarity, we rely on Binance data only, rather than other platforms or pairs.",
    "The 1m chart on Binance is consulted once the candle has closed.",
    "However, a consensus of credible reporting may also be used.",
    "Betting stops when the candle opens.",
    "No rounding is applied, and matching the threshold is not enough.",
  ])("changes nothing in %j", (sentence) => {
    expect(compiled([TITLE, RULE, sentence])).toEqual(compiled([TITLE, RULE]));
  });

  it.each([
    "Binance prices are disregarded.",
    "Quotes from any other venue are used.",
    "If Binance halts, a consensus of credible reporting will be used instead.",
    "The daily close on Binance is used.",
    "The source is the Binance 5 minute chart.",
    "The Binance hour candle is used.",
    "Only the KELP/USDT candle of a Monday counts.",
    "The opening price is used.",
    "The 10:00 ET candle is used.",
    "A brief wick is enough.",
    "Matching the threshold is enough.",
    "A close above $9 resolves No.",
    "A red candle resolves No.",
  ])("leaves no plan in %j", (sentence) => {
    expect(compiled([TITLE, RULE, sentence]).plan).toBeNull();
  });

  it("may not put another figure in the place of the title's", () => {
    const title = "Will KELP close above $4 on January 8?";
    expect(compiled([title, "A low below $2 resolves No."]).plan).toBeNull();
  });
});

// biome-ignore format: a table
const LISTINGS: Record<string, [sentences: string[], outcomes: string[], plan: object]> = {
  "a range with one open end": [
    ["KELP between $4 and $5 on January 8?", `Yes if ${CANDLE} has a close no lower than 4 but under 5.`, "No if it lands outside this band."],
    YES_NO,
    { decision: { brackets: [{ at_least: 4, below: 5 }], otherwise: "No" } },
  ],
  "two prices that the rules name": [
    ["KELP Up or Down on January 8?", `The final price is the close of ${CANDLE} on January 8.`, `The initial price is the close of ${CANDLE} on January 7.`, "Up if the final price is above the initial price, and Down if it is lower.", "In case of a tie, all bets are refunded."],
    ["Up", "Down"],
    { when: NINE, operation: { from: { start: "2027-01-07T09:00" } }, decision: { brackets: [{ above: 0 }, { below: 0 }] }, edges: [{ case: "tie", gives: "void" }] },
  ],
  "the same candle on another day": [
    ["KELP Up or Down on January 8?", `Up if the close of ${CANDLE} on January 8 is above the close of the same candle on January 7, otherwise Down.`],
    ["Up", "Down"],
    { when: NINE, operation: { from: { start: "2027-01-07T09:00", end: "2027-01-07T09:01" } } },
  ],
  "an hour's fall": [
    ["Will KELP drop in the hour starting at 09:00 UTC on January 8?", "Yes if the KELP/USDT hourly candle closes below its open."],
    YES_NO,
    { when: { start: "2027-01-08T09:00", end: "2027-01-08T10:00" }, decision: { brackets: [{ below: 0 }] } },
  ],
  "a race whose ends are in two sentences": [
    ["Which is hit first for KELP, $2 or $8?", "Beginning at 09:00 UTC on 2 January 2027, this market tracks KELP/USDT on Binance.", "$8 wins if a high of $8 or more comes before a low of $2, and $2 wins if such a low comes first.", "If neither level has been hit by 23:59 UTC on 31 March 2027, the pool is shared equally."],
    ["$2", "$8"],
    { when: { start: "2027-01-02T09:00", end: "2027-04-01T00:00" }, decision: { brackets: [{ at_least: 8 }, { at_most: 2 }] }, edges: [{ case: "neither", gives: "split" }] },
  ],
  "a day that is cut short": [
    ["Will the high at Northport Airport be above 40°F on January 8?", "Only readings before 9:00 AM count."],
    YES_NO,
    { when: { start: "2027-01-08T00:00", end: "2027-01-08T09:00" } },
  ],
  "a day that stays mild": [
    ["Will Northport stay above 40°F on January 8?", "Location: Northport Airport.", "Yes if the day's low on Weather Underground, in whole degrees, is above 40°F. Subsequent corrections do not count."],
    YES_NO,
    { subject: { names: [["Northport Airport"]], venue: "Wunderground" }, measure: { decimals: 0 }, operation: { type: "min" } },
  ],
};

describe.each(Object.entries(LISTINGS))("%s", (_, [sentences, outcomes, expected]) => {
  it("compiles", () => {
    const { plan, unparsed } = compiled(sentences, outcomes);
    expect(unparsed).toEqual([]);
    expect(plan).toMatchObject(expected);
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
