// From a claim, with every clause merged into it, to the times and the operation of a plan.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { type Field, TERM } from "../../../shared/text/measures.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Bounds, SeriesPlan } from "../plan.ts";
import { localTime, type TimeSpan, wallPeriodOf, wallTimeOf } from "../span.ts";
import type { Measurement } from "./measurement.ts";
import type { SeriesClaim } from "./series-claim.ts";
import { mergeMeasurements } from "./series-merge.ts";
import { isDated, spanOf, type When } from "./time.ts";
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

const MINUTES_A_DAY = DAY / MINUTE;

const OPERATIONS = { high: "max", low: "min", mean: "mean" } as const;

const NO_ENDS = "It does not say between which two figures the change lies.";

/** A title's "12:00-16:00" is the four-hour candle that starts at noon. */
function asOneCandle(figure: Measurement): Measurement {
  const { from, to, zones } = figure.when;
  if (from.minute === undefined || to?.minute === undefined) return figure;
  const minutes = (to.minute - from.minute + MINUTES_A_DAY) % MINUTES_A_DAY;
  const isOne =
    minutes > 1 && minutes === figure.candleMinutes && from.date?.text === to.date?.text;
  return isOne ? { ...figure, when: { from, zones } } : figure;
}

/** Where each figure is named by itself. */
function changeBetween(
  figure: Measurement,
  base: Measurement,
  percent: boolean,
  near: number,
): Working {
  const { from, zones } = figure.when;
  // "The price at 14:15" of a title's "between 14:00 and 14:15" keeps only the date.
  const other = mergeMeasurements({ ...figure, when: { from: { date: from.date }, zones } }, base);
  const hasOwnTime = base.when.from.minute !== undefined || isDated(base.when);
  const own = spanOf(figure.when, near, figure.candleMinutes);
  const theirs = hasOwnTime ? spanOf(other.when, near, figure.candleMinutes) : own;
  const [field] = figure.fields;
  const [otherField = field] = other.fields;
  if (own.start === theirs.start && field === otherField)
    unparsed("It compares a figure with itself.");
  if (other.names.length > figure.names.length) unparsed("It compares two subjects.");
  const isReversed = own.start < theirs.start || (own.start === theirs.start && field === "open");
  const [earlier, later] = isReversed ? [own, theirs] : [theirs, own];
  const [from_field, toField] = isReversed ? [field, otherField] : [otherField, field];
  return {
    when: later,
    field: toField,
    operation: { type: "change", from: earlier, from_field, percent },
    isReversed,
  };
}

function changeOf(claim: SeriesClaim, near: number): Working {
  const { base, isPercent: percent = false } = claim;
  const figure = asOneCandle(claim.figure);
  const [field, second] = figure.fields;
  if (second || figure.isAnyTime || !isDated(figure.when)) unparsed(NO_ENDS);
  if (typeof base === "object") return changeBetween(figure, base, percent, near);
  const span = (when: When): TimeSpan => spanOf(when, near, figure.candleMinutes);
  const change = (from: TimeSpan | "previous", from_field: Field | undefined) =>
    ({ type: "change", from, from_field, percent }) as const;
  if (base) return { when: span(figure.when), field, operation: change(base, field) };
  const { from, to, zones } = figure.when;
  if (to && from.date) {
    // The whole period says which year each end is in.
    const { start, end } = wallPeriodOf(span(figure.when));
    const [first, last] = [
      spanOf({ from, zones }, start, figure.candleMinutes),
      spanOf({ from: to, zones }, end, figure.candleMinutes),
    ];
    return { when: last, field, operation: change(first, field) };
  }
  if (!figure.candleMinutes) unparsed(NO_ENDS);
  return { when: span(figure.when), field: "close", operation: change(span(figure.when), "open") };
}

function sideOf({ above, at_least, below, at_most }: Bounds = {}): "max" | "min" {
  const hasFloor = (above ?? at_least) !== undefined;
  if (hasFloor === ((below ?? at_most) !== undefined))
    unparsed("It does not say on which side of the level the figure must be.");
  return hasFloor ? "max" : "min";
}

