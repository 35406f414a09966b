// The npm library. Whatever is exported here must keep working, so add to it sparingly.
export type { BadgeOptions } from "./badges/options.ts";
export {
  type CallOptions,
  type Client,
  type ClientOptions,
  createClient,
  type ImportRequest,
  type Page,
  type PageOptions,
} from "./client/client.ts";
export { AssayError } from "./client/error.ts";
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
  RULES,
  type RuleDescription,
  reviewListing,
} from "./client/offline.ts";
export { CONDOR_HALF_WIDTHS, gridCrpsOf, gridTotalOf } from "./competitions/maths/crps-grid.ts";
export type { Density } from "./competitions/maths/densities.ts";
export { groundTruthOf } from "./competitions/maths/ground-truth.ts";
export type { Run as DraftRun } from "./drafting/run.ts";
export { type Definition, definitionSchema } from "./market/definition.ts";
export type { MarketIdentity } from "./market/identity.ts";
export type { ErrorBody } from "./market/refusal.ts";
export type { Mended } from "./mending/mend.ts";
export type { ImportedMarket } from "./platforms/imported.ts";
export { BANDS, type Band, bandOf, GRADES, type Grade } from "./rating/bands.ts";
export type { Batch } from "./rating/batch.ts";
export type { CriterionRating, Improvement, Rating, RatingEntry } from "./rating/rating.ts";
export type { Reading, Resolution } from "./resolution/resolution.ts";
export type { TrackRecord } from "./resolution/track-record.ts";
export type { Finding, Severity } from "./review/finding.ts";
export { type Listing, listingSchema } from "./review/listing.ts";
export type { Review } from "./review/review.ts";
export * from "./scoring/index.ts";
export type { InputFile } from "./scoring/readers/files.ts";
export { type Forecasts, type ReadOptions, readForecasts } from "./scoring/readers/read.ts";
export type { MethodList, ScoreReply, ScoreRequest } from "./scoring/report/contract.ts";
