// When a sentence says that something happened.
import { contains, DAY, type Period, yearOf } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { type DateMention, findDates, periodOf } from "../../../shared/text/dates.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import { clauseOf, either, isEmpty, oneOf, WEEKDAYS } from "./wording.ts";

/** Undefined where no time is given; "unknown" where one is given that cannot be placed. */
export type When = Period | "unknown" | undefined;

/** What a date without its year, or a weekday, is reckoned from. */
export interface Anchor {
  /** The start of the day of writing. */
  day?: number;
  year?: number;
}

const QUARTERS = ["first", "second", "third", "fourth"];
const DAYPART = "(morning | afternoon | evening | night)";
const NAMED_DAY = `(${either(WEEKDAYS)} | today | yesterday) [${DAYPART}] | tonight | this ${DAYPART} | last night`;

/** One mention of a time, with the words that lead to it. */
export const TIME = `([earlier] [on | in | for | during] [the] (${NAMED_DAY} | <date>))`;
export const QUARTER = `([in | for | during] [the] ${either(QUARTERS)} quarter)`;

/** Times that are not the report's own, and that no calendar can place. */
export const OTHER_TIME = anyOf([
  /(?:last|previous|prior|next|following|that|same|past) (?:week(?:end)?|month|year|season|term|time|meeting|visit|edition|session|day|quarter(?! of)|spring|summer|autumn|fall|winter|\w{3,6}day|jan\w*|feb\w*|march|april|may|june|july|aug\w*|sep\w*|oct\w*|nov\w*|dec\w*)/,
  /ago|(?:years?|decades?) (?:on|since)|anniversary|previously|earlier(?! today| on)|formerly|already|tomorrow|back (?:in|then)|in the past|last (?:met|played)|reverse fixture|(?:day|week|month|year|season) before|when (?:they|the \w+) met/,
  /full[ -]year|for the (?:whole )?year|to[ -]date|so far|fiscal|fy ?\d*|(?:three|six|nine|twelve)[ -]months?/,
]);

/** A report speaks of "May" or "the second quarter" only for a while after it. */
const RECENT = 100 * DAY;

export const dayFrom = (start: number): Period => ({ start, end: start + DAY });
export const isDay = ({ start, end }: Period): boolean => end - start === DAY;

export function periodOfDate(date: DateMention, { day, year }: Anchor): Period | "unknown" {
  if (date.order || /fiscal|fy/i.test(date.text)) return "unknown";
  if (date.from.year !== null) return periodOf(date, 0);
  if (year !== undefined) return periodOf({ ...date, from: { ...date.from, year } }, 0);
  if (day === undefined) return "unknown";
  const period = periodOf(date, day);
  return period.start <= day + RECENT && day < period.end + RECENT ? period : "unknown";
}

/** The narrowest of some times, if each of the others holds it. */
export function narrowest(times: readonly When[]): When {
  if (times.includes("unknown")) return "unknown";
  const periods = times.filter((time) => typeof time === "object");
  if (periods.length === 0) return undefined;
  return periods.find((inner) => periods.every((outer) => contains(outer, inner))) ?? "unknown";
}

function daysBefore(words: readonly string[], day: number): number | undefined {
  const weekday = WEEKDAYS.findIndex((name) => words.includes(name));
  if (weekday >= 0) return (new Date(day).getUTCDay() - weekday + 7) % 7;
  if (words.includes("yesterday") || words.includes("last")) return 1;
  return words.some((word) => /^(?:today|tonight|this)$/.test(word)) ? 0 : undefined;
}

const datesOf = ({ tokens }: Clause): DateMention[] =>
  tokens.flatMap((token) => (token.kind === "date" ? token.date : []));

function quarterOf({ words }: Clause): DateMention[] {
  const place = words.includes("quarter") ? QUARTERS.findIndex((name) => words.includes(name)) : -1;
  return place < 0 ? [] : findDates(`Q${place + 1}`);
}

/** The one time that some matches of `TIME` and `QUARTER` name together. */
export function whenOf(mentions: readonly Clause[], anchor: Anchor): When {
  const dates = mentions.flatMap((mention) => [...datesOf(mention), ...quarterOf(mention)]);
  const year = dates.find(({ from, to }) => from.year && from.year === to.year)?.from.year;
  const stated = dates.map((date) => periodOfDate(date, year ? { year } : anchor));
  const { day } = anchor;
  const relative = mentions.map(({ words }): When => {
    const back = daysBefore(words, day ?? 0);
    if (back === undefined || dates.some(({ precision }) => precision === "day")) return undefined;
    return day === undefined ? "unknown" : dayFrom(day - back * DAY);
  });
  return narrowest([...stated, ...relative]);
}

const MAY_HOLD_TIME =
  /\d\d|q\d|day|night|noon|ning|\b(?:in|of|for|during|until|by|after|before) \p{L}{3}/iu;

/** The time that a whole text mentions. "Since 1998" only looks back. A text too long to read may mention any. */
export function whenIn(text: string, anchor: Anchor): When {
  if (OTHER_TIME.test(text)) return "unknown";
  if (!MAY_HOLD_TIME.test(text)) return undefined;
  const clause = clauseOf(text);
  if (isEmpty(clause)) return "unknown";
  clause.takeAll("since <date>");
  if (clause.has(`${oneOf("before after until")} (<date> | ${NAMED_DAY})`)) return "unknown";
  return whenOf(
    clause.takeAll(TIME).map(({ all }) => all),
    anchor,
  );
}

/** The year of a period that lies within one. */
export function soleYearOf(when: When): number | undefined {
  if (typeof when !== "object") return undefined;
  return yearOf(when.start) === yearOf(when.end - 1) ? yearOf(when.start) : undefined;
}

export const startOfDay = (when: When): number | undefined =>
  typeof when === "object" && isDay(when) ? when.start : undefined;

/** The first of some dates, if it is a whole day with its year. */
export const dayOf = ([date]: readonly DateMention[]): number | undefined =>
  startOfDay(date && periodOfDate(date, {}));
