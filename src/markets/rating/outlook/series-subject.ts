// Whether a source's figures are of another subject or measure than a plan's.
import {
  isField,
  NEUTRAL_TERMS,
  QUALIFIER_TERMS,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { compareNames, identitiesOf, nameWords } from "../../../shared/text/names/compare.ts";
import { isTicker, pairNamed } from "../../../shared/text/names/instruments.ts";
import { clip } from "../../../shared/text/strings.ts";
import { keywordsOf } from "../../../shared/text/words.ts";
import { isPrice } from "../../plans/evaluate/measure.ts";
import type { SeriesPlan } from "../../plans/plan.ts";
import { doubtful, never, type SourceOutlook } from "./outlook.ts";
import { labelsOf, type SourceView } from "./view.ts";
import { unmentioned, type Wording } from "./wording.ts";

const CAPITALISED_RUN = /\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*){0,3}/gu;
const CAPITALISED_WORD = /\p{Lu}\p{L}{3,}/gu;
const OPENING = 4000;
const MAX_TITLED = 20;

/** Two names that share a word, where each has others that cannot be short for the other's. */
function isNamesake(asked: readonly string[], label: string): boolean {
  const [wanted, own] = [asked.flatMap(nameWords), nameWords(label)];
  const lacking = wanted.filter((word) => !own.includes(word));
  const extra = own.filter((word) => !wanted.includes(word));
  const mayBeShort = extra.some((word) => lacking.some((other) => other[0] === word[0]));
  return extra.length > 0 && extra.length < own.length && lacking.length > 0 && !mayBeShort;
}

const kindsOf = (name: string): string[] => identitiesOf(name).map((id) => id.split(":")[0] ?? "");

/** Such as two countries, or two states. */
const areRivals = (a: string, b: string): boolean =>
  kindsOf(a).some((kind) => kindsOf(b).includes(kind)) && compareNames(a, b) === "different";

/** What the source names in the place of an asked name that it lacks. */
function findRival(
  view: SourceView,
  wording: Wording,
  asked: readonly string[],
  absent: readonly string[],
): string | undefined {
  const { document, series } = view;
  const [entity, another] = labelsOf(view, "entity");
  if (entity && !another && isNamesake(asked, entity)) return entity;
  const isSymbol = (name: string): boolean => isTicker(name) || pairNamed(name) !== undefined;
  const [symbol] = labelsOf(view, "symbol").filter(isSymbol);
  if (symbol && absent.some(isSymbol)) return symbol;
  const titles = [
    document.title,
    ...series.slice(0, MAX_TITLED).flatMap(({ headings }) => headings),
    document.format === "html" ? "" : wording.text.slice(0, OPENING),
  ];
  const names = [
    ...labelsOf(view, "entity", "country", "region"),
    ...(titles.join("\n").match(CAPITALISED_WORD) ?? []),
  ];
  return names.find((name) => absent.some((each) => areRivals(each, name)));
}

function judgeNames(
  view: SourceView,
  { subject }: SeriesPlan,
  wording: Wording,
): SourceOutlook | undefined {
  const named = [
    ...labelsOf(view, "entity", "symbol", "country", "region", "code"),
    ...(wording.text.slice(0, OPENING).match(CAPITALISED_RUN) ?? []),
  ];
  const isNamed = (alias: string): boolean =>
    keywordsOf(alias).every((key) => wording.keys.has(key)) ||
    named.some((name) => ["same", "short"].includes(compareNames(alias, name)));
  const asked = subject.names.flat();
  const absent = subject.names.filter((aliases) => !aliases.some(isNamed)).flat();
  if (absent.length === 0) return undefined;
  if (!view.sharesLanguage)
    return view.series.length > 0 || view.relevance.pageDate > 0
      ? undefined
      : unmentioned(absent, false);
  const rival = findRival(view, wording, asked, absent);
  if (rival) return never(`Its figures are for ${clip(rival, 80)}, not ${absent[0]}.`);
  if (absent.length < asked.length || !wording.hasSubject) return undefined;
  // A name's first word tells most: the rest is often "Holdings" or "Airport".
  return unmentioned(absent, !asked.some((alias) => wording.keys.has(keywordsOf(alias)[0] ?? "")));
}

const isTelling = (term: string): boolean =>
  !NEUTRAL_TERMS.has(term) && !isField(term) && term !== TERM.price && term !== TERM.rate;

function judgeMeasure(
  view: SourceView,
  plan: SeriesPlan,
  wording: Wording,
): SourceOutlook | undefined {
  const carried = view.series.map(({ terms }) => terms.filter(isTelling));
  const stated = new Set([...carried.flat(), ...wording.text.split("\n").flatMap(termsOf)]);
  const asked = plan.measure.terms.filter(isTelling);
  const absent = asked.filter((term) => !stated.has(term));
  if (absent.length === 0) return undefined;
  // A plan that names nothing, as of the price of gold, has its subject among its terms.
  if (plan.subject.names.length === 0 && absent.length === asked.length && wording.hasSubject)
    return unmentioned(absent, view.sharesLanguage);
  const carriesPrice = carried.some((terms) => terms.every((term) => QUALIFIER_TERMS.has(term)));
  if (!view.sharesLanguage || carried.flat().length === 0 || (isPrice(plan) && carriesPrice))
    return undefined;
  const reason = `It has figures, but none of the asked measure (${absent.join(" ")}).`;
  if (absent.length === asked.length) return never(reason);
  return absent.some((term) => QUALIFIER_TERMS.has(term)) ? doubtful(reason) : undefined;
}

export const judgeSeriesSubject = (
  view: SourceView,
  plan: SeriesPlan,
  wording: Wording,
): SourceOutlook | undefined =>
  judgeNames(view, plan, wording) ?? judgeMeasure(view, plan, wording);
