import { DAY, MINUTE, type Period } from "../text/calendar.ts";
import { type DateMention, periodOf } from "../text/dates.ts";
import { endOf, type Span, textBefore } from "../text/strings.ts";
import { instantIn } from "../text/times.ts";
import type { Reading, Sentence } from "./reading.ts";

/** A date in a sentence, placed on the time line. */
export interface Moment {
  sentence: Sentence;
  date: DateMention;
  period: Period;
  /** Set where a time of day stands beside the date. */
  instant?: number;
  /** Whether the date is a limit that the event may come before: "by", "before", "until". */
  isDeadline: boolean;
}

const MAX_GAP = 30;
const gapBetween = (a: Span, b: Span): number => Math.max(a.index - endOf(b), b.index - endOf(a));

/** The time that the listing is about, from which dates without a year take theirs. */
function referenceTime({ listing, sentences }: Reading): number | undefined {
  const stamped = Date.parse(listing.close_time ?? listing.open_time ?? "");
  const dated = sentences.flatMap(({ dates }) => dates).find((date) => date.from.year !== null);
  return Number.isNaN(stamped) ? dated && periodOf(dated, 0).end : stamped;
}

function place(sentence: Sentence, date: DateMention, near: number, reading: Reading): Moment {
  const period = periodOf(date, near);
  const isDeadline = /\b(?:by|before|until|through|prior to|no later than)\b[^.,;]{0,30}$/i.test(
    textBefore(sentence.text, date),
  );
  const time = sentence.times
    .filter((candidate) => date.precision === "day" && gapBetween(candidate, date) <= MAX_GAP)
    .find((candidate) =>
      sentence.dates.every((other) => gapBetween(candidate, other) >= gapBetween(candidate, date)),
    );
  if (!time) return { sentence, date, period, isDeadline };
  const stated =
    sentence.zones.find((zone) => zone.index >= time.index) ??
    reading.sentences.find(({ zones }) => zones[0])?.zones[0];
  const instant = instantIn(stated?.zone ?? 0, period.end - DAY + time.minuteOfDay * MINUTE);
  return { sentence, date, period, instant, isDeadline };
}

/** More dates than this in one listing are a table of data, not its timing. */
const MAX_MOMENTS = 60;

/** The unambiguous dates of a listing, in the order written. */
export function momentsOf(reading: Reading): Moment[] {
  const near = referenceTime(reading);
  if (near === undefined) return [];
  return reading.sentences
    .flatMap((sentence) =>
      sentence.dates.filter((date) => !date.order).map((date) => ({ sentence, date })),
    )
    .slice(0, MAX_MOMENTS)
    .map(({ sentence, date }) => place(sentence, date, near, reading));
}
