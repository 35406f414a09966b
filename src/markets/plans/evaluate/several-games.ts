// Markets on more than one game: a series, and a parlay.
import Big from "big.js";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { wallPeriodOf } from "../span.ts";
import { liesIn, WIDEST_OFFSET } from "./clock.ts";
import { evaluateContest } from "./contest.ts";
import { decideName, decideNumber, findByName } from "./decide.ts";
import { type Evaluation, gap, isGap, nearestOf, restingOn } from "./evaluation.ts";
import { sidesIn } from "./fixture.ts";

type Sides = ContestPlan["sides"];

function isWonBy(names: readonly string[], { entrants }: Result): boolean {
  const own = findByName(names, entrants);
  return entrants.every((each) => each === own || (own?.score ?? 0) > (each.score ?? Number.NaN));
}

/** A game that is missing can only delay the answer, since the other side cannot have won as many. */
export function evaluateBestOf(
  plan: ContestPlan,
  games: number,
  all: readonly Result[],
  now: number,
): Evaluation {
  const period = plan.when && wallPeriodOf(plan.when);
  const meetings = all.filter(
    (each) =>
      each.kind === "match" &&
      each.status === "final" &&
      period &&
      each.period &&
      liesIn(period, each.period) &&
      each.period.start - WIDEST_OFFSET <= now &&
      sidesIn(plan, each) === 2,
  );
  const played = [...new Map(meetings.map((each) => [each.period?.start, each])).values()];
  if (played.length > games) return gap("conflict");
  const won = plan.sides.map((names) => played.filter((each) => isWonBy(names, each)));
  const entrants = plan.sides.map((names, at) => ({ names, score: won[at]?.length ?? 0 }));
  const place = entrants.findIndex(({ score }) => 2 * score > games);
  const winner = entrants[place];
  if (!winner) return gap(played.length > 0 ? "not_final" : "other_time");
  return restingOn(decideName(plan.decision, winner, entrants, { entrants }), won[place] ?? []);
}

const [WON, NOT_WON] = ["won", "not won"];

function legOf(plan: ContestPlan, sides: Sides): ContestPlan {
  const entrants = [{ outcome: WON, names: sides[0] ?? [] }];
  return {
    ...plan,
    event: "",
    sides,
    part: plan.part ?? "whole",
    operation: { type: "rank", rank: 1 },
    decision: { type: "names", entrants, otherwise: NOT_WON },
    edges: [...plan.edges, { case: "tie", gives: "outcome", outcome: NOT_WON }],
  };
}

export function evaluateParlay(
  plan: ContestPlan,
  legs: readonly Sides[],
  all: readonly Result[],
  now: number,
): Evaluation {
  const evaluations = legs.map((sides) => evaluateContest(legOf(plan, sides), all, now));
  const decided = evaluations.flatMap((each) => (isGap(each) ? [] : each));
  const answerOf = (each: Evaluation): unknown =>
    each.status === "answer" ? each.value : undefined;
  const lost = decided.find((each) => answerOf(each) === NOT_WON);
  const ruled = decided.find((each) => answerOf(each) !== WON && answerOf(each) !== NOT_WON);
  const failure = decideNumber(plan.decision, new Big(0), lost?.working);
  // One loss settles it, unless another leg could still make it something else.
  const isOnlyFailure = plan.edges.every(
    ({ gives, outcome }) =>
      gives === "wait" || (failure.status === "answer" && outcome === failure.value),
  );
  if (lost && isOnlyFailure) return restingOn(failure, lost.grounds);
  if (ruled && isOnlyFailure) return ruled;
  if (decided.length < legs.length) return nearestOf(evaluations.filter(isGap));
  if (lost && ruled) return gap("unruled_case", { found: ruled.working.edge });
  if (lost) return restingOn(failure, lost.grounds);
  const entrants = decided.flatMap(({ working }) => working.entrants ?? []);
  const grounds = decided.flatMap((each) => each.grounds);
  return ruled ?? restingOn(decideNumber(plan.decision, new Big(1), { entrants }), grounds);
}
