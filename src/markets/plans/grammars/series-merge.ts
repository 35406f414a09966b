// Joins what a title and its rules each say of one figure. The rules may add detail, but never disagree.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { type Field, TERM } from "../../../shared/text/measures.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { pairNamed } from "../../../shared/text/names/instruments.ts";
import { ANY_DOLLAR, isConvertible, isTemperature } from "../../../shared/text/units.ts";
import { type TimeSpan, wallTimeOf } from "../span.ts";
import type { Measurement } from "./measurement.ts";
import { isStation } from "./stations.ts";
import { endOfWhen, fillWhen, isDated, isTimed, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** A later clause may add these to the question's measure. */
const REFINING_TERMS: readonly string[] = [
  TERM.price,
  TERM.adjusted,
  TERM.unadjusted,
  TERM.seasonal,
];

/** Also for a coin that no table knows, where its name is its ticker. */
export const isPairOf = (name: string, pair: string): boolean =>
  compareNames(name, pair) === "same" || pairNamed(pair)?.base === name.toUpperCase();

/** "London" in a title is "London City Airport" in the rules. */
const isPartOf = (outline: string, detail: string): boolean =>
  isPairOf(outline, detail) || detail.toLowerCase().startsWith(`${outline.toLowerCase()} `);

function mergeNames(outline: string[][], detail: string[][], isPlaceRefined: boolean): string[][] {
  if (detail.length === 0) return outline;
  const isKept = (group: string[]): boolean =>
    detail.flat().some((name) => group.some((each) => isPartOf(each, name)));
  if (!isPlaceRefined && !outline.every(isKept))
    unparsed("It names another subject than an earlier clause.");
  return detail.map((group) => {
    const aliases = outline.find((each) =>
      each.some((name) => group.some((other) => compareNames(name, other) === "same")),
    );
    return [...new Set([...group, ...(aliases ?? [])])];
  });
}

function mergeUnits(outline: string | undefined, detail: string | undefined): string | undefined {
  if (!outline || !detail || outline === detail) return detail ?? outline;
  if (![outline, detail].includes(ANY_DOLLAR) || !isConvertible(outline, detail))
    unparsed("It gives another unit than an earlier clause.");
  return detail;
}

export function mergeMeasurements(outline: Measurement, detail: Measurement): Measurement {
  const terms = [...new Set([...outline.terms, ...detail.terms])];
  // A city's weather is that of the station which the rules name.
  const hasStation = ({ names }: Measurement): boolean => names.flat().some(isStation);
  const isWeather = terms.length === 0 || terms.includes(TERM.temperature);
  const isPlaceRefined = isWeather && hasStation(detail) && !hasStation(outline);
  return {
    names: mergeNames(outline.names, detail.names, isPlaceRefined),
    venue:
      agreed(outline.venue?.toLowerCase(), detail.venue?.toLowerCase(), "venue") &&
      (detail.venue ?? outline.venue),
    terms,
    fields: detail.fields.length > 0 ? detail.fields : outline.fields,
    unit: mergeUnits(outline.unit, detail.unit),
    exponent: agreed(outline.exponent, detail.exponent, "scale"),
    candleMinutes: agreed(outline.candleMinutes, detail.candleMinutes, "candle"),
    when: fillWhen(detail.when, outline.when),
    isAnyTime: outline.isAnyTime || detail.isAnyTime,
    isNamedByEnd: outline.isNamedByEnd || detail.isNamedByEnd,
    ending: agreed(outline.ending, detail.ending, "period"),
    decimals: agreed(outline.decimals, detail.decimals, "rounding"),
    isLocal: outline.isLocal || detail.isLocal,
    isAtEnd: outline.isAtEnd || detail.isAtEnd,
    isIntraday: outline.isIntraday || detail.isIntraday,
    isTotal: outline.isTotal || detail.isTotal,
    isCount: outline.isCount || detail.isCount,
    isFirstRelease: outline.isFirstRelease || detail.isFirstRelease,
  };
}

export function assertSameMeasure({ terms, unit = "" }: Measurement, detail: Measurement): void {
  const isWeather = isTemperature(detail.unit ?? unit) || detail.names.flat().some(isStation);
  const known = [...terms, ...REFINING_TERMS, ...(isWeather ? [TERM.temperature] : [])];
  const strange = detail.terms.filter((term) => !known.includes(term));
  if (strange.length > 0)
    unparsed(`It is about "${strange.join(" ")}", which the question is not.`);
}

/** For a clause that only refers to the figure, and may add nothing to it. */
export function assertSameFigure(figure: Measurement, mention: Measurement): void {
  assertSameMeasure(figure, mention);
  const isKnown = (name: string): boolean =>
    figure.names.flat().some((each) => isPairOf(each, name));
  if (isTimed(mention.when) || !mention.names.every((aliases) => aliases.some(isKnown)))
    unparsed("It names another subject or time than the question.");
}

/** A title's day may end up to a day after the rules' time, but its time of day may not be later at all. */
function assertEndsWith(outline: When, end: number, slack: number): void {
  if (!isDated(outline)) return;
  const lag = endOfWhen(outline, end) - end;
  const isExact = (outline.to ?? outline.from).minute !== undefined;
  if (lag < -slack || lag > (isExact ? MINUTE : DAY))
    unparsed("The title and the rules give different dates.");
}

function assertSameTime(outline: When, detail: Measurement, near: number): void {
  const { when, candleMinutes = 0 } = detail;
  if (!isDated(when)) return;
  // A title may give both ends of the candle that the rules name by its start.
  const isStart = outline.to && !when.to && when.from.minute !== undefined;
  assertEndsWith(outline, endOfWhen(when, near) + (isStart ? candleMinutes * MINUTE : 0), MINUTE);
}

export function assertTitleTime(
  title: When,
  span: TimeSpan,
  { candleMinutes = 1 }: Measurement,
): void {
  assertEndsWith(title, wallTimeOf(span.end), candleMinutes * MINUTE);
}

/** The "highest" of "the highest close". */
export const statisticOf = ({ fields }: Measurement) =>
  fields.find((field) => field !== "open" && field !== "close");

/** The "close" of "the highest close". */
export const ownFieldsOf = (figure: Measurement): Field[] =>
  figure.fields.filter((field) => field !== statisticOf(figure));

/** Adds a sentence that only says more exactly which figure is meant. */
export function refineFigure(figure: Measurement, detail: Measurement, near: number): Measurement {
  assertSameMeasure(figure, detail);
  assertSameTime(figure.when, detail, near);
  agreed(ownFieldsOf(figure)[0], ownFieldsOf(detail)[0], "kind of figure");
  // "Only closing prices count" keeps the "highest" of the question.
  const statistic = agreed(statisticOf(figure), statisticOf(detail), "kind of figure") ?? [];
  const fields = detail.fields.length > 0 ? [statistic, ownFieldsOf(detail)].flat() : [];
  return mergeMeasurements(figure, { ...detail, fields });
}
