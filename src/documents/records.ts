import { isJsonObject, type Json, type JsonObject } from "./document.ts";

export type Scalar = string | number | boolean;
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
  const children: [Json, Path][] = [];
  const absorb = (node: Json, keys: Path): void => {
    if (node === null || skipped?.has(node)) return;
    if (isScalar(node)) {
      record.fields.push({ keys, value: node });
      return;
    }
    const entries = Array.isArray(node) ? [...node.entries()] : Object.entries(node);
    const splits = Array.isArray(node)
      ? node.length > MAX_INLINE_LIST || !node.every((item) => item === null || isScalar(item))
      : isDirectory(node);
    for (const [key, child] of entries) {
      if (splits || (typeof key === "string" && isDataKey(key)))
        children.push([child, [...path, ...keys, key]]);
      else absorb(child, [...keys, key]);
    }
  };
  absorb(value, []);
  if (record.fields.length > 0) yield record;
  for (const [child, childPath] of children) {
    yield* recordsOf(child, skipped, childPath, record.fields.length > 0 ? record : parent);
  }
}

/** An object used as a list, with a key for each item. */
const isDirectory = (node: JsonObject): boolean =>
  Object.values(node).filter(isJsonObject).length > MAX_INLINE_SIBLINGS;

/** A path in RFC 9535's notation. */
export function jsonPath(path: Path): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return `$${path.map(step).join("")}`;
}
