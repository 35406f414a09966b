import { withoutFragment } from "../../shared/url.ts";
import { isClosedList } from "../definition/closed-list.ts";
import type { Definition } from "../definition/definition.ts";
import { maskDefinition } from "../definition/secrets.ts";
import type { Finding } from "../review/finding.ts";
import { type Compiled, compile } from "./compile.ts";
import { describePlan } from "./describe.ts";
import { contradictions } from "./given/contradictions.ts";
import { inventions } from "./given/inventions.ts";
import type { Plan } from "./plan.ts";
import { PLAN_CONFLICT, type Settlement } from "./settlement.ts";

export interface Planning extends Compiled {
  /** Set where the definition's own plan is at odds with its prompt. Then nothing may settle it. */
  conflict?: Finding;
}

const MAX_FAULTS_SHOWN = 3;

function conflictOf(given: Plan, compiled: Plan | null, terms: Definition): Finding | undefined {
  const faults = new Set(compiled ? contradictions(given, compiled) : inventions(given, terms));
  if (faults.size === 0) return undefined;
  const listed = [...faults].slice(0, MAX_FAULTS_SHOWN).join("; ");
  return {
    code: PLAN_CONFLICT,
    severity: "blocker",
    message: `The settlement_plan contradicts the prompt: ${listed}.`,
    fix: compiled
      ? `Remove settlement_plan, or make the two agree. The prompt alone says: ${describePlan(compiled)}`
      : "Write every date, threshold and name of the plan in the prompt, or correct the plan.",
  };
}

/** The plan that a market settles by: the frozen one, its creator's, or what its prompt compiles to. */
export function planMarket(original: Definition, frozen?: Plan | null): Planning {
  if (frozen) return { plan: frozen, unparsed: [] };
  const definition = maskDefinition(original);
  const compiled = compile(definition);
  const given = definition.settlement_plan;
  if (!given) return compiled;
  const conflict = conflictOf(given, compiled.plan, definition);
  return { plan: conflict ? null : given, unparsed: [], conflict };
}

/** A canonical URL keeps no fragment but a JSONPath. */
const isPinned = (url: string): boolean => withoutFragment(url) !== url;

/** A pin gives a number or a name. Turning one into a Yes or a bracket takes a plan. */
const isAnsweredByPins = ({ source_urls, expected_results }: Definition): boolean =>
  source_urls.every(isPinned) && !isClosedList(expected_results);

function methodOf(
  definition: Definition,
  { plan, conflict }: Planning,
  hasModel: boolean,
): [Settlement["method"], summary: string] {
  if (plan) return ["exact", describePlan(plan)];
  if (conflict) return ["none", `It will not settle. ${conflict.message}`];
  if (isAnsweredByPins(definition))
    return ["exact", "It settles on the value that each source's JSONPath selects."];
  const cause = "No exact plan can be made of the prompt";
  return hasModel
    ? ["model", `${cause}, so a language model will read the answer, and must quote each source.`]
    : ["none", `${cause}, and no language model is configured to read it, so it will not settle.`];
}

export function settlementOf(
  definition: Definition,
  planning: Planning,
  hasModel: boolean,
): Settlement {
  const [method, summary] = methodOf(definition, planning, hasModel);
  return { method, summary, plan: planning.plan, unparsed: planning.unparsed };
}
