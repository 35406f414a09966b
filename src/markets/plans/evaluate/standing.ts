// How the entrants of a finished contest stand, by the part of it that counts.
import { termsOf } from "../../../shared/text/measures.ts";
import { DECIDING_TERM, INDIRECT_VOTE_TERMS } from "../../../shared/text/names/events.ts";
import type { Entrant, Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { findByName } from "./decide.ts";
import { type Gap, gap } from "./evaluation.ts";

type Scored = Entrant & { score: number };

export const areScored = (entrants: readonly Entrant[]): entrants is Scored[] =>
  entrants.every(({ score }) => score !== undefined);

const rankedByScore = (entrants: readonly Scored[]): Entrant[] =>
  entrants.map((entrant) => ({
    ...entrant,
    rank: 1 + entrants.filter(({ score }) => score > entrant.score).length,
  }));

/** Hockey gives the winner of a shoot-out one goal, so a margin of one may hide a level game. */
function beforeShootout({ entrants, decidedIn }: Result): readonly Entrant[] | undefined {
  if (!areScored(entrants)) return undefined;
  const scores = entrants.map(({ score }) => score);
  const [low, high] = [Math.min(...scores), Math.max(...scores)];
  const isInDoubt = decidedIn === "shootout" ? high - low > 1 : !decidedIn && high - low === 1;
  if (isInDoubt) return undefined;
  return entrants.map(({ names, score }) => ({
    names,
    score: decidedIn === "shootout" ? low : score,
  }));
}

/** The entrants as they stood after the part of the game that counts. */
export function entrantsAfter(
  { part }: ContestPlan,
  result: Result,
): readonly Entrant[] | undefined {
  if (!part || part === "whole") return result.entrants;
  if (part === "before_shootout") return beforeShootout(result);
  if (part === "regulation" && result.decidedIn === "regulation") return result.entrants;
  const scores = part === "regulation" ? result.regulation : result.firstHalf;
  return scores && result.entrants.map(({ names }, at) => ({ names, score: scores[at] }));
}

/** Where a tie is an outcome of its own, a market must say whether a tie-break counts. */
function isTieBreakUnruled(plan: ContestPlan, result: Result, isLevel: boolean): boolean {
  const tie = plan.edges.find((edge) => edge.case === "tie");
  const isAsked = plan.operation.type === "rank" && plan.operation.decided_in !== undefined;
  if (plan.part || !tie || isAsked) return false;
  const otherwise = plan.decision.type === "names" ? plan.decision.otherwise : undefined;
  const isListed = tie.outcome !== undefined && tie.outcome !== otherwise;
  if (isLevel) return isListed || !termsOf(plan.event).includes(DECIDING_TERM);
  return isListed && (result.decidedIn ?? "regulation") !== "regulation";
}

export function matchStanding(plan: ContestPlan, result: Result): readonly Entrant[] | Gap {
  const entrants = entrantsAfter(plan, result);
  if (!entrants) return gap("too_little_detail");
  const named = entrants.filter(({ rank }) => rank === 1);
  const byScore = areScored(entrants) ? rankedByScore(entrants) : undefined;
  const isLevel = byScore?.every(({ rank }) => rank === 1) === true;
  const isBroken = isLevel && named.length === 1;
  if (isTieBreakUnruled(plan, result, isBroken) && (isBroken || !isLevel))
    return gap("unruled_case", { found: result.decidedIn ?? "shootout" });
  if (!byScore || isBroken) return entrants;
  if (isLevel && result.decidedIn === "shootout" && entrants === result.entrants)
    return gap("too_little_detail");
  const disagrees = entrants.some(({ rank }, at) => rank === 1 && byScore[at]?.rank !== 1);
  return disagrees ? gap("conflict") : byScore;
}

/** Short of a marked winner, only a majority of a whole count elects, and only in a direct vote. */
function voteStanding(
  plan: ContestPlan,
  { entrants, isWholeField }: Result,
): readonly Entrant[] | Gap {
  const byVotes = plan.operation.type === "rank" && plan.operation.by_votes;
  if (!byVotes && entrants.some(({ rank }) => rank === 1)) return entrants;
  if (!isWholeField || !areScored(entrants)) return gap("too_little_detail");
  const total = entrants.reduce((sum, { score }) => sum + score, 0);
  const isElected =
    entrants.some(({ score }) => 2 * score > total) &&
    !termsOf(plan.event).some((term) => INDIRECT_VOTE_TERMS.has(term));
  return byVotes || isElected ? rankedByScore(entrants) : gap("too_little_detail");
}

/** A table may leave entrants out, so it must hold every one that could be paid. */
function totalsStanding({ decision }: ContestPlan, { entrants }: Result): readonly Entrant[] | Gap {
  const isWhole =
    decision.type === "names" &&
    !decision.otherwise &&
    decision.entrants.every(({ names }) => findByName(names, entrants));
  return isWhole && areScored(entrants) ? rankedByScore(entrants) : gap("too_little_detail");
}

/** The figure of which a plan asks who has the most. */
export function figureAskedBy({ operation }: ContestPlan): readonly string[] | undefined {
  return operation.type === "rank" && operation.by_most ? termsOf(operation.by_most) : undefined;
}

/** Whether a result ranks by what a plan does: the most of some figure, or else the contest's own order. */
export function isRankedAsAsked(plan: ContestPlan, { rankedBy }: Result): boolean {
  const isByVotes = plan.operation.type === "rank" && plan.operation.by_votes;
  if (isByVotes && rankedBy) return rankedBy.join() === "vote";
  return figureAskedBy(plan)?.join() === rankedBy?.join();
}

export function standingOf(plan: ContestPlan, result: Result): readonly Entrant[] | Gap {
  if (result.rankedBy) return totalsStanding(plan, result);
  if (result.kind === "match") return matchStanding(plan, result);
  if (result.kind === "vote") return voteStanding(plan, result);
  const isWhole = !plan.part || plan.part === "whole";
  return isWhole ? result.entrants : gap("too_little_detail");
}
