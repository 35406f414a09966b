import { describe, expect, it } from "vitest";
import { read, seriesNamed } from "./reading.ts";

const T = Date.UTC(2025, 1, 1);
const S = T / 1000;
const kline = (time, ...rest) => [time, "10.0", "14.0", "9.0", "12.0", ...rest];

describe("candles", () => {
  // biome-ignore format: a table
  it.each([
    ["an interval", [kline(T)], "/klines?symbol=BTCUSDT&interval=1m", "2025-02-01/2025-02-01T00:01", ["symbol:BTC/USDT", "venue:Binance"]],
    ["a month", [kline(T)], "/klines?symbol=DOTUSD&interval=1M", "2025-02-01/2025-03-01", ["symbol:DOT/USD", "venue:Binance"]],
    ["a moved day", [kline(T - 8 * 3600e3)], "/klines?interval=1d&timeZone=+08:00", "2025-02-01/2025-02-02", ["venue:Binance"]],
    ["microseconds", [kline(T * 1000, "5", (T + 3600e3) * 1000 - 1)], "/", "2025-02-01/2025-02-01T01:00", []],
    ["spacing", [kline(T), kline(T + 600e3), kline(T + 900e3)], "/", "2025-02-01/2025-02-01T00:05", []],
    ["no length", [kline(T)], "/", undefined, []],
    ["Coinbase's order", [[S, 9, 14, 10, "12.0", 5]], "/products/ETH-EUR/candles?granularity=86400", "2025-02-01/2025-02-02", ["symbol:ETH/EUR", "venue:Coinbase"]],
  ])("reads a close with %s", async (_, body, path, period, labels) => {
    const close = await seriesNamed("close", body, path);
    expect([close.rows[0], close.labels]).toEqual([`${period} 12.0 final`, labels]);
  });

  it.each([
    ["candles dated by their end", [kline(T)], "/coins/bitcoin/ohlc"],
    ["a close before the high", [[T, 10, 12, 14, 9, 5]], "/"],
    ["seconds with the open first", [[S, 10, 14, 9, 12, 5]], "/"],
    ["Binance's error", { code: -1121, msg: "Invalid symbol." }, "/klines"],
    ["Kraken's error", { error: ["EGeneral:Too many requests"] }, "/OHLC"],
  ])("does not know %s", async (_, body, path) => {
    expect((await read(body, path)).isKnown).toBe(false);
  });

  it("tells futures from spot, and a whole history from a part", async () => {
    const { series } = await read(
      [kline(T)],
      "/fapi/v1/klines?symbol=BTCUSDT&interval=1w&startTime=0",
    );
    expect(series[0]).toMatchObject({ terms: ["future"], unit: "USDT", isWholeHistory: true });
  });

  it("leaves Kraken's last row live, and takes volume from after the average", async () => {
    const result = { XXBTZUSD: [kline(S, "11.0", "7", 3), kline(S + 60, "11.0", "8", 3)], last: S };
    expect(await seriesNamed("volume", { error: [], result })).toMatchObject({
      labels: ["symbol:BTC/USD", "venue:Kraken"],
      rows: ["2025-02-01/2025-02-01T00:01 7 final", "2025-02-01T00:01/2025-02-01T00:02 8 live"],
    });
  });
});

describe("Yahoo", () => {
  const opens = Date.UTC(2025, 1, 4, 23) / 1000;
  const chart = (meta) => ({
    chart: {
      result: [
        {
          meta: {
            symbol: "XYZ.AX",
            currency: "GBp",
            exchangeTimezoneName: "Australia/Sydney",
            dataGranularity: "1d",
            currentTradingPeriod: { regular: { start: opens, end: opens + 21_600 } },
            ...meta,
          },
          timestamp: [opens - 86_400, opens],
          indicators: { quote: [{ close: [null, 5] }], adjclose: [{ adjclose: [3, 4] }] },
        },
      ],
    },
  });

  it.each([
    [60, "live"],
    [21_600, "final"],
  ])("dates rows locally, %i seconds into the session", async (seconds, status) => {
    const { series } = await read(chart({ regularMarketTime: opens + seconds }));
    expect(series).toMatchObject([
      {
        name: "close",
        unit: "GBX",
        rows: ["2025-02-04/2025-02-05 undefined final", `2025-02-05/2025-02-06 5 ${status}`],
      },
      { name: "close adjusted" },
    ]);
  });

  it("reads intraday rows as candles, and no weekly row as a day", async () => {
    const close = await seriesNamed(
      "close",
      chart({ dataGranularity: "5m", regularMarketTime: opens + 60 }),
    );
    expect(close.rows[1]).toBe("2025-02-05T10:00/2025-02-05T10:05 5 live");
    expect((await read(chart({ dataGranularity: "1wk" }))).series).toEqual([]);
  });
});

describe("Alpha Vantage", () => {
  it.each([
    ["2025-02-04 11:30:00", "live"],
    ["2025-02-04 16:00:01", "final"],
    ["2025-02-04", "final"],
  ])("takes a day refreshed at %s as %s", async (refreshed, status) => {
    const body = {
      "Meta Data": {
        "2. Symbol": "XYZ",
        "3. Last Refreshed": refreshed,
        "5. Time Zone": "US/Eastern",
      },
      "Time Series (Daily)": { "2025-02-04": { "4. close": "7.50" } },
    };
    expect(await seriesNamed("close", body)).toMatchObject({
      zone: "America/New_York",
      rows: [`2025-02-04/2025-02-05 7.50 ${status}`],
    });
  });

  it("gives no close for a quote", async () => {
    const quote = {
      "01. symbol": "XYZ",
      "05. price": "7.5",
      "07. latest trading day": "2025-02-04",
      "08. previous close": "7",
    };
    expect((await read({ "Global Quote": quote })).series).toMatchObject([
      { name: "price", labels: ["symbol:XYZ"] },
    ]);
  });
});

describe("CoinGecko", () => {
  const body = {
    name: "Samplecoin",
    symbol: "smp",
    market_data: { current_price: { usd: 2, eur: 1.9 } },
  };

  it.each(["03-02-2025", "2025-02-03"])("takes the day from date=%s", async (date) => {
    const { rows, points } = await seriesNamed("price", body, `/history?date=${date}`);
    expect([rows[1], points[1].unit]).toEqual(["2025-02-03/2025-02-04 1.9 final", "EUR"]);
  });

  it("does not know a quote without a date", async () => {
    expect((await read(body)).isKnown).toBe(false);
  });
});
