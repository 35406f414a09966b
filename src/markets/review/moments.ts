import { DAY, MINUTE, type Period } from "../../shared/calendar.ts";
import { toUtc } from "../../shared/fields.ts";
import { type DateMention, findDates, periodOf } from "../../shared/text/dates.ts";
import { endOf, type Span, textBefore } from "../../shared/text/strings.ts";
import { instantIn, type Zone } from "../../shared/text/times.ts";
import type { Listing } from "./listing.ts";
import type { Sentence } from "./sentence.ts";

/** A date in a sentence, placed on the time line. */
export interface Moment {
  sentence: Sentence;
  date: DateMention;
  period: Period;
  /** Set where a time of day stands beside the date. */
  instant?: number;
  /** Whether the date is a limit that the event may come before: "by", "before", "until". */
  isDeadline: boolean;
  /** The words that lead up to the date. */
  lead: string;
}

const MAX_GAP = 30;
const gapBetween = (a: Span, b: Span): number => Math.max(a.index - endOf(b), b.index - endOf(a));

const STAMP = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?Z?)?$/i;

/**
 * A listing's opening or closing time. A bare date stands for its whole day, and so does midnight
 * UTC, which is how platforms write a date alone.
 */
export function stampedPeriod(written: string | undefined): Period | undefined {
  const stamp = toUtc(written ?? "");
  const [date, ...others] = findDates(STAMP.exec(stamp)?.[1] ?? stamp);
  if (date?.precision !== "day" || date.from.year === null || others.length > 0) return undefined;
  const day = periodOf(date, 0);
  if (!STAMP.test(stamp) || stamp.length === 10) return day;
  const instant = Date.parse(`${stamp.replace(" ", "T").replace(/z$/i, "")}Z`);
  if (Number.isNaN(instant)) return undefined;
  return instant === day.start ? day : { start: instant, end: instant };
}

/** The time that the listing is about, from which dates without a year take theirs. */
function referenceTime(sentences: readonly Sentence[], listing: Listing): number | undefined {
  const [opens, closes] = [stampedPeriod(listing.open_time), stampedPeriod(listing.close_time)];
  // The middle of its last year of trading, so that an early date is not put after the close.
  if (opens && closes && opens.start < closes.start)
    return closes.start - Math.min(closes.start - opens.start, 365 * DAY) / 2;
  const dated = sentences.flatMap(({ dates }) => dates).find((date) => date.from.year !== null);
  return (closes ?? opens)?.start ?? (dated && periodOf(dated, 0).end);
}

/** What may stand between a preposition and its date: "by [noon on Friday,] 2 May". */
export const UP_TO_THE_DATE = String.raw`(?:the |end |of |close |start |beginning |morning |evening |on |at |midnight |noon |[a-z]{3,6}day,? |[\d:.]{1,8} ?(?:[ap]\.?m\.?)?,? (?:[a-z]{2,4},? )?){0,5}$`;
export const THE_DEADLINE_IS = String.raw`(?:deadline|cut-?off)(?:(?: for \w{2,14}(?: \w{2,14})?)? is| of|:)?`;
const DEADLINE_LEAD = new RegExp(
  String.raw`\b(?:by|before|until|till|through|prior to|no later than|${THE_DEADLINE_IS}) ${UP_TO_THE_DATE}|\bbetween .{1,45} and $`,
  "i",
);

function place(sentence: Sentence, date: DateMention, near: number, usualZone: Zone): Moment {
  const period = periodOf(date, near);
  const lead = textBefore(sentence.text, date, 80);
  const moment = { sentence, date, period, lead, isDeadline: DEADLINE_LEAD.test(lead) };
  const time = sentence.times
    .filter((candidate) => date.precision === "day" && gapBetween(candidate, date) <= MAX_GAP)
    .find((candidate) =>
      sentence.dates.every((other) => gapBetween(candidate, other) >= gapBetween(candidate, date)),
    );
  if (!time) return moment;
  const zone = sentence.zones.find(({ index }) => index >= time.index)?.zone ?? usualZone;
  return { ...moment, instant: instantIn(zone, period.end - DAY + time.minuteOfDay * MINUTE) };
}

/** More dates than this in one listing are a table of data, not its timing. */
const MAX_MOMENTS = 40;

/** The unambiguous dates of some sentences, in the order written. */
export function momentsOf(sentences: readonly Sentence[], listing: Listing): Moment[] {
  // Where no year is given at all, any one will do to compare the dates with each other.
  const near = referenceTime(sentences, listing) ?? Date.UTC(2000, 6);
  const usualZone = sentences.find(({ zones }) => zones[0])?.zones[0]?.zone ?? 0;
  return sentences
    .flatMap((sentence) =>
      sentence.dates.filter((date) => !date.order).map((date) => ({ sentence, date })),
    )
    .slice(0, MAX_MOMENTS)
    .map(({ sentence, date }) => place(sentence, date, near, usualZone));
}

/** Whether the date is where a count starts, or what it is compared with. */
export const isBaseline = ({ lead }: Moment): boolean =>
  /\b(?:since|after|from|between|than(?: \w{2,8}){0,3}|compared (?:to|with)|starting(?: on)?|beginning(?: on)?|versus|set in) (?:the )?$/i.test(
    lead,
  ) && !/\b(?:no|not) later than $/i.test(lead);
