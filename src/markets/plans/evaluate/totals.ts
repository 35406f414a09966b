// Sums, means and counts over a period.
import Big from "big.js";
import { contains } from "../../../shared/calendar.ts";
import type { EventList } from "../../formats/facts.ts";
import type { Bounds, SeriesPlan } from "../plan.ts";
import { instantsOf, onClockOf, type TimeSpan, wallPeriodOf } from "../span.ts";
import { lengthOf, liesIn, placeOf, sharesClock, WIDEST_OFFSET } from "./clock.ts";
import { shortfall } from "./coverage.ts";
import { decideEarly, decideNumber, isWithin } from "./decide.ts";
import { type Evaluation, gap, isGap, restingOn } from "./evaluation.ts";
import { type Figure, type Figures, isKnown } from "./figures.ts";
import { Subject } from "./subject.ts";
import { evaluateValue, figureAt, rounded } from "./value.ts";

const overlaps = (figures: readonly Figure[]): boolean =>
  figures.some(({ period }, at) => period.start < (figures[at - 1]?.period.end ?? period.start));

/** Days differ by an hour at most, where months differ by three days. */
const areEven = (figures: readonly Figure[]): boolean =>
  figures.every(
    ({ period }) => Math.abs(lengthOf(period) / lengthOf(figures[0]?.period ?? period) - 1) < 0.11,
  );

/** The source's own figure for the whole period, or else one worked out from its parts. */
export function evaluateTotal(
  plan: SeriesPlan,
  type: "sum" | "mean",
  figures: Figures,
): Evaluation {
  const { field } = plan.measure;
  const fields = type === "mean" && !field ? (["mean", undefined] as const) : [field];
  for (const each of field && type === "mean" ? [] : fields) {
    const whole = figureAt(plan, figures, plan.when, each);
    if (!isGap(whole) && whole.series.field === each) return evaluateValue(plan, whole);
    if (isGap(whole) && !whole.missing && plan.when) return whole;
  }
  if (!plan.when) return figures.miss;
  const window = instantsOf(plan.when);
  const parts = fields
    .map((each) => figures.within(plan.when, [each]))
    .find(({ length }) => length > 0);
  if (!parts) return { ...figures.miss, missing: [window] };
  if (overlaps(parts) || parts.some(({ unit }) => unit !== parts[0]?.unit)) return gap("conflict");
  if (type === "mean" && !areEven(parts)) return gap("too_little_detail");
  const known = parts.filter(isKnown);
  const sum = known.reduce((total, { value }) => total.plus(value), new Big(0));
  const working = { unit: parts[0]?.unit, count: known.length };
  return (
    shortfall(plan, parts, window) ??
    restingOn(
      decideNumber(
        plan.decision,
        rounded(plan, type === "sum" ? sum : sum.div(known.length)),
        working,
      ),
      known,
    )
  );
}

function countIn(
  plan: SeriesPlan,
  span: TimeSpan,
  size: Bounds | undefined,
  list: EventList,
  now: number,
): Evaluation {
  const subject = new Subject(plan);
  const match = subject.match(list);
  if (!match) return gap("other_subject");
  const stated = [...list.terms, ...match.labelled, ...match.headed];
  const { terms } = plan.measure;
  if (
    !terms.every((term) => stated.includes(term)) ||
    !list.terms.every((term) => terms.includes(term))
  )
    return gap("other_measure");
  const window = onClockOf(list.zone, span);
  const inside = list.events.filter(
    ({ period }) =>
      period.start < window.end &&
      period.end >= window.start &&
      (period.end > window.start || period.start === period.end),
  );
  const isPlaced = inside.every(
    ({ period }) =>
      liesIn(window, period) && sharesClock(period, list.zone, span, wallPeriodOf(span)),
  );
  if (!isPlaced || (size && inside.some((event) => event.size === undefined)))
    return gap("too_little_detail");
  // An event with a subject of its own may or may not be the asked one's.
  if (
    inside.some(
      ({ labels = [] }) => !subject.match({ ...list, labels: [...list.labels, ...labels] }),
    )
  )
    return gap("unknown_name");
  const counted = inside.filter((event) => !size || isWithin(new Big(event.size ?? 0), size));
  const sure = counted.filter(({ status }) => status === "final");
  const grounds = sure.map(({ evidence }) => ({ method: list.method, evidence }));
  const least = size?.above ?? size?.at_least;
  const end = placeOf(window, list.zone, span).end + (span.zone ? 0 : WIDEST_OFFSET);
  const isWhole =
    list.complete !== undefined &&
    contains(list.complete, window) &&
    (list.floor === undefined || (least !== undefined && least >= list.floor)) &&
    end <= now;
  const working = { count: sure.length };
  if (isWhole && sure.length === counted.length) {
    // A count of none rests on the list itself.
    const shown =
      grounds.length > 0
        ? grounds
        : list.events.slice(0, 1).map(({ evidence }) => ({ method: list.method, evidence }));
    return restingOn(decideNumber(plan.decision, new Big(sure.length), working), shown);
  }
  const early = plan.waits_for_end
    ? undefined
    : decideEarly(plan.decision, new Big(sure.length), 1, working);
  return early ? restingOn(early, grounds) : gap(isWhole ? "not_final" : "not_covered");
}

/** One evaluation for each list of events. */
export function countEvents(
  plan: SeriesPlan,
  size: Bounds | undefined,
  lists: Iterable<EventList>,
  now: number,
): Evaluation[] {
  const { when } = plan;
  return when ? Array.from(lists, (list) => countIn(plan, when, size, list, now)) : [];
}
