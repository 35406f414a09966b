// The rows that a plan counts, and the time in which the source is shown to leave none out.
import * as z from "zod";
import { intersects, type Period } from "../../../../shared/calendar.ts";
import { type DateMention, findDates, periodOf } from "../../../../shared/text/dates.ts";
import { findZones } from "../../../../shared/text/times.ts";
import type { EventList } from "../../../formats/facts.ts";
import type { SeriesPlan } from "../../../plans/plan.ts";
import { wallPeriodOf } from "../../../plans/span.ts";
import {
  checkPeriod,
  isDated,
  isWrittenDuring,
  PERIOD_FORMS,
  readPeriod,
} from "../checks/dates.ts";
import { isUnfinished } from "../checks/finality.ts";
import { numbersIn } from "../checks/numbers.ts";
import { checkSubject } from "../checks/subject.ts";
import type { Excerpt } from "../excerpt.ts";
import { isProse, locateQuote, locateSingleQuote, type Quote } from "../quote.ts";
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
  const quote = locateSingleQuote(claimed.quote, excerpt);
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

/** Whether the model has left out a row of its table that is, or may be, of the asked period. */
function skipsRow(listed: readonly Checked[], asked: Period, excerpt: Excerpt): boolean {
  const rows = listed.map(({ quote }) => quote.passage);
  const isOutside = (date: DateMention): boolean => !intersects(periodOf(date, asked.start), asked);
  return excerpt.stretches.flat().some((passage) => {
    if (passage.kind === "prose" || rows.includes(passage)) return false;
    const days = findDates(passage.text).filter(({ precision }) => precision === "day");
    const isBeside = rows.some(({ context }) => context === passage.context);
    return days.length > 0 ? !days.every(isOutside) : isBeside;
  });
}

/** Only a table shows that none is left out, and only if all of it was seen and it names its period. */
function periodCovered(
  coverage: Quote,
  listed: readonly Checked[],
  asked: Period,
  excerpt: Excerpt,
): Period | undefined {
  const isTable = listed.length > 0 && !listed.some(({ quote }) => isProse(quote));
  if (!isTable || excerpt.hasGaps || isWrittenDuring(asked, excerpt)) return undefined;
  const [date, another] = findDates(coverage.statement);
  const isStated = date?.from.year && !another;
  return isStated && !skipsRow(listed, asked, excerpt) ? periodOf(date, 0) : undefined;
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
  const asked = plan.when && wallPeriodOf(plan.when);
  const [stated] = findZones(quotes.map((it) => `${it.statement}\n${it.passage.context}`).join());
  const list: EventList = {
    method: "statement",
    ...labelsAskedBy(plan),
    terms: plan.measure.terms,
    zone: stated?.zone ?? undefined,
    complete: coverage && asked && periodCovered(coverage, listed, asked, excerpt),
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
