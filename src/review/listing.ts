import type { Definition } from "../market/definition.ts";

/** A market as people write it. Times are RFC 3339, or bare dates. */
export interface Listing {
  title: string;
  rules?: string;
  outcomes?: string[];
  source_urls?: string[];
  open_time?: string;
  close_time?: string;
}

/** A definition's prompt read as a listing: its question is the title, and the rest the rules. */
export function listingOf(definition: Definition): Listing {
  const { prompt, expected_results, source_urls, resolution_start } = definition;
  const split = prompt.search(/\?(?:\s|$)/) + 1 || prompt.length;
  return {
    title: prompt.slice(0, split),
    rules: prompt.slice(split).trim(),
    outcomes: expected_results.filter((outcome) => typeof outcome === "string"),
    source_urls,
    close_time: resolution_start,
  };
}
