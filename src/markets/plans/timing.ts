// When a plan's answer can be known.
import { DAY, HOUR, MINUTE } from "../../shared/calendar.ts";
import { instantIn, wallTimeIn } from "../../shared/text/times.ts";
import type { ContestPlan, Plan, SeriesPlan } from "./plan.ts";
import { instantsOf, type TimeSpan, wallPeriodOf, wallTimeOf, zoneOf } from "./span.ts";
import { stationDaysOf } from "./station-days.ts";

export interface Timing {
  /** The first moment at which it could settle. One observation can prove that a level was reached. */
  earliest: number;
  /** By then what it measures is over. */
  due: number;
  /** A postponed game may be played until then, and still count. */
  latest: number;
}

/** A calendar day is over everywhere this long after it ends in UTC. */
const LAST_ZONE = 12 * HOUR;
/** With extra innings and a rain delay. */
const LONGEST_GAME = 6 * HOUR;
/** A game that is put off with no limit is made up within its season. */
const SEASON = 200 * DAY;
/** Listings give midnight, or another small hour, for a start that is not yet fixed. */
const FIRST_REAL_START = 6 * HOUR;

const endOf = (span: TimeSpan): number => instantsOf(span).end + (span.zone ? 0 : LAST_ZONE);

function seriesTiming(plan: SeriesPlan, when: TimeSpan): Timing {
  const station = stationDaysOf(plan)?.station;
  const due = station ? instantIn(station.zone, wallPeriodOf(when).end) : endOf(when);
  const mayBeEarly =
    ["max", "min", "record", "first", "count"].includes(plan.operation.type) &&
    plan.decision.type === "brackets" &&
    !plan.waits_for_end &&
    due - instantsOf(when).start > 2 * DAY;
  return { earliest: mayBeEarly ? instantsOf(when).start + MINUTE : due, due, latest: due };
}

function gameEnd({ starts_at }: ContestPlan, when: TimeSpan): number {
  const start = starts_at ? Date.parse(starts_at) : undefined;
  const isFixed =
    start !== undefined && wallTimeIn(zoneOf(when.zone ?? "UTC"), start) % DAY >= FIRST_REAL_START;
  // An evening game may run past midnight.
  return isFixed ? start + LONGEST_GAME : endOf(when) + (when.zone ? LONGEST_GAME : 0);
}

function contestTiming(plan: ContestPlan, when: TimeSpan): Timing {
  const due = gameEnd(plan, when);
  if (plan.operation.type === "best_of")
    return { earliest: instantsOf(when).start, due, latest: due };
  const limits = plan.edges
    .filter((edge) => edge.case === "postponed")
    .map(({ beyond, gives }) => {
      if (beyond) return wallTimeOf(beyond) + DAY;
      return gives === "wait" ? due + SEASON : due;
    });
  return { earliest: due, due, latest: Math.max(due, ...limits) };
}

/** Undefined for a plan that names no time. */
export function timingOf(plan: Plan): Timing | undefined {
  if (!plan.when) return undefined;
  return plan.family === "series" ? seriesTiming(plan, plan.when) : contestTiming(plan, plan.when);
}
