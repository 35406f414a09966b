// Whether a result is of the day or the edition that a plan names.
import { DAY, HOUR, intersects, type Period } from "../../../shared/calendar.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { instantsOf, type TimeSpan, wallPeriodOf } from "../span.ts";
import { isSamePeriod, lengthOf, liesIn, periodsHeading } from "./clock.ts";

/** `day`: the same day or days. `edition`: one lies in the other. `undated`: one of the two gives no date. */
type TimeLikeness = "day" | "edition" | "undated" | "different";

export const WEEK = 7 * DAY;
const WORST_FIRST: readonly TimeLikeness[] = ["different", "day", "edition"];
const YEAR = 366 * DAY;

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

function compareStart(when: TimeSpan, startsAt: number): TimeLikeness {
  const isShort = lengthOf(wallPeriodOf(when)) <= WEEK;
  const isPlaced = when.zone !== undefined || startsAt % DAY >= SAME_DAY_HOURS.start || !isShort;
  if (!isPlaced || !liesIn(instantsOf(when), { start: startsAt, end: startsAt }))
    return "different";
  return isShort ? "day" : "edition";
}

function comparePeriods(asked: Period, { period, headings, address = [] }: Result): TimeLikeness {
  const periods = period ? [period] : periodsHeading([...headings, ...address], asked.start);
  const likenesses = periods.map((each) => compareTimes(asked, each));
  // A heading with two days on it could mean either.
  return WORST_FIRST.find((likeness) => likenesses.includes(likeness)) ?? "undated";
}

export function timeLikeness({ when }: ContestPlan, result: Result): TimeLikeness {
  if (!when) return "undated";
  const { period, startsAt } = result;
  if (startsAt !== undefined && (when.zone || !period)) {
    const byStart = compareStart(when, startsAt);
    // An event of several days may have started before the one that is asked.
    if (byStart !== "different" || !period || lengthOf(period) <= DAY) return byStart;
  }
  return comparePeriods(wallPeriodOf(when), result);
}
