import { DAY } from "../../shared/calendar.ts";
import { periodOf } from "../../shared/text/dates.ts";
import type { Moment } from "./moments.ts";

/** "By July" may mean its start or its end, and so may "by 1 July"; "before July" is its start. */
export function cutoffsOf({ period, lead, date, isDeadline, instant }: Moment): number[] {
  const isBefore = /\b(?:before|prior to|start of|beginning of) $/i.test(lead);
  if (date.precision !== "day") {
    if (isBefore) return [period.start];
    return isDeadline && !/\bend of $/i.test(lead) ? [period.start, period.end] : [period.end];
  }
  const isEarlyHours = instant !== undefined && instant < period.end - DAY / 2;
  return isBefore || isEarlyHours || date.to.day === 1
    ? [period.end - DAY, period.end]
    : [period.end];
}

export const endTogether = (a: Moment, b: Moment): boolean =>
  cutoffsOf(a).some((cutoff) => cutoffsOf(b).includes(cutoff));

/** Gives a date without a year the year of the one it is compared with. */
export function beside(moment: Moment, other: Moment): Moment {
  const { period, date, isDeadline } = other;
  const [cutoff = period.end] = cutoffsOf(other);
  const near = date.precision === "year" && !isDeadline ? period.end - 183 * DAY : cutoff;
  return { ...moment, period: periodOf(moment.date, near) };
}
