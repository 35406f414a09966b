import { DAY, HOUR, MINUTE, timestamp } from "../../text/calendar.ts";
import { anyOf, textBefore } from "../../text/strings.ts";
import { isContingency } from "../clauses.ts";
import { isBaseline, type Moment, stampedPeriod } from "../moments.ts";
import type { Reading } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import { findPhrase, isAffirmed } from "../sentence.ts";

const FORECAST = /\b(?:forecast|project(?:ed|ion)|outlook|guidance|expir\w{1,5}|maturing|due)\b/i;
const MEASURED =
  /\b(?:how (?:many|much)|total|average|mean|rate|growth|inflation|highest|lowest|most|revenue|sales|price|(?:wett|dri|hott|cold|warm|busi)est|rainfall)\b/i;

/** When the event can first be over, and when it surely is. */
function endsOf({ period, instant, isDeadline, date, sentence, lead }: Moment): {
  earliest: number;
  latest: number;
} {
  if (instant !== undefined) return { earliest: instant, latest: instant };
  // "Before 2028" ends as 2028 begins.
  if (/\bbefore $/i.test(lead)) return { earliest: period.start, latest: period.start };
  const within = /\b(?:in|for|during|over|end of) $/i.test(lead);
  const takesWholePeriod =
    (/^Will $/.test(lead) && MEASURED.test(sentence.text)) ||
    isDeadline ||
    date.precision === "day" ||
    (within && MEASURED.test(sentence.text));
  return { earliest: takesWholePeriod ? period.end - DAY : period.start, latest: period.end };
}

function windowTooEarly(reading: Reading, opens: number): Flaw | undefined {
  const moments = reading.moments.filter(({ sentence }) => sentence === reading.title);
  // A forecast for 2030 is known on the day that it is published.
  const relevant = FORECAST.test(reading.title.text)
    ? moments.filter(({ date }) => date.precision === "day")
    : moments;
  const last = relevant
    .map((moment) => ({ moment, ...endsOf(moment) }))
    .sort((a, b) => b.earliest - a.earliest)[0];
  if (!last || opens >= last.latest) return undefined;
  const { moment, earliest, latest } = last;
  const fix = `Set resolution_start to ${timestamp(latest + HOUR)} or later, with resolution_end after it.`;
  const quote = moment.date.text;
  if (opens < earliest || (opens === earliest && moment.date.precision === "day")) {
    return {
      severity: "blocker",
      message: `Resolution opens at ${timestamp(opens)}, before "${quote}" is over.`,
      quote,
      fix,
    };
  }
  if (latest - earliest > DAY) return undefined;
  const message = `Resolution opens during "${quote}", when the event may still be under way.`;
  return { severity: opens - earliest < 18 * HOUR ? "major" : "minor", message, quote, fix };
}

const SETTLES =
  /\b(?:settle[sd]?|resolve[sd]?|expires?|pays? out|paid(?: out)?|finali[sz]ed|(?:is|be|are) (?:checked|read|decided|determined|graded|made|fixed|locked(?: in)?|called|distributed|tallied)|(?:closed|cashed) out|pays? (?:the )?(?:winners|traders|holders)|(?:oracle|resolver) (?:\w{3,8} ){0,2}(?:answers?|reports?|verdict)|(?:settlement|resolution|expiry|expiration|payouts?|snapshot)(?: (?:date|time))?(?::| is| will be| takes place| happens| occurs)?)(?: (?:this|the) (?:market|question|bet|contract)| it| this)?(?: (?:on|at|by|the|noon|midnight|morning|evening|of|[a-z]{3,6}day|\d[\d:.]{0,7} ?(?:[ap]\.?m\.?)?(?: [a-z]{2,4})?),?){0,6} $/i;
