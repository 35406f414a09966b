import { contains, DAY, intersects, type Period } from "../../../shared/calendar.ts";
import { type DateMention, findDates, periodOf } from "../../../shared/text/dates.ts";
import { overlaps, textBefore } from "../../../shared/text/strings.ts";
import { isHistoryHeading } from "./cues.ts";
import type { Line, Page } from "./page.ts";
import type { Question } from "./question.ts";

/** How a date lies to the asked time: the same, a part of it, a span that holds it, or elsewhere. */
export type Fit = "exact" | "within" | "around" | "other" | "silent";

export type DateOrder = DateMention["order"];

/** The dates that place a text in time. "Since 1998" only looks back. */
export const datesIn = (text: string, order?: DateOrder): DateMention[] =>
  findDates(text).filter(
    (date) =>
      !(order && date.order && date.order !== order) && !/since $/i.test(textBefore(text, date, 6)),
  );

const QUARTER_IN_WORDS = /\b(?:(first|1st)|(second|2nd)|(third|3rd)|fourth|4th)[ -]quarter\b/gi;

/** Adds "third quarter" to a text's dates. Games have those too, so only a question about one calls for it. */
export function withQuartersInWords(dates: DateMention[], text: string): DateMention[] {
  const quarters = Array.from(text.matchAll(QUARTER_IN_WORDS)).flatMap((match) => {
    const span = { text: match[0], index: match.index };
    const [quarter] = findDates(`Q${match.slice(1).findIndex(Boolean) + 1 || 4}`);
    return quarter && !dates.some((date) => overlaps(date, span)) ? { ...quarter, ...span } : [];
  });
  return [...dates, ...quarters].sort((a, b) => a.index - b.index);
}

/** How a document writes the likes of 01/02/2027, if its other dates show it. */
export function dateOrderIn(text: string): DateOrder {
  const pairs = Array.from(text.matchAll(/(?<![\d/-])(\d{1,2})[/-](\d{1,2})[/-]\d{2,4}/g));
  const [dayFirst, monthFirst] = [1, 2].map((at) => pairs.some((pair) => Number(pair[at]) > 12));
  if (dayFirst || monthFirst)
    return dayFirst === monthFirst ? undefined : dayFirst ? "day-first" : "month-first";
  // In a run of days only the day changes. A part that is always 1 may be a monthly series' day.
  const [firsts, seconds] = [1, 2].map((at) => new Set(pairs.map((pair) => Number(pair[at]))));
  const isMonth = (part?: Set<number>, other?: Set<number>): boolean =>
    part?.size === 1 && !part.has(1) && (other?.size ?? 0) > 2;
  if (isMonth(seconds, firsts)) return "day-first";
  return isMonth(firsts, seconds) ? "month-first" : undefined;
}

const isSamePeriod = (a: Period, b: Period): boolean => a.start === b.start && a.end === b.end;

/** Both ends of "01-06-2016 to 10-07-2016" matching in one order is no accident. */
function spansAsked(dates: readonly DateMention[], period: Period): boolean {
  return (["day-first", "month-first"] as const).some((order) => {
    const [from, to, more] = dates.filter((date) => (date.order ?? order) === order);
    if (!from || !to || more || to.precision !== "day") return false;
    return isSamePeriod(
      { start: periodOf(from, period.start).start, end: periodOf(to, period.start).end },
      period,
    );
  });
}

export function fitOf(dates: readonly DateMention[], { asked }: Question): Fit {
  if (!asked || dates.length === 0) return "silent";
  const { period, mention } = asked;
  if (period.end - period.start > DAY && spansAsked(dates, period)) return "exact";
  const fits = dates.map((date): Fit => {
    const found = periodOf(date, (period.start + period.end) / 2 - DAY);
    if (isSamePeriod(found, period)) return "exact";
    // The 2016-17 season is neither 2016's nor 2017's.
    if (date.precision === "year" && mention.precision === "year") return "other";
    return contains(period, found) ? "within" : contains(found, period) ? "around" : "other";
  });
  return (["other", "within", "exact"] as const).find((fit) => fits.includes(fit)) ?? "around";
}

/** Whether a date without its year can be taken for the asked one. */
function yearAgrees(
  outer: readonly DateMention[],
  day: number | undefined,
  period: Period,
  page: Page,
) {
  const dated = outer.find((date) => date.from.year !== null);
  if (dated)
    return (
      intersects(periodOf(dated, 0), period) ||
      Math.abs(periodOf(dated, 0).start - period.start) < 60 * DAY
    );
  if (day === undefined)
    return (
      page.isSmall &&
      page.dates.every((date) => date.from.year === null || intersects(periodOf(date, 0), period))
    );
  return day > period.start - 30 * DAY && day < period.end + 120 * DAY;
}

