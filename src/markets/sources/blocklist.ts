import * as z from "zod";
import { expected, typed } from "../../shared/fields.ts";
import { hostOf } from "../../shared/url.ts";

/** Each entry covers its subdomains, so "gov" is the whole top-level domain. */
export const DEFAULT_BLOCKLIST: readonly string[] = [
  "bloomberg.com",
  "gov",
  "nytimes.com",
  "reuters.com",
  "wikipedia.org",
  "wsj.com",
];

/** An operator's override on a domain: added to the blocklist, or exempted from it. */
export type BlocklistOverride = "blocked" | "exempt";

/** A host and the domains above it, the most specific first. */
export function domainsOf(host: string): string[] {
  const labels = host.split(".");
  return labels.map((_, at) => labels.slice(at).join("."));
}

/** The entry that blocks a host, if any. The most specific override wins. */
export function blockingEntry(
  host: string,
  overrides: ReadonlyMap<string, BlocklistOverride | null>,
): string | undefined {
  for (const domain of domainsOf(host)) {
    const override = overrides.get(domain);
    if (override === "exempt") return undefined;
    if (override === "blocked" || DEFAULT_BLOCKLIST.includes(domain)) return domain;
  }
  return undefined;
}

function asciiDomain(written: string): string {
  const address = written.includes("://") ? written : `https://${written.replace(/^\*?\./, "")}`;
  return URL.canParse(address) ? hostOf(address) : written;
}

export const domainSchema = typed(
  asciiDomain,
  z
    .string()
    .regex(
      /^(?=.{1,253}$)[a-z0-9_-]+(?:\.[a-z0-9_-]+)*$/,
      expected("a domain, such as example.com"),
    ),
);
