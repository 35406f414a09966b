import type { Definition } from "../definition/definition.ts";
import type { Plan } from "../plans/plan.ts";
import type { Finding } from "../review/finding.ts";
import { blockers } from "./caps/blockers.ts";
import { exactAgreement } from "./caps/exact-agreement.ts";
import { impossibleDate } from "./caps/impossible-date.ts";
import { noOutcomeFits } from "./caps/no-outcome-fits.ts";
import { opinion } from "./caps/opinion.ts";
import { ordersToJudge } from "./caps/orders-to-judge.ts";
import { weakQuorum } from "./caps/weak-quorum.ts";
import { windowTooEarly } from "./caps/window-too-early.ts";
import type { CappingFlaw, CapRule, Circumstances } from "./ceiling.ts";
import type { ReadSource } from "./observation.ts";
import { isWindowFinding, windowFaultOf } from "./window.ts";

const CAP_RULES: readonly CapRule[] = [
  ordersToJudge,
  impossibleDate,
  windowTooEarly,
  noOutcomeFits,
  weakQuorum,
  opinion,
  blockers,
  exactAgreement,
];

/** The review's finding on the window gives way to one that also knows the plan and the pages. */
export function circumstancesOf(
  definition: Definition,
  plan: Plan | null,
  reviewed: readonly Finding[],
  sources: ReadSource[],
): Circumstances {
  const window = windowFaultOf(definition, plan, reviewed, sources);
  const others = reviewed.filter((finding) => !isWindowFinding(finding));
  const findings = window ? [window.finding, ...others] : others;
  return { definition, plan, findings, sources, window };
}

/** The lowest ceiling first. A flaw that two rules see has one remedy, and is listed once. */
export const cappingFlawsOf = (circumstances: Circumstances): CappingFlaw[] =>
  CAP_RULES.flatMap((rule) => rule(circumstances))
    .sort((a, b) => a.ceiling - b.ceiling)
    .filter((flaw, at, all) => all.findIndex(({ action }) => action === flaw.action) === at);
