// From a figure, a name or an edge case to exactly one outcome.
import Big from "big.js";
import { compareAliases } from "../../../shared/text/names/compare.ts";
import { isProperName } from "../../../shared/text/names/proper-names.ts";
import type { Entrant } from "../../formats/facts.ts";
import type { Bounds, Decision, Edge, Plan } from "../plan.ts";
import {
  type Decided,
  type Evaluation,
  type Gap,
  gap,
  isGap,
  nearestOf,
  type Working,
} from "./evaluation.ts";

export const isWithin = (value: Big, { above, at_least, below, at_most }: Bounds): boolean =>
  (above === undefined || value.gt(above)) &&
  (at_least === undefined || value.gte(at_least)) &&
  (below === undefined || value.lt(below)) &&
  (at_most === undefined || value.lte(at_most));

function levelsOf(decision: Decision): number[] {
  if (decision.type !== "brackets") return [];
  return decision.brackets
    .flatMap(({ above, at_least, below, at_most }) => [above, at_least, below, at_most])
    .filter((level) => level !== undefined);
}

export function decideNumber(decision: Decision, value: Big, given: Working = {}): Decided | Gap {
  const working = { ...given, figure: value.toFixed() };
  if (decision.type === "number") return { status: "answer", value: value.toNumber(), working };
  if (decision.type !== "brackets") return gap("no_outcome", { found: working.figure });
  const holding = decision.brackets.filter((bracket) => isWithin(value, bracket));
  const [{ outcome = decision.otherwise, ...bracket } = {}] = holding;
  if (outcome === undefined || holding.some((other) => other.outcome !== outcome))
    return gap("no_outcome", { found: working.figure });
  return {
    status: "answer",
    value: outcome,
    working: holding.length > 0 ? { ...working, bracket } : working,
  };
}

/** The outcome of a figure that can only move further in one direction, if no such move could change it. */
export function decideEarly(
  decision: Decision,
  value: Big,
  direction: 1 | -1,
  working: Working,
): Decided | undefined {
  const decided = decideNumber(decision, value, { ...working, isEarly: true });
  if (decision.type !== "brackets" || decided.status !== "answer") return undefined;
  const ahead = levelsOf(decision)
    .map((level) => new Big(level))
    .filter((level) => level.cmp(value) !== -direction);
  // Each level ahead, and a point just past it.
  const trials = ahead.flatMap((level) => [level, level.plus(new Big("1e-18").times(direction))]);
  const isSettled = trials.every((trial) => {
    const other = decideNumber(decision, trial);
    return other.status === "answer" && other.value === decided.value;
  });
  return isSettled ? decided : undefined;
}

export function decideEdge(plan: Plan, which: Edge["case"], given: Working = {}): Decided | Gap {
  const edge = plan.edges.find((each) => each.case === which && each.gives !== "wait");
  const working = { ...given, edge: which };
  if (!edge) return gap("unruled_case", { found: which });
  if (edge.outcome !== undefined) return { status: "answer", value: edge.outcome, working };
  return { status: "void", isSplit: edge.gives === "split", working };
}

/** Which of several a name stands for. A short form will do only where it fits one alone. */
export function findByName<Named extends { names: readonly string[] }>(
  names: readonly string[],
  candidates: readonly Named[],
): Named | undefined {
  const likenesses = candidates.map((each) => compareAliases(each.names, names));
  const best = likenesses.includes("same") ? "same" : "short";
  const [only, other] = candidates.filter((_, at) => likenesses[at] === best);
  return other ? undefined : only;
}

/** `field` is everyone that the source names, the entrant too. */
export function decideName(
  decision: Decision,
  entrant: Entrant,
  field: readonly Entrant[],
  given: Working = {},
): Decided | Gap {
  const [name = ""] = entrant.names;
  const working = { ...given, name };
  if (decision.type !== "names") return gap("no_outcome", { found: name });
  const listed = findByName(entrant.names, decision.entrants);
  if (listed && findByName(listed.names, field) === entrant)
    return { status: "answer", value: listed.outcome, working };
  const isSomeoneElse = ({ names }: Pick<Entrant, "names">): boolean => {
    const own = findByName(names, field);
    return own ? own !== entrant : compareAliases(names, entrant.names) === "different";
  };
  return !entrant.mayBeWord && isProperName(name) && decision.entrants.every(isSomeoneElse)
    ? { status: "answer", value: decision.otherwise ?? name, working }
    : gap("unknown_name", { found: name });
}

/** Gaps that show the asked thing to be unsettled, and so outweigh an answer elsewhere in the source. */
const VETOES: readonly Gap["code"][] = [
  "not_final",
  "several_games",
  "unruled_case",
  "conflict",
  "no_outcome",
];

/** What several parts of one source come to. All that answer must agree. */
export function unanimous(evaluations: readonly Evaluation[]): Evaluation {
  const gaps = evaluations.filter(isGap);
  const decided = evaluations.flatMap((each) => (isGap(each) ? [] : each));
  const [first] = decided;
  if (!first || gaps.some(({ code }) => VETOES.includes(code))) return nearestOf(gaps);
  const values = new Set(
    decided.map((each) => (each.status === "answer" ? each.value : each.status)),
  );
  return values.size === 1 ? first : gap("conflict", { found: [...values].join(", ") });
}
