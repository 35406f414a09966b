import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { anyOf, textBefore } from "../../../shared/text/strings.ts";
import { isContingency } from "../clauses.ts";
import { FORECAST, firstOverAt } from "../event-end.ts";
import { isBaseline, type Moment, stampedPeriod } from "../moments.ts";
import type { ParsedListing } from "../reading.ts";
import { windowTooEarly } from "../resolution-window.ts";
import type { Flaw, Rule } from "../rule.ts";
import { findPhrase, isAffirmed } from "../sentence.ts";
import { leadsToSettlement } from "../settlement.ts";

const JUMPS_THE_GUN = anyOf(
  [
    /(?<!retroactively )(?:settle[sd]?|resolve[sd]?|pays? out|paid(?: out)?) (?:(?!if )\w{1,12},? ){0,6}(?:before|ahead of|prior to) (?:the )?(?:\w{3,10} ){0,2}(?:results?|count|match|game|race|final|vote|polls|figures?|data|report|ceremony|announcement|earnings|verdict|release|event|launch|election|kick-?off)/,
  ],
  "gi",
);
const CLOSING_IS_EXPLAINED =
  /\b(?:(?:trading|betting|forecasting|question|market) (?:will )?(?:closes?|ends?|stops?|halts?)|(?:remains?|stays?) open|(?:settle[sd]?|resolve[sd]?) (?:only )?(?:after|once|as soon as))\b/i;

/** Forecasting sites stop taking forecasts well before the event, by design. */
const IS_A_FORECASTING_QUESTION = /\b(?:this|the) question\b/i;

/** The first date of "between 3 May, and 9 June" decides nothing, whichever year it is given. */
const opensASpan = ({ lead, period }: Moment): boolean =>
  /\bbetween $/i.test(lead) && period.end - period.start === DAY;

/** The last thing that must happen before the answer can be known. */
function lastEvent(
  moments: readonly Moment[],
  { title, conditions }: ParsedListing,
): (Moment & { over: number }) | undefined {
  return moments
    .filter(
      (moment) =>
        (moment.sentence === title ||
          conditions.includes(moment.sentence) ||
          !(isContingency(moment.sentence) || /\bif\b/i.test(moment.sentence.text))) &&
        (moment.sentence === title || moment.date.precision !== "year") &&
        !leadsToSettlement(moment.lead) &&
        !opensASpan(moment) &&
        !(isBaseline(moment) && moment.date.precision !== "day") &&
        (moment.date.precision === "day" || !FORECAST.test(moment.sentence.text)),
    )
    .map((moment) => ({ ...moment, over: firstOverAt(moment) }))
    .sort((a, b) => b.over - a.over)[0];
}

/** "Settles at 12:00 that day" takes its date, and its zone, from the event. */
function sameDaySettlement(
  { terms }: ParsedListing,
  event: Moment,
): { text: string; at: number } | undefined {
  const [eventTime] = event.sentence.times;
  const sentence = terms.find(
    ({ dates, times, text }) =>
      dates.length === 0 && times.length === 1 && !/\b(?:next|following|after|later)\b/i.test(text),
  );
  const time = sentence?.times[0];
  if (!time || !eventTime || event.instant === undefined) return undefined;
  if (!leadsToSettlement(textBefore(sentence.text, time))) return undefined;
  if (sentence.zones[0] && sentence.zones[0].zone !== event.sentence.zones[0]?.zone)
    return undefined;
  return {
    text: time.text,
    at: event.instant + (time.minuteOfDay - eventTime.minuteOfDay) * MINUTE,
  };
}

const SETTLE_LATER = "Settle the market after the event has ended and its source has published.";

function settledTooEarly(reading: ParsedListing): Flaw | undefined {
  const early = findPhrase(reading.terms, JUMPS_THE_GUN, isAffirmed);
  if (early) {
    const message = "The rules settle the market before its result is in.";
    return { severity: "major", message, quote: early.text, fix: SETTLE_LATER };
  }
  const event = lastEvent(reading.moments, reading);
  if (!event) return undefined;
  const stated = reading.moments.findLast(
    ({ lead, sentence }) =>
      leadsToSettlement(lead) && !/^(?:so )?if\b|\bexample\b/i.test(sentence.text),
  );
  const settlement = stated
    ? {
        text: stated.date.text,
        at: stated.instant ?? stated.period.end + (event.instant ? DAY / 2 : -1),
      }
    : sameDaySettlement(reading, event);
  if (!settlement) return closedTooEarly(reading);
  if (settlement.at >= event.over) return undefined;
  return {
    severity: "blocker",
    message: `The market settles ("${settlement.text}") before what decides it ("${event.date.text}") is over.`,
    quote: settlement.text,
    fix: SETTLE_LATER,
  };
}

/** Some platforms settle at the close and others only stop trading, so this is never a blocker. */
function closedTooEarly(reading: ParsedListing): Flaw | undefined {
  const { listing, text, moments, title, conditions, isBrief } = reading;
  // Longer rules also date what comes afterwards, such as the ceremony after the nominations.
  const deciding = moments.filter(
    ({ sentence }) => isBrief || sentence === title || conditions.includes(sentence),
  );
  const event = lastEvent(deciding, reading);
  const closes = stampedPeriod(listing.close_time);
  // A year or a season only names the edition, which can be decided early in it.
  if (!closes || !event || event.date.precision === "year" || CLOSING_IS_EXPLAINED.test(text))
    return undefined;
  const isExact =
    closes.start === closes.end &&
    event.instant !== undefined &&
    !event.isDeadline &&
    event.period.end - event.period.start === DAY;
  if (!isExact && !isBrief && IS_A_FORECASTING_QUESTION.test(text)) return undefined;
  // Without two exact times, a day's difference may be no more than time zones.
  if (closes.end + (isExact ? 0 : DAY) >= event.over) return undefined;
  return {
    severity: isExact && event.over - closes.end < DAY ? "major" : "minor",
    message: `The market closes at ${listing.close_time}, before "${event.date.text}" has decided it, and nothing says that settlement waits.`,
    quote: event.date.text,
    fix: "Move close_time past the event, or say that only trading stops then and when the market settles.",
  };
}

export const resolvesBeforeEvent: Rule = {
  code: "RESOLVES_BEFORE_EVENT",
  rubric: "timing_unambiguous",
  summary: "The market is settled, or closes, before the event that decides it is over.",
  check(reading) {
    const { definition } = reading;
    return definition
      ? windowTooEarly(reading, Date.parse(definition.resolution_start))
      : settledTooEarly(reading);
  },
};
