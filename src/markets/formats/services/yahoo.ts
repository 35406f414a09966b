import * as z from "zod";
import { HOUR, MINUTE, type Period, SECOND } from "../../../shared/calendar.ts";
import { unitOfField } from "../../../shared/text/units.ts";
import type { Path } from "../../documents/records.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayIn, localTime, zoneNamed } from "./clock.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  labelsOf,
  maybe,
  maybeNumber,
  maybeText,
  numberOf,
  rawList,
  rawObject,
  shareLabels,
  valueAt,
} from "./values.ts";

const Chart = z.object({
  meta: z.object({
    symbol: z.string(),
    longName: maybeText,
    shortName: maybeText,
    currency: maybeText,
    instrumentType: maybeText,
    exchangeTimezoneName: maybeText,
    dataGranularity: maybeText,
    regularMarketTime: maybeNumber,
    currentTradingPeriod: maybe(
      z.object({ regular: z.object({ start: z.number(), end: z.number() }) }),
    ),
  }),
  timestamp: rawList,
  indicators: rawObject,
});
type Chart = z.infer<typeof Chart>;

const ROOT = ["chart", "result", 0] as const;

const COLUMNS: readonly [Path, Pick<Series, "field" | "terms">][] = [
  [["quote", 0, "open"], { field: "open", terms: [] }],
  [["quote", 0, "high"], { field: "high", terms: [] }],
  [["quote", 0, "low"], { field: "low", terms: [] }],
  [["quote", 0, "close"], { field: "close", terms: [] }],
  [["quote", 0, "volume"], { terms: ["volume"] }],
  [["adjclose", 0, "adjclose"], { field: "close", terms: ["adjusted"] }],
];

function* seriesOf({ meta, timestamp, indicators }: Chart, url: URL): Generator<Series> {
  const zone = zoneNamed(meta.exchangeTimezoneName);
  const interval = meta.dataGranularity ?? url.searchParams.get("interval") ?? "";
  const [, count, letter] = /^(\d+)([mh])$/.exec(interval) ?? [];
  const length = count ? Number(count) * (letter === "m" ? MINUTE : HOUR) : undefined;
  // Weekly and monthly rows end with a day's row that looks like one of them.
  if (zone === undefined || (!length && interval !== "1d")) return;

  const periodOf = (seconds: number | undefined): Period | undefined => {
    if (seconds === undefined) return undefined;
    if (!length) return dayIn(zone, seconds * SECOND);
    const start = localTime(zone, seconds * SECOND);
    return start === undefined ? undefined : { start, end: start + length };
  };
  const periodAt = (index: number): Period | undefined => periodOf(numberOf(timestamp[index]));
  const isLive = (index: number): boolean => {
    const session = meta.currentTradingPeriod?.regular;
    const lastTrade = meta.regularMarketTime ?? 0;
    const time = numberOf(timestamp[index]) ?? 0;
    if (length) {
      const isSessionOver = session && lastTrade >= session.end && time < session.end;
      const isEarlier = session && time < session.start && lastTrade > time;
      const isCurrent = lastTrade > 0 && time + length / SECOND > lastTrade;
      // The latest trade is appended as a row of its own, off the minute.
      return time % 60 !== 0 || (isCurrent && !isSessionOver && !isEarlier);
    }
    if (session && lastTrade >= session.end) return false;
    const today = periodOf(session?.start ?? meta.regularMarketTime);
    return today !== undefined && (periodAt(index)?.start ?? 0) >= today.start;
  };

  const pair = meta.instrumentType === "CRYPTOCURRENCY" ? meta.symbol.replace("-", "/") : undefined;
  const isShare = meta.instrumentType === "EQUITY" || meta.instrumentType === "ETF";
  const labels = [
    ...shareLabels(isShare ? meta.symbol : undefined),
    ...labelsOf("symbol", meta.symbol, pair),
    ...labelsOf("entity", meta.longName, meta.shortName),
  ];
  const currency = meta.currency && (unitOfField(meta.currency) ?? meta.currency);
  for (const [path, measure] of COLUMNS) {
    const values = valueAt(indicators, ...path);
    if (!Array.isArray(values)) continue;
    yield {
      ...measure,
      method: "record",
      labels,
      headings: [],
      unit: measure.field && currency,
      zone,
      skipsClosedDays: !length,
      size: timestamp.length,
      periodAt,
      pointAt: (index) => ({
        value: decimalOf(values[index]),
        status: isLive(index) ? "live" : "final",
        evidence: cite([...ROOT, "indicators", ...path, index]),
      }),
    };
  }
}

export const yahoo: Format = {
  name: "Yahoo chart",
  read(document, url) {
    const result = valueAt(bodyOf(document), ...ROOT);
    if (!valueAt(result, "meta", "symbol")) return undefined;
    const chart = Chart.safeParse(result).data;
    return chart ? { series: () => seriesOf(chart, url) } : {};
  },
};
