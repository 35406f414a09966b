// The rows that a plan counts, and the time in which the source is shown to leave none out.
import * as z from "zod";
import { intersects, type Period } from "../../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../../shared/text/dates.ts";
import { findZones } from "../../../../shared/text/times.ts";
import type { EventList } from "../../../formats/facts.ts";
import type { SeriesPlan } from "../../../plans/plan.ts";
import { wallPeriodOf } from "../../../plans/span.ts";
import { checkPeriod, isDated, PERIOD_FORMS, readPeriod } from "../checks/dates.ts";
import { isUnfinished } from "../checks/finality.ts";
import { numbersIn } from "../checks/numbers.ts";
import { checkSubject } from "../checks/subject.ts";
import type { Excerpt } from "../excerpt.ts";
import { isProse, locateQuote, type Quote } from "../quote.ts";
import { type Inputs, type Reader, reasoning, replyObject } from "../reader.ts";
import { abstain, reject } from "../rejection.ts";
import { checkFigures, figure, labelsAskedBy } from "./figures.ts";

const INSTRUCTIONS = `Do not count. List each event that the source dates within the plan's period, once, for code to count. In a table, list every row of that period, and mark those that are not of the kind asked about, whatever their size. If the source states the count for the very period, give that in "totals" instead.`;

const event = replyObject({
  quote: z.string(),
  time: z.string().describe(`When it happened, on the source's clock: ${PERIOD_FORMS}.`),
  size: z.number().nullable().describe("Its magnitude, if it has one."),
  other_kind: z.boolean().describe("True if it is not of the kind, place or subject asked about."),
  final: z.boolean().describe("False if it is only planned, or not yet confirmed."),
});

const reply = replyObject({
  reasoning,
  subject: z.string().nullable().describe("Whose events they are, as the source names it."),
  coverage_quote: z
    .string()
    .nullable()
    .describe("The words, if any, that say which period the list covers in full."),
  events: z.array(event),
  totals: z.array(figure),
});

type Reply = z.infer<typeof reply>;
type Checked = EventList["events"][number] & { quote: Quote; counts: boolean };

function checkEvent(claimed: Reply["events"][number], excerpt: Excerpt): Checked {
  const quote = locateQuote(claimed.quote, excerpt);
  const period = readPeriod(claimed.time);
  if (!isDated(quote, excerpt)) reject("The model's quote does not date its event.");
  checkPeriod(period, quote, excerpt);
  const size = claimed.size ?? undefined;
  if (size !== undefined && !numbersIn(quote, excerpt).some(({ value }) => value === size))
    reject("The model's quote does not hold its figure.");
  const status = claimed.final && !isUnfinished(quote) ? "final" : "provisional";
  return { period, size, status, evidence: quote.citation, quote, counts: !claimed.other_kind };
}

/** Prose may tell of one event twice, so there only its time sets it apart. */
const identityOf = ({ quote, period }: Checked): string =>
  isProse(quote) ? String(period.start) : quote.passage.text;

/** Whether the source dates anything within the period that the model has not accounted for. */
function skipsAny(quotes: readonly Quote[], asked: Period, excerpt: Excerpt): boolean {
  const isInPeriod = (text: string): boolean =>
    findDates(text).some(
      (date) => date.precision === "day" && intersects(periodOf(date, asked.start), asked),
    );
  const unquoted = (text: string): string =>
    quotes.reduce((rest, { statement }) => rest.replace(statement, ""), text);
  return excerpt.stretches
    .flat()
    .some(({ region, text }) => region === "main" && isInPeriod(unquoted(text)));
}

/** The one period that a quote names, with its year. */
function periodStatedBy({ statement }: Quote): Period | undefined {
  const [date, another] = findDates(statement);
  return date?.from.year && !another ? periodOf(date, 0) : undefined;
}

function checkEvents(
  { reasoning, subject, coverage_quote, events }: Reply,
  plan: SeriesPlan,
  excerpt: Excerpt,
): Inputs {
  const listed = events.map((each) => checkEvent(each, excerpt));
  const coverage = coverage_quote ? locateQuote(coverage_quote, excerpt) : undefined;
  const counted = listed.filter(({ counts }) => counts);
  const quotes = [...counted.map(({ quote }) => quote), ...(coverage ? [coverage] : [])];
  if (quotes.length === 0) abstain(reasoning);
  if (new Set(listed.map(identityOf)).size < listed.length)
    reject("The model may have listed one event twice.");
  for (const quote of quotes) checkSubject(plan.subject.names, subject, quote, excerpt);
  const accounted = [...quotes, ...listed.map(({ quote }) => quote)];
  const isWhole =
    coverage &&
    plan.when &&
    !excerpt.hasGaps &&
    !skipsAny(accounted, wallPeriodOf(plan.when), excerpt);
  const [stated] = findZones(quotes.map((it) => `${it.statement}\n${it.passage.context}`).join());
  const list: EventList = {
    method: "statement",
    ...labelsAskedBy(plan),
    terms: plan.measure.terms,
    zone: stated?.zone ?? undefined,
    complete: isWhole ? periodStatedBy(coverage) : undefined,
    // A list shows that it holds the small ones only by holding some.
    floor:
      "size" in plan.operation ? Math.min(...listed.flatMap(({ size }) => size ?? [])) : undefined,
    events: counted,
  };
  return {
    facts: { events: () => [list] },
    quotes,
    restsOnWording: counted.some(({ quote }) => isProse(quote)),
  };
}

export const eventsReader = (plan: SeriesPlan, excerpt: Excerpt): Reader<Reply, Inputs> => ({
  instructions: INSTRUCTIONS,
  reply,
  check: (given) =>
    given.totals.length > 0
      ? checkFigures(given.totals, given.subject, plan, excerpt)
      : checkEvents(given, plan, excerpt),
});
