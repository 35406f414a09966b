import { getDomain } from "tldts";
import * as z from "zod";
import { expected, typed } from "./fields.ts";

/** A URL as the standard writes it. Its fragment stays only if it is a JSONPath. */
export function canonicalUrl(written: string): string {
  if (!URL.canParse(written)) return written;
  const url = new URL(written);
  url.hash = /^#(?:\$|%24)/.test(url.hash) ? url.hash.replace("#%24", "#$") : "";
  return url.href;
}

export const withoutFragment = (url: string): string => url.split("#", 1)[0] ?? url;

/** Sorted, with one entry for each page. A page given with and without a JSONPath keeps the path. */
export function distinctSources(urls: readonly string[]): string[] {
  const byPage = new Map<string, string>();
  for (const url of urls.toSorted()) {
    const page = withoutFragment(url);
    if ((byPage.get(page) ?? page) === page) byPage.set(page, url);
  }
  return [...byPage.values()].sort();
}

/** Without the trailing dot, which names the same host. */
export const hostOf = (url: string | URL): string => new URL(url).hostname.replace(/\.{1,9}$/, "");

/** The registrable domain, by the ICANN suffixes alone: free subdomains are not separate providers. */
export const providerOf = (host: string): string =>
  getDomain(host, { allowPrivateDomains: false, validateHostname: false }) ?? host;

/** Why a text can never be fetched, wherever Assay runs. It never echoes the URL, which may hold a key. */
export function urlFormProblem(written: string): string | undefined {
  if (!URL.canParse(written))
    return "is not a web address; write it in full, starting with https://";
  const url = new URL(written);
  if (url.protocol !== "https:" && url.protocol !== "http:")
    return "must start with https:// or http://";
  if (url.username || url.password) return "holds a user name or password; use a public address";
  return undefined;
}

export const MAX_URL_LENGTH = 2048;

export const webUrl = () =>
  typed(
    canonicalUrl,
    z
      .string(expected("a web address"))
      .max(MAX_URL_LENGTH, `is longer than ${MAX_URL_LENGTH} characters`)
      .superRefine((url, context) => {
        const problem = urlFormProblem(url);
        if (problem) context.addIssue(problem);
      })
      .meta({ format: "uri" }),
  );