type Reading = Pick<Working, "field" | "operation">;

/** A figure's own kind, such as a close, and the statistic that is taken of it. */
function fieldsOf({ fields }: Measurement): { field?: Field; statistic?: keyof typeof OPERATIONS } {
  const statistic = fields.find((field) => field !== "open" && field !== "close");
  const [field, third] = fields.filter((each) => each !== statistic);
  if (third) unparsed("It names too many kinds of figure.");
  return { field, statistic };
}

const isContinuous = ({ isAnyTime, isIntraday, terms }: Measurement): boolean =>
  isAnyTime ||
  isIntraday ||
  terms.every((term) => CONTINUOUS.has(term)) ||
  terms.includes(TERM.temperature);

function levelReached({ figure, bounds, isApproached }: SeriesClaim): Reading {
  const { field, statistic } = fieldsOf(figure);
  const type = sideOf(bounds);
  // "Any daily low above 20" is about the lows themselves.
  const own = statistic && OPERATIONS[statistic] !== type ? statistic : field;
  return {
    field: own,
    operation: { type, continuous: !own, approached: isApproached || undefined },
  };
}

function plainReading({ figure, bounds }: SeriesClaim, length: number): Reading {
  const { terms, isTotal, isAtEnd } = figure;
  const { field, statistic } = fieldsOf(figure);
  if (statistic === "mean") return { field, operation: { type: "mean" } };
  if (statistic)
    return {
      field,
      operation: { type: OPERATIONS[statistic], continuous: !field && isContinuous(figure) },
    };
  const isLong = length > DAY;
  if (isTotal || (isLong && terms.some((term) => ADDITIVE.has(term))))
    return { field, operation: { type: "sum" } };
  const isPrice = terms.every((term) => term === TERM.price);
  if (isLong && bounds && isPrice && !isAtEnd && (field ?? figure.unit) && figure.unit !== "%")
    unparsed("It does not say whether any day counts, or only the last.");
  if (isLong && isAtEnd && !isPrice) unparsed("A period's figure need not be the one at its end.");
  return { field: isAtEnd ? (field ?? "close") : field, operation: { type: "value" } };
}

function readingOf(claim: SeriesClaim, when: TimeSpan | undefined): Reading {
  const { kind, figure, size, isOfDays } = claim;
  const { start = 0, end = 0 } = when ? wallPeriodOf(when) : {};
  const { field, statistic } = fieldsOf(figure);
  if (kind === "record" || kind === "first")
    return field || !when
      ? unparsed("It needs a period's highs and lows.")
      : { operation: { type: kind } };
  if (!when && (isOfDays || figure.isAnyTime)) unparsed("It names no period.");
  if (isOfDays && !(field && statistic))
    return { field: field ?? statistic, operation: { type: "count", size, of_days: true } };
  if (isOfDays) unparsed("It names too many kinds of figure.");
  if (figure.isCount && !statistic)
    return {
      field,
      operation: figure.isTotal && !size ? { type: "sum" } : { type: "count", size },
    };
  return figure.isAnyTime && end > start ? levelReached(claim) : plainReading(claim, end - start);
}

export function workingOf(claim: SeriesClaim, near: number): Working {
  if (claim.kind === "change") return changeOf(claim, near);
  const { when: time, candleMinutes } = asOneCandle(claim.figure);
  const hasTime = isDated(time) || time.from.minute !== undefined;
  const when = hasTime ? spanOf(time, near, candleMinutes) : undefined;
  const reading = readingOf(claim, when);
  // A candle named by its time alone is the minute that starts then.
  const isMinute =
    when && when.start === when.end && reading.field && reading.operation.type === "value";
  return {
    ...reading,
    when: isMinute ? { ...when, end: localTime(wallTimeOf(when.end) + MINUTE) } : when,
  };
}
