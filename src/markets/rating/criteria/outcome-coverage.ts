import { type Definition, isOrdering } from "../../definition/definition.ts";
import { isYesOrNo } from "../../definition/outcomes.ts";
import { noCatchAll } from "../../review/rules/no-catch-all.ts";
import { outcomesGap } from "../../review/rules/outcomes-gap.ts";
import { outcomesOverlap } from "../../review/rules/outcomes-overlap.ts";
import { tieUnhandled } from "../../review/rules/tie-unhandled.ts";
import type { Criterion } from "../criterion.ts";
import { type Deduction, deduct, type PenaltyTable, priceFindings } from "../deductions.ts";

export const OUTCOME_PENALTIES: PenaltyTable = [
  [outcomesOverlap, 30],
  [outcomesGap, 30],
  [noCatchAll, 25],
  [tieUnhandled, 30],
];

const COUNTED = /\b(?:how many|number of|rank|position|place|goals|seats|score)\b/i;

function* formFaults({
  prompt,
  answer_type,
  expected_results: results,
  comparison_operator,
}: Definition): Generator<Deduction> {
  if (results.every((result) => isYesOrNo(String(result)))) {
    yield {
      code: "YES_NO_PROMPT",
      cost: 40,
      detail: "A yes/no answer is an inference from a page, not a fact that can be quoted from it.",
      fix: 'Ask for the fact itself ("Who won …?", "What was …?") and list the outcomes or a threshold.',
    };
  }
  if (answer_type === "string" && results.length === 1 && comparison_operator === "==") {
    yield {
      code: "SINGLE_OUTCOME",
      cost: 35,
      detail: "Only one outcome is listed.",
      fix: "List every plausible outcome in expected_results.",
    };
  }
  if (answer_type === "number" && !isOrdering(comparison_operator)) {
    const counted = COUNTED.test(prompt) && results.every(Number.isInteger);
    yield {
      code: "EXACT_NUMBER",
      cost: counted ? 10 : 40,
      detail: counted
        ? "A count outside the list matches no outcome."
        : "Sources round differently, so an exact figure may never be agreed.",
      fix: "Compare with a threshold, using >, >=, < or <=.",
    };
  }
}

export const outcomeCoverage: Criterion = {
  key: "outcome_coverage",
  name: "Outcome Coverage",
  description:
    "Exactly one outcome fits every result, and the prompt extracts a fact instead of asking yes or no.",
  weight: 0.1,
  needsPages: false,
  assess: ({ findings, definition }) =>
    deduct([...priceFindings(findings, OUTCOME_PENALTIES), ...formFaults(definition)], {
      code: "OUTCOMES_COMPLETE",
      summary: "The outcomes cover every result, and none overlap.",
    }),
};
