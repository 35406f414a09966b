import { DAY, MINUTE, type Period, yearOf } from "../../../shared/calendar.ts";
import { periodOf } from "../../../shared/text/dates.ts";
import { instantIn, type Zone } from "../../../shared/text/times.ts";
import { tokenize } from "../../../shared/text/tokens.ts";
import { saySpan } from "../describe-time.ts";
import type { Plan } from "../plan.ts";
import { type TimeSpan, wallPeriodOf, zoneOf } from "../span.ts";

/** The times that a prompt names. */
interface Named {
  periods: Period[];
  /** Each time of day, in milliseconds from midnight. */
  clocks: number[];
  zones: Zone[];
}

const dayOf = (wall: number): number => Math.floor(wall / DAY) * DAY;

function timesIn(prompt: string, near: number): Named {
  const tokens = tokenize(prompt);
  const dates = tokens.flatMap((token) => (token.kind === "date" ? token.date : []));
  // A date without a year takes it from another date, and failing that from the window.
  const anchor = dates.find(({ from, precision }) => from.year && precision !== "year");
  const year = dates.find(({ from }) => from.year)?.from.year;
  const ofYear = year ? Date.UTC(year, 6) : near;
  return {
    periods: dates.map((date) => periodOf(date, anchor ? periodOf(anchor, near).start : ofYear)),
    clocks: tokens.flatMap((token) => (token.kind === "time" ? token.minuteOfDay * MINUTE : [])),
    zones: tokens.flatMap((token) => (token.kind === "zone" ? token.zone : [])),
  };
}

function hasNamedDays({ start, end }: Period, { periods }: Named): boolean {
  const [first, last] = [dayOf(start), dayOf(Math.max(start, end - 1))];
  // "In July" names neither its first day nor its last.
  const fitting = periods.filter((period) => first !== last || period.end - period.start === DAY);
  return (
    fitting.some((period) => period.start === first) &&
    fitting.some((period) => period.end === last + DAY || period.start === end)
  );
}

function hasNamedClock({ start, end }: Period, { clocks }: Named, candle: number): boolean {
  const isNamed = (wall: number): boolean =>
    wall === dayOf(wall) || clocks.includes(wall - dayOf(wall));
  if (end - start === candle) return isNamed(start) || isNamed(end);
  // A period that runs to 11:59 includes that minute.
  return isNamed(start) && (isNamed(end) || isNamed(end - MINUTE));
}

function hasNamedZone(span: TimeSpan, { zones }: Named): boolean {
  if (zones.length === 0) return true;
  const { start } = wallPeriodOf(span);
  // People write "EST" all year.
  const walls = [start, Date.UTC(yearOf(start), 0, 15)];
  const isAlike = (zone: Zone, own: Zone): boolean =>
    walls.some((wall) => instantIn(zone, wall) === instantIn(own, wall));
  return zones.some((zone) => span.zone !== undefined && isAlike(zone, zoneOf(span.zone)));
}

function spansOf({ when, operation }: Plan): TimeSpan[] {
  const from = operation.type === "change" ? operation.from : undefined;
  return [when, from].filter((span) => typeof span === "object");
}

/** The days that a plan names outside its spans. */
function otherDaysOf(plan: Plan): string[] {
  const released = plan.family === "series" ? plan.measure.released_on : undefined;
  const limits = plan.edges.map(({ beyond }) => beyond);
  return [released && `${released}T00:00`, ...limits].filter((day) => day !== undefined);
}

/** The times in a plan that its prompt does not name, in words. */
export function* inventedTimes(plan: Plan, prompt: string, near: number): Generator<string> {
  const named = timesIn(prompt, near);
  const candle = ((plan.family === "series" && plan.measure.candle_minutes) || 1) * MINUTE;
  if (!plan.when && named.periods.length > 0) yield "it leaves out the prompt's date";
  for (const span of spansOf(plan)) {
    const period = wallPeriodOf(span);
    if (!hasNamedDays(period, named) || !hasNamedClock(period, named, candle))
      yield `the prompt names no time ${saySpan(span)}`;
    else if (!hasNamedZone(span, named)) yield "it does not use the prompt's time zone";
  }
  for (const local of otherDaysOf(plan)) {
    const wall = Date.parse(`${local}Z`);
    if (!named.periods.some(({ start, end }) => start === dayOf(wall) || end === wall))
      yield `the prompt does not name the date ${local.slice(0, 10)}`;
  }
}
