import { DAY } from "../../shared/calendar.ts";
import type { Moment } from "./moments.ts";

/** A forecast for 2030 is known on the day that it is published. */
export const FORECAST =
  /\b(?:forecast|project(?:ed|ion)|outlook|guidance|expir\w{1,5}|maturing|due)\b/i;
const MEASURED =
  /\b(?:how (?:many|much)|total|average|mean|rate|growth|inflation|highest|lowest|most|revenue|sales|price|(?:wett|dri|hott|cold|warm|busi)est|rainfall)\b/i;

/** When a moment is surely over. "Before 2028" ends as 2028 begins. */
export const surelyOverAt = ({ instant, period, lead }: Moment): number =>
  instant ?? (/\bbefore $/i.test(lead) ? period.start : period.end);

/** When the event can first be over. */
export function firstOverAt(moment: Moment): number {
  const { period, instant, isDeadline, date, sentence, lead } = moment;
  if (instant !== undefined || /\bbefore $/i.test(lead)) return surelyOverAt(moment);
  const within = /\b(?:in|for|during|over|end of) $/i.test(lead);
  const takesWholePeriod =
    (/^Will $/.test(lead) && MEASURED.test(sentence.text)) ||
    isDeadline ||
    date.precision === "day" ||
    (within && MEASURED.test(sentence.text));
  return takesWholePeriod ? period.end - DAY : period.start;
}
