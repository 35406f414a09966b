// The figures that a plan's sum needs: a close, two prices, each day's rain.
import * as z from "zod";
import type { Period } from "../../../../shared/calendar.ts";
import { findDates } from "../../../../shared/text/dates.ts";
import { FIELDS, measureOf, QUALIFIER_TERMS } from "../../../../shared/text/measures.ts";
import { findZones } from "../../../../shared/text/times.ts";
import { ANY_DOLLAR, isConvertible, unitOfField } from "../../../../shared/text/units.ts";
import type { Label, Point, Series } from "../../../formats/facts.ts";
import type { SeriesPlan } from "../../../plans/plan.ts";
import { wallPeriodOf } from "../../../plans/span.ts";
import {
  checkPeriod,
  checkSpan,
  daysSkipped,
  isWrittenDuring,
  PERIOD_FORMS,
  readPeriod,
} from "../checks/dates.ts";
import { isUnfinished } from "../checks/finality.ts";
import { isSameNumber, numbersIn, type WrittenNumber } from "../checks/numbers.ts";
import { checkSubject } from "../checks/subject.ts";
import type { Excerpt } from "../excerpt.ts";
import { isProse, locateSingleQuote, type Quote } from "../quote.ts";
import { type Inputs, type Reader, reasoning, replyObject } from "../reader.ts";
import { abstain, reject } from "../rejection.ts";

const INSTRUCTIONS = `List the figures that the plan needs and the source states, for code to work the answer out: one for a value, both ends for a change, and each one in the period for a sum, a mean, a high or a low. List none if the source has none for the very subject, measure and time. Never calculate, convert or round.`;

export const figure = replyObject({
  quote: z.string(),
  value: z.number().describe("As the source gives it, in full: 1.2 million is 1200000."),
  unit: z.string().nullable().describe("The source's own, such as USD, %, °C or mm."),
  period: z.string().nullable().describe(`What it is for, on the source's clock: ${PERIOD_FORMS}.`),
  field: z.enum(FIELDS).nullable().describe("Which statistic of that period it is, if any."),
  final: z.boolean().describe("False for a forecast, or for a live or provisional figure."),
});

const reply = replyObject({
  reasoning,
  subject: z.string().nullable().describe("Whose figures they are, as the source names it."),
  figures: z.array(figure),
});

type Figure = z.infer<typeof figure>;

interface Checked extends Pick<Series, "field" | "zone"> {
  point: Point;
  period: Period | undefined;
  quote: Quote;
  /** Whether code can see for itself that it is the asked figure. */
  isPlain: boolean;
}

const MISSING: Point = { value: undefined, status: "final", evidence: "" };

const symbolOf = (unit: string | null | undefined): string | undefined =>
  unit ? (unitOfField(unit) ?? unit) : undefined;

/** Whether a column's name shows another statistic or another variant than the one that is claimed. */
function isAnotherMeasure({ label }: WrittenNumber, claimed: Figure, plan: SeriesPlan): boolean {
  const { field, terms } = measureOf(label);
  const isUnasked = (term: string): boolean =>
    QUALIFIER_TERMS.has(term) && !plan.measure.terms.includes(term);
  return (field && claimed.field && field !== claimed.field) || terms.some(isUnasked);
}

/** Whether a column's name is the asked measure's and no more, in a row with one date. */
function isPlainlyAsked({ label }: WrittenNumber, quote: Quote, { measure }: SeriesPlan): boolean {
  const { field, terms } = measureOf(label);
  const isNamed = field !== undefined || terms.length > 0;
  const isAsked = terms.every((term) => measure.terms.includes(term));
  return isNamed && isAsked && findDates(quote.statement).length <= 1;
}

/** The source's own unit where code can see one, and otherwise the model's word. */
function unitOf({ unit }: WrittenNumber, claimed: Figure): string | undefined {
  const [seen, said] = [symbolOf(unit), symbolOf(claimed.unit)];
  if (!seen || !said) return seen ?? said;
  if (seen === ANY_DOLLAR && isConvertible(seen, said)) return said;
  return seen === said || said === ANY_DOLLAR
    ? seen
    : reject("The model's quote gives its figure in another unit.");
}

