import type { FaultCode } from "../../shared/source-fault.ts";
import { weightOf } from "../../shared/text/strings.ts";
import type { Definition } from "../definition/definition.ts";
import type { SourceDocument } from "../documents/document.ts";
import { excerptOf } from "../documents/excerpt.ts";
import type { Query } from "../documents/query.ts";
import { type Hit, search } from "../documents/search.ts";
import type { SettlementMethod } from "../plans/settlement.ts";
import type { Finding } from "../review/finding.ts";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";
import type { OutlookNotes } from "./outlook/outlook.ts";
import type { Trial } from "./outlook/trial.ts";
import { type RelevanceSignals, relevanceSignalsOf } from "./relevance.ts";

/** All that a rating keeps of a document, which can then be let go. */
export interface PageNotes {
  format: SourceDocument["format"];
  relevance: RelevanceSignals;
  fingerprint: Fingerprint;
  outlook: OutlookNotes;
  /** A rehearsal that needs a request, and has not been made. */
  trial?: Trial;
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
  settlement: SettlementMethod;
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

/** A source's share of the total goes by weight, since a Chinese character is a token or more. */
function excerptWithin(document: SourceDocument, hits: readonly Hit[], share: number): string {
  const excerpt = excerptOf(document, hits, Math.min(EXCERPT_BUDGET.each, Math.floor(share)));
  const weight = weightOf(excerpt);
  return weight > share
    ? excerptOf(document, hits, Math.floor((excerpt.length * share) / weight))
    : excerpt;
}

export function takeNotes(
  document: SourceDocument,
  query: Query,
  url: string,
  sourceCount: number,
  hits: readonly Hit[] = search(document, query),
): Omit<PageNotes, "outlook"> {
  return {
    format: document.format,
    relevance: relevanceSignalsOf(document, hits, query, url),
    fingerprint: fingerprintOf(hits),
    excerpt: excerptWithin(document, hits, EXCERPT_BUDGET.total / sourceCount),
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
