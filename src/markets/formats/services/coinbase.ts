import { SECOND } from "../../../shared/calendar.ts";
import type { Format } from "../format.ts";
import {
  type Columns,
  candleSeries,
  fitsColumns,
  OHLC,
  openTimeOf,
  pairOf,
  spacingOf,
} from "./candles.ts";
import { bodyOf, numberOf, valueAt } from "./values.ts";

const COLUMNS: Columns = { low: 1, high: 2, open: 3, close: 4, volume: 5 };

export const coinbase: Format = {
  name: "Coinbase candles",
  read(document, url) {
    const rows = bodyOf(document);
    const first = valueAt(rows, 0);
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
