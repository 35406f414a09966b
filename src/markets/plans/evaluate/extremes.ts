// Highs and lows over a period: the highest, a level reached, a record, and which of two levels came first.
import { MINUTE, type Period } from "../../../shared/calendar.ts";
import { FIELDS, type Field } from "../../../shared/text/measures.ts";
import type { SeriesPlan } from "../plan.ts";
import { instantsOf, localTime, type TimeSpan } from "../span.ts";
import { isSamePeriod, lengthOf } from "./clock.ts";
import { shortfall } from "./coverage.ts";
import { decideEarly, decideEdge, decideNumber, isWithin } from "./decide.ts";
import { type Evaluation, type Gap, gap, isGap, restingOn } from "./evaluation.ts";
import { type Figure, type Figures, isKnown, type Known } from "./figures.ts";
import { agreedFigure, evaluateValue, figureAt, rounded } from "./value.ts";

type Extreme = Extract<SeriesPlan["operation"], { type: "max" | "min" }>;
type Direction = 1 | -1;

const ANY_FIELD = [...FIELDS, undefined];

const extremeOf = (figures: readonly Figure[], direction: Direction): Known | undefined =>
  figures
    .filter(isKnown)
    .reduce<Known | undefined>(
      (best, next) => (!best || next.value.cmp(best.value) === direction ? next : best),
      undefined,
    );

/** Two highs for one period cannot both be right. */
function conflictIn(figures: readonly Figure[]): Evaluation | undefined {
  for (const [at, figure] of figures.entries()) {
    const before = figures[at - 1];
    if (!before || before.series.field !== figure.series.field) continue;
    const agreed = isSamePeriod(before.period, figure.period) && agreedFigure([before, figure]);
    if (agreed && isGap(agreed) && agreed.code === "conflict") return agreed;
  }
  return undefined;
}

/** The figures whose extreme is the asked one. A longer candle's high is the highest of its minutes'. */
function exactFigures(plan: SeriesPlan, extreme: Extreme, figures: Figures): Figure[] {
  const { field, candle_minutes } = plan.measure;
  const own: Field = extreme.type === "max" ? "high" : "low";
  if (!field) return figures.within(plan.when, extreme.continuous ? [own] : [own, undefined]);
  const all = figures.within(plan.when, [field]);
  const length = candle_minutes && candle_minutes * MINUTE;
  // Closes are days' closes, unless a candle is named.
  return all.filter(({ period }) =>
    length ? lengthOf(period) === length : Math.abs(lengthOf(period) / MINUTE - 1440) <= 60,
  );
}

/** "Reach 100" says nothing of a price that starts above it. */
function startsPast(plan: SeriesPlan, figures: Figures, direction: Direction): boolean {
  const all = figures.within(plan.when, ANY_FIELD).filter(isKnown);
  const first = all.filter(({ period }) => period.start === all[0]?.period.start);
  const opening = first.find(({ series }) => series.field === "open");
  return (opening ? [opening] : first).every(
    ({ value }) => decideEarly(plan.decision, value, direction, {}) !== undefined,
  );
}

export function evaluateExtreme(plan: SeriesPlan, extreme: Extreme, figures: Figures): Evaluation {
  const direction = extreme.type === "max" ? 1 : -1;
  if (!plan.when)
    return evaluateValue(plan, figureAt(plan, figures, undefined, direction > 0 ? "high" : "low"));
  const window = instantsOf(plan.when);
  const exact = exactFigures(plan, extreme, figures);
  const conflict = conflictIn(exact);
  if (conflict) return conflict;
  // Any reading at all shows that the true extreme went at least that far.
  const seen =
    extreme.continuous && exact.length === 0 ? figures.within(plan.when, ANY_FIELD) : exact;
  const best = extremeOf(seen, direction);
  if (seen.length === 0) return { ...figures.miss, missing: [window] };
  const lack = exact.length > 0 ? shortfall(plan, exact, window) : gap("too_little_detail");
  if (!best) return lack ?? gap("missing_value");
  if (extreme.approached && startsPast(plan, figures, direction))
    return gap("unruled_case", { found: best.value.toFixed() });
  const value = rounded(plan, best.value);
  const working = { unit: best.unit, count: seen.length };
  if (!lack) return restingOn(decideNumber(plan.decision, value, working), [best]);
  const early = plan.waits_for_end
    ? undefined
    : decideEarly(plan.decision, value, direction, working);
  return early ? restingOn(early, [best]) : lack;
}

/** No market's history is older. */
const DAWN = localTime(0);

export function evaluateRecord(plan: SeriesPlan, span: TimeSpan, figures: Figures): Evaluation {
  const window = instantsOf(span);
  const past = figures.within({ ...span, start: DAWN, end: span.start }, ["high"]);
  const first = past.find(({ series }) => series.isWholeHistory);
  if (!first) return gap("not_covered", { missing: [{ start: 0, end: window.start }] });
  const own = figures.within(span, ["high"]);
  const [before, best] = [extremeOf(past, 1), extremeOf(own, 1)];
  const lackBefore = shortfall(plan, past, { start: first.period.start, end: window.start });
  if (lackBefore || !before) return lackBefore ?? gap("missing_value");
  const lack = shortfall(plan, own, window);
  if (!best) return lack ?? gap("missing_value");
  const value = best.value.minus(before.value);
  const working = {
    unit: best.unit,
    operands: [before.value.toFixed(), best.value.toFixed()] satisfies [string, string],
  };
  const decided = lack
    ? (decideEarly(plan.decision, value, 1, working) ?? lack)
    : decideNumber(plan.decision, value, working);
  return restingOn(decided, [best, before]);
}

export function evaluateFirst(plan: SeriesPlan, span: TimeSpan, figures: Figures): Evaluation {
  const window = instantsOf(span);
  const brackets = plan.decision.type === "brackets" ? plan.decision.brackets : [];
  const [highs, lows] = [figures.within(span, ["high"]), figures.within(span, ["low"])];
  const lackUntil = (period: Period, counts = (_: Figure) => true): Gap | undefined =>
    shortfall(plan, highs.filter(counts), period) ?? shortfall(plan, lows.filter(counts), period);
  const all = [...highs, ...lows];
  if (all.length === 0) return { ...figures.miss, missing: [window] };
  const firsts = brackets.flatMap((bracket) => {
    const touching = all.filter(isKnown).filter(({ value }) => isWithin(value, bracket));
    return touching
      .sort((a, b) => a.period.end - b.period.end || b.period.start - a.period.start)
      .slice(0, 1);
  });
  const [first] = firsts.sort((a, b) => a.period.end - b.period.end);
  if (!first) {
    const grounds = [extremeOf(highs, 1) ?? [], extremeOf(lows, -1) ?? []].flat();
    const ruled = plan.edges.some((edge) => edge.case === "neither");
    const decided =
      ruled || !grounds[0]
        ? decideEdge(plan, "neither")
        : decideNumber(plan.decision, grounds[0].value);
    return lackUntil(window) ?? restingOn(decided, grounds);
  }
  // Up to the end of that candle, others must show that no other level was touched.
  const entered = brackets.find((bracket) => isWithin(first.value, bracket));
  const isClear = (figure: Figure): boolean =>
    isKnown(figure) &&
    figure.period.end <= first.period.end &&
    brackets.every((bracket) => bracket === entered || !isWithin(figure.value, bracket));
  return (
    lackUntil({ start: window.start, end: first.period.end }, isClear) ??
    restingOn(decideNumber(plan.decision, first.value, { unit: first.unit, isEarly: true }), [
      first,
    ])
  );
}
