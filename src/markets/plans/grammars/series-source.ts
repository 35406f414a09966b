// What the sentences on a market's source name. It must agree with the figure, and may complete it.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import {
  type Field,
  isField,
  isMeasureNamed,
  TERM,
  termsOf,
} from "../../../shared/text/measures.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { coinNamed, pairNamed } from "../../../shared/text/names/instruments.ts";
import type { Mentions } from "./boilerplate.ts";
import { KNOWN_VENUES, venueNamed } from "./candles-and-venues.ts";
import type { Measurement } from "./measurement.ts";
import type { Working } from "./series-ends.ts";
import { isPairOf } from "./series-merge.ts";
import { isKnownStation, isStation } from "./stations.ts";
import { unparsed } from "./unparsed.ts";

interface Named {
  venues: string[];
  pairs: string[];
  stations: string[];
  isFuture: boolean;
}

const FIELDS_READ: Partial<Record<Working["operation"]["type"], Field[]>> = {
  max: ["high"],
  record: ["high"],
  min: ["low"],
  first: ["high", "low"],
  mean: ["mean"],
};

const STATION_CODE = /^[A-Z][A-Z\d]{3}$/;
const DERIVATIVES = /^(?:futures|delivery|perpetuals?|swap)$/;

const unused = (what: string): never =>
  unparsed(`Its source is given for ${what}, which the rules do not use.`);

const isSame = (a: string, b: string): boolean => compareNames(a, b) === "same";

/** Only a known venue's addresses are understood. */
function namedByUrl(address: string): Partial<Named> {
  const url = URL.parse(address) ?? URL.parse(`https://${address}`);
  const [site = "", domain] = url?.hostname.split(".").slice(-2) ?? [];
  if (!url || !KNOWN_VENUES.has(site)) return {};
  const steps = url.pathname.split("/");
  return {
    venues: [domain === "us" ? `${site}.us` : site],
    pairs: steps.filter(pairNamed).map((pair) => pair.replace("_", "/")),
    stations: site === "wunderground" ? steps.filter((step) => STATION_CODE.test(step)) : [],
    isFuture: steps.some((step) => DERIVATIVES.test(step)),
  };
}

/** A name that is not the subject's or the measure's is the venue's. */
function namedByWords(name: string, { names, terms }: Measurement): Partial<Named> {
  if (isStation(name)) return { stations: [name] };
  const isSubject = (text: string): boolean => names.flat().some((each) => isSame(each, text));
  const words = name.split(" ");
  const rest = words.filter((word) => !pairNamed(word) && !isSubject(word)).join(" ");
  const isVenue = rest !== "" && !isSubject(name) && !isMeasureNamed(rest, terms);
  return { pairs: words.filter(pairNamed), venues: isVenue ? [venueNamed(rest)] : [] };
}

/** A time of day with no candle is that minute, and any other period is read whole. */
function impliedCandleOf({ when }: Working): number | undefined {
  return when && !when.start.endsWith("T00:00") ? 1 : undefined;
}

function assertSameReadings(mention: Mentions, figure: Measurement, working: Working): void {
  const { field, operation } = working;
  const used = [field, ...(FIELDS_READ[operation.type] ?? [])];
  if (operation.type === "change") used.push(operation.from_field);
  const terms = termsOf(mention.words.join(" "));
  const stray = terms.find((term) => isField(term) && !used.includes(term));
  if (stray) unused(`the ${stray}`);
  const named = mention.candleMinutes;
  const isWeather = figure.terms.includes(TERM.temperature) || figure.names.flat().some(isStation);
  // Candles of any length have the same highest price, but hourly readings may miss a peak.
  const isExtreme =
    !isWeather && operation.type in FIELDS_READ && operation.type !== "mean" && !field;
  const own = figure.candleMinutes ?? (isExtreme ? named : impliedCandleOf(working));
  if (named && named !== (own ?? DAY / MINUTE)) unused(`candles of ${named} minutes`);
}

function withPair(names: string[][], pair: string): string[][] {
  const own = names.find((aliases) => aliases.some((alias) => isPairOf(alias, pair)));
  const isOther = (alias: string): boolean =>
    Boolean(pairNamed(alias) ?? coinNamed(alias)) && !isSame(alias, pair);
  if (!own || own.some(isOther)) return unused(pair);
  return names.map((aliases) =>
    aliases === own && !own.some(pairNamed) ? [...own, pair] : aliases,
  );
}

/** A station takes the place of its city, and its code joins a name that no table knows. */
function withStation(names: string[][], station: string): string[][] {
  const [aliases = [], other] = names;
  if (aliases.some((alias) => isSame(alias, station))) return names;
  if (other) return unused(station);
  if (!aliases.some(isStation)) return [[station]];
  const isKnown = aliases.some(isKnownStation);
  return STATION_CODE.test(station) && !isKnown ? [[...aliases, station]] : unused(station);
}

/** A pair's candles have no other subject, so a further name is a condition: "on a Monday". */
function assertOnlyPair({ names, candleMinutes }: Measurement): void {
  const pair = candleMinutes ? names.flat().find(pairNamed) : undefined;
  const stray =
    pair &&
    names.find((aliases) => !aliases.some((alias) => isPairOf(alias, pair) || alias === pair));
  if (stray) unparsed(`No grammar accounts for "${stray[0]}".`);
}

export function withSource(
  figure: Measurement,
  mentions: readonly Mentions[],
  working: Working,
): Measurement {
  assertOnlyPair(figure);
  for (const mention of mentions) assertSameReadings(mention, figure, working);
  const named = [
    ...mentions.flatMap(({ names }) => names.map((name) => namedByWords(name, figure))),
    ...mentions.flatMap(({ urls }) => urls.map(namedByUrl)),
  ];
  const all = (key: "venues" | "pairs" | "stations"): string[] =>
    named.flatMap((each) => each[key] ?? []);
  const [venue, ...others] = [...(figure.venue ? [figure.venue] : []), ...all("venues")];
  if (others.some((other) => other.toLowerCase() !== venue?.toLowerCase()))
    unparsed("It names two venues.");
  const pairs = [...figure.names.flat().filter(pairNamed), ...all("pairs")];
  const isFuture = named.some((each) => each.isFuture);
  return {
    ...figure,
    venue: venue && venueNamed(venue),
    names: all("stations").reduce(withStation, pairs.reduce(withPair, figure.names)),
    terms: isFuture ? [...new Set([...figure.terms, TERM.future])] : figure.terms,
  };
}
