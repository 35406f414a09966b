import { count } from "../../shared/text/strings.ts";
import { wordsOf } from "../../shared/text/words.ts";
import { type Definition, isOrdering, type Operator } from "../definition/definition.ts";
import { isCatchAll } from "../definition/outcomes.ts";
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
  const parts = [
    `${count(groups[0]?.length ?? 0, "source")} agreed, and ${quorum} must`,
    groups.length > 1 && `${tally("answer") - (groups[0]?.length ?? 0)} answered otherwise`,
    tally("no_answer") > 0 && `${tally("no_answer")} gave no answer`,
    tally("unusable") > 0 && `${tally("unusable")} could not be read`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}

/** Resolved only if exactly one answer reaches the quorum. */
export function applyQuorum(readings: Reading[], terms: Terms): Verdict {
  const groups = groupByAnswer(readings, terms);
  const quorate = groups.filter((group) => group.length >= terms.min_agreement);
  const [winner, rival] = quorate;
  if (!winner)
    return undecided("unresolved", shortfall(readings, groups, terms.min_agreement), readings);
  if (rival) {
    const answers = quorate.map((group) => JSON.stringify(group[0]?.value)).join(" and ");
    return undecided(
      "unresolved",
      `The sources conflict: ${answers} each reached the quorum.`,
      readings,
    );
  }
  const value = agreedValue(winner, terms);
  return { status: "resolved", value, results: resultsOf(value, terms), readings };
}
