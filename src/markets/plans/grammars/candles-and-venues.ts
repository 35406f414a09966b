// Where a figure is published, and in candles of what length.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { pairNamed } from "../../../shared/text/names/instruments.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { quantitiesIn } from "./comparison.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** Exchanges and publishers that prompts put straight before a subject's name. */
export const KNOWN_VENUES = wordSet(
  "binance coinbase kraken coingecko bitstamp bybit okx pyth coindesk fred bls ecb nws wunderground",
);
const VENUES = `(${[...KNOWN_VENUES].join(" | ")})`;

const SHORT_NAMES = new Map([
  ["national weather service", "NWS"],
  ["weather underground", "Wunderground"],
  ["bureau of labor statistics", "BLS"],
  ["european central bank", "ECB"],
]);

export const venueNamed = (name: string): string =>
  SHORT_NAMES.get(name.toLowerCase()) ?? name.charAt(0).toUpperCase() + name.slice(1);

const MINUTES_IN: Record<string, number> = { minute: 1, min: 1, hour: 60, day: 1440 };
// biome-ignore format: a table
const NAMED_CANDLES: Record<string, number> = {
  "1m": 1, "5m": 5, "15m": 15, "1h": 60, hourly: 60, "4h": 240, "1d": 1440, daily: 1440,
};

const LENGTH = `(({count: <amount>} | one) {length: ${Object.keys(MINUTES_IN).join(" | ")}} | {named: ${Object.keys(NAMED_CANDLES).join(" | ")}})`;
const CANDLE = "(candle | candles | candlestick | candlesticks | kline | klines)";
const PART = "(open | high | highs | low | lows | close | closes | closing)";
const STARTS =
  "([that | which] (begins | opens | starts) | beginning | opening | starting | covering | stamped | timestamped | labelled | labeled)";
const ENDS = "((that | which) (ends | closes | ended | closed) | ending | closing)";

const HOUR_FROM = `(in | during | over | for) the hour (from | ${STARTS} [at])`;

export interface Candle {
  candleMinutes?: number;
  /** The time that is given is when it ends. */
  isNamedByEnd?: boolean;
  /** "The same candle on 4 May" has the time of day of another. */
  isSameCandle?: boolean;
}

function minutesOf({ count, length, named }: Captures): number | undefined {
  const [quantity] = quantitiesIn(count);
  return length
    ? (quantity?.value ?? 1) * (MINUTES_IN[length.words[0] ?? ""] ?? 0)
    : NAMED_CANDLES[named?.words[0] ?? ""];
}

/** Takes "one-minute" or "1h", wherever it stands. "Daily" is a length only of a price. */
export function takeCandleLength(clause: Clause): number | undefined {
  if (
    clause.has("daily") &&
    !clause.has(`daily [<name>] [spot] (${CANDLE} | close | closing | open | chart)`)
  )
    return undefined;
  const lengths = clause.takeAll(LENGTH).map(minutesOf);
  return lengths.reduce((a, b) => agreed(a, b, "candle"), undefined);
}

export function takeCandle(clause: Clause): Candle {
  if (!clause.has("(to | until) <time>") && clause.has(`${HOUR_FROM} <time>`))
    return { candleMinutes: clause.take(HOUR_FROM) && 60 };
  if (!clause.has(CANDLE))
    return clause.has(`(minute | 1m | 1h | hourly) [<name>] ${PART}`)
      ? { candleMinutes: takeCandleLength(clause) }
      : {};
  const candleMinutes = takeCandleLength(clause);
  const candle = `${CANDLE} [([for | of | on] (<name> | _ | spot))+]`;
  const isNamedByEnd = clause.has(`${candle} ${ENDS} (at <time> | (at | on) the)`);
  const edge = isNamedByEnd ? ENDS : STARTS;
  const isSameCandle = clause.has(`the same [_] ${CANDLE}`);
  const isApart = clause.has(`${candle} ${edge} (at | on | <time> | <date>)`);
  if (!clause.take(`${CANDLE} ${edge}`)) {
    if (isApart) clause.take(edge);
    clause.take(`[the same] ${CANDLE} ['s]`);
  }
  if (
    clause.has("(that | which) (ends | closes | ended | closed)") ||
    clause.has("(ending | closing) at <time>")
  )
    unparsed("It does not say which candle ends then.");
  return { candleMinutes, isNamedByEnd, isSameCandle };
}

/** In "any Hyperliquid 1 minute candle for HYPE/USDC", the first name can only be a venue's. */
function takeCandlesVenue(clause: Clause): string | undefined {
  const { venue }: Partial<Captures> =
    clause.copy().take(`(any | the | a) {venue: <name>} ${LENGTH} ${CANDLE} for <name>`) ?? {};
  if (!venue || venue.words.length > 1 || pairNamed(venue.text)) return undefined;
  return clause.take(venue.words.join(" "))?.all.text;
}

function takeNamedVenue(clause: Clause): string | undefined {
  const isPrice = clause.has("(price | close | closing | open | opening | trade)");
  // Its first word would pass for an opening price.
  if (clause.take("[according to | per | from] open meteo")) return "Open-Meteo";
  if (clause.take("[according to | per | from | on | by] weather underground ['s]"))
    return "Wunderground";
  const found =
    clause.take(
      "(according to | per | as (reported | published) by) [the] {venue: <name>} ['s climatological report [daily]]",
    ) ??
    clause.take(`[on | from | by] {venue: ${VENUES}} ['s]`) ??
    (isPrice && clause.has("<name> [...] on [the] <name>")
      ? clause.take("on [the] {venue: <name>}")
      : undefined);
  return found?.venue?.text;
}

export function takeVenue(clause: Clause): string | undefined {
  const name = takeCandlesVenue(clause) ?? takeNamedVenue(clause);
  const venue = name && venueNamed(name);
  if (
    clause
      .takeAll(`[on] {other: ${VENUES}}`)
      .some(({ other }) => other?.words[0] !== venue?.toLowerCase())
  )
    unparsed("It names two venues.");
  return venue;
}
