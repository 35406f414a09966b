import { DAY, HOUR, timestamp } from "../../shared/calendar.ts";
import { FORECAST, firstOverAt, surelyOverAt } from "./event-end.ts";
import type { Moment } from "./moments.ts";
import type { ParsedListing } from "./reading.ts";
import type { Flaw } from "./rule.ts";

/** The last time that the question names, and the earliest and latest that it can be over. */
export function lastEventIn(
  reading: ParsedListing,
): { moment: Moment; earliest: number; latest: number } | undefined {
  const moments = reading.moments.filter(({ sentence }) => sentence === reading.title);
  const relevant = FORECAST.test(reading.title.text)
    ? moments.filter(({ date }) => date.precision === "day")
    : moments;
  return relevant
    .map((moment) => ({ moment, earliest: firstOverAt(moment), latest: surelyOverAt(moment) }))
    .sort((a, b) => b.earliest - a.earliest)[0];
}

/** Whether a definition's window opens before the event in its question is over. */
export function windowTooEarly(reading: ParsedListing, opens: number): Flaw | undefined {
  const last = lastEventIn(reading);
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
