// An invented exchange, which lists one coin and serves its candles in Binance's wire format.
import { DAY, HOUR, MINUTE } from "../../shared/calendar.ts";

export const EXCHANGE_URL = "https://quaymarket.example/api/v3/klines";

const SYMBOL = "KELPUSDT";
const PAGE_SIZE = 1000;
// biome-ignore format: a table
const LENGTHS = new Map([["1d", DAY], ["4h", 4 * HOUR], ["1h", HOUR], ["15m", 15 * MINUTE], ["5m", 5 * MINUTE], ["1m", MINUTE]]);

const [LISTED, DELISTED] = [Date.UTC(2026, 9, 25), Date.UTC(2026, 11, 2)];

/** The price runs straight from each of these to the next. */
const TURNS: readonly [time: number, price: number][] = [
  [LISTED, 3.6],
  [Date.UTC(2026, 10, 4, 9), 4.35],
  [Date.UTC(2026, 10, 10, 21), 3.82],
  [Date.UTC(2026, 10, 18, 15), 4.7],
  [Date.UTC(2026, 10, 19, 14), 5.12],
  [Date.UTC(2026, 10, 20, 2), 4.61],
  [DELISTED, 4.24],
];

function priceAt(time: number): number {
  const last = TURNS.findLastIndex(([turn]) => turn <= time);
  const [start, from] = TURNS[last] ?? [time, 0];
  const [end, to] = TURNS[last + 1] ?? [Number.POSITIVE_INFINITY, from];
  return from + ((to - from) * (time - start)) / (end - start);
}

function candleAt(start: number, length: number): (number | string)[] {
  const [open, close] = [priceAt(start), priceAt(start + length)];
  const turns = TURNS.filter(([time]) => start < time && time < start + length);
  const path = [open, close, ...turns.map(([, price]) => price)];
  const prices = [open, Math.max(...path), Math.min(...path), close];
  const volume = String((length / MINUTE) * 250);
  return [start, ...prices.map((price) => price.toFixed(4)), volume, start + length - 1];
}

export function exchangeReply(query: URLSearchParams): Response {
  const length = LENGTHS.get(query.get("interval") ?? "");
  if (!length) return Response.json({ code: -1120, msg: "Invalid interval." }, { status: 400 });
  if (query.get("symbol") !== SYMBOL)
    return Response.json({ code: -1121, msg: "Invalid symbol." }, { status: 400 });
  const first = Math.ceil(Math.max(LISTED, Number(query.get("startTime"))) / length) * length;
  const last = Math.min(DELISTED - 1, Number(query.get("endTime") ?? DELISTED));
  const size = Math.min(PAGE_SIZE, Math.floor((last - first) / length) + 1);
  return Response.json(
    Array.from({ length: size }, (_, at) => candleAt(first + at * length, length)),
  );
}
