import { contains, DAY, MINUTE, type Period } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { type DateMention, mostPrecise, periodOf } from "../../../shared/text/dates.ts";
import { instantIn, wallTimeIn, type Zone } from "../../../shared/text/times.ts";
import type { Token } from "../../../shared/text/tokens.ts";
import { localTime, type TimeSpan, zoneName } from "../span.ts";
import { agreed, unparsed } from "./unparsed.ts";

interface Moment {
  date?: DateMention;
  minute?: number;
  /** An end that is dated apart from its start, whose year then says nothing of it. */
  isApart?: boolean;
}

/** A time as one clause gives it. Another clause may supply the rest. */
export interface When {
  from: Moment;
  to?: Moment;
  /** Only `to` is given. */
  deadline?: "by" | "before";
  zones: Zone[];
}

const MOMENT = "(<date> | <time>) [([on | at] (<date> | <time>) | _)+]";
const DATED = "[<time> [_] [on]] <date> [[at] <time>] [_]";
export const WEEKDAY = "(monday | tuesday | wednesday | thursday | friday | saturday | sunday)";
const UNTIL = "(and | to | through | until | till | -)";

/** People write these all year, meaning the zone and not its winter offset. */
// biome-ignore format: a table
const WINTER_NAMES: Record<string, string> = {
  est: "America/New_York", cst: "America/Chicago", mst: "America/Denver", pst: "America/Los_Angeles", cet: "Europe/Paris",
};

function dateAmong(dates: readonly DateMention[]): DateMention | undefined {
  if (dates.some(({ order }) => order)) unparsed("Its date could have the day or the month first.");
  const precise = mostPrecise(dates);
  if (!precise) return undefined;
  const year =
    precise.from.year ??
    dates.find(({ from, to }) => from.year === to.year && from.year)?.from.year ??
    null;
  const date = precise.from.year ? precise : { ...precise, from: { ...precise.from, year } };
  const period = periodOf(date, 0);
  if (!dates.every((other) => contains(periodOf(other, period.start), period)))
    unparsed("It names two different dates.");
  return date;
}

function momentOf(tokens: readonly Token[]): Moment {
  const times = tokens.flatMap((token) => (token.kind === "time" ? token : []));
  const clocks = times.filter(({ word }) => word !== "midnight");
  const [minute] = clocks.map(({ minuteOfDay }) => minuteOfDay);
  if (times.some(({ minuteOfDay }) => minute === undefined || (minuteOfDay - minute) % 1440 !== 0))
    unparsed(
      minute === undefined
        ? "Midnight could start or end that day."
        : "It names two different times.",
    );
  return {
    date: dateAmong(tokens.flatMap((token) => (token.kind === "date" ? token.date : []))),
    minute,
  };
}

const dayOf = (date: DateMention, end: "from" | "to"): DateMention => ({
  ...date,
  from: date[end],
  to: date[end],
});

/** Takes every date, time and zone of a clause, with the words that lead to them. */
export function takeWhen(clause: Clause): When {
  if (clause.has(`on ${WEEKDAY} <date>`)) clause.take(`on ${WEEKDAY}`);
  const zones = clause
    .takeAll("[in [the]] <zone> [standard | daylight] [time] [zone | timezone]")
    .flatMap(({ all }) => all.tokens)
    .flatMap((token) =>
      token.kind === "zone" ? [token.zone, WINTER_NAMES[token.word] ?? []].flat() : [],
    );
  const range =
    clause.take(`(between | from) {from: ${MOMENT}} ${UNTIL} {to: ${MOMENT}}`) ??
    clause.take(`{from: ${DATED}} (to | through | until) {to: ${DATED}}`) ??
    clause.take("{from: <time>} (to | -) {to: <time>}");
  const deadline = range
    ? undefined
    : clause.take(
        `(by [the end of] | before the end of | until | {before: before}) {to: ${MOMENT}}`,
      );
  const loose = clause.takeAll(
    "[between | from | on | at | in | for | during | over | of | as of] [the] (<date> | <time>)",
  );
  // A period's last day counts in any case.
  if (range ?? deadline ?? loose[0])
    clause.take("_ (inclusive | both [days | dates | ends] (inclusive | included))");
  const rest = momentOf(loose.flatMap(({ all }) => all.tokens));
  const [from, to] = [range?.from, (range ?? deadline)?.to].map(
    (part) => part && momentOf(part.tokens),
  );
  if (!to) {
    const { date } = rest;
    const isDays =
      date?.precision === "day" &&
      (date.from.day !== date.to.day || date.from.month !== date.to.month);
    if (isDays && rest.minute !== undefined) unparsed("It gives one time of day for several days.");
    return isDays
      ? { from: { date: dayOf(date, "from") }, to: { date: dayOf(date, "to") }, zones }
      : { from: rest, zones };
  }
  if (rest.minute !== undefined) unparsed("It names a time beside a period.");
  const fill = (moment: Moment | undefined, other?: Moment): Moment => {
    const own = moment?.date ?? other?.date;
    return { minute: moment?.minute, date: dateAmong([own ?? [], rest.date ?? []].flat()) };
  };
  if (deadline)
    return { from: {}, to: fill(to), deadline: deadline.before ? "before" : "by", zones };
  // "8PM-12AM" runs to the end of its day.
  const runsToMidnight = from?.minute && to.minute === 0 && !to.date;
  return {
    from: fill(from, to),
    to: fill(runsToMidnight ? { minute: DAY / MINUTE } : to, from),
    zones,
  };
}