/** A page that gives only its own day speaks of that day, or in the morning of the day before. */
function pageDayAgrees(day: number, page: Page, question: Question, period: Period): boolean {
  if (day < period.start) return false;
  // A quarter's figure is not known within the quarter, though one event's is.
  if (question.asked?.mention.precision !== "day")
    return day < period.end && question.isOneOff && (question.kind !== "number" || page.isSmall);
  if (page.leadDay !== undefined) return page.leadDay >= period.start && page.leadDay < period.end;
  const namesIt = page.dates.some((date) => fitOf([date], question) === "exact");
  return day === period.end - DAY || (day === period.end && namesIt);
}

/**
 * Whether something is about the asked time. `layers` are the dates of the texts around it, nearest
 * first, and the nearest that is precise enough decides.
 */
export function isTimely(
  layers: readonly (readonly DateMention[])[],
  page: Page,
  question: Question,
  day = page.day,
): boolean {
  if (!question.asked) return true;
  const { period } = question.asked;
  for (const [at, dates] of layers.entries()) {
    const fit = fitOf(dates, question);
    // One day's figure is not its month's, but a final on one day does decide its year's title.
    if (fit === "other" || (fit === "within" && !question.isOneOff)) return false;
    // A whole year's figure is not that of one of its days.
    if (fit === "around" && at === 0 && question.kind === "number" && !page.isSmall) return false;
    if (fit !== "exact" && fit !== "within") continue;
    return (
      dates.some((date) => date.from.year !== null) ||
      yearAgrees(layers.slice(at + 1).flat(), day, period, page)
    );
  }
  if (day !== undefined) return pageDayAgrees(day, page, question, period);
  return (
    page.isSmall &&
    page.dates.every(
      (date) =>
        /exact|around/.test(fitOf([date], question)) ||
        (question.isOneOff && fitOf([date], question) === "within"),
    )
  );
}

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const RELATIVE_DAY = new RegExp(
  `\\b(?:${WEEKDAYS.join("|")}|[Yy]esterday|[Ll]ast night|[Tt]oday|[Tt]onight)\\b`,
  "g",
);
const EARLIER =
  /\b(?:last|previous|prior|next) (?:week(?:end)?|month|year|season|time|meeting|visit|edition|session|day|quarter(?! of)|spring|summer|autumn|fall|winter|\w{3,6}day)\b|\blast [A-Z][a-z]{2,8}\b|\b(?:ago|\w+ times|previously|earlier|formerly|once|twice|\w+[ -]times?(?= (?:winner|champion)|\.?$)(?<!(?:extra|first|full|half)[ -]time)|(?:the|are) (?:reigning|defending|former) (?:champion|winner|holder)s?(?! [A-Z])\b(?! [A-Z])|(?:reigning|defending|former) \w+ (?:is|are|was|were)|last (?:met|won|beat|played)|reverse fixture|year before)\b/;

const LONGER_PERIOD =
  /\bfull[ -]year|\b[Ff]or the (?:whole |fiscal )?year\b|\byear[ -]to[ -]date|\b(?:six|nine) months/;

/** The days that "Tuesday" and "yesterday" mean in a text written on `day`. */
export function relativeDays(text: string, day: number): number[] {
  return (text.match(RELATIVE_DAY) ?? []).map((word) => {
    const weekday = WEEKDAYS.indexOf(word);
    if (weekday < 0) return /^to/i.test(word) ? day : day - DAY;
    return day - ((new Date(day).getUTCDay() - weekday + 7) % 7) * DAY;
  });
}

/** `isTimely` for prose, which also places things by weekday and by words such as "last year". */
export function isTimelyProse(text: string, line: Line, page: Page, question: Question): boolean {
  const own = page.datesOf(text);
  if (
    EARLIER.test(text.replace(/^Last/, "last")) ||
    (own.length === 0 && isHistoryHeading(line.heading))
  )
    return false;
  if (
    own.some((date) => /\b(?:before|after|until|ahead of) (?:the )?$/i.test(textBefore(text, date)))
  )
    return false;
  const { day } = line;
  // With no time asked, the news is meant, and not what the report recalls.
  if (!question.asked)
    return day === undefined || own.every((date) => periodOf(date, day).end > day - 60 * DAY);
  const { period, mention } = question.asked;
  if (mention.precision !== "year" && question.kind === "number" && LONGER_PERIOD.test(text))
    return false;
  if (day !== undefined && day < period.start - DAY && !question.isForecast) return false;

  if (mention.precision === "day" && !own.some((date) => date.precision === "day")) {
    const meant = relativeDays(text, day ?? period.end - DAY);
    if (!meant.every((each) => each >= period.start && each < period.end)) return false;
    if (meant.length > 0 && day !== undefined) return fitOf(own, question) !== "other";
  }
  const outer = [line.yearlessDay, line.heading, page.headline].map((each) => page.datesOf(each));
  const ofLead = mention.precision === "day" ? [] : page.leadDates;
  return isTimely([own, ...outer, ofLead], page, question, day);
}
