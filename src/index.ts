// The npm library. Whatever is exported here must keep working, so add to it sparingly.

export {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  type ImportRequest,
  type Page,
  type PageOptions,
} from "./app/client/client.ts";
export { AssayError } from "./app/client/error.ts";
export {
  bandBadge,
  type DefinitionInput,
  identify,
  importPayload,
  marketBadge,
  meetsGrade,
  mendDefinition,
  mendListing,
  parseDefinition,
  parseListing,
  planDefinition,
  planListing,
  RULES,
  type RuleDescription,
  reviewListing,
} from "./app/client/offline.ts";
export {
  CONDOR_HALF_WIDTHS,
  gridCrpsOf,
  gridTotalOf,
} from "./forecasting/competitions/maths/crps-grid.ts";
export type { Density } from "./forecasting/competitions/maths/densities.ts";
export { groundTruthOf } from "./forecasting/competitions/maths/ground-truth.ts";
export * from "./forecasting/scoring/index.ts";
export type { InputFile } from "./forecasting/scoring/readers/files.ts";
export {
  type Forecasts,
  type ReadOptions,
  readForecasts,
} from "./forecasting/scoring/readers/read.ts";
export type {
  MethodList,
  ScoreReply,
  ScoreRequest,
} from "./forecasting/scoring/report/contract.ts";
export type { BadgeOptions } from "./markets/badges/options.ts";
export { type Definition, definitionSchema } from "./markets/definition/definition.ts";
export type { MarketIdentity } from "./markets/definition/identity.ts";
export type { Run as DraftRun } from "./markets/drafting/run.ts";
export type { Mended } from "./markets/mending/mend.ts";
export type { Plan } from "./markets/plans/plan.ts";
export type { Settlement } from "./markets/plans/settlement.ts";
export type { ImportedMarket } from "./markets/platforms/imported.ts";
export type { PlannedListing } from "./markets/platforms/plan-listing.ts";
export { BANDS, type Band, bandOf, GRADES, type Grade } from "./markets/rating/bands.ts";
export type { Batch } from "./markets/rating/batch.ts";
export type { SourceOutlook } from "./markets/rating/outlook/outlook.ts";
export type { RatingPerformance } from "./markets/rating/performance.ts";
export type {
  Cap,
  CriterionRating,
  Improvement,
  Rating,
  RatingEntry,
} from "./markets/rating/rating.ts";
export type { Reading, Resolution } from "./markets/resolution/resolution.ts";
export type { Finding, Severity } from "./markets/review/finding.ts";
export { type Listing, listingSchema } from "./markets/review/listing.ts";
export type { Review } from "./markets/review/review.ts";
export type { TrackRecord } from "./markets/sources/track-record.ts";
export type { ErrorBody } from "./shared/refusal.ts";
