// How soon a plan's answer can exist. `timingOf` errs late, to wait long enough; this errs early, to blame no sound window.
import { DAY, HOUR } from "../../shared/calendar.ts";
import { coinNamed } from "../../shared/text/names/instruments.ts";
import { instantIn } from "../../shared/text/times.ts";
import { WIDEST_OFFSET } from "./evaluate/clock.ts";
import { exchangeOf } from "./exchanges.ts";
import type { ContestPlan, Plan, SeriesPlan } from "./plan.ts";
import { instantsOf, type TimeSpan, wallPeriodOf } from "./span.ts";
import { stationDaysOf } from "./station-days.ts";
import { timingOf } from "./timing.ts";

export interface EventTime {
  /** No answer exists before this. */
  notBefore: number;
  /** Set where one answer can be proved early, as a level reached is, and the others not before this. */
  completeAt?: number;
  /** By then it is surely over. */
  due: number;
}

type Bounds = Omit<EventTime, "due"> & Partial<EventTime>;

const SHORTEST_GAME = HOUR;
const PROVED_BY_ONE_READING = ["max", "min", "record", "first", "count"];
const AT_ONE_TIME = ["value", "change"];

function isOneDayOrLess(span: TimeSpan): boolean {
  const { start, end } = wallPeriodOf(span);
  return end - start <= DAY;
}

function exchangeClose(plan: SeriesPlan, when: TimeSpan): number | undefined {
  const { start, end } = wallPeriodOf(when);
  const exchange = plan.measure.field === "close" && end - start === DAY && exchangeOf(plan);
  return exchange ? instantIn(exchange.zone, start + exchange.closes) : undefined;
}

/** Where the plan's clock is known. Coins trade by UTC's days. */
function exactEnd(plan: SeriesPlan, when: TimeSpan): number | undefined {
  const zone = stationDaysOf(plan)?.station.zone;
  if (zone) return instantIn(zone, wallPeriodOf(when).end);
  return when.zone || plan.subject.names.flat().some(coinNamed) ? instantsOf(when).end : undefined;
}

function seriesBounds(plan: SeriesPlan, when: TimeSpan): Bounds | undefined {
  const { operation, measure, decision } = plan;
  const { start, end } = instantsOf(when);
  if (measure.released_on) {
    const day = Date.parse(measure.released_on);
    return { notBefore: day, due: day + DAY };
  }
  const close = exchangeClose(plan, when);
  if (close !== undefined) return { notBefore: close, due: close };
  const over = exactEnd(plan, when);
  if (!AT_ONE_TIME.includes(operation.type)) {
    const completeAt = over ?? end - WIDEST_OFFSET;
    const mayBeEarly =
      PROVED_BY_ONE_READING.includes(operation.type) &&
      decision.type === "brackets" &&
      !plan.waits_for_end;
    return mayBeEarly ? { notBefore: start, completeAt } : { notBefore: completeAt };
  }
  if (over !== undefined && (start === end || measure.field === "close"))
    return { notBefore: over };
  // A figure "for August" may come out within the month or long after it.
  if (!isOneDayOrLess(when)) return undefined;
  return { notBefore: when.zone || start < end ? start : start - WIDEST_OFFSET };
}

function contestBounds(plan: ContestPlan, when: TimeSpan): Bounds | undefined {
  const { start } = instantsOf(when);
  if (plan.operation.type === "best_of") return { notBefore: start, completeAt: start };
  if (plan.starts_at) return { notBefore: Date.parse(plan.starts_at) + SHORTEST_GAME };
  return isOneDayOrLess(when) ? { notBefore: start } : undefined;
}

/** Undefined where the plan names no time, or only a long period in which the event may fall anywhere. */
export function eventTimeOf(plan: Plan): EventTime | undefined {
  const timing = timingOf(plan);
  if (!plan.when || !timing) return undefined;
  const bounds =
    plan.family === "series" ? seriesBounds(plan, plan.when) : contestBounds(plan, plan.when);
  return bounds && { due: Math.max(timing.due, bounds.notBefore), ...bounds };
}