function checkFigure(
  claimed: Figure,
  subject: string | null,
  plan: SeriesPlan,
  excerpt: Excerpt,
): Checked {
  const quote = locateSingleQuote(claimed.quote, excerpt);
  const alike = numbersIn(quote, excerpt).filter(({ value }) => isSameNumber(value, claimed.value));
  if (alike.length === 0) reject("The model's quote does not hold its figure.");
  const written =
    alike.find((number) => !isAnotherMeasure(number, claimed, plan)) ??
    reject("The model's figure is of another measure.");
  checkSubject(plan.subject.names, subject, quote, excerpt);
  const period = plan.when && readPeriod(claimed.period ?? "");
  if (period) {
    checkPeriod(period, quote, excerpt);
    checkSpan(period, quote, excerpt);
  }
  const isEarly = period && isProse(quote) && isWrittenDuring(period, excerpt);
  const point: Point = {
    value: claimed.value,
    unit: unitOf(written, claimed),
    status:
      claimed.final && !isEarly && !isUnfinished(quote, written.label) ? "final" : "provisional",
    evidence: quote.citation,
  };
  const [stated] = findZones(`${quote.statement}\n${quote.passage.context}`);
  return {
    point,
    period,
    quote,
    isPlain: isPlainlyAsked(written, quote, plan),
    field: measureOf(written.label).field ?? claimed.field ?? undefined,
    zone: stated?.zone ?? undefined,
  };
}

/** The checks above stand for the evaluator's own, so the facts are labelled as the plan asks. */
export function labelsAskedBy({ subject }: SeriesPlan): Pick<Series, "labels" | "headings"> {
  const venue: Label[] = subject.venue ? [{ role: "venue", text: subject.venue }] : [];
  const named = subject.names.map(([text = ""]): Label => ({ role: "other", text }));
  return { labels: [...named, ...venue], headings: [] };
}

/** A day that the model skips is missing, or it could pass for one on which the market was shut. */
function seriesOf(figures: readonly Checked[], plan: SeriesPlan, excerpt: Excerpt): Series {
  const periods = figures.flatMap(({ period }) => period ?? []);
  const asked = plan.when && wallPeriodOf(plan.when);
  const window = asked && {
    start: Math.min(asked.start, ...periods.map(({ start }) => start)),
    end: asked.end,
  };
  const skipped = window ? daysSkipped(periods, window, excerpt) : [];
  return {
    // The evaluator would take a statement's word that its period is over, and not ask the clock.
    method: "record",
    ...labelsAskedBy(plan),
    terms: plan.measure.terms,
    field: figures[0]?.field,
    unit: figures[0]?.point.unit,
    zone: figures[0]?.zone,
    size: figures.length + skipped.length,
    periodAt: (at) => figures[at]?.period ?? skipped[at - figures.length],
    pointAt: (at) => figures[at]?.point ?? MISSING,
  };
}

export function checkFigures(
  figures: readonly Figure[],
  subject: string | null,
  plan: SeriesPlan,
  excerpt: Excerpt,
): Inputs {
  const checked = figures.map((each) => checkFigure(each, subject, plan, excerpt));
  const kinds = Map.groupBy(checked, ({ field, zone }) => `${field} ${zone}`);
  const quotes = checked.map(({ quote }) => quote);
  // A second reading of many rows would only test the model's arithmetic.
  const isFew = checked.length <= 2;
  return {
    facts: { series: () => Array.from(kinds.values(), (each) => seriesOf(each, plan, excerpt)) },
    quotes,
    restsOnWording: quotes.some(isProse) || (isFew && !checked.every(({ isPlain }) => isPlain)),
  };
}

export const figuresReader = (
  plan: SeriesPlan,
  excerpt: Excerpt,
): Reader<z.infer<typeof reply>, Inputs> => ({
  instructions: INSTRUCTIONS,
  reply,
  check({ reasoning, subject, figures }) {
    if (figures.length === 0) abstain(reasoning);
    return checkFigures(figures, subject, plan, excerpt);
  },
});
