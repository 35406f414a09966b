// Dates as services write them, on a wall clock that is counted as if it were UTC.
import { DAY, daysInMonth, MINUTE, type Period } from "../../../shared/calendar.ts";
import { wallTimeIn, type Zone } from "../../../shared/text/times.ts";

export const NEW_YORK = "America/New_York";

/** The range of `Date`, less room for any offset. */
const LAST_TIME = 8e15;

export function dayAt(time: number): Period {
  const start = Math.floor(time / DAY) * DAY;
  return { start, end: start + DAY };
}

export const instantAt = (time: number): Period => ({ start: time, end: time });

export const monthsFrom = (year: number, month: number, months: number): Period => ({
  start: Date.UTC(year, month - 1),
  end: Date.UTC(year, month - 1 + months),
});

export function monthsAt(time: number, months: number): Period {
  const date = new Date(time);
  return monthsFrom(date.getUTCFullYear(), date.getUTCMonth() + 1, months);
}

export function dayOn(year: number, month: number, day: number): Period | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? dayAt(Date.UTC(year, month - 1, day)) : undefined;
}

/** "2025-03-09" or "2025-03-09 14:51", without a zone. */
export function wallTimeOf(text = ""): number | undefined {
  const [, year, month, day, hour = 0, minute = 0, second = 0] =
    /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?$/.exec(text) ?? [];
  const start = dayOn(Number(year), Number(month), Number(day))?.start;
  const minutes = Number(hour) * 60 + Number(minute) + Number(second) / 60;
  return start === undefined ? undefined : start + Math.round(minutes * MINUTE);
}

export function dayOf(text: string | undefined): Period | undefined {
  const time = wallTimeOf(text);
  return time === undefined ? undefined : dayAt(time);
}

/** An ISO time, in UTC unless it has an offset. */
export function instantOf(text = ""): number | undefined {
  const [, wall = text, sign, hours = 0, minutes = 0] =
    /^(.{16,30}?)(?:Z|([+-])(\d\d):?(\d\d))$/.exec(text) ?? [];
  const time = wallTimeOf(wall);
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return time === undefined ? undefined : time - offset * MINUTE;
}

/** Undefined for a name that is no zone's. */
export function zoneNamed(name: string | undefined): Zone | undefined {
  if (!name) return undefined;
  if (/^(?:etc\/)?(?:utc|gmt)$/i.test(name)) return 0;
  if (name === "US/Eastern") return NEW_YORK;
  try {
    return new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** `wallTimeIn` for a time from a document, which may be no time at all. */
export const localTime = (zone: Zone, instant: number | undefined): number | undefined =>
  instant !== undefined && Math.abs(instant) < LAST_TIME ? wallTimeIn(zone, instant) : undefined;

export function dayIn(zone: Zone, instant: number | undefined): Period | undefined {
  const time = localTime(zone, instant);
  return time === undefined ? undefined : dayAt(time);
}
