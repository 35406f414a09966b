// From a claim, with every clause merged into it, to the times and the operation of a plan.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { type Field, TERM } from "../../../shared/text/measures.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Bounds } from "../plan.ts";
import { localTime, type TimeSpan, wallPeriodOf, wallTimeOf } from "../span.ts";
import type { Measurement } from "./measurement.ts";
import type { SeriesClaim } from "./series-claim.ts";
import { changeOf, type Working } from "./series-ends.ts";
import { ownFieldsOf, statisticOf } from "./series-merge.ts";
import { periodEnding } from "./series-periods.ts";
import { isSameDay, isTimed, spanOf, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

/** These have a value at every moment, so their highest lies between readings. */
const CONTINUOUS = wordSet("price temperature wind gust");
/** A longer period's figure is the sum of its days'. */
const ADDITIVE = wordSet("precipitation snowfall gross");
/** So is the number of these, where that of subscribers or of cases may be a running one. */
const COMINGS = wordSet("visitor passenger rider download deliver");

const OPERATIONS = { high: "max", low: "min", mean: "mean" } as const;

function sideOf({ above, at_least, below, at_most }: Bounds = {}): "max" | "min" {
  const hasFloor = (above ?? at_least) !== undefined;
  if (hasFloor === ((below ?? at_most) !== undefined))
    unparsed("It does not say on which side of the level the figure must be.");
  return hasFloor ? "max" : "min";
}

type Reading = Pick<Working, "field" | "operation">;

/** A figure's own kind, such as a close, and the statistic that is taken of it. */
function fieldsOf(figure: Measurement): { field?: Field; statistic?: keyof typeof OPERATIONS } {
  const [field, third] = ownFieldsOf(figure);
  if (third) unparsed("It names too many kinds of figure.");
  return { field, statistic: statisticOf(figure) };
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
  const isOfComings =
    end - start > DAY && figure.terms.every((term) => COMINGS.has(term)) && figure.terms.length > 0;
  if (figure.isCount && !statistic)
    return {
      field,
      operation:
        (figure.isTotal || isOfComings) && !size ? { type: "sum" } : { type: "count", size },
    };
  return figure.isAnyTime && end > start ? levelReached(claim) : plainReading(claim, end - start);
}

/** A candle's time is its start, though a title may give its end, or both as "12:00-16:00". */
function timeOfCandle({ when, candleMinutes, isNamedByEnd }: Measurement): When {
  const { from, to, zones } = when;
  if (isNamedByEnd) {
    if (from.minute === undefined || to || !candleMinutes)
      unparsed("It does not say which candle ends then.");
    return { from: { ...from, minute: from.minute - candleMinutes }, zones };
  }
  if (from.minute === undefined || to?.minute === undefined || candleMinutes === 1) return when;
  const isOne = to.minute - from.minute === candleMinutes && isSameDay(from.date, to.date);
  return isOne ? { from, zones } : when;
}

export function workingOf(claim: SeriesClaim, near: number): Working {
  const time = timeOfCandle(claim.figure);
  const { candleMinutes, ending } = claim.figure;
  if (claim.kind === "change" && ending) unparsed("It does not say which two periods it compares.");
  if (claim.kind === "change")
    return changeOf({ ...claim, figure: { ...claim.figure, when: time } }, near);
  const named = isTimed(time) ? spanOf(time, near, candleMinutes) : undefined;
  const when = named && ending ? periodEnding(named, ending) : named;
  const reading = readingOf(claim, when);
  // A candle named by its time alone is the minute that starts then.
  const isMinute =
    when && when.start === when.end && reading.field && reading.operation.type === "value";
  return {
    ...reading,
    when: isMinute ? { ...when, end: localTime(wallTimeOf(when.end) + MINUTE) } : when,
  };
}
