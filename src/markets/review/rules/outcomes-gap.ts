import type { Range } from "../../../shared/text/ranges.ts";
import { isCatchAll } from "../../definition/outcomes.ts";
import { neighbouringPeriods } from "../outcome-periods.ts";
import { scalesOf } from "../outcome-ranges.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";

const TOLERANCE = 1e-9;
/** No count lands on "Over 2.5". */
const HALF_LINE = /\d\.5(?: [a-z]{3,12})?$/;
const BASIS_POINTS = /(?<![a-z])(?:bps?|basis points?)\b/i;
const SIGNED = /\b(?:change|growth|inflation|return|margin|temperature|profit|anomaly)\b/i;

const ASKS_WHEN = /\bwhen\b|\b(?:which|what) (?:day|date|week|month|quarter|half|year)\b/i;
const UP = /^(?:raise|hike|increase|rise)s?\b/i;
const DOWN = /^(?:cut|lower|decrease|fall|reduce)s?\b/i;
const SET_IN_STEPS = /\b(?:rates?|bank|fed|dividend|tax|tariff|quota|fares?)\b/i;

/** What a body sets in steps is often left alone, unlike a traded price. */
function omitsNoChange({ outcomes, title, rules }: ParsedListing): Flaw | undefined {
  const [up, down] = [UP, DOWN].map((way) => outcomes.filter((outcome) => way.test(outcome)));
  if (!up?.[0] || !down?.[0] || up.length + down.length < outcomes.length) return undefined;
  const isCovered = rules.some(({ text }) =>
    /\b(?:unchanged|no change|holds?|same|otherwise)\b/i.test(text),
  );
  return SET_IN_STEPS.test(title.text) && !isCovered
    ? gap("major", "of no change", up[0])
    : undefined;
}

/** "3.9" then "4.0" leave no gap: figures are published to the step that the labels use. */
function leavesGap(below: Range, above: Range): boolean {
  const distance = above.low.value - below.high.value;
  const closedEnds = Number(below.high.inclusive) + Number(above.low.inclusive);
  if (closedEnds === 0) return distance > 0 || (distance === 0 && !HALF_LINE.test(above.label));
  return distance > (closedEnds === 2 ? Math.min(below.step, above.step) : 0) * (1 + TOLERANCE);
}

const gap = (severity: Flaw["severity"], where: string, quote: string): Flaw => ({
  severity,
  message: `No outcome covers a result ${where}.`,
  quote,
  fix: `Add an outcome for results ${where}, or widen "${quote}".`,
});

/** Each of "over 10, over 20" is its own question, and they are not meant to cover everything. */
const isLadder = (scale: readonly Range[]): boolean =>
  scale.every(({ high }) => high.value === Infinity) ||
  scale.every(({ low }) => low.value === -Infinity);

const higherOf = (a: Range, b: Range): Range => (b.high.value >= a.high.value ? b : a);

function gapWithin([lowest, ...rest]: readonly Range[]): Flaw | undefined {
  if (!lowest) return undefined;
  let reach = lowest;
  for (const next of rest) {
    if (leavesGap(reach, next))
      return gap("blocker", `between "${reach.label}" and "${next.label}"`, next.label);
    reach = higherOf(reach, next);
  }
  return undefined;
}

function gapAtAnEnd({ ranges, title }: ParsedListing): Flaw | undefined {
  const [lowest] = ranges;
  if (!lowest) return undefined;
  const { high, label } = ranges.reduce(higherOf);
  const isWholeShare = high.value === 100 && label.includes("%");
  if (high.value < Infinity && !isWholeShare) return gap("major", `above "${label}"`, label);
  const floor = SIGNED.test(title.text) ? -Infinity : 0;
  return lowest.low.value > floor
    ? gap("major", `below "${lowest.label}"`, lowest.label)
    : undefined;
}

/** Rates move in quarter points, so "25 bps" and "50+ bps" leave nothing out. */
const isStepped = (scale: readonly Range[]): boolean =>
  scale.every(
    ({ low, high, label }) =>
      BASIS_POINTS.test(label) && (low.value === high.value || high.value === Infinity),
  );

function gapInRanges(reading: ParsedListing): Flaw | undefined {
  const { ranges, outcomes } = reading;
  if (isLadder(ranges)) return undefined;
  const scales = scalesOf(ranges);
  const [within] = scales.flatMap((scale) => (isStepped(scale) ? [] : (gapWithin(scale) ?? [])));
  // Another scale, or an outcome such as "No release", may be the missing end.
  const isWhole = scales.length === 1 && ranges.length === outcomes.length;
  return within ?? (isWhole ? gapAtAnEnd(reading) : undefined);
}

export const outcomesGap: Rule = {
  code: "OUTCOMES_GAP",
  rubric: "mece",
  summary: "The ranges leave out some values, between them or beyond their ends.",
  check(reading) {
    const { kind, ranges, outcomes, title } = reading;
    // Among ranges, "None" is zero and catches nothing else.
    const isRange = (outcome: string): boolean =>
      kind === "ranges" && ranges.some(({ label }) => label === outcome);
    if (outcomes.some((outcome) => isCatchAll(outcome) && !isRange(outcome))) return undefined;
    const [before, after] = neighbouringPeriods(outcomes).find(([a, b]) => a.end < b.start) ?? [];
    if (before && after && ASKS_WHEN.test(title.text))
      return gap("major", `between "${before.label}" and "${after.label}"`, after.label);
    return kind === "ranges" ? gapInRanges(reading) : omitsNoChange(reading);
  },
};
