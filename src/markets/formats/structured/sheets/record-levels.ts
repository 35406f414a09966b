// The records at one place in JSON or XML, with what they inherit from those that hold them.
import { isJsonObject, type Json } from "../../../../shared/json.ts";
import type { Path } from "../../../documents/records.ts";
import { valueAt } from "../../services/values.ts";
import { isDateKey, isDirectory, type Leaf } from "./record-shape.ts";
import { isContainer, roleOf } from "./roles.ts";
import type { Cell, Column } from "./sheet.ts";

export interface Level {
  records: readonly Json[];
  pathOf(row: number): Path;
  /** The row of the level above that holds a row. */
  holderOf(row: number): number;
  /** What the rows have beside their own fields: their keys, and their ancestors' fields. */
  context: Column[];
  keys: string[];
  /** The names of a row's values, where rows are lists. */
  header?: string[];
}

const MAX_CONTEXT = 120;
const HEADER_KEY = /^(?:columns?|column_?names|cols|fields|headers?)$/i;

export const cellOf = (value: Json | undefined): Cell =>
  typeof value === "object" ? undefined : value;
export const wordKeys = (keys: Path): string[] => keys.filter((key) => typeof key === "string");

export function nameOf(keys: Path): string {
  const words = wordKeys(keys);
  return words.filter((key, at) => at === words.length - 1 || !isContainer(key)).join(" ");
}

export function fieldColumn({ records, pathOf }: Level, keys: Path, name = nameOf(keys)): Column {
  const [key = "", ...deeper] = keys;
  const isPlain = typeof key === "string" && keys.length === 1 && !(key in Object.prototype);
  const plainAt = (record: Json | undefined) => (isJsonObject(record) ? record[key] : undefined);
  const valueIn = (record: Json | undefined) => valueAt(record, key, ...deeper);
  const read = isPlain ? plainAt : valueIn;
  return {
    name,
    depth: 0,
    isConstant: records.length === 1,
    at: (row) => cellOf(keys.length === 0 ? records[row] : read(records[row])),
    place: (row) => [...pathOf(row), ...keys],
  };
}

export const sharedLength = (a: Path, b: Path): number => {
  const differs = a.findIndex((key, at) => key !== b[at]);
  return differs < 0 ? a.length : differs;
};

/** The fields that speak for the list at `keys`. A branch with records of its own speaks for those. */
export function contextFor(level: Level, leaves: readonly Leaf[], keys: Path): Column[] {
  const lists = leaves.filter(({ content }) => content === "records");
  const fields = leaves.flatMap((leaf) => {
    const shared = sharedLength(leaf.keys, keys);
    const isElsewhere = lists.some((list) => sharedLength(list.keys, leaf.keys) > shared);
    if (leaf.content !== "scalar" || isElsewhere) return [];
    const own = leaf.keys.slice(shared);
    // The "name" in a "station" is the station's.
    const name = nameOf(/^(?:name|id|code)$/.test(String(own[0])) ? leaf.keys.slice(-2) : own);
    return { shared, column: fieldColumn(level, leaf.keys, roleOf(name) ? name : nameOf(own)) };
  });
  const nearestFirst = fields.sort((a, b) => b.shared - a.shared).map(({ column }) => column);
  return [...nearestFirst, ...level.context].slice(0, MAX_CONTEXT);
}

export const inherit = (column: Column, holderOf: (row: number) => number): Column => ({
  ...column,
  depth: column.depth + 1,
  at: (row) => column.at(holderOf(row)),
  place: (row) => column.place(holderOf(row)),
});

function headerBeside(holder: Json | undefined): string[] | undefined {
  const key = isJsonObject(holder) && Object.keys(holder).find((each) => HEADER_KEY.test(each));
  const names = key ? valueAt(holder, key) : undefined;
  if (!Array.isArray(names)) return undefined;
  return names.map((name) =>
    String(cellOf(name) ?? cellOf(valueAt(name, "name") ?? valueAt(name, "id")) ?? ""),
  );
}

interface Items {
  records: readonly Json[];
  holderOf(row: number): number;
  /** An item's index or key. XML gives a lone item no list, and so neither. */
  stepOf(row: number): string | number | undefined;
}

function itemsUnder({ records: parents }: Level, keys: Path): Items {
  const only = parents.length === 1 ? valueAt(parents[0], ...keys) : undefined;
  if (Array.isArray(only)) return { records: only, holderOf: () => 0, stepOf: (row) => row };
  const records: Json[] = [];
  const holders: number[] = [];
  const steps: (string | number | undefined)[] = [];
  const add = (record: Json | undefined, holder: number, step?: string | number): void => {
    records.push(record ?? null);
    holders.push(holder);
    steps.push(step);
  };
  parents.forEach((parent, holder) => {
    const list = valueAt(parent, ...keys);
    if (Array.isArray(list)) for (let at = 0; at < list.length; at++) add(list[at], holder, at);
    else if (!isJsonObject(list)) return;
    else if (isDirectory(list)) for (const key in list) add(list[key], holder, key);
    else add(list, holder);
  });
  return { records, holderOf: (row) => holders[row] ?? 0, stepOf: (row) => steps[row] };
}

export function levelBelow(level: Level, leaves: readonly Leaf[], keys: Path): Level {
  const { records, holderOf, stepOf } = itemsUnder(level, keys);
  const pathOf = (row: number): Path =>
    [...level.pathOf(holderOf(row)), ...keys].concat(stepOf(row) ?? []);
  const context = contextFor(level, leaves, keys).map((column) => inherit(column, holderOf));
  const first = stepOf(0);
  if (typeof first === "string")
    context.unshift({
      name: isDateKey(first) ? "date" : "name",
      depth: 0,
      at: stepOf,
      place: pathOf,
    });
  const header = headerBeside(valueAt(level.records[0], ...keys.slice(0, -1)));
  return {
    records,
    pathOf,
    holderOf,
    context,
    header,
    keys: [...wordKeys(keys).reverse(), ...level.keys],
  };
}
