import { withoutFragment } from "../../shared/url.ts";
import { isTwoWay } from "../definition/closed-list.ts";
import type { Definition } from "../definition/definition.ts";
import { maskDefinition } from "../definition/secrets.ts";
import type { Finding } from "../review/finding.ts";
import { type Compiled, compile } from "./compile.ts";
import { describePlan } from "./describe.ts";
import { contradictions } from "./given/contradictions.ts";
import { inventions } from "./given/inventions.ts";
import type { Plan } from "./plan.ts";
import { PLAN_CONFLICT, type SettlementMethod } from "./settlement.ts";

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

type Method = [method: SettlementMethod["method"], summary: string];

const NO_PLAN = "No exact plan can be made of the prompt";

function methodWithoutPlan(definition: Definition, hasModel: boolean): Method {
  const { source_urls, expected_results } = definition;
  // A pinned source is never shown to a model.
  if (source_urls.every(isPinned))
    return isTwoWay(expected_results)
      ? ["none", `${NO_PLAN}, so it will settle only if the JSONPaths select an outcome itself.`]
      : ["exact", "It settles on the exact value that each source's JSONPath selects."];
  if (hasModel)
    return ["model", `${NO_PLAN}, so a language model will read the answer, and must quote it.`];
  const result = source_urls.some(isPinned)
    ? "only sources with a JSONPath can answer"
    : "it will not settle";
  return ["none", `${NO_PLAN}, and no language model is configured, so ${result}.`];
}

function chooseMethod(
  definition: Definition,
  { plan, conflict }: Planning,
  hasModel: boolean,
): Method {
  if (plan) return ["exact", describePlan(plan)];
  if (conflict) return ["none", `${conflict.message} So it will not settle.`];
  return methodWithoutPlan(definition, hasModel);
}

export function methodOf(
  definition: Definition,
  planning: Planning,
  hasModel: boolean,
): SettlementMethod {
  const [method, summary] = chooseMethod(definition, planning, hasModel);
  return { method, summary, plan: planning.plan, unparsed: planning.unparsed };
}
