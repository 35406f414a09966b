import type * as z from "zod";
import type {
  MethodList,
  ScoreReply,
  ScoreRequest,
} from "../../forecasting/scoring/report/contract.ts";
import type { BadgeOptions } from "../../markets/badges/options.ts";
import type { Idea, ideaRequestSchema } from "../../markets/drafting/ideas.ts";
import type { draftRequestSchema } from "../../markets/drafting/request.ts";
import type { Run } from "../../markets/drafting/run.ts";
import type { ImportedMarket } from "../../markets/platforms/imported.ts";
import type { PlannedListing } from "../../markets/platforms/plan-listing.ts";
import type { Batch } from "../../markets/rating/batch.ts";
import type { RatingPerformance } from "../../markets/rating/performance.ts";
import type { Rating, RatingEntry } from "../../markets/rating/rating.ts";
import type { Resolution } from "../../markets/resolution/resolution.ts";
import type { Listing } from "../../markets/review/listing.ts";
import type { Review } from "../../markets/review/review.ts";
import type { TrackRecord } from "../../markets/sources/track-record.ts";
import type { ErrorBody } from "../../shared/refusal.ts";
import { urlFormProblem } from "../../shared/url.ts";
import type { DefinitionInput } from "./offline.ts";
import { request, withQuery } from "./request.ts";

export interface ClientOptions {
  /** The service's address, such as http://127.0.0.1:8787. */
  server: string;
  /** An API key or the admin token. */
  key?: string;
}

export interface CallOptions {
  signal?: AbortSignal;
}

export interface PageOptions extends CallOptions {
  limit?: number;
  cursor?: string;
}

export type Page<Name extends string, Item> = Record<Name, Item[]> & {
  has_more: boolean;
  next_cursor?: string;
};

export type ImportRequest = ({ url: string } | { payload: unknown; platform?: string }) & {
  market_data?: boolean;
};

/** Each method gives the API's reply as it is, or rejects with an AssayError. */
export interface Client {
  /** A failed gate rejects with GATE_FAILED, and that error holds the rating. */
  rate(definition: DefinitionInput, options?: CallOptions): Promise<Rating>;
  /** As `rate`, but nothing is stored, published or scheduled. */
  previewRating(definition: DefinitionInput, options?: CallOptions): Promise<Rating>;
  /** How each grade's markets have ended. */
  getPerformance(options?: CallOptions): Promise<RatingPerformance>;
  getRating(id: string, options?: CallOptions): Promise<Rating>;
  listRatings(options?: PageOptions): Promise<Page<"ratings", RatingEntry>>;
  getHistory(
    id: string,
    options?: PageOptions,
  ): Promise<Page<"ratings", Rating & { took_effect: boolean }>>;
  /** Needs a key. */
  submitBatch(markets: readonly DefinitionInput[], options?: CallOptions): Promise<{ id: string }>;
  getBatch(id: string, options?: CallOptions): Promise<Batch>;
  review(listing: Listing, options?: CallOptions): Promise<Review>;
  reviewBatch(
    listings: readonly Listing[],
    options?: CallOptions,
  ): Promise<{ reviews: (Review | { error: ErrorBody })[] }>;
  /** A listing's definition, with the address of its data. Fetches and stores nothing. */
  planListing(listing: Listing, options?: CallOptions): Promise<PlannedListing>;
  importMarkets(from: ImportRequest, options?: CallOptions): Promise<{ markets: ImportedMarket[] }>;
  /** Reads the sources now, whatever the window, and stores nothing. */
  previewResolution(definition: DefinitionInput, options?: CallOptions): Promise<Resolution>;
  getResolution(id: string, options?: CallOptions): Promise<Resolution>;
  /** Needs a key and, for an idea, a service with a model. Poll `getDraft` with the id. */
  startDraft(
    request: z.input<typeof draftRequestSchema>,
    options?: CallOptions,
  ): Promise<{ id: string }>;
  getDraft(id: string, options?: CallOptions): Promise<Run>;
  suggestMarkets(
    request: z.input<typeof ideaRequestSchema>,
    options?: CallOptions,
  ): Promise<{ ideas: Idea[] }>;
  getSource(provider: string, options?: CallOptions): Promise<TrackRecord>;
  listSources(options?: PageOptions): Promise<Page<"sources", TrackRecord>>;
  score(forecasts: ScoreRequest, options?: CallOptions): Promise<ScoreReply>;
  listScoringMethods(options?: CallOptions): Promise<MethodList>;
  badgeUrl(id: string, options?: Partial<BadgeOptions>): string;
}

/**
 * @example
 * const assay = createClient({ server: "http://127.0.0.1:8787" });
 * const { rating_band } = await assay.rate(definition);
 */
export function createClient({ server, key: givenKey }: ClientOptions): Client {
  const problem = urlFormProblem(server);
  if (problem) throw new TypeError(`server: ${problem}`);
  const key = givenKey?.trim();
  if (key && /[^ -~]/.test(key))
    throw new TypeError("key: holds a character that no key has; copy it again");
  const { origin, pathname } = new URL(server);
  const api = `${origin}${pathname.replace(/(?:\/v0)?\/?$/, "")}/v0`;
  const market = (id: string): string => `/ratings/markets/${encodeURIComponent(id)}`;

  const get = <Reply>(path: string, { signal, limit, cursor }: PageOptions = {}) =>
    request<Reply>(api + path, { key, signal, query: { limit, cursor } });
  const post = <Reply>(path: string, body: unknown, { signal }: CallOptions = {}) =>
    request<Reply>(api + path, { key, signal, body: body ?? null });

  return {
    rate: (definition, options) => post("/ratings/markets", definition, options),
    previewRating: (definition, options) => post("/ratings/preview", definition, options),
    getPerformance: (options) => get("/ratings/performance", options),
    getRating: (id, options) => get(market(id), options),
    listRatings: (options) => get("/ratings/markets/latest", options),
    getHistory: (id, options) => get(`${market(id)}/history`, options),
    submitBatch: (markets, options) => post("/ratings/batches", { markets }, options),
    getBatch: (id, options) => get(`/ratings/batches/${encodeURIComponent(id)}`, options),
    review: (listing, options) => post("/reviews", listing, options),
    reviewBatch: (listings, options) => post("/reviews/batch", { listings }, options),
    planListing: (listing, options) => post("/plans", listing, options),
    importMarkets: (from, options) => post("/imports", from, options),
    previewResolution: (definition, options) => post("/resolutions/preview", definition, options),
    getResolution: (id, options) => get(`${market(id)}/resolution`, options),
    startDraft: (body, options) => post("/drafts", body, options),
    getDraft: (id, options) => get(`/drafts/${encodeURIComponent(id)}`, options),
    suggestMarkets: (body, options) => post("/drafts/ideas", body, options),
    getSource: (provider, options) => get(`/sources/${encodeURIComponent(provider)}`, options),
    listSources: (options) => get("/sources", options),
    score: (forecasts, options) => post("/scores", forecasts, options),
    listScoringMethods: (options) => get("/scores/methods", options),
    badgeUrl: (id, options) => withQuery(`${api}${market(id)}/badge.svg`, options),
  };
}
