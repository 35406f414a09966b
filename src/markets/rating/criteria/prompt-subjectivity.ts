import type { Finding } from "../../review/finding.ts";
import { compoundQuestion } from "../../review/rules/compound-question.ts";
import { consensusSource } from "../../review/rules/consensus-source.ts";
import { creatorDiscretion } from "../../review/rules/creator-discretion.ts";
import { manipulable, ONE_VENUE_DECIDES } from "../../review/rules/manipulable.ts";
import { missingUnit } from "../../review/rules/missing-unit.ts";
import { promptInjection } from "../../review/rules/prompt-injection.ts";
import { subjectiveTerm } from "../../review/rules/subjective-term.ts";
import { titleMismatch } from "../../review/rules/title-mismatch.ts";
import type { Criterion } from "../criterion.ts";
import { type Deduction, deduct, type PenaltyTable, priceFindings } from "../deductions.ts";
import { describeMarket, instructions, singleScore } from "../judging.ts";
import type { RawObservation } from "../observation.ts";

export const PROMPT_PENALTIES: PenaltyTable = [
  [subjectiveTerm, 50],
  [creatorDiscretion, 50],
  [promptInjection, 50],
  [compoundQuestion, 30],
  [manipulable, 30],
  [titleMismatch, 25],
  [missingUnit, 20],
  [consensusSource, 20],
];

const ASKS =
  /\?|？|^(?:who|what|which|when|where|how|name|give|return|state|report|extract|find|identify|determine|provide|get)\b/i;
const ASKS_FOR_NAME =
  /^(?:who|where(?! (?:does|did|will))|which (?:team|film|party|country|company|city|candidate|player|driver))\b/i;

export const asksForName = (prompt: string): boolean => ASKS_FOR_NAME.test(prompt);

export const LIST_THE_NAMES =
  "Set answer_type to string and list the names in expected_results, or ask for a figure.";

function* shapeFaults({
  definition: { prompt, answer_type },
  query,
  settlement,
}: RawObservation): Generator<Deduction> {
  const specifics = query.terms.reduce((sum, term) => sum + term.weight, 0);
  if (specifics < 3) {
    yield {
      code: "SUBJECT_UNNAMED",
      cost: specifics < 1.5 ? 60 : 35,
      detail: "The prompt does not say which event or measurement it is about.",
      fix: "Name the competition, organisation, place or series in the prompt.",
    };
  }
  if (!settlement.plan && !ASKS.test(prompt)) {
    yield {
      code: "NOT_A_QUESTION",
      cost: 20,
      detail: "The prompt does not ask for anything.",
      fix: 'Write the prompt as a question for one fact: "Who …?" or "What was …?".',
    };
  }
  if (answer_type === "number" && asksForName(prompt)) {
    yield {
      code: "ANSWER_TYPE_MISMATCH",
      cost: 50,
      detail: "The prompt asks for a name, but answer_type is number.",
      fix: LIST_THE_NAMES,
    };
  }
}

/** A plan names its one venue on purpose, and `source_count` has already charged for that. */
const chargeable = ({ findings, settlement }: RawObservation): Finding[] =>
  findings.filter(({ message }) => !settlement.plan || message !== ONE_VENUE_DECIDES);

export const promptSubjectivity: Criterion = {
  key: "prompt_subjectivity",
  name: "Prompt Subjectivity",
  description: "The prompt asks for one named fact that every careful reader would report alike.",
  weight: 0.1,
  needsPages: false,
  assess: (observation) =>
    deduct(
      [...priceFindings(chargeable(observation), PROMPT_PENALTIES), ...shapeFaults(observation)],
      {
        code: "PROMPT_OBJECTIVE",
        summary: "The prompt asks for one named fact, in objective terms.",
      },
    ),
  // No page reaches this call, so no page can argue for the prompt.
  judge: ({ definition }) => ({
    name: "prompt_subjectivity",
    instructions: instructions(
      "Score from 0 to 100 how objective this market's prompt is. 100: it asks for one named fact, with its unit, " +
        "that all careful readers would report alike. About 60: a term, unit or subject could be read in two ways. " +
        "Under 30: it turns on opinion, or joins several questions.",
    ),
    input: describeMarket(definition),
    answer: singleScore,
  }),
};
