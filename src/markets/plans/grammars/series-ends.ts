// The two figures between which a change lies.
import type { Field } from "../../../shared/text/measures.ts";
import type { SeriesPlan } from "../plan.ts";
import { type TimeSpan, wallPeriodOf } from "../span.ts";
import type { Measurement } from "./measurement.ts";
import type { SeriesClaim } from "./series-claim.ts";
import { mergeMeasurements } from "./series-merge.ts";
import { periodBefore } from "./series-periods.ts";
import { isDated, isTimed, spanOf, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

export interface Working extends Pick<SeriesPlan, "when" | "operation"> {
  field?: Field;
  /** The claim put the earlier figure first, so its bounds are on the negated change. */
  isReversed?: boolean;
}

const NO_ENDS = "It does not say between which two figures the change lies.";

/** Where each figure is named by itself. */
function changeBetween(
  figure: Measurement,
  base: Measurement,
  percent: boolean,
  near: number,
): Working {
  const { from, zones } = figure.when;
  // "The price at 14:15" of a title's "between 14:00 and 14:15" keeps only the date.
  const kept = base.isSameCandle ? from : { date: from.date };
  const other = mergeMeasurements({ ...figure, when: { from: kept, zones } }, base);
  if (figure.candleMinutes && from.minute !== undefined && isDated(base.when))
    if (other.when.from.minute === undefined) unparsed(NO_ENDS);
  const hasOwnTime = isTimed(base.when);
  if (hasOwnTime && other.isNamedByEnd) unparsed(NO_ENDS);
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

export function changeOf(claim: SeriesClaim, near: number): Working {
  const { figure, base, isPercent: percent = false } = claim;
  const [field, second] = figure.fields;
  if (second || figure.isAnyTime || !isDated(figure.when)) unparsed(NO_ENDS);
  if (typeof base === "object") return changeBetween(figure, base, percent, near);
  const span = (when: When): TimeSpan => spanOf(when, near, figure.candleMinutes);
  const change = (from: TimeSpan | "previous", from_field: Field | undefined) =>
    ({ type: "change", from, from_field, percent }) as const;
  if (base === "previous" && field === "open")
    unparsed("An open could be compared with the last open or the last close.");
  const earlier = base === "previous close" ? "close" : field;
  if (base) return { when: span(figure.when), field, operation: change("previous", earlier) };
  if (claim.since) {
    const when = span(figure.when);
    return { when, field, operation: change(periodBefore(when, claim.since), field) };
  }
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
