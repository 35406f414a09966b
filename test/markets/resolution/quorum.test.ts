import fc from "fast-check";
import { expect, it } from "vitest";
import { applyQuorum } from "../../../src/markets/resolution/quorum.ts";
import { nextAttempt, readingPeriod } from "../../../src/markets/resolution/schedule.ts";

const verdictOf = (values, expected_results, comparison_operator, min_agreement) =>
  applyQuorum(
    values.map((value) => ({ value, status: value === null ? "no_answer" : "answer" })),
    { expected_results, comparison_operator, min_agreement },
  );

it.each([
  [["A", "A", "B"], ["A", "B"], "==", "A", [true, false]],
  [["A", "A", null], ["A", "B"], "!=", "A", [false, true]],
  [["Pérez", "PEREZ"], ["A", "Other"], "==", "Other", [false, true]],
  [["C", "C"], ["A", "B"], "==", "C", [false, false]],
  [["C", "C"], ["No", "Yes"], "==", null, []],
  [["C", "C"], ["No", "Yes"], "!=", null, []],
  [["C", "C"], ["Down", "Up"], "==", null, []],
  [["No", "No"], ["Yes"], "==", "No", [false]],
  [["7", "7"], ["5 to 9", "Other", "Under 5"], "==", null, []],
  [["7", "7"], ["1", "2"], "==", null, []],
  [["7", "7"], ["1", "2", "Other"], "==", "Other", [false, false, true]],
  [["C", "D"], ["A", "Other"], "==", null, []],
  [["A+", "A"], ["A", "A+"], "==", null, []],
  [["A", "A", "B", "B"], ["A", "B"], "==", null, []],
  [[null, null], ["A"], "==", null, []],
  [[100.2, 100.1], [99], ">", 100.1, [true]],
  [[9, 100, 20, 30, 1], [5, 1000], ">=", 20, [true, false]],
  [[100.2, 100.1], [99, 100.15], ">", null, []],
  [[100.2, 100.1], [100.1], "==", null, []],
  [[0, 0], [0], "<=", 0, [true]],
])(
  "readings %j against %j under %s, with a quorum of two, give %j",
  (values, expected, operator, value, holds) => {
    const verdict = verdictOf(values, expected, operator, 2);
    expect([verdict.status, verdict.value, verdict.results.map((result) => result.holds)]).toEqual([
      value === null ? "unresolved" : "resolved",
      value,
      holds,
    ]);
  },
);

it("the order of the readings never changes the verdict", () => {
  const values = fc.array(fc.option(fc.integer({ min: 0, max: 6 })), { maxLength: 9 });
  fc.assert(
    fc.property(
      values,
      fc.constantFrom("==", "!=", ">", "<="),
      fc.integer({ min: 1, max: 5 }),
      (read, operator, quorum) => {
        expect(verdictOf(read.toReversed(), [2, 4], operator, quorum).value).toBe(
          verdictOf(read, [2, 4], operator, quorum).value,
        );
      },
    ),
  );
});

it("any window gets at most 40 attempts, the last within its final 20 seconds", () => {
  fc.assert(
    fc.property(fc.double({ min: 0.5, max: 9.5, noNaN: true }), (magnitude) => {
      const window = {
        resolution_start: "2027-01-01T00:00:00Z",
        resolution_end: new Date(Date.UTC(2027, 0) + 10 ** magnitude * 1000).toISOString(),
      };
      const period = readingPeriod(window, 0);
      const attempts = [];
      for (
        let at = period.start;
        at < period.end && attempts.length < 99;
        at = nextAttempt(period, at)
      )
        attempts.push(at);
      expect(attempts.length).toBeLessThanOrEqual(40);
      expect(period.end - attempts.at(-1)).toBeLessThanOrEqual(20_000);
    }),
  );
});
