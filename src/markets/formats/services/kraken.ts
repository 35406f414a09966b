import { MINUTE, SECOND } from "../../../shared/calendar.ts";
import { isJsonObject } from "../../../shared/json.ts";
import type { Format } from "../format.ts";
import { candleSeries, fitsColumns, OHLC, type Pair, pairOf, spacingOf } from "./candles.ts";
import { bodyOf, numberOf, valueAt } from "./values.ts";

/** The average price comes between the close and the volume. */
const COLUMNS = { ...OHLC, volume: 6 };
const COUNT = 7;

/** The oldest assets have an X before a coin and a Z before a currency. */
function pairNamed(key: string): Pair | undefined {
  const [, base, quote] =
    /^[XZ]([A-Z]{3})[XZ]([A-Z]{3})$/.exec(key) ??
    /^(USDT)Z(USD)$/.exec(key) ??
    /^([A-Z\d]+?)\/?(USDT|USDC|USD|EUR|GBP|CAD|AUD|CHF|JPY|XBT|BTC|ETH|DAI)$/.exec(key) ??
    [];
  return pairOf(base, quote);
}

export const kraken: Format = {
  name: "Kraken OHLC",
  read(document, url) {
    const result = valueAt(bodyOf(document), "result");
    const lastFinished = numberOf(valueAt(result, "last"));
    if (!isJsonObject(result) || lastFinished === undefined) return undefined;
    const key = Object.keys(result).find((name) => name !== "last") ?? "";
    const rows = valueAt(result, key);
    if (!Array.isArray(rows) || valueAt(rows, 0, COUNT) === undefined) return undefined;
    if (!fitsColumns(rows, COLUMNS)) return undefined;
    const minutes = numberOf(url.searchParams.get("interval"));
    return {
      series: () =>
        candleSeries({
          rows,
          path: ["result", key],
          columns: COLUMNS,
          tick: SECOND,
          length: minutes && minutes > 0 ? minutes * MINUTE : spacingOf(rows, SECOND),
          pair: pairNamed(key),
          venue: "Kraken",
          lastFinished,
        }),
    };
  },
};
