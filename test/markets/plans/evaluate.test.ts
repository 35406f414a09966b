import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { evaluate } from "../../../src/markets/plans/evaluate/evaluate.ts";
import { DAY, HOUR } from "../../../src/shared/calendar.ts";
import { runs } from "../../support/seed.ts";

/** A Monday. */
const MARCH_1 = Date.UTC(2027, 2, 1);
const LATER = Date.UTC(2028, 0, 1);
const YES_NO = ["Yes", "No"];

function settle(prompt, outcomes, facts, now = LATER) {
  const { plan, unparsed } = compileText(prompt, outcomes, MARCH_1);
  expect(unparsed).toEqual([]);
  const result = evaluate(plan, facts, now);
  if (result.status === "none") return result.code;
  return result.status === "answer" ? result.value : result.status;
}

/** One point a step from 1 March on. Null leaves the step out, and undefined marks it as missing. */
function series(values, { step = DAY, from = MARCH_1, point = {}, ...fields } = {}) {
  const rows = values.flatMap((value, at) =>
    value === null ? [] : { value, start: from + at * step },
  );
  return {
    method: "table",
    labels: [{ role: "entity", text: "Orvane" }],
    headings: [],
    terms: [],
    size: rows.length,
    periodAt: (at) => ({ start: rows[at].start, end: rows[at].start + step }),
    pointAt: (at) => ({ value: rows[at].value, status: "final", evidence: `row ${at}`, ...point }),
    ...fields,
  };
}
const of = (...all) => ({ series: () => all });
const closes = (values, fields = {}) => series(values, { field: "close", ...fields });
const highs = (values, fields = {}) => series(values, { field: "high", ...fields });
const lows = (values, fields = {}) => series(values, { field: "low", ...fields });
const labelled = (role, text) => ({ labels: [{ role, text }] });

describe("a count of days", () => {
  const DAYS = "On how many days from 1 March to 3 March 2027 did Orvane close above 5?";
  it.each([
    ["counts those past the level", closes([6, 5, 7, 9]), 2],
    ["may be none", closes([1, 2, 3]), 0],
    ["needs every day", closes([6, null, 7]), "not_covered"],
  ])("%s", (_, figures, expected) => expect(settle(DAYS, [], of(figures))).toBe(expected));
});

it("takes no other pair's rate for the one that is asked", () => {
  const rate = (pair) => of(series([1, 2], labelled("symbol", pair)));
  const prompt = "What was EUR/USD on 2 March 2027?";
  expect(settle(prompt, [], rate("EUR/USD"))).toBe(2);
  expect(settle(prompt, [], rate("EUR/GBP"))).toMatch(/^other_/);
});

