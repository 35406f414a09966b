import { DAY, HOUR, MINUTE, SECOND, timestamp } from "../../../shared/calendar.ts";
import type { Format } from "../format.ts";
import { candlePaging, type Exchange } from "./candle-pages.ts";
import {
  type Columns,
  candleSeries,
  fitsColumns,
  OHLC,
  openTimeOf,
  pairOf,
  spacingOf,
} from "./candles.ts";
import { bodyOf, isEmptyList, numberOf, valueAt } from "./values.ts";

const COLUMNS: Columns = { low: 1, high: 2, open: 3, close: 4, volume: 5 };

const EXCHANGE: Exchange = {
  name: "Coinbase",
  lengths: [DAY, HOUR, 15 * MINUTE, 5 * MINUTE, MINUTE],
  pageSize: 300,
  hasWholeHistory: false,
  urlOf: ({ base, quote }) => `https://api.exchange.coinbase.com/products/${base}-${quote}/candles`,
  queryOf: ({ start, end, length }) => ({
    granularity: String(length / SECOND),
    start: timestamp(start),
    end: timestamp(end - SECOND),
  }),
  pageOf: ({ searchParams: query }) => ({
    start: Date.parse(query.get("start") ?? ""),
    end: Date.parse(query.get("end") ?? "") + SECOND,
    length: Number(query.get("granularity")) * SECOND,
  }),
};

export const coinbase: Format = {
  name: "Coinbase candles",
  ...candlePaging(EXCHANGE),
  read(document, url) {
    const rows = bodyOf(document);
    const first = valueAt(rows, 0);
    if (isEmptyList(rows) && /\/candles$/i.test(url.pathname)) return {};
    if (!Array.isArray(rows) || !Array.isArray(first) || first.length < 5) return undefined;
    const time = openTimeOf(first) ?? 0;
    if (time < 1e9 || time >= 1e10 || !fitsColumns(rows, COLUMNS)) return undefined;
    const [, base, quote] = /\/([A-Z\d]+)-([A-Z]+)\/CANDLES/.exec(url.pathname.toUpperCase()) ?? [];
    const seconds = numberOf(url.searchParams.get("granularity"));
    // Rows that fit either order of columns could be anyone's.
    if (!base && !seconds && fitsColumns(rows, OHLC)) return undefined;
    return {
      series: () =>
        candleSeries({
          rows,
          path: [],
          columns: COLUMNS,
          tick: SECOND,
          length: seconds && seconds > 0 ? seconds * SECOND : spacingOf(rows, SECOND),
          pair: pairOf(base, quote),
          venue: "Coinbase",
        }),
    };
  },
};
