// From a claim, with every clause merged into it, to the times and the operation of a plan.
import { DAY } from "../../../shared/calendar.ts";
import type { Field } from "../../../shared/text/measures.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Bounds, SeriesPlan } from "../plan.ts";
import { localTime, type TimeSpan, wallPeriodOf } from "../span.ts";
import type { SeriesClaim } from "./series-claim.ts";
import { mergeMeasurements } from "./series-merge.ts";
import { fillWhen, isDated, spanOf } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export interface Working extends Pick<SeriesPlan, "when" | "operation"> {
  field?: Field;
  /** The claim put the earlier figure first, so its bounds are on the negated change. */
  isReversed?: boolean;
}

/** These have a value at every moment, so their highest lies between readings. */
const CONTINUOUS = wordSet("price temperature wind gust");
/** A longer period's figure is the sum of its days'. */
const ADDITIVE = wordSet("precipitation snowfall gross");

const OPERATIONS = { high: "max", low: "min", mean: "mean" } as const;

function changeOf({ figure, base, isPercent = false }: SeriesClaim, near: number): Working {
  const [field, second] = figure.fields;
  if (second || figure.isAnyTime || !isDated(figure.when))
    unparsed("It does not say between which two figures the change lies.");
  const span = (when: typeof figure.when): TimeSpan => spanOf(when, near, figure.candleMinutes);
  const change = (from: TimeSpan | "previous", from_field: Field | undefined) =>
    ({ type: "change", from, from_field, percent: isPercent }) as const;
  if (base === "previous")
    return { when: span(figure.when), field, operation: change(base, field) };
  const { from, to, zones } = figure.when;
  if (base) {
    // "The price at 14:15" of a title's "between 14:00 and 14:15" keeps only the date.
    const other = mergeMeasurements(
      { ...figure, when: { from: { date: from.date }, zones } },
      base,
    );
    const own = span(figure.when);
    const theirs = span(
      base.when.from.minute === undefined && !isDated(base.when)
        ? figure.when
        : fillWhen(other.when, { from: {}, zones }),
    );
    const [otherField = field] = other.fields;
    if (own.start === theirs.start && field === otherField)
      unparsed("It compares a figure with itself.");
    const isReversed = own.start < theirs.start || (own.start === theirs.start && field === "open");
    return isReversed
      ? { when: theirs, field: otherField, operation: change(own, field), isReversed }
      : { when: own, field, operation: change(theirs, otherField) };
  }
  if (to && from.date)
    return {
      when: span({ from: to, zones }),
      field,
      operation: change(span({ from, zones }), field),
    };
  if (!figure.candleMinutes) unparsed("It does not say between which two figures the change lies.");
  return { when: span(figure.when), field: "close", operation: change(span(figure.when), "open") };
}

function sideOf(brackets: readonly Bounds[]): "max" | "min" {
  const [{ above, at_least, below, at_most } = {}] = brackets;
  const [hasFloor, hasCeiling] = [
    (above ?? at_least) !== undefined,
    (below ?? at_most) !== undefined,
  ];
  if (hasFloor === hasCeiling)
    unparsed("It does not say on which side of the level the figure must be.");
  return hasFloor ? "max" : "min";
}

export function workingOf(claim: SeriesClaim, near: number): Working {
  if (claim.kind === "change") return changeOf(claim, near);
  const { fields, terms, isAnyTime, isIntraday, isTotal, isCount, candleMinutes } = claim.figure;
  const hasTime = isDated(claim.figure.when) || claim.figure.when.from.minute !== undefined;
  const when = hasTime ? spanOf(claim.figure.when, near, candleMinutes) : undefined;
  const { start = 0, end = 0 } = when ? wallPeriodOf(when) : {};
  const statistic = fields.find((field) => field !== "open" && field !== "close");
  const [field, third] = fields.filter((each) => each !== statistic);
  if (third) unparsed("It names too many kinds of figure.");
  const plain = (operation: Working["operation"], own = field): Working => {
    if (!when && operation.type !== "value" && isAnyTime) unparsed("It names no period.");
    return { when, field: own, operation };
  };
  if (claim.kind !== "figure") {
    if (field || !when) unparsed("It needs a period's highs and lows.");
    return plain({ type: claim.kind });
  }
  if (isCount && !statistic)
    return plain(isTotal && !claim.size ? { type: "sum" } : { type: "count", size: claim.size });
  const continuous =
    !field &&
    (isAnyTime ||
      isIntraday ||
      terms.every((term) => CONTINUOUS.has(term)) ||
      terms.includes("temperature"));
  if (isAnyTime && end > start) {
    const type = sideOf([claim.bounds ?? {}]);
    // "Any daily low above 20" is about the lows themselves.
    const own = statistic && OPERATIONS[statistic] !== type ? statistic : field;
    return plain(
      { type, continuous: continuous && !own, approached: claim.isApproached || undefined },
      own,
    );
  }
  if (statistic === "mean") return plain({ type: "mean" });
  if (statistic) return plain({ type: OPERATIONS[statistic], continuous });
  if (isTotal || (end - start > DAY && terms.some((term) => ADDITIVE.has(term))))
    return plain({ type: "sum" });
  // A candle named by its time alone is the minute that starts then.
  const isMinute = when && start === end && field;
  return {
    when: isMinute ? { ...when, end: localTime(end + 60_000) } : when,
    field,
    operation: { type: "value" },
  };
}
