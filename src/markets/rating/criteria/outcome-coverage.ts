import { isOrdering } from "../../definition/definition.ts";
import { isYesOrNo } from "../../definition/outcomes.ts";
import { noCatchAll } from "../../review/rules/no-catch-all.ts";
import { outcomesGap } from "../../review/rules/outcomes-gap.ts";
import { outcomesOverlap } from "../../review/rules/outcomes-overlap.ts";
import { tieUnhandled } from "../../review/rules/tie-unhandled.ts";
import type { Criterion } from "../criterion.ts";
import { type Deduction, deduct, type PenaltyTable, priceFindings } from "../deductions.ts";
import type { RawObservation } from "../observation.ts";

export const OUTCOME_PENALTIES: PenaltyTable = [
  [outcomesOverlap, 30],
  [outcomesGap, 30],
  [noCatchAll, 25],
  [tieUnhandled, 30],
];

const COUNTED = /\b(?:how many|number of|rank|position|place|goals|seats|score)\b/i;

export const USE_A_THRESHOLD =
  "Put one threshold in expected_results, and set comparison_operator to >, >=, < or <=.";

function* formFaults({ definition, settlement }: RawObservation): Generator<Deduction> {
  const { prompt, answer_type, expected_results: results, comparison_operator } = definition;
  // A plan reads the fact itself, and code turns that into Yes or No.
  if (!settlement.plan && results.every((result) => isYesOrNo(String(result)))) {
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
      fix: USE_A_THRESHOLD,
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
  assess: (observation) =>
    deduct(
      [...priceFindings(observation.findings, OUTCOME_PENALTIES), ...formFaults(observation)],
      {
        code: "OUTCOMES_COMPLETE",
        summary: "The outcomes cover every result, and none overlap.",
      },
    ),
};