const SETTLES_AT_A_TIME = /\b(?:settle[sd]?|resolve[sd]?|expires?|pays? out|paid out) at $/i;
const JUMPS_THE_GUN = anyOf(
  [
    /(?<!retroactively )(?:settle[sd]?|resolve[sd]?|pays? out|paid(?: out)?) (?:(?!if )\w{1,12},? ){0,6}(?:before|ahead of|prior to) (?:the )?(?:\w{3,10} ){0,2}(?:results?|count|match|game|race|final|vote|polls|figures?|data|report|ceremony|announcement|earnings|verdict|release|event|launch|election|kick-?off)/,
  ],
  "gi",
);
const CLOSING_IS_EXPLAINED =
  /\b(?:(?:trading|betting|forecasting|question|market) (?:will )?(?:closes?|ends?|stops?|halts?)|(?:remains?|stays?) open|(?:settle[sd]?|resolve[sd]?) (?:only )?(?:after|once|as soon as))\b/i;

/** The last thing that must happen before the answer can be known. */
function lastEvent({
  moments,
  title,
  conditions,
}: Reading): (Moment & { over: number }) | undefined {
  return moments
    .filter(
      (moment) =>
        (moment.sentence === title ||
          conditions.includes(moment.sentence) ||
          !(isContingency(moment.sentence) || /\bif\b/i.test(moment.sentence.text))) &&
        (moment.sentence === title || moment.date.precision !== "year") &&
        !SETTLES.test(moment.lead) &&
        !(isBaseline(moment) && moment.date.precision !== "day") &&
        (moment.date.precision === "day" || !FORECAST.test(moment.sentence.text)),
    )
    .map((moment) => ({ ...moment, over: endsOf(moment).earliest }))
    .sort((a, b) => b.over - a.over)[0];
}

/** "Settles at 12:00 that day" takes its date, and its zone, from the event. */
function sameDaySettlement(
  { terms }: Reading,
  event: Moment,
): { text: string; at: number } | undefined {
  const [eventTime] = event.sentence.times;
  const sentence = terms.find(
    ({ dates, times, text }) =>
      dates.length === 0 && times.length === 1 && !/\b(?:next|following|after|later)\b/i.test(text),
  );
  const time = sentence?.times[0];
  if (!time || !eventTime || event.instant === undefined) return undefined;
  if (!SETTLES_AT_A_TIME.test(textBefore(sentence.text, time))) return undefined;
  if (sentence.zones[0] && sentence.zones[0].zone !== event.sentence.zones[0]?.zone)
    return undefined;
  return {
    text: time.text,
    at: event.instant + (time.minuteOfDay - eventTime.minuteOfDay) * MINUTE,
  };
}

const SETTLE_LATER = "Settle the market after the event has ended and its source has published.";

function settledTooEarly(reading: Reading): Flaw | undefined {
  const early = findPhrase(reading.terms, JUMPS_THE_GUN, isAffirmed);
  if (early) {
    const message = "The rules settle the market before its result is in.";
    return { severity: "major", message, quote: early.text, fix: SETTLE_LATER };
  }
  const event = lastEvent(reading);
  if (!event) return undefined;
  const stated = reading.moments.findLast(
    ({ lead, sentence }) => SETTLES.test(lead) && !/^(?:so )?if\b|\bexample\b/i.test(sentence.text),
  );
  const settlement = stated
    ? {
        text: stated.date.text,
        at: stated.instant ?? stated.period.end + (event.instant ? DAY / 2 : -1),
      }
    : sameDaySettlement(reading, event);
  if (!settlement) return closedTooEarly(reading, event);
  if (settlement.at >= event.over) return undefined;
  return {
    severity: "blocker",
    message: `The market settles ("${settlement.text}") before what decides it ("${event.date.text}") is over.`,
    quote: settlement.text,
    fix: SETTLE_LATER,
  };
}

/** Some platforms settle at the close and others only stop trading, so this is never a blocker. */
function closedTooEarly(
  { listing, text }: Reading,
  event: Moment & { over: number },
): Flaw | undefined {
  const closes = stampedPeriod(listing.close_time);
  // A year or a season only names the edition, which can be decided early in it.
  if (!closes || event.date.precision === "year" || CLOSING_IS_EXPLAINED.test(text))
    return undefined;
  const isExact =
    closes.start === closes.end &&
    event.instant !== undefined &&
    !event.isDeadline &&
    event.period.end - event.period.start === DAY;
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
