import { isJsonObject, type Json } from "../../../shared/json.ts";
import type { Path } from "../../documents/records.ts";

/** One value of a series. `name` is its column's, where its own keys do not give one. */
interface Point {
  keys: Path;
  value: Json;
  name?: string;
}

/** Dated rows that a file keeps as bare lists. The keys of its points start at `path`. */
export interface Series {
  path: Path;
  /** The lists that the rows were made from. */
  lists: Json[][];
  rows: Point[][];
}

const TIME_KEY = /^(?:time|date|timestamp|day)s?$/i;
const COLUMNS_KEY = /^(?:columns?|fields|headers?)(?:_?names)?$/i;
const TIME_VALUE = /^(?:1\d{9}(?:\d{3})?$|\d{4}-\d\d)/;
const MAX_DEPTH = 6;

const isFlatList = (value: Json): value is Json[] =>
  Array.isArray(value) && value.every((item) => item === null || typeof item !== "object");

/** What an object holds. A list of one is only wrapping. */
function membersOf(value: Json): [string | number, Json][] {
  if (isJsonObject(value)) return Object.entries(value);
  return Array.isArray(value) && value.length === 1 ? [...value.entries()] : [];
}

function flatListsIn(value: Json, keys: Path): { keys: Path; list: Json[] }[] {
  if (isFlatList(value)) return [{ keys, list: value }];
  if (keys.length > MAX_DEPTH) return [];
  return membersOf(value).flatMap(([key, child]) => flatListsIn(child, [...keys, key]));
}

/** A list of times, with lists of values of the same length beside or below it. */
function parallelSeries(value: Json, path: Path, times: readonly Json[]): Series {
  const columns = flatListsIn(value, []).filter(({ list }) => list.length === times.length);
  return {
    path,
    lists: columns.map(({ list }) => list),
    rows: times.map((_, at) =>
      columns.map(({ keys, list }) => ({ keys: [...keys, at], value: list[at] ?? null })),
    ),
  };
}

/** Rows such as `[time, value]`. Longer ones mean nothing unless the file names their columns. */
function rowSeries(rows: Json[], path: Path, columns: readonly Json[] = []): Series[] {
  if (!rows.every(isFlatList) || rows.length === 0) return [];
  const isPairs = rows.every((row) => row.length === 2 && TIME_VALUE.test(String(row[0])));
  const isNamed = rows.every((row) => row.length === columns.length);
  const key = path.findLast((step) => typeof step === "string") ?? "";
  const names = isNamed ? columns.map(String) : isPairs ? ["time", key] : [];
  const points = rows.map((row, at) =>
    names.map((name, column) => ({ keys: [at, column], value: row[column] ?? null, name })),
  );
  return [{ path, lists: [rows], rows: points }];
}

export function seriesIn(value: Json, path: Path = [], columns?: Json[]): Series[] {
  if (path.length > MAX_DEPTH) return [];
  const rows = Array.isArray(value) ? rowSeries(value, path, columns) : [];
  if (rows.length > 0) return rows;
  const members = membersOf(value);
  const listAt = (pattern: RegExp): Json[] | undefined =>
    members.flatMap(([key, list]) =>
      pattern.test(String(key)) && isFlatList(list) ? [list] : [],
    )[0];
  const times = listAt(TIME_KEY);
  if (times) return [parallelSeries(value, path, times)];
  const names = listAt(COLUMNS_KEY);
  return members.flatMap(([key, child]) => seriesIn(child, [...path, key], names));
}