export const isDated = ({ from, to }: When): boolean => Boolean(from.date ?? to?.date);

export const isTimed = (when: When): boolean =>
  isDated(when) || (when.from.minute ?? when.to?.minute) !== undefined;

export const isSameDay = (a?: DateMention, b?: DateMention): boolean =>
  a?.from.day === b?.from.day && a?.from.month === b?.from.month;

/** `detail`, with whatever it leaves out taken from `outline`. */
export function fillWhen(detail: When, outline: When): When {
  const zones = detail.zones.length > 0 ? [...detail.zones, ...outline.zones] : outline.zones;
  if (!isTimed(detail)) return { ...outline, zones };
  const isOfOneDay = !outline.to || isSameDay(outline.from.date, outline.to.date);
  if (detail.to && !isDated(detail) && outline.from.date && !isOfOneDay)
    unparsed("It gives hours of the day for several days.");
  const fill = (moment: Moment, other: Moment | undefined): Moment => {
    const date = moment.date ?? other?.date;
    const year =
      date?.from.year ??
      (other?.date?.from.month === date?.from.month ? other?.date?.from.year : null);
    return {
      ...moment,
      date: date && { ...date, from: { ...date.from, year: year ?? null } },
      minute:
        detail.to || outline.to ? moment.minute : agreed(moment.minute, other?.minute, "time"),
    };
  };
  return {
    ...detail,
    from: detail.deadline ? outline.from : fill(detail.from, outline.from),
    to: detail.to && fill(detail.to, outline.to ?? outline.from),
    zones,
  };
}

/** `minutes` is how long a time of day lasts: a candle's length, or 0 for an instant. */
function periodAt({ date, minute }: Moment, near: number, minutes: number): Period {
  if (!date) unparsed("It gives a time but no date.");
  const period = periodOf(date, near);
  if (minute === undefined) return period;
  if (date.precision !== "day") unparsed("It gives a time of day but no day.");
  return { start: period.start + minute * MINUTE, end: period.start + (minute + minutes) * MINUTE };
}

/** When a clause's time ends, on its own clock. */
export function endOfWhen({ from, to, deadline }: When, near: number): number {
  const { start, end } = periodAt(to ?? from, near, 0);
  return deadline === "before" ? start : end;
}

/** A date with no year takes the one nearest to `near`. */
export function spanOf(when: When, near: number, candleMinutes = 0): TimeSpan {
  if (!when.from.date && when.deadline)
    unparsed("It gives a deadline, but not when the period starts.");
  const first = periodAt(
    when.from,
    when.to?.date?.from.year ? periodOf(when.to.date, 0).start - 180 * DAY : near,
    candleMinutes,
  );
  // "To 23:59" takes in that last minute.
  const lastMinutes =
    when.to?.minute !== undefined && when.to.minute % 60 === 59 ? 1 : candleMinutes;
  const nearEnd = when.to?.isApart ? near : first.start + 180 * DAY;
  const last = when.to ? periodAt(when.to, nearEnd, lastMinutes) : first;
  const [start, end] = [first.start, when.deadline === "before" ? last.start : last.end];
  if (end < start) unparsed("Its period ends before it starts.");
  const [zone, ...others] = when.zones;
  if (zone === undefined) return { start: localTime(start), end: localTime(end) };
  if (
    others.some((other) =>
      [start, end].some((time) => instantIn(other, time) !== instantIn(zone, time)),
    )
  )
    unparsed("Its time zone could be read in two ways on that date.");
  if (when.from.minute !== undefined && wallTimeIn(zone, instantIn(zone, start)) !== start)
    unparsed("The clocks skip its time on that date.");
  return { start: localTime(start), end: localTime(end), zone: zoneName(zone) };
}