describe("a value", () => {
  const CLOSE = "What was the close of Orvane on 2 March 2027?";
  // biome-ignore format: a table
  it.each([
    ["its day's", closes([1, 2, 3]), 2],
    ["a day that is left out", closes([1, null, 3]), "other_time"],
    ["a missing one", closes([1, undefined, 3]), "missing_value"],
    ["a provisional one", closes([1, 2], { point: { status: "provisional" } }), "not_final"],
    ["another company's", closes([1, 2], labelled("entity", "Orvane Mining")), "other_subject"],
    ["under another company's heading", closes([1, 2], { labels: [], headings: ["Zelmar prices"] }), "other_subject"],
    ["at another company's address", closes([1, 2], { labels: [], address: ["zelmar"] }), "other_subject"],
    ["in a file that names nobody", closes([1, 2], { labels: [], headings: ["Daily prices"] }), 2],
    ["an adjusted one", closes([1, 2], { terms: ["adjusted"] }), "other_measure"],
    ["a future's", closes([1, 2], { headings: ["Orvane futures"] }), "other_subject"],
    ["one written before its day was over", closes([1, 2], { asOf: MARCH_1 + 1.5 * DAY }), "not_final"],
  ])("%s", (_, facts, expected) => expect(settle(CLOSE, [], of(facts))).toBe(expected));

  it("waits for the clock", () => {
    expect(settle(CLOSE, [], of(closes([1, 2])), MARCH_1 + 2 * DAY - 1)).toBe("not_final");
    expect(settle(CLOSE, [], of(closes([1, 2])), MARCH_1 + 2 * DAY)).toBe(2);
  });

  it("needs its source to agree with itself", () =>
    expect(settle(CLOSE, [], of(closes([1, 2]), closes([1, 2.5])))).toBe("conflict"));

  it("is converted, in decimals", () => {
    const ABOVE = "Did Orvane close above £3.30 on 1 March 2027?";
    expect(settle(ABOVE, YES_NO, of(closes([330], { unit: "GBX" })))).toBe("No");
    expect(settle(ABOVE, YES_NO, of(closes([330.1], { unit: "GBX" })))).toBe("Yes");
    expect(settle(ABOVE, YES_NO, of(closes([9], { unit: "EUR" })))).toBe("other_unit");
    expect(settle(ABOVE, YES_NO, of(closes([Math.fround(3.3) + 0], { unit: "GBP" })))).toBe("No");
    expect(settle(ABOVE.replace("3.30", "3.10"), YES_NO, of(closes([Math.fround(3.1)])))).toBe(
      "No",
    );
    expect(settle(ABOVE.replace("3.30", "3.20"), YES_NO, of(closes([Math.fround(3.2)])))).toBe(
      "No",
    );
  });

  it("is of the market's own day", () => {
    const HIGH = "What was the high temperature in Orvane on 2 March 2027, Central Time, in °F?";
    const read = (fields) =>
      settle(HIGH, [], of(highs([50, 60, 70], { terms: ["temperature"], unit: "°F", ...fields })));
    expect(read({ zone: "America/Chicago" })).toBe(60);
    expect(read({ zone: 0 })).toBe("other_time");
    expect(read({ unit: undefined })).toBe("other_unit");
  });

  it("is the first release only where the source shows that", () => {
    const FIRST = "What was Orvane's close on 1 March 2027? Use the first release.";
    expect(settle(FIRST, [], of(closes([4])))).toBe("other_release");
    const vintages = [
      closes([4], { point: { release: "first" } }),
      closes([5], { point: { release: "later" } }),
    ];
    expect(settle(FIRST, [], of(...vintages))).toBe(4);
    expect(settle(FIRST.replace("first", "latest"), [], of(...vintages))).toBe(5);
  });

  it("falls under exactly one bracket, or none", () => {
    const read = (value) => settle(CLOSE, ["Under 10", "10-20", "20-30"], of(closes([0, value])));
    expect([9, 15, 20, 31].map(read)).toEqual(["Under 10", "10-20", "no_outcome", "no_outcome"]);
  });
});

describe("a change", () => {
  const UP =
    'Orvane Up or Down on March 8, 2027? Resolves "Up" if the close is higher than on the prior trading day.';
  it("passes over a weekend, but not over a missing weekday", () => {
    expect(settle(UP, ["Up", "Down"], of(closes([1, 1, 1, 1, 5, null, null, 6])))).toBe("Up");
    expect(settle(UP, ["Up", "Down"], of(closes([1, 1, 1, 5, null, null, null, 6])))).toBe(
      "not_covered",
    );
  });

  it("settles a tie only as the market says", () => {
    const flat = of(closes([1, 1, 1, 1, 5, null, null, 5]));
    expect(settle(UP, ["Up", "Down"], flat)).toBe("no_outcome");
    expect(
      settle(`${UP} If the two closes are equal, it resolves 50-50.`, ["Up", "Down"], flat),
    ).toBe("void");
  });
});

