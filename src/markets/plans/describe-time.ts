import { DAY, isoDay } from "../../shared/calendar.ts";
import { localTime, type TimeSpan, wallPeriodOf, wallTimeOf } from "./span.ts";

const MIDNIGHT = "T00:00";

const written = (wall: number, parts: Intl.DateTimeFormatOptions): string =>
  new Date(wall).toLocaleDateString("en-GB", { ...parts, year: "numeric", timeZone: "UTC" });

export const sayDay = (wall: number): string => written(wall, { day: "numeric", month: "long" });

const clockOf = (local: string): string => local.slice(-5);

export const sayMoment = (local: string): string =>
  `${clockOf(local)} on ${sayDay(wallTimeOf(local))}`;

function isMonths({ start, end }: TimeSpan, months: number): boolean {
  const later = new Date(wallTimeOf(start));
  later.setUTCMonth(later.getUTCMonth() + months);
  return start.endsWith(`-01${MIDNIGHT}`) && localTime(later.getTime()) === end;
}

function sayWholeDays(span: TimeSpan): string {
  const { start, end } = wallPeriodOf(span);
  if (end - start === DAY) return `on ${sayDay(start)}`;
  if (isMonths(span, 1)) return `in ${written(start, { month: "long" })}`;
  if (isMonths(span, 12) && span.start.endsWith(`-01-01${MIDNIGHT}`))
    return `in ${written(start, {})}`;
  return `from ${sayDay(start)} to ${sayDay(end - DAY)} inclusive`;
}

function sayLocally(span: TimeSpan): string {
  const { start, end } = span;
  if (start === end) return `at ${sayMoment(start)}`;
  if (start.endsWith(MIDNIGHT) && end.endsWith(MIDNIGHT)) return sayWholeDays(span);
  const isOneDay = isoDay(wallTimeOf(start)) === isoDay(wallTimeOf(end));
  return `from ${isOneDay ? clockOf(start) : sayMoment(start)} until ${sayMoment(end)}`;
}

/** "on 14 March 2027", "in July 2027", "at 18:00 on 14 March 2027 (London time)". */
export function saySpan(span: TimeSpan): string {
  const { zone } = span;
  if (!zone) return sayLocally(span);
  const city = zone.split("/").at(-1)?.replaceAll("_", " ");
  const isCity = zone.includes("/") && !zone.startsWith("Etc/");
  return `${sayLocally(span)} (${isCity ? `${city} time` : zone})`;
}
