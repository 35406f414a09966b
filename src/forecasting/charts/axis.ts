import { DAY, HOUR, MINUTE } from "../../shared/calendar.ts";

export type Range = readonly [low: number, high: number];

export interface Axis {
  /** How far along the axis a value lies, from 0 to 1. */
  share(value: number): number;
  ticks: { value: number; label: string }[];
}

const MAX_STEPS = 5;
const CLOCK_STEPS = [MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];
const DAY_STEPS = [1, 2, 7, 14].map((days) => days * DAY);
const MONTH = 30.44 * DAY;

/** The least of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * 0.999) ?? 10);
}

function multiples(step: number, [low, high]: Range): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}

function axisOf([low, high]: Range, values: number[], label: (value: number) => string): Axis {
  return {
    share: (value) => (value - low) / (high - low),
    ticks: values.map((value) => ({ value, label: label(value) })),
  };
}

export function rangeOf(values: readonly number[]): Range {
  if (values.length === 0) return [0, 1];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Widened to round numbers. `whole` keeps the ticks on integers, as for ranks. */
export function numberAxis([least, most]: Range, { percent = false, whole = false }): Axis {
  const margin = most - least > Math.abs(most) * 1e-9 ? 0 : Math.abs(most) / 10 || 1;
  const step = Math.max(roundStep((most - least + 2 * margin) / MAX_STEPS), whole ? 1 : 0);
  const range: Range = [
    Math.floor((least - margin) / step + 1e-9) * step,
    Math.ceil((most + margin) / step - 1e-9) * step,
  ];
  const digits = Math.min(12, Math.max(0, -Math.floor(Math.log10(step * (percent ? 100 : 1)))));
  const { format } = new Intl.NumberFormat("en", {
    style: percent ? "percent" : "decimal",
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
  return axisOf(range, multiples(step, range), (value) => format(value).replace("-", "−"));
}

const inUtc = (parts: Intl.DateTimeFormatOptions): ((time: number) => string) =>
  new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: "UTC" }).format;

/** For milliseconds since 1970, with ticks on whole UTC hours, days, months or years. */
export function timeAxis([first, last]: Range): Axis {
  const range: Range = last - first >= MINUTE ? [first, last] : [first - HOUR, last + HOUR];
  const least = (range[1] - range[0]) / MAX_STEPS;
  const step = [...CLOCK_STEPS, ...DAY_STEPS].find((each) => each >= least);
  if (step) {
    const day = inUtc({ day: "numeric", month: "short" });
    const clock = inUtc({ hour: "2-digit", minute: "2-digit" });
    return axisOf(range, multiples(step, range), (time) => (time % DAY ? clock : day)(time));
  }
  const months =
    [1, 2, 3, 6].find((each) => each * MONTH >= least) ??
    12 * Math.max(1, roundStep(least / MONTH / 12));
  const starts = multiples(months, [range[0] / MONTH - 2, range[1] / MONTH + 2])
    .map((month) => Date.UTC(1970, month))
    .filter((time) => time >= range[0] && time <= range[1]);
  const [year, month] = [inUtc({ year: "numeric" }), inUtc({ month: "short" })];
  // Short labels fit a phone: January stands for its year, and the first tick has both if none does.
  const isJanuary = (time: number): boolean => new Date(time).getUTCMonth() === 0;
  const dated = starts.some(isJanuary) ? undefined : starts[0];
  return axisOf(range, starts, (time) =>
    isJanuary(time) ? year(time) : `${month(time)}${time === dated ? ` ${year(time)}` : ""}`,
  );
}
