import { DAY, HOUR, timestamp } from "../../text/calendar.ts";
import { textBefore } from "../../text/strings.ts";
import { type Moment, momentsOf } from "../moments.ts";
import type { Reading } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";

const FORECAST = /\b(?:forecast|project(?:ed|ion)|outlook|guidance|expir\w{1,5}|maturing|due)\b/i;
const MEASURED =
  /\b(?:how (?:many|much)|total|average|mean|rate|growth|inflation|highest|lowest|most|revenue|sales|price)\b/i;

/** When the event can first be over, and when it surely is. */
function endsOf({ period, instant, isDeadline, date, sentence }: Moment): {
  earliest: number;
  latest: number;
} {
  if (instant !== undefined) return { earliest: instant, latest: instant };
  // "Before 2028" ends as 2028 begins.
  if (/\bbefore $/i.test(textBefore(sentence.text, date)))
    return { earliest: period.start, latest: period.start };
  const within = /\b(?:in|for|during|over|end of) $/i.test(textBefore(sentence.text, date));
  const takesWholePeriod =
    isDeadline || date.precision === "day" || (within && MEASURED.test(sentence.text));
  return { earliest: takesWholePeriod ? period.end - DAY : period.start, latest: period.end };
}

function windowTooEarly(reading: Reading, opens: number): Flaw | undefined {
  const moments = momentsOf(reading).filter(({ sentence }) => sentence === reading.title);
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

export const resolvesBeforeEvent: Rule = {
  code: "RESOLVES_BEFORE_EVENT",
  rubric: "timing_unambiguous",
  summary: "The market is settled before the event that decides it is over.",
  check(reading) {
    const { definition } = reading;
    return definition && windowTooEarly(reading, Date.parse(definition.resolution_start));
  },
};
