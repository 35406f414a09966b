import { hostOf, urlFormProblem } from "../../../shared/url.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Finding } from "../../review/finding.ts";
import type { Listing } from "../../review/listing.ts";
import type { Fix } from "../fix.ts";

const CODE = "DUPLICATE_SOURCE";
const REASON = "One page was listed under more than one address.";
const TRACKING = /^(?:utm_\w+|[gd]clid|[gw]braid|fbclid|msclkid|yclid|igshid|mc_[ce]id|_ga|_gl)=/i;

/** What is left of an address without the parts that never change the page. */
function pageOf(written: string): string {
  if (urlFormProblem(written)) return written;
  const url = new URL(written);
  const host = hostOf(url).replace(/^www\./, "");
  const query = url.search
    .slice(1)
    .split("&")
    .filter((parameter) => !TRACKING.test(parameter));
  return `${host}:${url.port}${url.pathname.replace(/\/$/, "")}?${query.join("&")}${url.hash}`;
}

const bySafestThenShortest = (a: string, b: string): number =>
  Number(/^http:/i.test(a)) - Number(/^http:/i.test(b)) || a.length - b.length;

/** The addresses of each page, the one to keep first. */
export const addressesByPage = (urls: readonly string[]): string[][] =>
  [...Map.groupBy(urls, pageOf).values()].map((addresses) => addresses.sort(bySafestThenShortest));

function withoutDuplicates(urls: readonly string[] = []): string[] | undefined {
  const kept = addressesByPage(urls).flatMap((addresses) => addresses.slice(0, 1));
  return kept.length < urls.length ? kept : undefined;
}

export const duplicateListingSources: Fix<Listing> = {
  code: CODE,
  propose({ market }) {
    const source_urls = withoutDuplicates(market.source_urls);
    return source_urls && { edit: { source_urls }, reason: REASON };
  },
};

export const duplicateDefinitionSources: Fix<Definition> = {
  code: CODE,
  propose({ market }) {
    const source_urls = withoutDuplicates(market.source_urls);
    if (!source_urls) return undefined;
    const min_agreement = Math.min(market.min_agreement, source_urls.length);
    return { edit: { source_urls, min_agreement }, reason: REASON };
  },
};

/** For duplicates that mending had to leave. */
export function duplicateFindings(urls: readonly string[] = []): Finding[] {
  const [kept, twin] = addressesByPage(urls).find((addresses) => addresses.length > 1) ?? [];
  if (!twin) return [];
  return [
    {
      code: CODE,
      severity: "minor",
      message: `${twin} is the same page as ${kept}, so that page is counted twice.`,
      quote: twin,
      fix: "Replace it with a page from another provider, or remove it.",
    },
  ];
}
