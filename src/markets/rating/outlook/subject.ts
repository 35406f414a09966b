// Whether a source is about something else. Silence is no proof: many data files name nothing.
import {
  isField,
  NEUTRAL_TERMS,
  QUALIFIER_TERMS,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { compareNames, identitiesOf, nameWords } from "../../../shared/text/names/compare.ts";
import { DIVISION_TERMS } from "../../../shared/text/names/events.ts";
import { clip } from "../../../shared/text/strings.ts";
import { keywordsOf, splitIdentifiers } from "../../../shared/text/words.ts";
import { isPrice } from "../../plans/evaluate/measure.ts";
import type { SeriesPlan } from "../../plans/plan.ts";
import { doubtful, never, type SourceOutlook } from "./outlook.ts";
import { labelsOf, type SourceView, sharesLanguage } from "./view.ts";

const CAPITALISED_RUN = /\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*){0,3}/gu;
const CAPITALISED_WORD = /\p{Lu}\p{Ll}{3,}/gu;
const MAX_TITLED = 20;
const MIN_PROSE = 12;
/** The weight that a query gives to a name. */
const NAME_WEIGHT = 3;
const UNMARKED_DIVISION = termsOf("men");

/** The page's title, address and most telling passages. */
function wordingOf({ document, content, finalUrl }: SourceView): string {
  const { pathname, search } = new URL(finalUrl);
  const passages = content.flatMap(({ passage }) => [passage.context, passage.text]);
  return splitIdentifiers([document.title, pathname, search, ...new Set(passages)].join("\n"));
}

/** Whether it says in words what it is about, so that the lack of a name means something. */
function describesItself(view: SourceView): boolean {
  const prose = view.content.filter(({ passage }) => passage.kind === "prose");
  return (
    labelsOf(view, "entity", "country").length > 0 ||
    (view.series[0]?.headings.some((heading) => heading.includes(" ")) &&
      view.miss === "other_subject") ||
    view.results.length > 0 ||
    keywordsOf([view.document.title, ...prose.map(({ passage }) => passage.text)].join(" "))
      .length >= MIN_PROSE
  );
}

function unmentioned(view: SourceView, names: readonly string[]): SourceOutlook {
  const reason = `It never mentions ${clip(names.slice(0, 4).join(" or "), 160)}`;
  return sharesLanguage(view) && describesItself(view)
    ? never(`${reason}, and is about something else.`)
    : doubtful(`${reason}, so it may be about something else.`);
}

/** Two names that share a word, where each has others that cannot be short for the other's. */
function isNamesake(asked: readonly string[], label: string): boolean {
  const [wanted, own] = [asked.flatMap(nameWords), nameWords(label)];
  const lacking = wanted.filter((word) => !own.includes(word));
  const extra = own.filter((word) => !wanted.includes(word));
  const mayBeShort = extra.some((word) => lacking.some((other) => other[0] === word[0]));
  return extra.length > 0 && extra.length < own.length && lacking.length > 0 && !mayBeShort;
}

function judgeSeriesSubject(
  view: SourceView,
  { subject }: SeriesPlan,
  wording: string,
): SourceOutlook | undefined {
  const keys = new Set(keywordsOf(wording));
  const labels = labelsOf(view, "entity", "symbol", "country", "region", "code");
  const named = [...labels, ...(wording.slice(0, 4000).match(CAPITALISED_RUN) ?? [])];
  const isNamed = (alias: string): boolean =>
    keywordsOf(alias).every((key) => keys.has(key)) ||
    named.some((name) => ["same", "short"].includes(compareNames(alias, name)));
  const absent = subject.names.filter((aliases) => !aliases.some(isNamed)).flat();
  if (absent.length === 0) return undefined;
  const entities = labelsOf(view, "entity");
  const [only, other] = entities;
  if (only && !other && isNamesake(subject.names.flat(), only) && sharesLanguage(view))
    return never(`Its figures are for ${clip(only, 80)}, not ${absent[0]}.`);
  const titles = [
    view.document.title,
    ...view.series.slice(0, MAX_TITLED).flatMap(({ headings }) => headings),
  ];
  const rival = [...labels, ...(titles.join("\n").match(CAPITALISED_WORD) ?? [])].find((label) =>
    absent.some((name) => isSameKind(name, label) && compareNames(name, label) === "different"),
  );
  if (rival) return never(`Its figures are for ${clip(rival, 80)}, not ${absent[0]}.`);
  const isPartlyNamed = subject.names
    .flat()
    .flatMap(keywordsOf)
    .some((key) => keys.has(key));
  if (isPartlyNamed || !describesItself(view)) return undefined;
  return unmentioned(view, absent);
}

