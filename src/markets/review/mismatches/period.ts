// A period in the rules that starts in the wrong year takes in events that nobody meant to bet on.
import { DAY, type Period } from "../../../shared/calendar.ts";
import { periodOf } from "../../../shared/text/dates.ts";
import { endOf } from "../../../shared/text/strings.ts";
import { type Moment, stampedPeriod } from "../moments.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";

const YEAR = 365 * DAY;
/** A market on a whole year is often listed, and starts to count, a few days ahead of it. */
const HEAD_START = 7 * DAY;
/** Markets are added to a series for months after its period has begun, but hardly a year after. */
const LONGEST_DELAY = 350 * DAY;
/** One instance in the period is enough for Yes, unlike a total or a change over it. */
const AT_ANY_TIME = /\b(?:if any|at any (?:point|time))\b/i;
const LINK = /^[^.;]{0,30} (?:and|to|until|through) [^.;]{0,20}$/;

interface StatedPeriod extends Period {
  from: Moment;
}

function statedPeriod({ moments, conditions }: ParsedListing): StatedPeriod | undefined {
  const [from, next] = moments.filter(
    ({ sentence, date }) => sentence === conditions[0] && date.precision === "day",
  );
  if (!from?.date.from.year || !/\b(?:between|from) $/i.test(from.lead)) return undefined;
  const isLinked = next && LINK.test(from.sentence.text.slice(endOf(from.date), next.date.index));
  return { from, start: from.period.start, end: (isLinked ? next : from).period.end };
}

const wrongStart = ({ from }: StatedPeriod, message: string): Flaw => ({
  severity: "major",
  message,
  quote: from.date.text,
  fix: "Check the year in which the period starts. If it is meant, give the whole period in the title.",
});

function holdsTitleDateTwice(stated: StatedPeriod, reading: ParsedListing): Flaw | undefined {
  const dates = reading.title.dates;
  const asked = dates.at(-1);
  if (!asked || dates.some(({ from }) => from.year !== null)) return undefined;
  const yearBefore = periodOf(asked, stated.end - YEAR);
  const isTwice =
    yearBefore.start - stated.start > HEAD_START && yearBefore.start + YEAR <= stated.end;
  if (!isTwice) return undefined;
  return wrongStart(
    stated,
    `The title says "${asked.text}", with no year, but the rules count from "${stated.from.date.text}", so their period holds that date twice.`,
  );
}

function startsLongBeforeOpening(stated: StatedPeriod, reading: ParsedListing): Flaw | undefined {
  const { open_time } = reading.listing;
  const opens = stampedPeriod(open_time);
  if (!opens || opens.start - stated.start < LONGEST_DELAY) return undefined;
  if (!AT_ANY_TIME.test(stated.from.sentence.text) || stated.end < opens.start) return undefined;
  return wrongStart(
    stated,
    `The rules count from "${stated.from.date.text}", long before the market opens (${open_time}), so it may be decided already.`,
  );
}

export function periodStartsTooSoon(reading: ParsedListing): Flaw | undefined {
  const stated = statedPeriod(reading);
  return (
    stated && (holdsTitleDateTwice(stated, reading) ?? startsLongBeforeOpening(stated, reading))
  );
}
