// Finds, among a source's results, those of the very contest that a plan asks about.
import { DAY, HOUR, intersects, type Period } from "../../../shared/calendar.ts";
import { isPlayedAsSeries, namesContest, STAGE_TERMS } from "../../../shared/text/names/events.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { instantsOf, wallPeriodOf } from "../span.ts";
import { isSamePeriod, lengthOf, liesIn, periodsHeading } from "./clock.ts";
import { findByName } from "./decide.ts";
import { type Gap, gap } from "./evaluation.ts";
import { AskedEvent, isDeciding } from "./event.ts";

/** `day`: the same day or days. `edition`: one lies in the other. `undated`: one of the two gives no date. */
type TimeLikeness = "day" | "edition" | "undated" | "different";

const WEEK = 7 * DAY;
const YEAR = 366 * DAY;
/** How far a game may start from the time that a market gives, and still be told from its twin. */
const START_SLACK = 1.5 * HOUR;

/** A season of two years runs from one summer to the next. */
function liesInEdition(edition: Period, period: Period): boolean {
  if (lengthOf(edition) <= YEAR || isSamePeriod(edition, period)) return liesIn(edition, period);
  return liesIn({ start: edition.start + 212 * DAY, end: edition.end - 184 * DAY }, period);
}

function compareTimes(asked: Period, period: Period): TimeLikeness {
  if (lengthOf(asked) <= WEEK && lengthOf(period) <= WEEK)
    return intersects(asked, period) ? "day" : "different";
  return liesInEdition(asked, period) || liesInEdition(period, asked) ? "edition" : "different";
}

/** With no zone named, a start between these hours of UTC is on the same day nearly everywhere that games are played. */
const SAME_DAY_HOURS = { start: 7 * HOUR, end: 24 * HOUR };

function timeLikeness({ when }: ContestPlan, result: Result): TimeLikeness {
  if (!when) return "undated";
  const asked = wallPeriodOf(when);
  const { period, startsAt } = result;
  if (startsAt !== undefined && (when.zone || !period)) {
    const isPlaced =
      when.zone !== undefined || startsAt % DAY >= SAME_DAY_HOURS.start || lengthOf(asked) > WEEK;
    const isInside = isPlaced && liesIn(instantsOf(when), { start: startsAt, end: startsAt });
    if (isInside) return lengthOf(asked) <= WEEK ? "day" : "edition";
    if (!period || lengthOf(period) <= DAY) return "different";
  }
  const periods = period
    ? [period]
    : periodsHeading([...result.headings, ...(result.address ?? [])], asked.start);
  const likenesses = periods.map((each) => compareTimes(asked, each));
  if (likenesses.length === 0) return "undated";
  // A heading with two days on it could mean either.
  return likenesses.every((each) => each !== "different")
    ? likenesses.includes("day")
      ? "day"
      : "edition"
    : "different";
}

/** How many of the plan's sides took part, each as another entrant. */
export function sidesIn({ sides }: ContestPlan, { entrants }: Result): number {
  return new Set(sides.flatMap((names) => findByName(names, entrants) ?? [])).size;
}

function hasSides(plan: ContestPlan, event: AskedEvent, result: Result): boolean {
  const [sides, { length }] = [sidesIn(plan, result), result.entrants];
  if (plan.sides.length === 2) return length <= 2 && sides === length;
  // A side that is missing from its event's result did not win it.
  return sides === plan.sides.length || event.terms.length > 0;
}

/** A side plays once in a day, so its match is known without the competition's name. */
function isKnownByDay(plan: ContestPlan, event: AskedEvent, result: Result): boolean {
  if (result.kind !== "match" || plan.sides.length === 0) return false;
  return event.terms.length === 0 || (plan.sides.length === 2 && namesContest(plan.event));
}

/** One match of a competition gives the competition's winner only if it is the final. */
function isAskedMatch(
  plan: ContestPlan,
  event: AskedEvent,
  result: Result,
  isNamed: boolean,
): boolean {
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

/** Of a day's two games, the one that the plan names by its number or its start. */
function chooseGame({ game, starts_at }: ContestPlan, results: readonly Result[]): Result[] | Gap {
  const isOneOfSeveral =
    results.some(({ gameNumber }) => gameNumber !== undefined) ||
    new Set(results.flatMap(({ id }) => id ?? [])).size > 1;
  if (!isOneOfSeveral) return (game ?? 1) === 1 ? [...results] : gap("several_games");
  const chosen = results.filter(({ gameNumber, startsAt }) =>
    game
      ? gameNumber === game
      : starts_at && startsAt && Math.abs(startsAt - Date.parse(starts_at)) <= START_SLACK,
  );
  const games = new Set(chosen.map(({ id, gameNumber }) => id ?? gameNumber));
  return games.size === 1 ? chosen : gap("several_games");
}

export function findResults(plan: ContestPlan, all: readonly Result[]): Result[] | Gap {
  const event = new AskedEvent(plan);
  const misses = all.map((result) => missOf(plan, event, result));
  const found = all.filter((_, at) => misses[at] === undefined);
  if (found.length > 0) return chooseGame(plan, found);
  if (all.length === 0) return gap("no_facts");
  return gap(misses.includes("other_subject") ? "other_subject" : "other_time");
}