describe("a period", () => {
  const REACH = "Will Orvane trade at or above $75 at any point from 1 March to 5 March 2027?";
  // biome-ignore format: a table
  it.each([
    ["every high", highs([70, 71, 72, 73, 74]), "No"],
    ["a gap", highs([70, 71, null, 73, 74]), "not_covered"],
    ["a gap, and a high that reaches it", highs([70, 75, null]), "Yes"],
    ["closes below it", closes([70, 71, 72, 73, 74]), "too_little_detail"],
    ["a close that reaches it", closes([70, 76]), "Yes"],
    ["a high after the period", highs([70, 71, 72, 73, 74, 99]), "No"],
  ])("a level, given %s", (_, facts, expected) => expect(settle(REACH, YES_NO, of(facts))).toBe(expected));

  it("gives a maximum, a sum and a mean only of the whole", () =>
    fc.assert(
      fc.property(
        fc.array(fc.nat(9999), { minLength: 5, maxLength: 5 }),
        fc.nat(4),
        (cents, hole) => {
          const values = cents.map((each) => each / 100);
          const total = cents.reduce((sum, each) => sum + each);
          for (const [words, expected] of [
            ["highest close", Math.max(...values)],
            ["lowest close", Math.min(...values)],
            ["total close", total / 100],
            ["average close", total / 500],
          ]) {
            const prompt = `What was the ${words} of Orvane from 1 March to 5 March 2027?`;
            expect(settle(prompt, [], of(closes(values)))).toBe(expected);
            expect(settle(prompt, [], of(closes(values.with(hole, null))))).toBe("not_covered");
          }
        },
      ),
      runs(30),
    ));

  it("finds which level came first, unless one candle holds both", () => {
    const FIRST = `Will Orvane hit $80 or $90 first between March 1, 2027 and March 2, 2027 (UTC)?
      Resolves "Low" if Orvane drops to $80 or less first. Resolves "High" if Orvane reaches $90 or more first.`;
    const read = (top, foot, step = DAY) =>
      settle(
        FIRST,
        ["Low", "High"],
        of(highs(top, { step, zone: 0 }), lows(foot, { step, zone: 0 })),
      );
    expect(read([91, 85], [84, 79])).toBe("High");
    expect(read([85, 91], [79, 84])).toBe("Low");
    expect(read([91, 85], [79, 84])).toBe("not_covered");
    expect(read([null, 91], [null, 84])).toBe("not_covered");
    expect(read([85, 85], [84, 84])).toBe("no_outcome");
    expect(read([85, 91, 85], [84, 84, 79], HOUR)).toBe("High");
  });

  it("counts events only from a list that is whole", () => {
    const COUNT = "How many earthquakes of magnitude 5 or more were there on 1 March 2027 (UTC)?";
    const quake = (hours, size) => ({
      period: { start: MARCH_1 + hours * HOUR, end: MARCH_1 + hours * HOUR },
      size,
      status: "final",
      evidence: "row",
    });
    const list = (fields) => ({
      events: () => [
        {
          method: "record",
          labels: [],
          headings: [],
          terms: ["earthquake"],
          zone: 0,
          complete: { start: MARCH_1, end: MARCH_1 + 2 * DAY },
          events: [quake(0, 5), quake(9, 4.9), quake(23, 6), quake(24, 7)],
          ...fields,
        },
      ],
    });
    expect(settle(COUNT, [], list({}))).toBe(2);
    expect(settle(COUNT, [], list({ complete: undefined }))).toBe("not_covered");
    expect(settle(COUNT, [], list({ floor: 5.5 }))).toBe("not_covered");
    expect(settle(COUNT, ["0", "1", "2 or more"], list({ complete: undefined }))).toBe("2 or more");
  });
});

