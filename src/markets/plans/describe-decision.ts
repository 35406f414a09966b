import { type Brackets, outcomesAt } from "./brackets.ts";
import { sayMoment } from "./describe-time.ts";
import type { Bounds, Decision, Edge } from "./plan.ts";

/** More outcomes than this are counted, and not spelled out. */
const MAX_SPELLED_OUT = 6;

const EDGE_CASES: Record<Edge["case"], string> = {
  tie: "a tie",
  postponed: "a postponement",
  cancelled: "a cancellation",
  suspended: "a suspension",
  neither: "reaching neither level",
};

const quoted = (outcome = ""): string => `“${outcome}”`;

const sayNumber = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 21 });

export function sayBounds({ above, at_least, below, at_most }: Bounds): string {
  if (at_least !== undefined && at_least === at_most) return `exactly ${sayNumber(at_least)}`;
  const limits = { above, "at least": at_least, below, "at most": at_most };
  return Object.entries(limits)
    .flatMap(([words, value]) => (value === undefined ? [] : `${words} ${sayNumber(value)}`))
    .join(" and ");
}

function sayBrackets({ brackets }: Brackets): string {
  if (brackets.length > MAX_SPELLED_OUT)
    return `whichever of the ${brackets.length} brackets it falls in`;
  return brackets
    .map((bracket) => `${quoted(bracket.outcome)} if it is ${sayBounds(bracket)}`)
    .join(", ");
}

function sayEntrants({ entrants }: Extract<Decision, { type: "names" }>): string {
  if (entrants.every(({ outcome, names }) => names.includes(outcome)))
    return "the one with that name";
  if (entrants.length > MAX_SPELLED_OUT)
    return `whichever of the ${entrants.length} stands for that name`;
  return entrants.map(({ outcome, names }) => `${quoted(outcome)} if it is ${names[0]}`).join(", ");
}

/** For an operation that gives 1 if something is so, and otherwise 0. */
export function sayWhether(decision: Decision): string {
  if (decision.type !== "brackets") return "The answer is 1 if so, and otherwise 0.";
  const [ifSo, ifNot] = [1, 0].map((value) => outcomesAt(value, decision).map(quoted).join(" or "));
  return `The outcome is ${ifSo || "none"} if so, and otherwise ${ifNot || "none"}.`;
}

export function sayDecision(decision: Decision): string {
  if (decision.type === "number") return "That number is the answer.";
  if (decision.type === "names" && decision.entrants.length === 0)
    return decision.otherwise
      ? `The outcome is ${quoted(decision.otherwise)}, whoever that is.`
      : "That name is the answer.";
  const cases = decision.type === "names" ? sayEntrants(decision) : sayBrackets(decision);
  const otherwise = decision.otherwise ? `, and otherwise ${quoted(decision.otherwise)}` : "";
  return `The outcome is ${cases}${otherwise}.`;
}

function sayEdge({ case: kind, gives, outcome, beyond }: Edge): string {
  const results: Record<Edge["gives"], string> = {
    outcome: `gives ${quoted(outcome)}`,
    split: "splits the market evenly",
    void: "voids the market",
    wait: "keeps the market open",
  };
  return `${EDGE_CASES[kind]}${beyond ? ` beyond ${sayMoment(beyond)}` : ""} ${results[gives]}`;
}

export const sayEdges = (edges: readonly Edge[]): string[] => edges.map(sayEdge);
