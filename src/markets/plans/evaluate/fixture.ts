// Finds, among a source's results, those of the very contest that a plan asks about.
import { compareAliases } from "../../../shared/text/names/compare.ts";
import {
  isPlayedAsSeries,
  namesContest,
  ONE_GAME,
  STAGE_TERMS,
} from "../../../shared/text/names/events.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { wallPeriodOf } from "../span.ts";
import { lengthOf } from "./clock.ts";
import { findByName } from "./decide.ts";
import { chooseGame, isAtStatedStart } from "./double-header.ts";
import { type Gap, gap } from "./evaluation.ts";
import { AskedEvent, isDeciding } from "./event.ts";
import { timeLikeness, WEEK } from "./fixture-time.ts";

/** How many of the plan's sides took part, each as another entrant. */
export function sidesIn({ sides }: ContestPlan, { entrants }: Result): number {
  return new Set(sides.flatMap((names) => findByName(names, entrants) ?? [])).size;
}

/** A side plays one game at a time, so its opponent in a service's record is the plan's, by whatever name. */
export function withOpponentNamed(plan: ContestPlan, result: Result): Result {
  const { method, entrants } = result;
  if (method !== "record" || entrants.length !== 2 || !isAtStatedStart(plan, result)) return result;
  const unfound = plan.sides.filter((names) => !findByName(names, entrants));
  const [sure] = plan.sides.flatMap((names) => findByName(names, entrants) ?? []);
  const [names] = unfound;
  const opponent = entrants.find((each) => each !== sure);
  if (!sure || !names || !opponent || compareAliases(names, opponent.names) !== "unknown")
    return result;
  const named = { ...opponent, names: [...opponent.names, ...names] };
  return { ...result, entrants: entrants.map((each) => (each === sure ? each : named)) };
}

const asksOneGame = ({ event }: ContestPlan): boolean => event.endsWith(` ${ONE_GAME}`);

function hasSides(plan: ContestPlan, event: AskedEvent, result: Result): boolean {
  const [sides, { length }] = [sidesIn(plan, result), result.entrants];
  if (plan.sides.length === 2) return length <= 2 && sides === length;
  // A side that is missing from its event's result did not win it.
  return sides === plan.sides.length || event.terms.length > 0;
}

/** A side plays once in a day, so its match is known without the competition's name. */
function isKnownByDay(plan: ContestPlan, event: AskedEvent, result: Result): boolean {
  if (result.kind !== "match" || plan.sides.length === 0) return false;
  if (isPlayedAsSeries(plan.event) && !asksOneGame(plan)) return false;
  return event.terms.length === 0 || (plan.sides.length === 2 && namesContest(plan.event));
}

/** One match of a competition gives the competition's winner only if it is the final. */
function isAskedMatch(
  plan: ContestPlan,
  event: AskedEvent,
  result: Result,
  isNamed: boolean,
): boolean {
  if (asksOneGame(plan)) return isNamed && sidesIn(plan, result) === plan.sides.length;
  if (isPlayedAsSeries(plan.event)) return false;
  if (plan.sides.length === 2 || event.terms.length === 0) return true;
  return event.terms.some((term) => STAGE_TERMS.has(term)) ? isNamed : isDeciding(result);
}

function missOf(plan: ContestPlan, event: AskedEvent, result: Result): Gap["code"] | undefined {
  // The cheapest test comes first, since a feed may hold thousands of games.
  const time = timeLikeness(plan, result);
  if (time === "different") return "other_time";
  const likeness = hasSides(plan, event, result) ? event.likeness(result) : "different";
  if (likeness === "different") return "other_subject";
  if (time === "day" && isKnownByDay(plan, event, result)) return undefined;
  if (likeness === "unknown") return "other_subject";
  if (result.kind !== "match") return undefined;
  // Two sides meet many times, so something must say which time this is.
  const isDated = !plan.when || time === "day" || likeness === "same";
  const isMonthOrLonger = plan.when && lengthOf(wallPeriodOf(plan.when)) > WEEK;
  const isPlaced = time === "edition" ? isMonthOrLonger : result.method === "record";
  if (!isDated && !isPlaced) return "other_time";
  const isNamed = likeness === "same" || time === "day";
  return isAskedMatch(plan, event, result, isNamed) ? undefined : "other_subject";
}

export function findResults(plan: ContestPlan, all: readonly Result[]): Result[] | Gap {
  const event = new AskedEvent(plan);
  const misses = all.map((result) => missOf(plan, event, result));
  const found = all.filter((_, at) => misses[at] === undefined);
  if (found.length > 0) return chooseGame(plan, found);
  if (all.length === 0) return gap("no_facts");
  return gap(misses.includes("other_subject") ? "other_subject" : "other_time");
}
