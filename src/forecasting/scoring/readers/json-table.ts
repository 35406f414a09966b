import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { columnsOf } from "./columns.ts";
import { within } from "./files.ts";
import { type Table, tooWide } from "./table.ts";

const MAX_JSON_FIELDS = 1000;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A JSON value as a table would hold it. */
export function asCell(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
}

/** `path` is where a list stands in its file. Rows count from 1, and the list's indices from 0. */
export const jsonPlaces = (name: string, path: string): Pick<Table, "placeOf"> => ({
  placeOf: (row) => within(name, `row ${row} (${path}[${row - 1}])`),
});

/** JSON objects as rows. */
export function jsonTable(name: string, path: string, rows: readonly unknown[]): Table {
  const { placeOf } = jsonPlaces(name, path);
  // "Outcome" in one row and "outcome" in the next are one column.
  const positions = new Map<string, number>();
  const folded = (key: string): string => key.trim().toLowerCase();
  const header: string[] = [];
  const records = rows.map((record, index) => {
    if (!isRecord(record))
      throw invalid([
        `${placeOf(index + 1)}: must be an object with named fields, not ${shown(record)}`,
      ]);
    for (const key of Object.keys(record))
      if (!positions.has(folded(key))) positions.set(folded(key), header.push(key.trim()) - 1);
    if (header.length > MAX_JSON_FIELDS) throw tooWide(placeOf(index + 1), MAX_JSON_FIELDS);
    return record;
  });
  function forEachRow(visit: (cells: string[], row: number) => void): void {
    for (const [index, record] of records.entries()) {
      const cells: string[] = [];
      for (const key of Object.keys(record))
        cells[positions.get(folded(key)) ?? 0] = asCell(record[key]);
      if (cells.some(Boolean)) visit(cells, index + 1);
    }
  }
  return { name, header, headerRow: 1, columns: columnsOf(header), forEachRow, placeOf };
}
