// One figure at one time, and the change between two.
import Big from "big.js";
import { DAY, MINUTE, type Period } from "../../../shared/calendar.ts";
import type { Field } from "../../../shared/text/measures.ts";
import type { SeriesPlan } from "../plan.ts";
import { instantsOf, localTime, type TimeSpan, wallPeriodOf } from "../span.ts";
import { isSamePeriod, isWholeDays, lengthOf } from "./clock.ts";
import { wasClosed } from "./coverage.ts";
import { decideEdge, decideNumber } from "./decide.ts";
import { type Evaluation, type Gap, gap, isGap, restingOn } from "./evaluation.ts";
import { type Figure, type Figures, isKnown, type Known } from "./figures.ts";
import { isOfOneEvent, isPrice } from "./measure.ts";

type Change = Extract<SeriesPlan["operation"], { type: "change" }>;

/** How far back the trading day before is looked for. */
const LOOK_BACK = 6 * DAY;
const FLOAT32_DIGITS = 7;

/** A price that went through a 32-bit float, as 194.60000610351562, is no more than 194.6. */
export function withoutFloatNoise(value: Big): Big {
  const isFloat = value.c.length > 12 && Math.fround(value.toNumber()) === value.toNumber();
  return isFloat ? value.prec(FLOAT32_DIGITS) : value;
}

/** The figure as the plan compares it. */
export function rounded({ measure, decision }: SeriesPlan, value: Big): Big {
  if (measure.decimals !== undefined) return value.round(measure.decimals, Big.roundHalfUp);
  return decision.type === "number" ? value : withoutFloatNoise(value);
}

/** Several figures for one thing must be one. */
export function agreedFigure(figures: readonly Figure[]): Known | Gap | undefined {
  const unfinished = figures.find(({ status }) => status !== "final");
  if (unfinished) return gap("not_final", { found: unfinished.status });
  const [first, ...others] = figures.filter(isKnown);
  if (!first) return figures.length > 0 ? gap("missing_value") : undefined;
  const rival = others.find(({ value }) => !value.eq(first.value));
  return rival ? gap("conflict", { found: `${first.value}, ${rival.value}` }) : first;
}

export function figureAt(
  plan: SeriesPlan,
  figures: Figures,
  span: TimeSpan | undefined,
  field: Field | undefined,
): Known | Gap {
  const window = span && instantsOf(span);
  const isWhole = ({ period }: Figure): boolean =>
    !window || isSamePeriod(period, window) || isOfOneEvent(plan);
  const own = figures.within(span, [field]);
  // A period closes as its last part does, and opens as its first.
  const isEnd = ({ period }: Figure): boolean =>
    lengthOf(period) > 0 &&
    lengthOf(period) !== (plan.measure.candle_minutes ?? 0) * MINUTE &&
    ((field === "close" && period.end === window?.end) ||
      (field === "open" && period.start === window?.start));
  // A day's price is its close.
  const isDaysPrice = !field && isPrice(plan) && span && isOneDay(wallPeriodOf(span));
  return (
    agreedFigure(own.filter(isWhole)) ??
    agreedFigure(own.filter(isEnd)) ??
    agreedFigure(isDaysPrice ? figures.within(span, ["close"]).filter(isWhole) : []) ??
    missOf(own.length > 0 ? gap("other_time") : figures.miss, window)
  );
}

const isOneDay = (period: Period): boolean => isWholeDays(period) && lengthOf(period) === DAY;

const missOf = (miss: Gap, window: Period | undefined): Gap =>
  window ? { ...miss, missing: [window] } : miss;

export function evaluateValue(plan: SeriesPlan, figure: Known | Gap): Evaluation {
  if (isGap(figure)) return figure;
  const working = { unit: figure.unit };
  return restingOn(decideNumber(plan.decision, rounded(plan, figure.value), working), [figure]);
}

function figureBefore(
  plan: SeriesPlan,
  figures: Figures,
  span: TimeSpan,
  later: Known,
  field = later.series.field,
): Known | Gap {
  const start = localTime(wallPeriodOf(span).start - LOOK_BACK);
  const earlier = figures
    .within({ ...span, start, end: span.start }, [field])
    .filter(({ period }) => Math.abs(lengthOf(period) - lengthOf(later.period)) < DAY / 2);
  const last = earlier.at(-1)?.period;
  if (!last) return gap("not_covered");
  const between = { start: last.end, end: later.period.start };
  if (lengthOf(between) > 0 && !wasClosed(plan, later.series, between))
    return gap("not_covered", { missing: [between] });
  return (
    agreedFigure(earlier.filter(({ period }) => isSamePeriod(period, last))) ?? gap("not_covered")
  );
}

export function evaluateChange(plan: SeriesPlan, change: Change, figures: Figures): Evaluation {
  if (!plan.when) return gap("other_time");
  const to = figureAt(plan, figures, plan.when, plan.measure.field);
  if (isGap(to)) return to;
  const from =
    change.from === "previous"
      ? figureBefore(plan, figures, plan.when, to, change.from_field)
      : figureAt(plan, figures, change.from, change.from_field);
  if (isGap(from)) return from;
  if (from.unit !== to.unit) return gap("other_unit");
  const [before, after] = [withoutFloatNoise(from.value), withoutFloatNoise(to.value)];
  if (change.percent && before.lte(0)) return gap("no_outcome", { found: before.toFixed() });
  const difference = after.minus(before);
  const value = rounded(plan, change.percent ? difference.times(100).div(before) : difference);
  const working = {
    operands: [before.toFixed(), after.toFixed()] satisfies [string, string],
    unit: change.percent ? "%" : to.unit,
  };
  const isTie = difference.eq(0) && plan.edges.some((edge) => edge.case === "tie");
  return restingOn(
    isTie ? decideEdge(plan, "tie", working) : decideNumber(plan.decision, value, working),
    [to, from],
  );
}
