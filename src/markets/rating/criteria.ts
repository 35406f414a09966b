import type { Definition } from "../definition/definition.ts";
import type { Finding } from "../review/finding.ts";
import { readDefinition } from "../review/reading.ts";
import { applyRules } from "../review/rule.ts";
import { OUTCOME_PENALTIES, outcomeCoverage } from "./criteria/outcome-coverage.ts";
import { PROMPT_PENALTIES, promptSubjectivity } from "./criteria/prompt-subjectivity.ts";
import { sourceAgreement } from "./criteria/source-agreement.ts";
import { sourceBlocklisted } from "./criteria/source-blocklisted.ts";
import { sourceCount } from "./criteria/source-count.ts";
import { sourceHistory } from "./criteria/source-history.ts";
import { sourceReachability } from "./criteria/source-reachability.ts";
import { sourceRelevancy } from "./criteria/source-relevancy.ts";
import { TIMING_PENALTIES, temporalSoundness } from "./criteria/temporal-soundness.ts";
import type { Criterion, Gate } from "./criterion.ts";
import type { CriterionDefinition } from "./rating.ts";

export const GATES: readonly Gate[] = [sourceReachability, sourceBlocklisted];

export const CRITERIA: readonly Criterion[] = [
  sourceCount,
  sourceAgreement,
  sourceHistory,
  promptSubjectivity,
  temporalSoundness,
  sourceRelevancy,
  outcomeCoverage,
];

const PENALTIES = [
  { criterion: promptSubjectivity, penalties: PROMPT_PENALTIES },
  { criterion: temporalSoundness, penalties: TIMING_PENALTIES },
  { criterion: outcomeCoverage, penalties: OUTCOME_PENALTIES },
];

/** The review rules that cost points. The others ask for clauses that a definition's fields replace. */
const PRICED_RULES = PENALTIES.flatMap(({ penalties }) => penalties.map(([rule]) => rule));

/** The key of the criterion that a finding counts against. One that none prices is the prompt's. */
export function criterionPricing({ code }: Finding): string {
  const pricing = PENALTIES.find(({ penalties }) => penalties.some(([rule]) => rule.code === code));
  return (pricing?.criterion ?? promptSubjectivity).key;
}

export const findingsOf = (definition: Definition): Finding[] =>
  applyRules(PRICED_RULES, readDefinition(definition));

export function describeCriterion(criterion: Gate | Criterion): CriterionDefinition {
  const { key, name, description } = criterion;
  if (!("weight" in criterion))
    return { key, name, description, criterion_type: "gate", evaluation: "static" };
  const { weight, judge } = criterion;
  return {
    key,
    name,
    description,
    weight,
    criterion_type: "score",
    evaluation: judge ? "llm" : "static",
  };
}
