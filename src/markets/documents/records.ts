import { isJsonObject, type Json, type JsonObject } from "../../shared/json.ts";

type Scalar = string | number | boolean;
export type Path = readonly (string | number)[];

export interface Field {
  /** The keys from the record down to the value. */
  keys: Path;
  value: Scalar;
}

/** One thing in a JSON or XML body, such as a match or a day's prices, with its plain values. */
export interface DataRecord {
  path: Path;
  fields: Field[];
  parent: DataRecord | undefined;
}

const isScalar = (value: Json): value is Scalar => typeof value !== "object";
/** Keys that are themselves data, such as dates, each start a record. */
const isDataKey = (key: string): boolean => /^\d{4}|^\d+$/.test(key);
const MAX_INLINE_LIST = 12;
const MAX_INLINE_SIBLINGS = 12;
const MAX_FIELDS = 5000;

/**
 * Flattens data to records, parents first. Nested objects join their parent; list items do not.
 * The lists and objects in `skipped` are left out.
 */
export function* recordsOf(
  value: Json,
  skipped?: ReadonlySet<Json>,
  path: Path = [],
  parent?: DataRecord,
): Generator<DataRecord> {
  const record: DataRecord = { path, fields: [], parent };
  // A list is walked only when its turn comes, since it may have hundreds of thousands of items.
  const children: [items: Iterable<[string | number, Json]>, keys: Path][] = [];
  const absorb = (node: Json, keys: Path): void => {
    if (node === null || skipped?.has(node)) return;
    if (isScalar(node)) {
      record.fields.push({ keys, value: node });
      return;
    }
    const entries = Array.isArray(node) ? node.entries() : entriesOf(node);
    const splits = Array.isArray(node)
      ? node.length > MAX_INLINE_LIST || !node.every((item) => item === null || isScalar(item))
      : isDirectory(node);
    if (splits) {
      children.push([entries, keys]);
      return;
    }
    for (const [key, child] of entries) {
      if (typeof key === "string" && isDataKey(key)) children.push([[[key, child]], keys]);
      else absorb(child, [...keys, key]);
    }
  };
  absorb(value, []);
  if (record.fields.length > 0) yield record;
  const holder = record.fields.length > 0 ? record : parent;
  for (const [items, keys] of children)
    for (const [key, child] of items)
      yield* recordsOf(child, skipped, [...path, ...keys, key], holder);
}

/** An object used as a list, with a key for each item. */
function isDirectory(node: JsonObject): boolean {
  const values = Object.values(node);
  return values.length > MAX_FIELDS || values.filter(isJsonObject).length > MAX_INLINE_SIBLINGS;
}

function* entriesOf(node: JsonObject): Generator<[string, Json]> {
  for (const key of Object.keys(node)) yield [key, node[key] ?? null];
}

/** A path in RFC 9535's notation. */
export function jsonPath(path: Path): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return `$${path.map(step).join("")}`;
}
