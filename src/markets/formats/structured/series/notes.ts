// What the words around a table say of one measure: its unit, its scale, and what kind of figure it is.
import {
  type Measure,
  measureOf,
  NEUTRAL_TERMS,
  QUALIFIER_TERMS,
} from "../../../../shared/text/measures.ts";
import { memoize } from "../../../../shared/text/strings.ts";
import { ANY_DOLLAR, isMoney, isTemperature } from "../../../../shared/text/units.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import { withDollarCodes } from "../cells/numbers.ts";

interface Remark extends Measure {
  isHeading: boolean;
  /** It excepts something, as in "except per share". */
  hasException: boolean;
}

const CLAUSE_END =
  /(?<!\b[A-Z])[.;](?: |$)|(?<=\b(?:thousands?|millions?|billions?|%|percent|dollars|euros|pounds|pence|[A-Z]{3}|°[CF]|mm|inches)\)?)(?:,| and) (?!except)/;
/** "Rose 3%" and "$4 million" are amounts, and say nothing of a table's figures. */
const AMOUNT =
  /[$€£¥]?(?<!\d)(?!000)\d[\d.,]* ?(?:%|per ?cent|°[CF]|(?:thousand|[mbt]r?illion|bn)\b(?: [a-z]+)?|[a-z]{1,2}\b)?/gi;
