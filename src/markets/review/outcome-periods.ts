import type { Period } from "../../shared/calendar.ts";
import { findDates, periodOf } from "../../shared/text/dates.ts";
import { endOf } from "../../shared/text/strings.ts";

export interface OutcomePeriod extends Period {
  label: string;
}

function periodNamed(label: string): OutcomePeriod | undefined {
  const [date, another] = findDates(label);
  if (!date || another || date.from.year === null) return undefined;
  const { start, end } = periodOf(date, 0);
  const shape = `${label.slice(0, date.index)}#${label.slice(endOf(date))}`.toLowerCase();
  if (/^(?:in |on |during )?#$/.test(shape)) return { label, start, end };
  if (shape === "before #") return { label, start: -Infinity, end: start };
  if (shape === "after #") return { label, start: end, end: Infinity };
  if (/^(?:(?:by|on or before) #|# or (?:earlier|before))$/.test(shape))
    return { label, start: -Infinity, end };
  if (/^(?:on or after #|# or (?:later|after|never))$/.test(shape))
    return { label, start, end: Infinity };
  return undefined;
}

/** Neighbouring pairs of the outcomes that are stretches of time, such as "Q2 2027". */
export function neighbouringPeriods(outcomes: readonly string[]): [OutcomePeriod, OutcomePeriod][] {
  const periods = outcomes
    .flatMap((outcome) => periodNamed(outcome) ?? [])
    .sort((a, b) => a.start - b.start || a.end - b.end);
  // One dated label that cannot be read may be the one that fills a gap.
  if (
    periods.length <
    outcomes.filter((outcome) => /^(?!not? |never).{0,500}\d/i.test(outcome)).length
  )
    return [];
  return periods.flatMap((period, at) => {
    const next = periods[at + 1];
    return next ? [[period, next]] : [];
  });
}
