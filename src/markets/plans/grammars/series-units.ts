// What a figure's unit says of its measure, and its subject of its unit.
import { TERM } from "../../../shared/text/measures.ts";
import { coinNamed, pairNamed } from "../../../shared/text/names/instruments.ts";
import { ANY_DOLLAR, isCurrencyCode, isTemperature } from "../../../shared/text/units.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { SeriesPlan } from "../plan.ts";
import type { Measurement } from "./measurement.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** The price of EUR/USD is in dollars. */
function quoteCurrencyOf({ names, terms }: Measurement): string | undefined {
  const [pair] = names.flat().flatMap((name) => pairNamed(name) ?? []);
  const isRate = terms.every((term) => term === TERM.price || term === TERM.rate);
  return pair && isRate && [pair.base, pair.quote].every(isCurrencyCode) ? pair.quote : undefined;
}

/** Words of a title that say nothing more, once the rules name a candle. */
const OF_CANDLES = wordSet("minute hour hourly worth valued move");

const exact = (unit?: string): string | undefined => (unit === ANY_DOLLAR ? undefined : unit);

/** `listedUnit` is the one that the outcomes are written in. */
export function measureOfFigure(
  figure: Measurement,
  operation: SeriesPlan["operation"],
  listedUnit: string | undefined,
): SeriesPlan["measure"] {
  const isTraded = figure.names.flat().some((name) => pairNamed(name) ?? coinNamed(name));
  if (figure.isLocal && isTraded && figure.when.zones.length === 0)
    unparsed("It does not say whose local time is meant.");
  const isPercentChange = operation.type === "change" && operation.percent;
  const listed = isPercentChange && listedUnit === "%" ? undefined : listedUnit;
  agreed(exact(figure.unit), exact(listed), "unit");
  const unit = figure.unit ?? listed ?? quoteCurrencyOf(figure);
  const terms = figure.terms.filter((term) => !(figure.candleMinutes && OF_CANDLES.has(term)));
  const isWeather = figure.terms.length === 0 && isTemperature(unit ?? "");
  return {
    terms: isWeather ? [TERM.temperature] : terms,
    unit,
    exponent: figure.exponent,
    candle_minutes: figure.candleMinutes,
  };
}

/** Candles and a station's day have no editions, so to ignore their corrections asks for nothing. */
export function releaseOf(
  { isFirstRelease, candleMinutes, venue }: Measurement,
  stated: SeriesPlan["measure"]["release"],
): SeriesPlan["measure"]["release"] {
  if (isFirstRelease) return agreed(stated, "first", "release");
  return candleMinutes || venue === "Wunderground" ? undefined : stated;
}
