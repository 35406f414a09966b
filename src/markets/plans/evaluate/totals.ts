// Sums, means and counts of days over a period.
import Big from "big.js";
import { DAY, HOUR } from "../../../shared/calendar.ts";
import { type Field, STOCK_TERMS } from "../../../shared/text/measures.ts";
import type { Bounds, SeriesPlan } from "../plan.ts";
import { instantsOf } from "../span.ts";
import { isSamePeriod, lengthOf } from "./clock.ts";
import { shortfall } from "./coverage.ts";
import { decideNumber, isWithin } from "./decide.ts";
import { type Evaluation, type Gap, gap, restingOn } from "./evaluation.ts";
import { type Figure, type Figures, isKnown, type Known } from "./figures.ts";
import { isOfOneEvent } from "./measure.ts";
import { agreedFigure, evaluateValue, rounded, withoutFloatNoise } from "./value.ts";

const overlaps = (figures: readonly Figure[]): boolean =>
  figures.some(({ period }, at) => period.start < (figures[at - 1]?.period.end ?? period.start));

/** Days differ by an hour at most, where months differ by three days. */
const areEven = (figures: readonly Figure[]): boolean =>
  figures.every(
    ({ period }) => Math.abs(lengthOf(period) / lengthOf(figures[0]?.period ?? period) - 1) < 0.11,
  );

/** The source's own figure for the whole period, if it gives one. */
function statedTotal(
  plan: SeriesPlan,
  fields: readonly (Field | undefined)[],
  figures: Figures,
): Known | Gap | undefined {
  const window = plan.when && instantsOf(plan.when);
  const isWhole = ({ period }: Figure): boolean =>
    !window || isSamePeriod(period, window) || isOfOneEvent(plan);
  for (const field of fields) {
    const stated = agreedFigure(figures.within(plan.when, [field]).filter(isWhole));
    if (stated) return stated;
  }
  return undefined;
}

export function evaluateTotal(
  plan: SeriesPlan,
  type: "sum" | "mean",
  figures: Figures,
): Evaluation {
  const { field } = plan.measure;
  const fields = type === "mean" && !field ? (["mean", undefined] as const) : [field];
  // A month's close is not the mean of its days' closes.
  const stated = field ? undefined : statedTotal(plan, fields, figures);
  if (stated) return evaluateValue(plan, stated);
  if (!plan.when) return figures.miss;
  const window = instantsOf(plan.when);
  const parts = fields
    .map((each) => figures.within(plan.when, [each]))
    .find(({ length }) => length > 0);
  if (!parts) return { ...figures.miss, missing: [window] };
  if (overlaps(parts) || parts.some(({ unit }) => unit !== parts[0]?.unit)) return gap("conflict");
  const isOneFigure = field !== undefined && parts.length === 1;
  const isLevel =
    parts[0]?.unit === "%" || plan.measure.terms.some((term) => STOCK_TERMS.has(term));
  if (type === "sum" && isLevel) return gap("other_time");
  if (isOneFigure || (type === "mean" && !areEven(parts))) return gap("too_little_detail");
  const lack = shortfall(plan, parts, window);
  if (lack) return lack;
  const known = parts.filter(isKnown);
  const sum = known.reduce((total, { value }) => total.plus(value), new Big(0));
  const value = rounded(plan, type === "sum" ? sum : sum.div(known.length));
  const working = { unit: parts[0]?.unit, count: known.length };
  return restingOn(decideNumber(plan.decision, value, working), known);
}

/** On how many of a period's days the figure was of a size. */
export function evaluateDays(plan: SeriesPlan, size: Bounds, figures: Figures): Evaluation {
  if (!plan.when) return gap("other_time");
  const window = instantsOf(plan.when);
  const days = figures
    .within(plan.when, [plan.measure.field])
    .filter(({ period }) => Math.abs(lengthOf(period) - DAY) <= HOUR);
  if (days.length === 0) return { ...figures.miss, missing: [window] };
  if (overlaps(days)) return gap("conflict");
  const known = days.filter(isKnown);
  const counted = known.filter(({ value }) =>
    isWithin(withoutFloatNoise(rounded(plan, value)), size),
  );
  const decided = decideNumber(plan.decision, new Big(counted.length));
  return shortfall(plan, days, window) ?? restingOn(decided, counted.length > 0 ? counted : known);
}