describe("a contest", () => {
  const SIDES = ["Northport", "Southbay"];
  const onDay = (days) => ({ start: MARCH_1 + days * DAY, end: MARCH_1 + (days + 1) * DAY });
  const match = (first, second, fields = {}) => ({
    kind: "match",
    method: "record",
    labels: [],
    headings: [],
    entrants: [
      { names: ["Northport"], score: first },
      { names: ["Southbay"], score: second },
    ],
    status: "final",
    period: onDay(0),
    evidence: "row",
    ...fields,
  });
  const from = (...results) => ({ results: () => results });
  const WHO = "Who won Northport vs. Southbay on 1 March 2027?";

  // biome-ignore format: a table
  it.each([
    [WHO, SIDES, match(2, 1), "Northport"],
    [WHO, SIDES, match(1, 1), "unruled_case"],
    [WHO, [...SIDES, "Draw"], match(1, 1), "Draw"],
    [WHO, [...SIDES, "Draw"], match(2, 1, { decidedIn: "overtime" }), "unruled_case"],
    [`${WHO} Overtime counts.`, [...SIDES, "Draw"], match(2, 1, { decidedIn: "overtime" }), "Northport"],
    [`${WHO} Regulation time only.`, [...SIDES, "Draw"], match(2, 1, { decidedIn: "overtime", regulation: [1, 1] }), "Draw"],
    [`${WHO} Regulation time only.`, [...SIDES, "Draw"], match(2, 1), "too_little_detail"],
    [WHO, SIDES, match(2, 1, { status: "live" }), "not_final"],
    [WHO, SIDES, match(2, 1, { period: onDay(1) }), "other_time"],
    [WHO, SIDES, match(2, 1, { headings: ["Women's results"] }), "other_subject"],
    [WHO, SIDES, match(2, 1, { gameNumber: 1 }), "several_games"],
    [WHO, SIDES, match(0, 0, { status: "cancelled" }), "unruled_case"],
    [`${WHO} If the game is cancelled, it resolves 50-50.`, SIDES, match(0, 0, { status: "cancelled" }), "void"],
    ["Who lost Northport vs. Southbay on 1 March 2027?", SIDES, match(2, 1), "Southbay"],
    ["Will Northport beat Southbay by 2 or more goals on 1 March 2027?", YES_NO, match(2, 1), "No"],
    ["Northport vs. Southbay on March 1: O/U 2.5", ["Over", "Under"], match(2, 1), "Over"],
    ["Northport vs. Southbay on March 1: O/U 3", ["Over", "Under"], match(2, 1), "no_outcome"],
    ["Will Northport win the 2027 Glacier Cup?", YES_NO, match(2, 1, labelled("event", "Glacier Cup")), "other_subject"],
    ["Will Northport win the 2027 Glacier Cup?", YES_NO, match(2, 1, labelled("event", "Glacier Cup semi-final")), "other_subject"],
    ["Will Northport win the 2027 Glacier Cup?", YES_NO, match(2, 1, labelled("event", "Glacier Cup final")), "Yes"],
    ["Who won the 2027 Glacier Finals?", SIDES, match(2, 1, labelled("event", "Glacier Finals")), "other_subject"],
  ])("%s with %s, case %#", (prompt, outcomes, result, expected) =>
    expect(settle(prompt, outcomes, from(result))).toBe(expected),
  );

  it("has no result before its day", () =>
    expect(settle(WHO, SIDES, from(match(2, 1)), MARCH_1 - DAY)).toBe("not_final"));

  it("follows a postponed game as far as the market says", () => {
    const games = from(
      match(undefined, undefined, { status: "postponed", id: "7" }),
      match(0, 3, { id: "7", period: onDay(9) }),
    );
    const read = (rule) => settle(`${WHO} ${rule}`, [...SIDES, "Void"], games);
    expect(read("")).toBe("unruled_case");
    expect(read("If the game is postponed, this market will remain open.")).toBe("Southbay");
    expect(read("If the game is postponed beyond 12 March 2027, it resolves Void.")).toBe(
      "Southbay",
    );
    expect(read("If the game is postponed beyond 8 March 2027, it resolves Void.")).toBe("Void");
  });

  it("says No only of a winner who is surely another", () => {
    const winner = (name) =>
      from({
        ...match(),
        kind: "ranking",
        entrants: [{ names: [name], rank: 1 }],
        ...labelled("event", "Glacier Cup"),
      });
    const read = (name) => settle("Did the USA win the 2027 Glacier Cup?", YES_NO, winner(name));
    expect(["United States", "Canada", "The Eagles of Quay", "The Stripes"].map(read)).toEqual([
      "Yes",
      "No",
      "No",
      "unknown_name",
    ]);
  });

  it("elects by a majority of a whole count", () => {
    const vote = (scores, fields = {}) =>
      from({
        ...match(),
        kind: "vote",
        isWholeField: true,
        ...labelled("event", "Quayside mayoral election"),
        entrants: ["Ada Brook", "Cy Dunn", "Eve Ford"].map((name, at) => ({
          names: [name],
          score: scores[at],
        })),
        ...fields,
      });
    const read = (facts, verb = "won") =>
      settle(`Who ${verb} the 2027 Quayside mayoral election?`, ["Ada Brook", "Cy Dunn"], facts);
    expect(read(vote([30, 60, 10]))).toBe("Cy Dunn");
    expect(read(vote([30, 40, 30]))).toBe("too_little_detail");
    expect(read(vote([30, 40, 30]), "won the most votes in")).toBe("Cy Dunn");
    expect(read(vote([30, 60, 10], { isWholeField: false }))).toBe("too_little_detail");
    expect(read(vote([30, 60, 10], labelled("county", "Marsh")))).toBe("other_subject");
  });
});
