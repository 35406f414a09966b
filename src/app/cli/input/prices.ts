import type { Price } from "../../../forecasting/competitions/prices.ts";
import { readInstant, readNumber } from "../../../forecasting/scoring/readers/cells.ts";
import { cellAt, keyOf } from "../../../forecasting/scoring/readers/columns.ts";
import { Unreadable } from "../../../forecasting/scoring/readers/diagnostics.ts";
import { jsonTable } from "../../../forecasting/scoring/readers/json-table.ts";
import { csvTable, type Table } from "../../../forecasting/scoring/readers/table.ts";
import { MINUTE, SECOND, timestamp } from "../../../shared/calendar.ts";
import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { jsonValuesOf, looksLikeJson } from "./json.ts";

/** Best first, as `keyOf` writes them. */
const TIME_HEADINGS = ["closetime", "time", "timestamp", "datetime", "date", "opentime"];
const CLOSE_HEADINGS = ["close", "closeprice", "price"];
const NEEDS = "give the columns time and close, with a row for each minute";

function tableOf(text: string): Table {
  if (!looksLikeJson(text)) {
    if (!/[,;\t|]/.test(text))
      throw invalid([`${text.trim() ? "is not a table" : "is empty"}; ${NEEDS}`]);
    return csvTable({ name: "", text });
  }
  const values = jsonValuesOf(text);
  const list: unknown = Object(values[0]).prices ?? values[0];
  return jsonTable("", "", values.length === 1 && Array.isArray(list) ? list : values);
}

function priceOf(time: string, close: string, shift: number): Price {
  // Exchanges end a minute at 59.999 s.
  const ends = Math.round(readInstant(time, "time") / SECOND) * SECOND + shift;
  if (ends % MINUTE !== 0) throw new Unreadable(`time ${shown(time)} is not on a whole minute`);
  const value = readNumber(close, "close");
  if (value <= 0 || close.includes("%"))
    throw new Unreadable(`close ${shown(close)} is not a price above 0`);
  return [ends, value];
}

/** The prices in a CSV or JSON file, oldest first. Rows may come in any order. */
export function pricesOfText(text: string): Price[] {
  const table = tableOf(text);
  const keys = table.header.map(keyOf);
  const [time = -1, close = -1] = [TIME_HEADINGS, CLOSE_HEADINGS].map((headings) =>
    keys.indexOf(headings.find((heading) => keys.includes(heading)) ?? "?"),
  );
  if (time < 0 || close < 0) throw invalid([`has the columns ${shown(table.header)}; ${NEEDS}`]);
  const shift = keys[time] === "opentime" ? MINUTE : 0;
  const prices = new Map<number, number>();
  table.forEachRow((cells, row) => {
    try {
      const [ends, value] = priceOf(cellAt(cells, time), cellAt(cells, close), shift);
      if ((prices.get(ends) ?? value) !== value)
        throw new Unreadable(
          `${timestamp(ends)} already has another price; keep one symbol in a file`,
        );
      prices.set(ends, value);
    } catch (error) {
      throw error instanceof Unreadable
        ? invalid([`${table.placeOf(row)}: ${error.message}`])
        : error;
    }
  });
  if (prices.size === 0) throw invalid([`has no prices; ${NEEDS}`]);
  return [...prices].sort(([a], [b]) => a - b);
}
