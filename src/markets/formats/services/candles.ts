// What the exchanges' rows of candles have in common.
import { DAY, MINUTE, type Period } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import type { Path } from "../../documents/records.ts";
import type { Series } from "../facts.ts";
import { monthsAt } from "./clock.ts";
import { cite, decimalOf, entryOf, labelsOf, numberOf, valueAt } from "./values.ts";

const PRICES = ["open", "high", "low", "close"] as const;
export type Columns = Record<(typeof PRICES)[number] | "volume", number>;
export const OHLC: Columns = { open: 1, high: 2, low: 3, close: 4, volume: 5 };

export type Pair = readonly [base: string, quote: string];

interface Candles {
  rows: readonly Json[];
  path: Path;
  columns: Columns;
  /** Milliseconds in a unit of the first column, which holds the open time. */
  tick: number;
  /** In milliseconds; anything from 28 days up is a calendar month. */
  length: number | undefined;
  pair: Pair | undefined;
  venue: string | undefined;
  /** Set where the prices are not the spot market's. */
  terms?: readonly string[];
  /** Minutes east of UTC by which the buckets are moved. */
  offset?: number;
  /** The open time of the newest finished row, in the first column's unit. */
  lastFinished?: number;
  isWholeHistory?: boolean;
}

const SAMPLE = 50;
export const MONTH = 28 * DAY;
const COIN_NAMES: Record<string, string> = { XBT: "BTC", XDG: "DOGE" };

export const pairOf = (base?: string, quote?: string): Pair | undefined =>
  base && quote
    ? [entryOf(COIN_NAMES, base) ?? base, entryOf(COIN_NAMES, quote) ?? quote]
    : undefined;

export const openTimeOf = (row: Json | undefined): number | undefined => numberOf(valueAt(row, 0));

/** Whether the first rows' lows and highs bound their opens and closes, read in this order. */
export function fitsColumns(rows: readonly Json[], columns: Columns): boolean {
  return rows.slice(0, SAMPLE).every((row) => {
    const price = (column: number): number => numberOf(valueAt(row, column)) ?? Number.NaN;
    const ends = [price(columns.open), price(columns.close)];
    return ends.every((end) => price(columns.low) <= end && end <= price(columns.high));
  });
}

/** The least step between the first rows, since an interval without trades may have none. */
export function spacingOf(rows: readonly Json[], tick: number): number | undefined {
  const times = rows.slice(0, SAMPLE).flatMap((row) => openTimeOf(row) ?? []);
  const steps = times.slice(1).map((time, at) => Math.abs(time - (times[at] ?? time)));
  const step = Math.round(Math.min(...steps.filter(Boolean)) * tick);
  return step <= 31 * DAY ? step : undefined;
}

export function candleSeries(candles: Candles): Series[] {
  const { rows, path, columns, tick, length, pair, terms = [], offset = 0 } = candles;
  const periodAt = (index: number): Period | undefined => {
    const time = openTimeOf(rows[index]);
    if (time === undefined || !length) return undefined;
    const start = Math.round(time * tick) + offset * MINUTE;
    if (length < MONTH) return { start, end: start + length };
    const month = monthsAt(start, 1);
    return month.start === start ? month : undefined;
  };
  const isLive = (index: number): boolean =>
    (openTimeOf(rows[index]) ?? 0) > (candles.lastFinished ?? Number.POSITIVE_INFINITY);
  const seriesOf = (column: number): Series => ({
    method: "record",
    labels: [...labelsOf("symbol", pair?.join("/")), ...labelsOf("venue", candles.venue)],
    headings: [],
    terms,
    zone: offset,
    isWholeHistory: candles.isWholeHistory,
    size: rows.length,
    periodAt,
    pointAt: (index) => ({
      value: decimalOf(valueAt(rows[index], column)),
      status: isLive(index) ? "live" : "final",
      evidence: cite([...path, index, column]),
    }),
  });
  const prices = PRICES.map((field) => ({ ...seriesOf(columns[field]), field, unit: pair?.[1] }));
  return valueAt(rows[0], columns.volume) === undefined
    ? prices
    : [...prices, { ...seriesOf(columns.volume), terms: [...terms, "volume"] }];
}