const THOUSAND = /(?<=^|\(|\bin |: )(?:[x×] ?)?1[,. ]?000s?\b|\bper 1,?000\b/i;
/** Scales that are not read, and so leave every figure in doubt. */
const STRANGE_SCALE =
  /\b(?:per 100 (?:shares|units)|in (?:tens|hundreds|tenths|hundredths)|tausend|tsd|mio|mrd|millionen|milliarden|milliers|milliards|en miles|millones|migliaia|milioni|milhares|milhões)\b|[千万億]/i;
/** A unit that is not known stays as written, and so fits no asked one. */
const STRANGE_UNIT =
  /(?:\b(?:prices|values|figures|amounts|quoted|denominated) (?:are )?in|^currency:?) (\p{L}+)$/iu;
/** With one of these, the figures are worked out from the measure, and are not the measure. */
const REWORKED_TERMS = wordSet(
  "cumulative moving rolling trailing annualised annualized rebased capita",
);
const OF_EVERYTHING =
  wordSet(`all figure value amount number data unit note expressed shown given stated
  quoted presented reported measured table below above unless otherwise except indicated noted count total source`);
const MONEY_TERMS = wordSet("price revenue sale income profit gross earning cost cap gdp wage");
const DERIVED_TERMS = wordSet("rate share ratio change growth margin yield rank index");

const remarksIn = memoize((text): Omit<Remark, "isHeading">[] =>
  text.split(CLAUSE_END).map((clause) => {
    const [said = "", exception] = clause.split(/\b(?:except|excluding|other than)\b/i);
    const tidy = withDollarCodes(said).replace(THOUSAND, " thousand").replace(AMOUNT, " ");
    const measure = measureOf(tidy);
    const exponent = STRANGE_SCALE.test(said) ? Number.NaN : measure.exponent;
    const unit =
      measure.unit ?? (exponent === undefined ? STRANGE_UNIT.exec(said.trim())?.[1] : undefined);
    return { ...measure, unit, exponent, hasException: exception !== undefined };
  }),
);

export const remarksOf = (headings: readonly string[], notes: readonly string[]): Remark[] => [
  ...headings.flatMap(remarksIn).map((remark) => ({ ...remark, isHeading: true })),
  ...notes.flatMap(remarksIn).map((remark) => ({ ...remark, isHeading: false })),
];

const tellingTerms = ({ terms }: Measure): string[] =>
  terms.filter((term) => !NEUTRAL_TERMS.has(term));

export const isPrice = (measure: Measure): boolean =>
  tellingTerms(measure).every((term) => ["price", "adjusted", "last"].includes(term)) &&
  (measure.field !== undefined || measure.terms.includes("price"));

function names(remark: Measure, measure: Measure): boolean {
  if (isPrice(measure) && remark.terms.includes("price")) return true;
  if (remark.field && remark.field === measure.field && tellingTerms(measure).length === 0)
    return true;
  return tellingTerms(measure).some(
    (term) => remark.terms.includes(term) && !QUALIFIER_TERMS.has(term),
  );
}

const isGeneral = (remark: Remark): boolean =>
  remark.isHeading || (!remark.field && remark.terms.every((term) => OF_EVERYTHING.has(term)));

/** The remarks that are about a measure: those that name it, or else those that name none of its neighbours. */
function about(
  measure: Measure,
  all: readonly Measure[],
  remarks: readonly Remark[],
): [own: Remark[], loose: Remark[]] {
  const own = remarks.filter((remark) => names(remark, measure));
  const isLoose = (remark: Remark): boolean => !all.some((other) => names(remark, other));
  return [own, own.length > 0 ? [] : remarks.filter(isLoose)];
}

function suits(unit: string, measure: Measure, isAlone: boolean): boolean {
  const terms = tellingTerms(measure);
  if (measure.unit) return isMoney(unit);
  if (terms.length === 0) return true;
  if (isPrice(measure)) return !isTemperature(unit) && unit !== "%";
  if (isMoney(unit)) return terms.some((term) => MONEY_TERMS.has(term));
  if (isTemperature(unit)) return terms.includes("temperature");
  return isAlone;
}

/** Null where the words disagree. */
function unitRemarked(
  measure: Measure,
  all: readonly Measure[],
  remarks: readonly Remark[],
): string | null | undefined {
  const [own, loose] = about(
    measure,
    all,
    remarks.filter(({ unit }) => unit),
  );
  const suited = [
    ...own,
    ...loose.filter(({ unit = "" }) => suits(unit, measure, all.length === 1)),
  ];
  const units = [...new Set(suited.map(({ unit }) => unit))];
  const [unit, rival] = units.length > 1 ? units.filter((each) => each !== ANY_DOLLAR) : units;
  return rival ? null : unit;
}

/** Null where a scale is named that may or may not be this measure's. */
function scaleRemarked(
  measure: Measure,
  all: readonly Measure[],
  remarks: readonly Remark[],
): number | null | undefined {
  const scales = remarks.filter(({ exponent }) => exponent !== undefined);
  if (scales.some(({ exponent }) => Number.isNaN(exponent))) return null;
  const [own, loose] = about(measure, all, scales);
  const [remark] = [...own, ...loose];
  if (!remark || measure.unit === "%") return undefined;
  if (new Set([...own, ...loose].map(({ exponent }) => exponent)).size > 1) return null;
  const isDerived = isPrice(measure) || measure.terms.some((term) => DERIVED_TERMS.has(term));
  if (isDerived && remark.hasException) return measure.terms.includes("share") ? undefined : null;
  if (own.length > 0) return remark.exponent;
  return !isDerived && (isGeneral(remark) || tellingTerms(measure).length === 0)
    ? remark.exponent
    : null;
}

/** "Prices are adjusted for splits" makes a plain "Close" an adjusted one, unless another column is that. */
function qualifiersRemarked(
  measure: Measure,
  all: readonly Measure[],
  remarks: readonly Remark[],
): string[] {
  const notes = remarks.filter((remark) => !remark.isHeading);
  const isOfFigures = ({ terms }: Remark): boolean =>
    terms.some((term) => /^(?:figure|value|data)$/.test(term));
  const qualifiers = notes
    .filter((remark) => names(remark, measure) || isOfFigures(remark))
    .flatMap(({ terms }) => terms.filter((term) => QUALIFIER_TERMS.has(term)));
  // "Percent change from a year earlier" names no measure, since it speaks of whatever the table holds.
  const isChange = measure.terms.some((term) => term === "inflation" || term === "growth");
  const reworked = remarks.flatMap(({ terms, unit, isHeading }) =>
    terms.filter(
      (term, at) =>
        REWORKED_TERMS.has(term) ||
        (!isHeading && term === "change" && !isChange && (at === 0 || unit)),
    ),
  );
  return [...new Set([...qualifiers, ...reworked])].filter(
    (term) => !all.some((other) => other.terms.includes(term)),
  );
}

/** A measure with what is said of it. Undefined where that leaves its unit or scale in doubt. */
export function asRemarked(
  measure: Measure,
  all: readonly Measure[],
  remarks: readonly Remark[],
): Measure | undefined {
  if (remarks.length === 0) return measure;
  const isOpen = !measure.unit || measure.unit === ANY_DOLLAR;
  const unit = isOpen ? unitRemarked(measure, all, remarks) : measure.unit;
  const exponent = measure.exponent ?? scaleRemarked(measure, all, remarks);
  if (unit === null || exponent === null) return undefined;
  const terms = [...measure.terms, ...qualifiersRemarked(measure, all, remarks)];
  return { ...measure, terms, unit: unit ?? measure.unit, exponent };
}
