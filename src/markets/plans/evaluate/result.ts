// From one finished result to an outcome: who came where, and what was scored.
import Big from "big.js";
import type { Entrant, Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { decideEdge, decideName, decideNumber, findByName } from "./decide.ts";
import { type Decided, type Gap, gap, isGap } from "./evaluation.ts";
import { areScored, entrantsAfter, matchStanding, standingOf } from "./standing.ts";

type Rank = Extract<ContestPlan["operation"], { type: "rank" }>;

/** Whether the first side is among the first few. Those who share a place all hold it. */
function decideTop(
  { sides, decision }: ContestPlan,
  places: number,
  field: readonly Entrant[],
): Decided | Gap {
  const own = findByName(sides[0] ?? [], field);
  if (!own?.rank || decision.type !== "names") return gap("too_little_detail");
  if (own.rank <= places) return decideName(decision, own, field);
  const { otherwise } = decision;
  return otherwise
    ? { status: "answer", value: otherwise, working: { entrants: [own] } }
    : gap("no_outcome");
}

/** A field in which no listed name appears may be of something else: the drivers, for a market on their teams. */
function isOtherField({ decision }: ContestPlan, field: readonly Entrant[]): boolean {
  if (decision.type !== "names" || decision.entrants.length === 0) return false;
  return field.length > 2 && !decision.entrants.some(({ names }) => findByName(names, field));
}

/** Where outcomes name the sides, a side that matches none is listed under another name. */
function isUnlistedSide({ sides, decision }: ContestPlan, { names }: Entrant): boolean {
  if (sides.length < 2 || decision.type !== "names" || decision.entrants.length < 2) return false;
  return findByName(names, decision.entrants) === undefined;
}

function decideRank(
  plan: ContestPlan,
  { rank, decided_in, or_better }: Rank,
  result: Result,
): Decided | Gap {
  const field = standingOf(plan, result);
  if (isGap(field)) return field;
  if (isOtherField(plan, field)) return gap("unknown_name", { found: field[0]?.names[0] });
  if (or_better)
    return result.kind === "match" ? gap("too_little_detail") : decideTop(plan, rank, field);
  const working = result.kind === "match" ? { entrants: field } : {};
  const isTie = field.filter((entrant) => entrant.rank === 1).length > 1;
  if (isTie && result.kind === "match") return decideEdge(plan, "tie", working);
  const [only, other] = field.filter((entrant) => entrant.rank === rank);
  if (other) return gap("unruled_case", { found: "tie" });
  if (!only) return gap("too_little_detail");
  if (isUnlistedSide(plan, only)) return gap("unknown_name", { found: only.names[0] });
  const decided = decideName(plan.decision, only, field, working);
  return decided_in ? requireDecider(plan, decided_in, result, decided) : decided;
}

/** A win that came another way than the one that is asked pays as a loss. */
function requireDecider(
  plan: ContestPlan,
  decided_in: Rank["decided_in"],
  result: Result,
  decided: Decided | Gap,
): Decided | Gap {
  const otherwise = plan.decision.type === "names" ? plan.decision.otherwise : undefined;
  if (decided.status !== "answer" || decided.value === otherwise) return decided;
  if (result.decidedIn === decided_in) return decided;
  // A shoot-out follows overtime, so "in overtime" may or may not take it in.
  const isOtherWay =
    result.decidedIn === "regulation" || (result.decidedIn && decided_in === "shootout");
  return isOtherWay && otherwise ? { ...decided, value: otherwise } : gap("too_little_detail");
}

function decideLoser(plan: ContestPlan, result: Result): Decided | Gap {
  const field = result.kind === "match" ? matchStanding(plan, result) : gap("too_little_detail");
  if (isGap(field)) return field;
  const winners = field.filter(({ rank }) => rank === 1);
  if (winners.length > 1) return decideEdge(plan, "tie", { entrants: field });
  const loser = field.find((entrant) => entrant !== winners[0]);
  return loser && winners[0] && !isUnlistedSide(plan, loser)
    ? decideName(plan.decision, loser, field, { entrants: field })
    : gap("too_little_detail");
}

function figureOf({ operation }: ContestPlan, own: number, other: number): number {
  switch (operation.type) {
    case "total":
      return own + other;
    case "margin":
      return own - other;
    case "winning_margin":
      return Math.abs(own - other);
    case "lower_score":
      return Math.min(own, other);
    case "exact_score":
      return Number(own === operation.scores[0] && other === operation.scores[1]);
    default:
      return own;
  }
}

function decideScore(plan: ContestPlan, result: Result): Decided | Gap {
  const entrants = entrantsAfter(plan, result);
  if (result.kind === "ranking" || !entrants || !areScored(entrants))
    return gap("too_little_detail");
  const own = plan.sides[0] ? findByName(plan.sides[0], entrants) : entrants[0];
  if (!own) return gap("unknown_name", { found: entrants[0]?.names[0] });
  if (result.kind === "vote" && (!result.isWholeField || plan.operation.type !== "margin"))
    return gap("too_little_detail");
  const other = entrants.filter((each) => each !== own).sort((a, b) => b.score - a.score)[0];
  if (!other) return gap("too_little_detail");
  const figure = new Big(figureOf(plan, own.score, other.score));
  const isTie = own.score === other.score && plan.edges.some((edge) => edge.case === "tie");
  const working = { entrants: [own, other] };
  return isTie ? decideEdge(plan, "tie", working) : decideNumber(plan.decision, figure, working);
}

export function decideResult(plan: ContestPlan, result: Result): Decided | Gap {
  if (plan.operation.type === "rank") return decideRank(plan, plan.operation, result);
  return plan.operation.type === "loser" ? decideLoser(plan, result) : decideScore(plan, result);
}
