// Reading single values out of a reply, without trusting its shape.
import * as z from "zod";
import { isJsonObject, type Json, type JsonObject } from "../../../shared/json.ts";
import { isNamesake } from "../../../shared/text/names/instruments.ts";
import type { SourceDocument, Table } from "../../documents/document.ts";
import type { Path } from "../../documents/records.ts";
import type { Evidence, Label } from "../facts.ts";

/** A list or an object that is neither checked nor copied, since it may be huge. */
export const rawList = z.custom<Json[]>(Array.isArray);
export const rawObject = z.custom<JsonObject>((value) => isJsonObject(value as Json));

/** Fields that a reply can do without, so that an odd one does not spoil the rest. */
export const maybe = <Schema extends z.ZodType>(
  schema: Schema,
): z.ZodCatch<z.ZodOptional<Schema>> => schema.optional().catch(undefined);
export const maybeText = maybe(z.string());
export const maybeNumber = maybe(z.number());

/** The body of a JSON or XML document. A page's embedded data is not a service's reply. */
export const bodyOf = (document: SourceDocument): Json | undefined =>
  document.format === "json" || document.format === "xml" ? document.data[0] : undefined;

/** A service gives one for a period that has not come. */
export const isEmptyList = (value: Json | undefined): boolean =>
  Array.isArray(value) && value.length === 0;

export function csvOf({ format, blocks: [block] }: SourceDocument): Table | undefined {
  return format === "csv" && block?.kind === "table" ? block : undefined;
}

export function valueAt(root: Json | undefined, ...path: Path): Json | undefined {
  return path.reduce<Json | undefined>((node, key) => {
    if (Array.isArray(node)) return typeof key === "number" ? node[key] : undefined;
    return isJsonObject(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  }, root);
}

export function textAt(root: Json | undefined, ...path: Path): string | undefined {
  const value = valueAt(root, ...path);
  return typeof value === "string" ? value : undefined;
}

export interface Item {
  value: Json;
  path: Path;
}

/** The items under a key. XML gives a lone child without a list around it. */
export function itemsOf(parent: Item, key: string): Item[] {
  const value = valueAt(parent.value, key);
  const path = [...parent.path, key];
  if (Array.isArray(value)) return value.map((each, at) => ({ value: each, path: [...path, at] }));
  return value === undefined ? [] : [{ value, path }];
}

/** A number, or text that is a plain decimal. Every marker of a missing value is neither. */
export function decimalOf(value: Json | undefined): number | string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  const text = typeof value === "string" ? value.trim() : "";
  return /^-?\d*\.?\d+$/.test(text) ? text.replace(/^(-?)\./, "$10.") : undefined;
}

export function numberOf(value: Json | undefined): number | undefined {
  const decimal = decimalOf(value);
  return decimal === undefined ? undefined : Number(decimal);
}

/** A table's own entry, for keys that come from a document. */
export const entryOf = <Value>(table: Record<string, Value>, key = ""): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export const cite = (...paths: Path[]): Evidence => ({ item: 0, paths });

type MaybeText = string | null | undefined;

export const distinct = (...texts: MaybeText[]): string[] => [
  ...new Set(texts.flatMap((text) => text?.trim() || [])),
];

export const labelsOf = (role: Label["role"], ...texts: MaybeText[]): Label[] =>
  distinct(...texts).map((text) => ({ role, text }));

export function withQuery(url: URL | string, query: Record<string, string>): URL {
  const changed = new URL(url);
  for (const [key, value] of Object.entries(query)) changed.searchParams.set(key, value);
  return changed;
}

/** Keeps a listed share from being read as the coin, index or commodity of the same name. */
export const shareLabels = (ticker: string | undefined): Label[] =>
  ticker && isNamesake(ticker) ? labelsOf("breakdown", "listed security") : [];
