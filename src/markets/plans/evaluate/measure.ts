// Whether a series measures what a plan asks for, and in a unit that can be turned into the plan's.
import Big from "big.js";
import { DAY } from "../../../shared/calendar.ts";
import {
  DERIVED_TERMS,
  isField,
  isMeasureNamed,
  LOT_TERMS,
  NEUTRAL_TERMS,
  PERCENT_TERMS,
  QUALIFIER_TERMS,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { EVENT_NOUNS, STAGE_TERMS } from "../../../shared/text/names/events.ts";
import { ANY_DOLLAR, convert, isMoney } from "../../../shared/text/units.ts";
import type { Point, Series } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";
import { wallPeriodOf } from "../span.ts";
import { mayBeNoPercentage, mayBeScaled } from "./bare-figures.ts";
import type { SubjectMatch } from "./subject.ts";

const PERCENT = "%";
const US_DOLLAR = "USD";

export const isPrice = ({ measure: { terms, field } }: Pick<SeriesPlan, "measure">): boolean =>
  terms.length === 0 || terms.includes(TERM.price) || field === "close";

/** A final's attendance has one figure, on whichever day of its year it is played. */
export const isOfOneEvent = ({ subject, measure }: SeriesPlan): boolean =>
  [...termsOf(subject.names.flat().join(" ")), ...measure.terms].some(
    (term) => EVENT_NOUNS.has(term) || STAGE_TERMS.has(term),
  ) && !isPrice({ measure });

/** "Monthly" adds nothing to a question about one month. */
function lengthTermOf({ when }: SeriesPlan): string | undefined {
  const { start = 0, end = 0 } = when ? wallPeriodOf(when) : {};
  const months = Math.round((end - start) / (30.4 * DAY));
  return { 1: TERM.monthly, 3: TERM.quarterly, 12: TERM.annual }[months];
}

/** Undefined for another measure. Otherwise the more of the asked terms that a series has as its own, the higher. */
export function measureFit(
  plan: SeriesPlan,
  series: Series,
  unit: string | undefined,
  { labelled, headed, isCoded }: SubjectMatch,
): number | undefined {
  const asked = plan.measure.terms;
  const isEmpty = (term: string): boolean =>
    NEUTRAL_TERMS.has(term) || isField(term) || term === lengthTermOf(plan);
  const own = series.terms.filter((term) => !isEmpty(term));
  const isPriceAsked = asked.length === 0 || asked.includes(TERM.price);
  const isPercentAsked =
    plan.measure.unit === PERCENT || asked.some((term) => PERCENT_TERMS.has(term));
  const mayGoUnasked = (term: string): boolean =>
    (term === TERM.price && (isPriceAsked || plan.measure.field !== undefined)) ||
    (LOT_TERMS.has(term) && isMoney(unit ?? "")) ||
    (term === TERM.rate && (isPriceAsked || isPercentAsked)) ||
    plan.subject.names
      .flat()
      .some((name) => isMeasureNamed(name, own) && termsOf(name).includes(term));
  if (!own.every((term) => asked.includes(term) || mayGoUnasked(term))) return undefined;

  const stated = [...series.terms, ...labelled, ...headed];
  const isAdjusted = stated.includes(TERM.adjusted) || stated.includes(TERM.seasonal);
  const goesWithoutSaying = (term: string): boolean => {
    if (term === TERM.price) return own.every((each) => each === TERM.rate) || isMoney(unit ?? "");
    if (term === TERM.rate || term === TERM.share) return unit === PERCENT;
    if (term === TERM.index && plan.measure.field === "close") return own.length === 0;
    if (term === TERM.unadjusted) return !isAdjusted;
    return isEmpty(term) || (isCoded && !DERIVED_TERMS.has(term) && !QUALIFIER_TERMS.has(term));
  };
  if (!asked.every((term) => stated.includes(term) || goesWithoutSaying(term))) return undefined;
  return asked.filter((term) => term !== TERM.price && own.includes(term)).length;
}

interface Amount {
  value: Big;
  unit?: string;
  /** No unit was converted. */
  isAsWritten: boolean;
}

/** With no unit written, money is in the asked currency. Degrees and lengths could be either system's. */
function mayBeAssumed(unit: string, { terms }: SeriesPlan["measure"]): boolean {
  return isMoney(unit) || (unit === PERCENT && terms.some((term) => PERCENT_TERMS.has(term)));
}

/** A point's figure in the plan's unit and scale. */
export function amountOf(
  plan: SeriesPlan,
  series: Pick<Series, "unit" | "exponent">,
  point: Point & { value: number | string },
): Amount | undefined {
  const { measure, operation } = plan;
  const from = point.unit ?? series.unit;
  const to = measure.unit ?? from;
  const exponent = (point.exponent ?? series.exponent ?? 0) - (measure.exponent ?? 0);
  const written = new Big(point.value).times(`1e${exponent}`);
  // A bare 1,250 could be in the asked millions, or in anything else.
  const isBare = from === undefined && (point.exponent ?? series.exponent) === undefined;
  if (isBare && (measure.exponent || mayBeScaled(plan, written))) return undefined;
  if (isBare && to === PERCENT && mayBeNoPercentage(plan, written)) return undefined;
  const isCount = operation.type === "count" && !operation.of_days;
  if (isCount && (from === PERCENT || isMoney(from ?? ""))) return undefined;
  // A "close" in percent is a day's change, and no closing price.
  if (from === PERCENT && !measure.unit && measure.terms.join() === TERM.price && measure.field)
    return undefined;
  if (to === undefined) return { value: written, isAsWritten: true };
  if (from === undefined)
    return mayBeAssumed(to, measure) ? { value: written, unit: to, isAsWritten: false } : undefined;
  const value = convert(written, from, to);
  const isAsWritten = from === to || (from === US_DOLLAR && to === ANY_DOLLAR);
  return value && { value, unit: to, isAsWritten };
}
