// Which of a day's two games between the same sides a plan asks about.
import { HOUR, MINUTE } from "../../../shared/calendar.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { type Gap, gap } from "./evaluation.ts";

/** How far a game may start from the time that a market gives, and still be told from its twin. */
const START_SLACK = 1.5 * HOUR;
const SAME_START = 15 * MINUTE;

/** NaN where either gives no start. */
const distanceOf = ({ starts_at = "" }: ContestPlan, { startsAt = Number.NaN }: Result): number =>
  Math.abs(startsAt - Date.parse(starts_at));

export const isAtStatedStart = (plan: ContestPlan, result: Result): boolean =>
  distanceOf(plan, result) <= SAME_START;

/** A game that was moved bears the number that it has on its new day. */
const isNumbered = ({ gameNumber, movedTo }: Result): boolean =>
  gameNumber !== undefined && !movedTo;

/**
 * A game that is carried over has a market of its own, of its first day. But it often takes the other
 * game's hour, or is listed afresh, so the stated start must not speak for it either.
 */
function chooseByStart(plan: ContestPlan, results: readonly Result[]): Result[] {
  const own = results.filter(({ isCarriedOver }) => !isCarriedOver);
  const carried = results.filter(({ isCarriedOver }) => isCarriedOver);
  // Where make-ups count for another market, a source that does not mark them cannot tell the two apart.
  const mayBeMakeUp =
    plan.edges.some(({ gives }) => gives === "wait") &&
    results.some(({ isCarriedOver }) => isCarriedOver === undefined);
  if (carried.length === 0 && mayBeMakeUp) return [];
  if (carried.length === 0) return own.filter((each) => distanceOf(plan, each) <= START_SLACK);
  return own.filter((each) =>
    carried.every((other) => distanceOf(plan, each) < distanceOf(plan, other)),
  );
}

export function chooseGame(plan: ContestPlan, results: readonly Result[]): Result[] | Gap {
  const { game } = plan;
  const isOneOfSeveral =
    results.some(isNumbered) || new Set(results.flatMap(({ id }) => id ?? [])).size > 1;
  if (!isOneOfSeveral) return (game ?? 1) === 1 ? [...results] : gap("several_games");
  const chosen = game
    ? results.filter((each) => isNumbered(each) && each.gameNumber === game)
    : chooseByStart(plan, results);
  const games = new Set(chosen.map(({ id, gameNumber }) => id ?? gameNumber));
  return games.size === 1 ? chosen : gap("several_games");
}
