// What a source shows that bears on the whole market: the date, the field, and whose figure it is.
import { contains, DAY, type Period } from "../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../shared/text/dates.ts";
import { compareAliases, compareNames } from "../../../shared/text/names/compare.ts";
import { clip } from "../../../shared/text/strings.ts";
import type { Result } from "../../formats/facts.ts";
import { isSamePeriod, lengthOf } from "../../plans/evaluate/clock.ts";
import { isGap } from "../../plans/evaluate/evaluation.ts";
import { findResults } from "../../plans/evaluate/fixture.ts";
import { isPrice } from "../../plans/evaluate/measure.ts";
import type { OutlookNotes } from "./outlook.ts";
import { labelsOf, type SourceView } from "./view.ts";

const EXCHANGE = /\b(?!The\b)\p{Lu}\p{L}+ exchange\b/gu;
const MAX_NAMES = 12;
const MAX_NAME = 80;
const NAMES_OUTCOME = 0.5;

/** The source's records of the asked contest. With no plan, only a page of one vote tells. */
function askedResults({ plan, results, relevance }: SourceView): readonly Result[] {
  if (plan?.family === "contest") {
    const found = findResults(plan, results);
    return isGap(found) ? [] : found;
  }
  const isOneVote = results.length === 1 && results[0]?.kind === "vote";
  return isOneVote && relevance.pageDate === 1 ? results : [];
}

const daysIn = (text: string): Period[] =>
  findDates(text)
    .filter(({ precision, from, order }) => precision === "day" && from.year !== null && !order)
    .map((mention) => periodOf(mention, 0));

const soleStart = (periods: readonly Period[]): number | undefined =>
  new Set(periods.map(({ start }) => start)).size === 1 ? periods[0]?.start : undefined;

/** A calendar's line gives the asked month or quarter, and one later day. */
function releaseDay({ content }: SourceView, asked: Period): number | undefined {
  const lines = content
    .map(({ passage }) => passage.text)
    .filter((text) =>
      findDates(text).some(
        (each) => each.from.year !== null && isSamePeriod(periodOf(each, 0), asked),
      ),
    );
  return soleStart(lines.flatMap(daysIn).filter(({ start }) => start >= asked.end));
}

function announcedBy(view: SourceView, results: readonly Result[]): number | undefined {
  const { asked, plan, query, content } = view;
  const starts = results.flatMap(
    ({ startsAt, period }) => startsAt ?? (period && lengthOf(period) <= DAY ? period.start : []),
  );
  if (starts.length > 0) return Math.min(...starts);
  if (!asked || query.asked?.mention.precision === "day") return undefined;
  if (plan ? plan.family === "series" : query.wantsNumber) return releaseDay(view, asked);
  const days = content.flatMap(({ passage }) => daysIn(passage.text));
  return soleStart(days.filter((day) => contains(asked, day)));
}

function entrantsOf(view: SourceView, results: readonly Result[]): OutlookNotes["entrants"] {
  const { plan, query, definition, relevance } = view;
  const entrants = results.flatMap((result) => result.entrants);
  const asksName = plan ? plan.decision.type === "names" : !query.wantsNumber;
  if (!asksName || query.outcomes.length === 0 || entrants.length < 2) return undefined;
  const isListed = (names: readonly string[]): boolean =>
    definition.expected_results.some(
      (each) => compareAliases([String(each)], names) !== "different",
    );
  const names = new Set(entrants.map(({ names: [name = ""] }) => clip(name, MAX_NAME)));
  return {
    names: [...names].slice(0, MAX_NAMES),
    // The outcomes may be parties or countries, which stand beside the names.
    anyListed:
      relevance.answerable >= NAMES_OUTCOME || entrants.some((each) => isListed(each.names)),
  };
}

function exchangesNamed({ content }: SourceView): string[] {
  const wording = content.map(({ passage }) => `${passage.context}\n${passage.text}`).join("\n");
  return [...new Set(wording.match(EXCHANGE))];
}

function venueOf(view: SourceView): string | undefined {
  const { plan } = view;
  if (plan?.family !== "series") return undefined;
  const labelled = labelsOf(view, isPrice(plan) ? "venue" : "entity");
  const [only, other] = labelled.length > 0 || !isPrice(plan) ? labelled : exchangesNamed(view);
  if (!only || other) return undefined;
  const isAsked = plan.subject.names.flat().some((name) => compareNames(name, only) === "same");
  return isAsked ? undefined : clip(only, MAX_NAME);
}

export function particularsOf(
  view: SourceView,
): Pick<OutlookNotes, "announced" | "entrants" | "venue"> {
  const results = askedResults(view);
  const announced = announcedBy(view, results);
  return {
    announced: announced !== undefined && announced > view.now ? announced : undefined,
    entrants: entrantsOf(view, results),
    venue: venueOf(view),
  };
}
