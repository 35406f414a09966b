import { maskUrl } from "../../../markets/definition/secrets.ts";
import { itemsOf, platformOf } from "../../../markets/platforms/registry.ts";
import type { Json } from "../../../shared/json.ts";
import { invalid } from "../../../shared/refusal.ts";
import { looksLikeJson, parseJson } from "./json.ts";
import type { Parsed } from "./parsed.ts";
import { looksLikeYaml, parseYaml } from "./yaml.ts";

/** One market as it was given, not yet checked, and where it was found. */
export type Entry = { where: string } & (
  | { kind: "definition" | "listing" | "payload"; value: unknown }
  | { kind: "prose"; text: string }
  | { kind: "url"; url: string }
  | { kind: "id"; id: string }
  | { kind: "unreadable"; error: unknown }
);

const DEFINITION_FIELDS = ["prompt", "answer_type", "expected_results", "min_agreement"];
const LISTING_FIELDS = ["title", "rules"];
const FENCE = /^```[ \t]*(\w*)[ \t]*\n([\s\S]*?)^```[ \t]*$/gm;

const unreadable = (where: string, problem: string): Entry => ({
  kind: "unreadable",
  where,
  error: invalid([problem]),
});

const hasAny = (value: unknown, fields: readonly string[]): boolean =>
  typeof value === "object" && value !== null && fields.some((field) => field in value);

/** A market that is named rather than given: by its URL or its id. */
export function referenceOf(text: string, where: string): Entry | undefined {
  if (/^https?:\/\/\S+$/i.test(text)) return { kind: "url", where: maskUrl(where), url: text };
  if (/^[0-9a-f]{32}$/i.test(text)) return { kind: "id", where, id: text };
  return undefined;
}

function entryOf(value: Json, where: string): Entry {
  if (hasAny(value, DEFINITION_FIELDS)) return { kind: "definition", where, value };
  if (platformOf(value)) return { kind: "payload", where, value };
  if (hasAny(value, LISTING_FIELDS)) return { kind: "listing", where, value };
  return (
    (typeof value === "string" ? referenceOf(value.trim(), where) : undefined) ??
    unreadable(where, 'is not a market; a definition has a "prompt", and a listing a "title"')
  );
}

/** The markets in a value: itself, or those in its list or envelope. */
function entriesOfValue(value: Json, where: string): Entry[] {
  const entry = entryOf(value, where);
  if (entry.kind !== "unreadable") return [entry];
  const items = itemsOf(Object(value).listings ?? value);
  if (items[0] === value) return [entry];
  if (items.length === 0) return [unreadable(where, "is an empty list; put a market in it")];
  return items.map((item, index) => entryOf(item, `${where}[${index}]`));
}

/** What Markdown fences hold, on its own lines, if any holds JSON or YAML. */
function unfenced(text: string): string {
  let kept = "";
  let read = 0;
  for (const { 0: fence, 1: language = "", 2: body = "", index } of text.matchAll(FENCE)) {
    if (!/^(?:json\w*|ya?ml)$/i.test(language) && !looksLikeJson(body) && !looksLikeYaml(body))
      continue;
    kept += `${text.slice(read, index).replace(/[^\n]/g, "")}${looksLikeJson(body) ? "" : "---"}\n${body}`;
    read = index + fence.length;
  }
  return kept || text;
}

function parseData(text: string, name: string): Parsed[] | undefined {
  if (looksLikeJson(text) && !/\.ya?ml$/i.test(name)) return parseJson(text);
  if (looksLikeYaml(text) || /\.ya?ml$/i.test(name)) return parseYaml(text);
  return /\.(?:json[cl]?|ndjson)$/i.test(name) ? parseJson(text) : undefined;
}

/** Lines that each name a market, or else one market's rules. */
function entriesOfProse(text: string, name: string): Entry[] {
  const references = text
    .split("\n")
    .flatMap((line, at) => (line.trim() ? [referenceOf(line.trim(), `${name}:${at + 1}`)] : []));
  return references.every((entry) => entry !== undefined)
    ? references
    : [{ kind: "prose", where: name, text }];
}

/** The markets in a file. Its content says what format it is in, and its name settles any doubt. */
export function entriesOfText(text: string, name: string): Entry[] {
  // A table would otherwise pass for one market's rules, under its header as the title.
  if (/\.[ct]sv$/i.test(name))
    return [unreadable(name, "is a table; give markets as JSON, JSON Lines or YAML")];
  const values = text.trim() === "" ? [] : parseData(unfenced(text), name);
  if (!values) return entriesOfProse(text, name);
  if (values.length === 0) return [unreadable(name, "is empty; put a market in it")];
  return values.flatMap((parsed) => {
    const onLine = `${name}:${parsed.line}`;
    if ("problem" in parsed) return unreadable(onLine, parsed.problem);
    // Both parsers give only what JSON can hold.
    return entriesOfValue(parsed.value as Json, values.length > 1 ? onLine : name);
  });
}
