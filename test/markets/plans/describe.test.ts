import { expect, it } from "vitest";
import { describePlan } from "../../../src/markets/plans/describe.ts";
import { planSchema } from "../../../src/markets/plans/plan.ts";
import { closePlan, cupPlan, MARCH_6, yesIf } from "../../support/plans.ts";

const say = (plan) => describePlan(planSchema.parse(plan));
const SIDES = [["Northport"], ["Southbay"]];

it("says what a series measures, and how that decides", () => {
  expect(say(closePlan())).toBe(
    "It settles on the closing value of Orvane on 6 March 2027, in dollars. The outcome is “Yes” if it is above 40, and otherwise “No”.",
  );
});

it("says a contest, and then its edges", () => {
  const edges = [
    { case: "tie", gives: "split" },
    { case: "postponed", gives: "void", beyond: "2027-03-13T18:00" },
    { case: "cancelled", gives: "outcome", outcome: "Southbay" },
  ];
  expect(say(cupPlan({ sides: SIDES, part: "regulation", edges }))).toBe(
    "It settles on the winner of the Glacier Cup final (Northport v Southbay) on 6 March 2027, counting regulation time only. The outcome is the one with that name. A tie splits the market evenly; a postponement beyond 18:00 on 13 March 2027 voids the market; a cancellation gives “Southbay”.",
  );
});

it.each([
  ["2027-03-01T00:00", "2027-04-01T00:00", undefined, "in March 2027,"],
  ["2027-01-01T00:00", "2028-01-01T00:00", "UTC", "in 2027 (UTC),"],
  [
    "2027-03-01T00:00",
    "2027-03-06T00:00",
    undefined,
    "from 1 March 2027 to 5 March 2027 inclusive",
  ],
  ["2027-03-06T16:00", "2027-03-06T16:00", "Asia/Tokyo", "at 16:00 on 6 March 2027 (Tokyo time)"],
  [
    "2027-03-06T09:30",
    "2027-03-06T16:00",
    "UTC+02:00",
    "from 09:30 until 16:00 on 6 March 2027 (UTC+02:00)",
  ],
  [
    "2027-03-06T22:00",
    "2027-03-07T02:00",
    undefined,
    "from 22:00 on 6 March 2027 until 02:00 on 7 March 2027",
  ],
])("says the time from %s to %s in %s", (start, end, zone, words) => {
  expect(say(closePlan({ when: { start, end, zone } }))).toContain(words);
});

it("says every detail of a measure", () => {
  const measure = {
    terms: ["revenue"],
    unit: "EUR",
    exponent: 6,
    decimals: 2,
    release: "first",
    released_on: "2027-04-02",
  };
  expect(say(closePlan({ measure, decision: { type: "number" }, waits_for_end: true }))).toContain(
    "in millions of EUR, as first published, as released on 2 April 2027, rounded to the nearest 0.01. That number is the answer. It waits for the period to end.",
  );
});

it("says a round with its event, and not with the measure", () => {
  const subject = { names: [["Glacier Cup"]] };
  expect(say(closePlan({ subject, measure: { terms: ["attendance", "final"] } }))).toContain(
    "the attendance for Glacier Cup (final) on",
  );
});

it("says a change within one candle without repeating its time or its subject", () => {
  const when = { start: "2027-03-06T14:00", end: "2027-03-06T15:00", zone: "America/New_York" };
  const plan = closePlan({
    subject: { names: [["KELP"], ["KELP/USDT"]] },
    measure: { terms: [], field: "close", candle_minutes: 60 },
    operation: { type: "change", from: when, from_field: "open", percent: false },
    when,
  });
  expect(say(plan)).toContain(
    "the change in the closing value of KELP/USDT from 14:00 until 15:00 on 6 March 2027 (New York time), measured from its opening value, using 1-hour candles.",
  );
});

it("says no two operations alike", () => {
  const ofSeries = [
    ...["value", "sum", "mean", "count", "record", "first"].map((type) => ({ type })),
    { type: "count", size: { at_least: 7 } },
    { type: "max", continuous: true },
    { type: "max", continuous: true, approached: true },
    { type: "min", continuous: false },
    { type: "change", from: "previous", percent: true },
    { type: "change", from: "previous", percent: false },
    { type: "change", from: MARCH_6, from_field: "open", percent: false },
  ];
  const ofContests = [
    ...["loser", "total", "score", "margin", "winning_margin", "lower_score"].map((type) => ({
      type,
    })),
    { type: "rank", rank: 1 },
    { type: "rank", rank: 2 },
    { type: "rank", rank: 1, by_votes: true },
    { type: "rank", rank: 1, decided_in: "shootout" },
    { type: "exact_score", scores: [3, 0] },
  ];
  const said = [
    ...ofSeries.map((operation) => say(closePlan({ operation }))),
    ...ofContests.map((operation) => say(cupPlan({ operation, sides: SIDES }))),
  ];
  expect(new Set(said).size).toBe(said.length);
  expect(said.join()).not.toMatch(/undefined|false|\[object| {2}/);
});

it("says an exact score as a yes or no", () => {
  const operation = { type: "exact_score", scores: [3, 0] };
  expect(say(cupPlan({ operation, sides: SIDES, decision: yesIf({ at_least: 1 }) }))).toMatch(
    /whether the score is 3–0 for Northport in .*The outcome is “Yes” if so, and otherwise “No”\.$/,
  );
});

it("keeps every digit of a threshold, and counts a long list of brackets", () => {
  expect(say(closePlan({ decision: yesIf({ at_least: 0.00001234, below: 62_500 }) }))).toContain(
    "at least 0.00001234 and below 62,500",
  );
  const brackets = Array.from({ length: 9 }, (_, at) => ({ at_least: at, outcome: `${at}` }));
  expect(say(closePlan({ decision: { type: "brackets", brackets } }))).toContain(
    "of the 9 brackets",
  );
});
