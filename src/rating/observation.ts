import type { FaultCode, SourceDocument } from "../documents/document.ts";
import { excerptOf } from "../documents/excerpt.ts";
import type { Query } from "../documents/query.ts";
import { search } from "../documents/search.ts";
import type { Definition } from "../market/definition.ts";
import type { Finding } from "../review/finding.ts";
import { type Bearing, bearingOf } from "./bearing.ts";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";

/** All that a rating keeps of a document, which can then be let go. */
export interface PageNotes {
  format: SourceDocument["format"];
  bearing: Bearing;
  fingerprint: Fingerprint;
  /** The passages for a model. */
  excerpt: string;
}

export interface ReadSource {
  url: string;
  /** The registrable domain after redirects. */
  provider: string;
  notes: PageNotes;
}

export interface FailedSource {
  url: string;
  provider: string;
  fault: { code: FaultCode; message: string };
}

/** Everything that criteria judge. URLs here are masked, so nothing derived from it can leak a key. */
export interface Observation<Source = ReadSource> {
  definition: Definition;
  query: Query;
  findings: Finding[];
  sources: Source[];
  /** Successful resolutions by provider. */
  history: ReadonlyMap<string, number>;
  now: number;
}

export type RawObservation = Observation<ReadSource | FailedSource>;

export const isRead = (source: ReadSource | FailedSource): source is ReadSource =>
  "notes" in source;

/** All of a rating's excerpts together fit a 24,000-token context. */
const EXCERPT_BUDGET = { total: 36_000, each: 6000 };

export function takeNotes(
  document: SourceDocument,
  query: Query,
  url: string,
  sourceCount: number,
): PageNotes {
  const hits = search(document, query);
  const budget = Math.min(EXCERPT_BUDGET.each, Math.floor(EXCERPT_BUDGET.total / sourceCount));
  return {
    format: document.format,
    bearing: bearingOf(document, hits, query, url),
    fingerprint: fingerprintOf(hits),
    excerpt: excerptOf(document, hits, budget),
  };
}

/** How many URLs each provider has, the largest first. */
export function providersOf(
  sources: readonly { provider: string }[],
): { provider: string; urls: number }[] {
  return [...Map.groupBy(sources, (source) => source.provider)]
    .map(([provider, group]) => ({ provider, urls: group.length }))
    .sort((a, b) => b.urls - a.urls);
}
