// A plan that a creator wrote, held against the other fields of its definition.
import { shown } from "../../../shared/fields.ts";
import { limitsOf } from "../brackets.ts";
import type { Bounds, Decision, Plan } from "../plan.ts";

export type PlanFault = [path: (string | number)[], message: string];

/** Left out, each of these is false. */
const FLAGS = new Set(["waits_for_end", "approached", "by_votes"]);

function inOrder<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

const floorOf = ({ above, at_least }: Bounds): number => above ?? at_least ?? -Number.MAX_VALUE;

function canonicalDecision(decision: Decision): Decision {
  if (decision.type === "number") return decision;
  if (decision.type === "names")
    return { ...decision, entrants: inOrder(decision.entrants, ({ outcome }) => outcome) };
  const brackets = inOrder(decision.brackets, (bracket) => JSON.stringify(bracket));
  return { ...decision, brackets: brackets.sort((a, b) => floorOf(a) - floorOf(b)) };
}

/** One form for the ways of writing a plan that differ only in order or in what goes without saying. */
export function canonicalPlan(plan: Plan): Plan {
  const ordered = {
    ...plan,
    decision: canonicalDecision(plan.decision),
    edges: inOrder(plan.edges, (edge) => edge.case),
  };
  return JSON.parse(JSON.stringify(ordered), (key, value) =>
    FLAGS.has(key) && value === false ? undefined : value,
  );
}

function* outcomesIn({ decision, edges }: Plan): Generator<[PlanFault[0], string | undefined]> {
  for (const [at, { outcome }] of edges.entries()) yield [["edges", at, "outcome"], outcome];
  if (decision.type === "number") return;
  const [field, cases] =
    decision.type === "names" ? ["entrants", decision.entrants] : ["brackets", decision.brackets];
  for (const [at, { outcome }] of cases.entries())
    yield [["decision", field, at, "outcome"], outcome];
  yield [["decision", "otherwise"], decision.otherwise];
}

function decisionFault({ decision, operation }: Plan, answerType: unknown): string | undefined {
  const givesName = ["rank", "loser", "best_of"].includes(operation.type);
  if (answerType === "number" && decision.type !== "number")
    return 'must be "number", as answer_type is; or set answer_type to string and list the outcomes';
  if (answerType === "string" && decision.type === "number")
    return 'cannot be "number" while answer_type is string; use "brackets" or "names"';
  if (givesName === (decision.type === "names")) return undefined;
  return givesName
    ? `must be "names", since the operation "${operation.type}" gives a name`
    : `cannot be "names", since the operation "${operation.type}" gives a number`;
}

function bracketFault(bounds: Bounds): string | undefined {
  const floors = limitsOf({ above: bounds.above, at_least: bounds.at_least });
  const ceilings = limitsOf({ below: bounds.below, at_most: bounds.at_most });
  if (floors.length + ceilings.length === 0)
    return "has no limit; give above, at_least, below or at_most";
  if (floors.length > 1 || ceilings.length > 1) return "has two limits on one side; keep one";
  const [floor = -Infinity, ceiling = Infinity] = [floors[0], ceilings[0]];
  const isPoint = bounds.at_least === ceiling && bounds.at_most === floor;
  return floor < ceiling || isPoint ? undefined : "holds no number; check its limits";
}

export function* planFaults(
  plan: Plan,
  answerType: unknown,
  listed: readonly unknown[],
): Generator<PlanFault> {
  const misfit = decisionFault(plan, answerType);
  if (misfit) yield [["decision", "type"], misfit];
  for (const [path, outcome] of outcomesIn(plan))
    if (outcome !== undefined && !listed.includes(outcome))
      yield [path, `${shown(outcome)} is not in expected_results; write it as it is listed there`];
  const brackets = plan.decision.type === "brackets" ? plan.decision.brackets : [];
  for (const [at, fault] of brackets.map(bracketFault).entries())
    if (fault) yield [["decision", "brackets", at], fault];
  for (const [at, { gives, outcome }] of plan.edges.entries())
    if ((gives === "outcome") !== (outcome !== undefined))
      yield [["edges", at, "outcome"], 'must be given when gives is "outcome", and only then'];
}
