// What a URL's path and query say of the subject of a file that may not say so itself.
import { pairNamed } from "../../shared/text/names/instruments.ts";
import { splitIdentifiers } from "../../shared/text/words.ts";
import type { Described, Label } from "./facts.ts";

// biome-ignore format: a table
const PARAMETERS: readonly [RegExp, Label["role"]][] = [
  [/^(?:symbols?|tickers?|pair|instrument|product|fsym|s)$/i, "symbol"],
  [/^(?:city|station|site|location|company|coin|ids|asset|operator|film)$/i, "entity"],
  [/^(?:country|geo)$/i, "country"], [/^(?:state|province|region)$/i, "region"], [/^county$/i, "county"],
  [/^(?:indicator|measure|metric)$/i, "measure"], [/^(?:exchange|venue)$/i, "venue"],
];

const MAX_PARTS = 12;
const EXTENSION = /\.(?:json|jsonl|csv|tsv|xml|html?|txt|pdf|php|aspx?)$/i;
/** Versions, ids and single letters. */
const MEANINGLESS = /^(?:.?|v\d+|\d{1,3}|\d{5,7}|\d{9,}|(?=.*\d)[\da-f-]{8,})$/i;

const wordsOf = (slug: string): string =>
  splitIdentifiers(slug).replace(/(?<!\d)-|-(?!\d)|\+/g, " ");

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function addressOf(url: URL): Required<Pick<Described, "labels" | "address">> {
  const segments = url.pathname
    .split("/")
    .slice(-MAX_PARTS)
    .map((segment) => decoded(segment).replace(EXTENSION, ""))
    .filter((segment) => /^\d{4}-\d\d(?:-\d\d)?$/.test(segment) || !MEANINGLESS.test(segment));
  const parameters = [...url.searchParams].slice(0, MAX_PARTS);
  const labels = parameters.flatMap(([key, value]): Label[] => {
    const role = PARAMETERS.find(([keys]) => keys.test(key))?.[1];
    // A list asks for several, and a number is an id that no market would use.
    if (!role || !/^[^,|;]*\p{L}[^,|;]*$/u.test(value)) return [];
    return [{ role, text: role === "symbol" ? value.toUpperCase() : wordsOf(value) }];
  });
  const days = parameters.flatMap(([key, value]) => (/^(?:date|day)$/i.test(key) ? value : []));
  const phrases = segments.map((segment) => (pairNamed(segment) ? segment : wordsOf(segment)));
  return { labels, address: [...days, ...phrases.toReversed()] };
}
