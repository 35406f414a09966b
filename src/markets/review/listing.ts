import * as z from "zod";
import { expected, toUtc, typed } from "../../shared/fields.ts";
import type { Definition } from "../definition/definition.ts";

/** A market as people write it. A time is RFC 3339 or a bare date, unless it could not be read. */
export interface Listing {
  title: string;
  rules?: string;
  outcomes?: string[];
  source_urls?: string[];
  open_time?: string;
  close_time?: string;
}

export const LISTING_LIMITS = {
  titleLength: 500,
  rulesLength: 20_000,
  outcomes: 200,
  outcomeLength: 500,
  urls: 50,
  urlLength: 4096,
  timeLength: 100,
} as const;

const isBlank = (value: unknown): boolean =>
  value === null || (typeof value === "string" && value.trim() === "");

const optional = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (isBlank(value) ? undefined : value), schema.optional());

const bounded = (what: string, maxLength: number) =>
  z
    .string(expected(what))
    .min(1, `is empty; give ${what}`)
    .max(maxLength, `is too long; shorten it to ${maxLength} characters`);

/** Not normalised, so that a quote is found in the text that the caller sent. */
const prose = (what: string, maxLength: number) =>
  typed((value) => value.toWellFormed(), bounded(what, maxLength));

/** Some platforms send a list as JSON inside a string. */
function unpacked(value: unknown): unknown {
  if (typeof value !== "string") return value;
  try {
    return unpacked(JSON.parse(value));
  } catch {
    return value;
  }
}

function tidyList(value: unknown): unknown {
  const outer = unpacked(value);
  if (!Array.isArray(outer)) return value;
  // A client may wrap that string in a list of its own. Among others, "[1, 2]" is a range's label.
  const inner = outer.length === 1 ? unpacked(outer[0]) : undefined;
  const items: unknown[] = Array.isArray(inner) ? inner : outer;
  return items
    .filter((item) => !isBlank(item))
    .map((item) => (typeof item === "number" || typeof item === "boolean" ? String(item) : item));
}

const list = (what: string, item: z.ZodType<string>, maxItems: number) =>
  optional(
    z.preprocess(
      tidyList,
      z.array(item, expected(what)).max(maxItems, `has too many entries; keep ${maxItems}`),
    ),
  );

const time = () =>
  optional(
    typed(
      toUtc,
      bounded("a date or time as text, such as 2027-03-14T18:00:00Z", LISTING_LIMITS.timeLength),
    ),
  );

/** Checks types and sizes only. Whatever else is wrong with a listing is a finding. */
export const listingSchema: z.ZodType<Listing> = z
  .object(
    {
      title: prose("the market's question", LISTING_LIMITS.titleLength),
      rules: optional(prose("the rules as text", LISTING_LIMITS.rulesLength)),
      outcomes: list(
        'a list of outcomes, such as ["Yes", "No"]',
        prose("an outcome's label", LISTING_LIMITS.outcomeLength),
        LISTING_LIMITS.outcomes,
      ),
      source_urls: list(
        "a list of web addresses",
        prose("a web address", LISTING_LIMITS.urlLength),
        LISTING_LIMITS.urls,
      ),
      open_time: time().describe("When trading opens: RFC 3339, or a bare date."),
      close_time: time().describe("When trading closes: RFC 3339, or a bare date."),
    },
    expected("a listing with at least a title"),
  )
  .meta({ id: "Listing" });

/** A definition's prompt read as a listing: its question is the title, and the rest the rules. */
export function listingOf(definition: Definition): Listing {
  const { prompt, expected_results, source_urls, resolution_start } = definition;
  // A headline such as "Reds vs. Blues" has no question mark, and ends at a blank line.
  const split = prompt.search(/\?(?:\s|$)/) + 1 || prompt.search(/\n\n|$/);
  return {
    title: prompt.slice(0, split),
    rules: prompt.slice(split).trim(),
    outcomes: expected_results.filter((outcome) => typeof outcome === "string"),
    source_urls,
    close_time: resolution_start,
  };
}
