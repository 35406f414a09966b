import { DAY, HOUR, MINUTE, SECOND } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import type { Format } from "../format.ts";
import { candlePaging, type Exchange } from "./candle-pages.ts";
import {
  candleSeries,
  fitsColumns,
  MONTH,
  OHLC,
  openTimeOf,
  type Pair,
  pairOf,
  spacingOf,
} from "./candles.ts";
import { bodyOf, entryOf, isEmptyList, numberOf, valueAt } from "./values.ts";

const CLOSE_TIME = 6;
const FULL_ROW = 12;
const LENGTHS: Record<string, number> = {
  s: SECOND,
  m: MINUTE,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
  M: MONTH,
};

/** The base takes three letters before a quote that ends in USD, or DOTUSD would be DO/TUSD. */
const SYMBOL =
  /^([A-Z\d]+?)[-_/]?(USDT|USDC|(?<=.{3})(?:FD|T|B)USD|USD|DAI|BTC|ETH|BNB|EUR|GBP|JPY|TRY|BRL|AUD)$/;

/** Other exchanges that copy this API, with prices of their own. */
const LOOKALIKE =
  /(?:^|\.)(binance\.(?:us|th|tr)$|(?:mexc|bingx|bitrue|asterdex|toobit|tokocrypto|wazirx|hashkey)(?=\.))/;

function pairIn(url: URL): Pair | undefined {
  const [, base, quote] = SYMBOL.exec(url.searchParams.get("symbol")?.toUpperCase() ?? "") ?? [];
  return pairOf(base, quote);
}

function lengthOf(rows: readonly Json[], tick: number, url: URL): number | undefined {
  const [, count, unit] =
    /^(\d{1,2})([smhdw]|(?<=^1)M)$/.exec(url.searchParams.get("interval") ?? "") ?? [];
  const asked = Number(count) * (entryOf(LENGTHS, unit) ?? 0);
  if (asked) return asked;
  const ticks = (numberOf(valueAt(rows[0], CLOSE_TIME)) ?? 0) + 1 - (openTimeOf(rows[0]) ?? 0);
  const stated = Math.round(ticks * tick);
  return stated > 0 && stated % SECOND === 0 ? stated : spacingOf(rows, tick);
}

function offsetIn(url: URL): number | undefined {
  // A plus sign in a query arrives as a space.
  const match = /^([-+ ]?)(\d\d?)(?::(\d\d))?$/.exec(url.searchParams.get("timeZone") ?? "0");
  if (!match) return undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
  return match[1] === "-" ? 0 - minutes : minutes;
}

/** Futures, and their mark and index prices, come in the same rows as the spot market. */
function termsIn({ pathname }: URL): string[] {
  const kind = /\/(mark|index|premium)\w*Klines/.exec(pathname)?.[1];
  return [...(/\/[fd]api\//.test(pathname) ? ["future"] : []), ...(kind ? [kind] : [])];
}

// biome-ignore format: a table
const INTERVALS = new Map([[DAY, "1d"], [4 * HOUR, "4h"], [HOUR, "1h"], [15 * MINUTE, "15m"], [5 * MINUTE, "5m"], [MINUTE, "1m"]]);
const PAGE_SIZE = 1000;

const EXCHANGE: Exchange = {
  name: "Binance",
  lengths: [...INTERVALS.keys()],
  pageSize: PAGE_SIZE,
  hasWholeHistory: true,
  // Unlike api.binance.com, this host also answers callers in the United States.
  urlOf: ({ base, quote }) =>
    `https://data-api.binance.vision/api/v3/klines?symbol=${base}${quote}`,
  queryOf: ({ start, end, length }) => ({
    interval: INTERVALS.get(length) ?? "",
    startTime: String(start),
    endTime: String(end - 1),
    limit: String(PAGE_SIZE),
  }),
  pageOf: (url) => ({
    start: Number(url.searchParams.get("startTime")),
    end: Number(url.searchParams.get("endTime")) + 1,
    length: lengthOf([], 1, url) ?? 0,
  }),
};

export const binance: Format = {
  name: "Binance klines",
  ...candlePaging(EXCHANGE),
  read(document, url) {
    const rows = bodyOf(document);
    const first = valueAt(rows, 0);
    if (isEmptyList(rows) && /klines$/i.test(url.pathname)) return {};
    if (!Array.isArray(rows) || !Array.isArray(first) || first.length < 5) return undefined;
    const time = openTimeOf(first) ?? 0;
    const tick = time >= 1e15 ? 0.001 : 1;
    const offset = offsetIn(url);
    if (time * tick < 1e12 || time * tick >= 1e13 || offset === undefined) return undefined;
    // CoinGecko's `/ohlc` has the same columns, but dates a candle by its end.
    if (/\/ohlc\b/i.test(url.pathname) || !fitsColumns(rows, OHLC)) return undefined;
    const isBinance = /klines/i.test(url.pathname) || first.length === FULL_ROW;
    return {
      series: () =>
        candleSeries({
          rows,
          path: [],
          columns: OHLC,
          tick,
          length: lengthOf(rows, tick, url),
          pair: pairIn(url),
          venue: LOOKALIKE.exec(url.hostname)?.[1] ?? (isBinance ? "Binance" : undefined),
          terms: termsIn(url),
          offset,
          isWholeHistory: url.searchParams.get("startTime") === "0",
        }),
    };
  },
};
