// Dates in a listing's words that do not fit the times at which it opens and closes.
import { DAY } from "../../../shared/calendar.ts";
import { type Moment, stampedPeriod } from "../moments.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";
import { leadsToSettlement } from "../settlement.ts";

/** A day's difference may be no more than time zones. */
const endsBefore = ({ date, period }: Moment, time: number): boolean =>
  date.from.year !== null && period.end + DAY < time;

export function overBeforeOpening(reading: ParsedListing): Flaw | undefined {
  const { moments, title, conditions, listing } = reading;
  const opens = stampedPeriod(listing.open_time);
  if (!opens) return undefined;
  const inTitle = moments.filter(({ sentence }) => sentence === title);
  const inRule = moments.filter(({ sentence }) => sentence === conditions[0]);
  const isPast = (moment: Moment): boolean => endsBefore(moment, opens.start);
  // A rule that also has a later date uses the earlier one for comparison.
  const passed = [...inTitle, ...(inRule.every(isPast) ? inRule : [])].find(
    (moment) => moment.isDeadline && isPast(moment),
  );
  return (
    passed && {
      severity: "major",
      message: `"${passed.date.text}" is over before the market opens.`,
      quote: passed.date.text,
      fix: "Decide which date is meant, and use it in the title, the rules and the listing's times.",
    }
  );
}

export function settlesBeforeClosing({ moments, listing }: ParsedListing): Flaw | undefined {
  const closes = stampedPeriod(listing.close_time);
  const settles = moments.findLast(
    ({ lead, sentence }) => leadsToSettlement(lead) && !/\b(?:if|example)\b/i.test(sentence.text),
  );
  if (!closes || settles?.date.precision !== "day" || !endsBefore(settles, closes.start))
    return undefined;
  return {
    severity: "minor",
    message: `The market closes (${listing.close_time}) after it is settled ("${settles.date.text}").`,
    quote: settles.date.text,
    fix: "Move close_time to the settlement or before it, so that nobody trades on a known answer.",
  };
}
