import { HOUR, MINUTE, type Period } from "../../../shared/calendar.ts";
import { isJsonObject, type JsonObject } from "../../../shared/json.ts";
import { measureOf } from "../../../shared/text/measures.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayAt, dayOf, instantAt, wallTimeOf, zoneNamed } from "./clock.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  labelsOf,
  numberOf,
  shareLabels,
  textAt,
  valueAt,
} from "./values.ts";

const QUOTE = "Global Quote";
const CLOSING_TIME = 16 * HOUR;

/** Keys are numbered, and the numbers differ from one function to the next. */
const nameOf = (key: string): string => key.replace(/^\d+[a-z]?[.:] /, "");

const fieldOf = (object: JsonObject, name: string): string | undefined =>
  textAt(object, Object.keys(object).find((key) => nameOf(key) === name) ?? "");

/** The price is the latest trade's, which need not be the close. */
function quoteSeries(quote: JsonObject): Series[] {
  return Object.keys(quote)
    .filter((key) => /^(?:open|high|low|price|volume)$/.test(nameOf(key)))
    .map((key) => ({
      ...measureOf(key),
      method: "record",
      labels: [
        ...labelsOf("symbol", fieldOf(quote, "symbol")),
        ...shareLabels(fieldOf(quote, "symbol")),
      ],
      headings: [],
      size: 1,
      periodAt: () => dayOf(fieldOf(quote, "latest trading day")),
      pointAt: () => ({
        value: decimalOf(quote[key]),
        status: "final",
        evidence: cite([QUOTE, key]),
      }),
    }));
}

function timeSeries(meta: JsonObject, name: string, rows: JsonObject): Series[] {
  const minutes = numberOf(/^(\d+)min$/.exec(fieldOf(meta, "Interval") ?? "")?.[1]);
  // A week's or a month's row is dated like a day's.
  if (!minutes && !/daily/i.test(name)) return [];
  const base = fieldOf(meta, "From Symbol") ?? fieldOf(meta, "Digital Currency Code");
  const quote = fieldOf(meta, "To Symbol") ?? fieldOf(meta, "Market Code");
  const refreshedAt = fieldOf(meta, "Last Refreshed") ?? "";
  const refreshed = wallTimeOf(refreshedAt);
  const times = Object.keys(rows);
  const isLive = (index: number): boolean => {
    const start = wallTimeOf(times[index]) ?? 0;
    if (refreshed === undefined) return false;
    if (minutes) return start >= refreshed;
    // Currencies and coins trade until their day ends.
    const isTrading =
      base !== undefined || (refreshedAt.includes(":") && refreshed < start + CLOSING_TIME);
    return start >= dayAt(refreshed).start && isTrading;
  };
  const first = rows[times[0] ?? ""];
  return Object.keys(isJsonObject(first) ? first : {}).map((key): Series => {
    const measure = measureOf(key);
    const isPrice = measure.field !== undefined || nameOf(key).startsWith("price");
    const currency = measure.unit ?? quote;
    const periodAt = (index: number): Period | undefined => {
      const start = wallTimeOf(times[index]);
      if (start === undefined) return undefined;
      if (!minutes) return dayAt(start);
      return isPrice && !measure.field
        ? instantAt(start)
        : { start, end: start + minutes * MINUTE };
    };
    return {
      ...measure,
      method: "record",
      labels: [
        ...labelsOf("symbol", base && currency ? `${base}/${currency}` : fieldOf(meta, "Symbol")),
        ...labelsOf("entity", fieldOf(meta, "Digital Currency Name")),
        ...shareLabels(fieldOf(meta, "Symbol")),
      ],
      headings: [],
      unit: isPrice ? currency : measure.unit,
      zone: zoneNamed(fieldOf(meta, "Time Zone")),
      skipsClosedDays: !minutes,
      size: times.length,
      periodAt,
      pointAt: (index) => ({
        value: decimalOf(valueAt(rows, times[index] ?? "", key)),
        status: isLive(index) ? "live" : "final",
        evidence: cite([name, times[index] ?? "", key]),
      }),
    };
  });
}

export const alphaVantage: Format = {
  name: "Alpha Vantage",
  read(document) {
    const body = bodyOf(document);
    const [quote, meta] = [valueAt(body, QUOTE), valueAt(body, "Meta Data")];
    if (isJsonObject(quote)) return { series: () => quoteSeries(quote) };
    if (!isJsonObject(body) || !isJsonObject(meta)) return undefined;
    const name = Object.keys(body).find((key) => key.includes("Time Series")) ?? "";
    const rows = valueAt(body, name);
    return isJsonObject(rows) ? { series: () => timeSeries(meta, name, rows) } : undefined;
  },
};