const kindsOf = (name: string): string[] => identitiesOf(name).map((id) => id.split(":")[0] ?? "");

const isSameKind = (a: string, b: string): boolean =>
  kindsOf(a).some((kind) => kindsOf(b).includes(kind));

function judgeMeasure(
  view: SourceView,
  { measure }: SeriesPlan,
  wording: string,
): SourceOutlook | undefined {
  const isTelling = (term: string): boolean =>
    !NEUTRAL_TERMS.has(term) && !isField(term) && term !== TERM.price && term !== TERM.rate;
  const carried = view.series.flatMap(({ terms }) => terms);
  const asked = measure.terms.filter(isTelling);
  const carriesPrice = view.series.some(({ terms }) => !terms.some(isTelling));
  if (isPrice({ measure }) && carriesPrice) return undefined;
  if (asked.length === 0 || !carried.some(isTelling) || !sharesLanguage(view)) return undefined;
  const stated = new Set([...carried, ...wording.split("\n").flatMap(termsOf)]);
  const absent = asked.filter((term) => !stated.has(term));
  const reason = `It has figures, but none of the asked measure (${absent.join(" ")}).`;
  if (absent.length === asked.length) return never(reason);
  return absent.some((term) => QUALIFIER_TERMS.has(term)) ? doubtful(reason) : undefined;
}

function judgeDivision({ document, definition }: SourceView): SourceOutlook | undefined {
  const divisionsIn = (text: string): string[] =>
    termsOf(text).filter((term) => DIVISION_TERMS.has(term));
  const [titled, asked] = [divisionsIn(document.title), divisionsIn(definition.prompt)];
  if (titled.length === 0 || titled.some((term) => asked.includes(term))) return undefined;
  const reason = "Its title is of another division of the event.";
  if (asked.length > 0) return never(reason);
  return titled.some((term) => UNMARKED_DIVISION.includes(term)) ? undefined : doubtful(reason);
}

function judgeNames(view: SourceView, wording: string): SourceOutlook | undefined {
  const { query, relevance } = view;
  const keys = new Set(keywordsOf(wording));
  const names = query.terms.filter(({ weight }) => weight === NAME_WEIGHT);
  const words = query.terms.filter(({ weight }) => weight >= 1);
  // Where a plan names nothing, the prompt's capitals are a currency's or a clock's.
  const wanted = names.length > 0 && view.plan?.family !== "series" ? names : words;
  const absent = wanted.filter(({ key }) => !keys.has(key)).map(({ word }) => word);
  const namesOutcome = query.outcomes.some((each) => each.every((key) => keys.has(key)));
  if (namesOutcome || absent.length * 2 <= wanted.length) return undefined;
  const isDated = Math.max(relevance.pageDate, relevance.urlDate) > 0.5;
  if (isDated && !(sharesLanguage(view) && describesItself(view))) return undefined;
  const sharesTopic =
    query.outcomes.length === 0 &&
    words.filter(({ key }) => keys.has(key)).length * 2 > words.length;
  return absent.length === wanted.length && !sharesTopic
    ? unmentioned(view, absent)
    : doubtful(`It never mentions ${clip(absent.slice(0, 4).join(" or "), 160)}.`);
}

export function judgeSubject(view: SourceView): SourceOutlook | undefined {
  const { plan, miss } = view;
  const wording = wordingOf(view);
  if (plan?.family === "contest")
    return miss === "not_final" ? undefined : (judgeDivision(view) ?? judgeNames(view, wording));
  if (!plan) return judgeNames(view, wording);
  // Past these, the evaluator has itself matched the subject and the measure.
  if (miss !== "no_facts" && miss !== "other_subject" && miss !== "other_measure") return undefined;
  const bySubject =
    plan.subject.names.length > 0
      ? judgeSeriesSubject(view, plan, wording)
      : judgeNames(view, wording);
  return bySubject ?? judgeMeasure(view, plan, wording);
}
