import * as z from "zod";
import { timestamp } from "../calendar.ts";
import { findDates } from "./dates.ts";

type TimeFault = "unreadable" | "impossible" | "ambiguous" | "no_zone" | "named_zone";
type WrittenTime = { utc: string } | { fault: TimeFault };

const MAX_LENGTH = 100;
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const COMPACT = /^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/i;
const PARTS = new RegExp(
  [
    String.raw`^(?:(?<weekday>${WEEKDAYS.join("|")})[a-z]*\.?,? )?(?<date>.+?)(?:(?<=\d)t|,? (?:at )?)`,
    String.raw`(?<hour>\d{1,2})(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d{1,9})?))?|(?= ?[ap]\.?m\b))`,
    String.raw`(?: ?(?<half>[ap])\.?m\b\.?)? ?`,
    String.raw`(?:(?<utc>z|utc|gmt)|(?:utc|gmt)? ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?|(?<name>[a-z][a-z/_ ]*))?`,
    String.raw`(?: \([a-z ]+\))?$`,
  ].join(""),
  "i",
);
const RFC_3339 = z.iso.datetime({ offset: true });

const twoDigits = (value: string | number): string => String(value).padStart(2, "0");

/** A whole date with a four-digit year, as YYYY-MM-DD. */
function readDay(date: string): string | { fault: TimeFault } {
  if (/^\d{4}-\d\d-\d\d$/.test(date)) return date;
  const [, a, b] = (/^(\d\d?)[-/.](\d\d?)[-/.]\d+$/.exec(date) ?? []).map(Number);
  if (a && b && a !== b && a <= 12 && b <= 12) return { fault: "ambiguous" };
  const [found] = findDates(date);
  if (found?.text !== date || found.precision !== "day") return { fault: "unreadable" };
  const { year, month, day } = found.from;
  const isOneDay = month === found.to.month && day === found.to.day && year === found.to.year;
  if (!isOneDay || !date.includes(String(year))) return { fault: "unreadable" };
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** An instant in any spelling that can mean only one, or else why it cannot be read. */
export function readTime(written: string): WrittenTime {
  if (written.length > MAX_LENGTH) return { fault: "unreadable" };
  const tidy = written.replace(/\s+/g, " ").replace("−", "-").replace(COMPACT, "$1-$2-$3T$4:$5:$6");
  const parts = PARTS.exec(tidy)?.groups;
  if (!parts) return { fault: "unreadable" };
  const { weekday, date = "", minute = "00", second = "00", half, utc, sign, name } = parts;
  const day = readDay(date);
  if (typeof day !== "string") return day;
  if (name) return { fault: "named_zone" };
  if (!utc && !sign) return { fault: "no_zone" };

  const shownHour = Number(parts.hour);
  const hour = half ? (shownHour % 12) + (/p/i.test(half) ? 12 : 0) : shownHour;
  const zone = utc ? "Z" : `${sign}${twoDigits(parts.hours ?? 0)}:${parts.minutes ?? "00"}`;
  const strict = `${day}T${twoDigits(hour)}:${minute}:${second.replace(",", ".")}${zone}`;
  const isPossible =
    RFC_3339.safeParse(strict).success &&
    (!half || (shownHour >= 1 && shownHour <= 12)) &&
    (!weekday || WEEKDAYS[new Date(day).getUTCDay()] === weekday.toLowerCase());
  return isPossible ? { utc: timestamp(Date.parse(strict)) } : { fault: "impossible" };
}
