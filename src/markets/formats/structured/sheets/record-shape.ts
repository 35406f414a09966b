// Which fields a list's records have.
import { isJsonObject, type Json, type JsonObject } from "../../../../shared/json.ts";
import type { Path } from "../../../documents/records.ts";
import { isContainer } from "./roles.ts";

/** What is found at one place in the records. */
type Content = "scalar" | "scalars" | "records";

interface Shape {
  content: Content | undefined;
  fields: Map<string | number, Shape>;
}

export interface Leaf {
  keys: Path;
  content: Content;
}

const MAX_LEARNED = 2000;
const MAX_FIELDS = 300;
const DATE_KEY = /^(?:\d{4}(?:$|[-/ .QM]|\d{4,9}$)|\d\d?[-/.]\d\d?[-/.]\d\d)/;
const SIDE_KEY = /home|away|visit|host|team|player|winner|loser/i;

/** Short lists that speak of their whole record. */
const REMARKS_KEY = /^(?:flags|warnings|notes|footnotes|tags|symbols|tickers)$/i;
const MAX_REMARKS = 4;

const emptyShape = (): Shape => ({ content: undefined, fields: new Map() });

function firstKeyOf(node: JsonObject): string | undefined {
  for (const key in node) return key;
  return undefined;
}

export const isDateKey = (key: string): boolean => key.charCodeAt(0) <= 0x39 && DATE_KEY.test(key);

/** An object that is used as a list, with a date or a name as each item's key. */
export function isDirectory(node: JsonObject): boolean {
  const key = firstKeyOf(node) ?? "";
  if (isDateKey(key)) return true;
  const first = node[key];
  if (!isJsonObject(first) || isContainer(key) || SIDE_KEY.test(key)) return false;
  const lead = firstKeyOf(first);
  const items = Object.values(node);
  return items.length > 1 && items.every((item) => isJsonObject(item) && firstKeyOf(item) === lead);
}

function fieldOf({ fields }: Shape, key: string | number): Shape | undefined {
  if (!fields.has(key) && fields.size < MAX_FIELDS) fields.set(key, emptyShape());
  return fields.get(key);
}

/** A list of one object that only wraps parallel lists. */
const isWrapper = ([first, second]: Json[]): boolean =>
  second === undefined &&
  isJsonObject(first) &&
  Object.values(first).every((value) => Array.isArray(value) && !isJsonObject(value[0]));

function learnList(shape: Shape, list: Json[]): void {
  if (list.length === 0) return;
  if (isWrapper(list)) learn(fieldOf(shape, 0), list[0]);
  else if (typeof list[0] === "object" && list[0] !== null) shape.content = "records";
  else shape.content ??= "scalars";
}

function learn(shape: Shape | undefined, node: Json | undefined): void {
  if (!shape || node === undefined || node === null) return;
  if (typeof node !== "object") shape.content ??= "scalar";
  else if (Array.isArray(node)) learnList(shape, node);
  else if (isDirectory(node)) shape.content = "records";
  else for (const key in node) learn(fieldOf(shape, key), node[key]);
}

function* leavesOf({ content, fields }: Shape, keys: Path): Generator<Leaf> {
  if (content) yield { keys, content };
  if (content === "scalars" && REMARKS_KEY.test(String(keys.at(-1))))
    for (let at = 0; at < MAX_REMARKS; at++) yield { keys: [...keys, at], content: "scalar" };
  // In XML a list of one is not a list, so these fields are those of its items.
  if (content === "records") return;
  for (const [key, field] of fields) yield* leavesOf(field, [...keys, key]);
}

export function leavesIn(records: readonly Json[]): Leaf[] {
  const shape = emptyShape();
  const step = Math.ceil(records.length / MAX_LEARNED);
  for (let at = 0; at < records.length; at += step) learn(shape, records[at]);
  learn(shape, records.at(-1));
  return [...leavesOf(shape, [])].slice(0, MAX_FIELDS);
}

/** Of a long list only a sample is learned from. This tells whether a record has something that the sample lacked. */
export function strayTest(
  records: readonly Json[],
  leaves: readonly Leaf[],
): ((row: number) => boolean) | undefined {
  if (records.length <= MAX_LEARNED) return undefined;
  const placeOf = ({ keys, content }: Leaf): string => `${content} ${keys.join()}`;
  const known = new Set(leaves.map(placeOf));
  return (row) => leavesIn([records[row] ?? null]).some((leaf) => !known.has(placeOf(leaf)));
}
