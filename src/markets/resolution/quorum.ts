import { count } from "../../shared/text/strings.ts";
import { wordsOf } from "../../shared/text/words.ts";
import { isClosedList } from "../definition/closed-list.ts";
import { type Definition, isOrdering, type Operator } from "../definition/definition.ts";
import { isCatchAll, isYesOrNo } from "../definition/outcomes.ts";
import { type Answer, type Reading, undecided, type Verdict } from "./resolution.ts";

type Terms = Pick<Definition, "expected_results" | "comparison_operator" | "min_agreement">;
type Answered = Reading & { value: Answer };

const COMPARE: Record<Operator, (value: Answer, expected: Answer) => boolean> = {
  "==": (value, expected) => value === expected,
  "!=": (value, expected) => value !== expected,
  ">": (value, expected) => value > expected,
  ">=": (value, expected) => value >= expected,
  "<": (value, expected) => value < expected,
  "<=": (value, expected) => value <= expected,
};

const resultsOf = (
  value: Answer,
  { expected_results, comparison_operator }: Terms,
): Verdict["results"] =>
  expected_results.map((expected) => ({
    expected,
    holds: COMPARE[comparison_operator](value, expected),
  }));

/** Two answers agree when their keys are equal. */
function agreementKey(value: Answer, terms: Terms): string {
  if (isOrdering(terms.comparison_operator)) return JSON.stringify(resultsOf(value, terms));
  const isExact = typeof value === "number" || terms.expected_results.includes(value);
  return isExact ? `=${value}` : wordsOf(value).join(" ");
}

/** The readings that agree with each other, the largest group first. */
export function groupByAnswer(readings: readonly Reading[], terms: Terms): Answered[][] {
  const answered = readings.filter((reading): reading is Answered => reading.value !== null);
  return [...Map.groupBy(answered, ({ value }) => agreementKey(value, terms)).values()].sort(
    (a, b) => b.length - a.length,
  );
}

function agreedValue(group: readonly Answered[], { expected_results }: Terms): Answer {
  const values = group.map(({ value }) => value).sort((a, b) => (a < b ? -1 : Number(a > b)));
  const lowerMedian = values[Math.floor((values.length - 1) / 2)] ?? "";
  if (typeof lowerMedian === "number" || expected_results.includes(lowerMedian)) return lowerMedian;
  return expected_results.find((outcome) => isCatchAll(String(outcome))) ?? lowerMedian;
}

function shortfall(
  readings: readonly Reading[],
  groups: readonly Answered[][],
  quorum: number,
): string {
  const tally = (status: Reading["status"]): number =>
    readings.filter((reading) => reading.status === status).length;
  const voids = readings.filter((reading) => reading.void).length;
  const silent = tally("no_answer") - voids;
  const parts = [
    `${count(groups[0]?.length ?? 0, "source")} agreed, and ${quorum} must`,
    groups.length > 1 && `${tally("answer") - (groups[0]?.length ?? 0)} answered otherwise`,
    voids > 0 && `${voids} showed the market to be void`,
    silent > 0 && `${silent} gave no answer`,
    tally("unusable") > 0 && `${tally("unusable")} could not be read`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}

/** Whether a value would leave a Yes/No or ranged market with no outcome that holds. */
function fitsNoOutcome(value: Answer, { expected_results: listed }: Terms): boolean {
  // Where "Yes" alone is listed, "No" is how it fails to hold.
  const deniesSoleOutcome = listed.length === 1 && [value, ...listed].map(String).every(isYesOrNo);
  return !listed.includes(value) && isClosedList(listed) && !deniesSoleOutcome;
}

/** Resolved, or void, only if that and nothing else reaches the quorum. */
export function applyQuorum(readings: Reading[], terms: Terms): Verdict {
  const unresolved = (reason?: string): Verdict => undecided("unresolved", reason, readings);
  const groups = groupByAnswer(readings, terms);
  const voids = readings.filter((reading) => reading.void);
  const quorate = [...groups, voids].filter((group) => group.length >= terms.min_agreement);
  if (quorate.length === 0) return unresolved(shortfall(readings, groups, terms.min_agreement));
  if (quorate.length > 1) {
    const answers = quorate.map(([first]) =>
      first?.void ? "a void" : JSON.stringify(first?.value),
    );
    return unresolved(`The sources conflict: ${answers.join(" and ")} each reached the quorum.`);
  }
  if (quorate[0] === voids) return { ...unresolved(voids[0]?.reason), void: true };
  const [winner = []] = groups;
  const stray = winner.find(({ value }) => fitsNoOutcome(value, terms));
  if (stray)
    return unresolved(
      `The sources give ${JSON.stringify(stray.value)}, which is not a listed outcome.`,
    );
  const value = agreedValue(winner, terms);
  return { status: "resolved", value, results: resultsOf(value, terms), readings };
}
