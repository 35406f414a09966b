import * as z from "zod";
import { definitionSchema } from "../../../markets/definition/definition.ts";
import { performanceSchema } from "../../../markets/rating/performance.ts";
import {
  gateError,
  type Rating,
  ratingEntrySchema,
  ratingSchema,
  withoutEvidence,
} from "../../../markets/rating/rating.ts";
import {
  getRating,
  latestQuery,
  latestRatings,
  ratingHistory,
} from "../../../markets/rating/service/browse-ratings.ts";
import { previewRating } from "../../../markets/rating/service/preview-rating.ts";
import { rateMarket } from "../../../markets/rating/service/rate-market.ts";
import { ratingPerformance } from "../../../markets/rating/service/rating-performance.ts";
import { takeDownMarket } from "../../../markets/rating/service/take-down-market.ts";
import { SAMPLE_FINAL } from "../../../markets/samples/definitions.ts";
import { expected, typed } from "../../../shared/fields.ts";
import { pageQuery } from "../../../shared/paging.ts";
import { errorSchema } from "../errors.ts";
import { refusal } from "../openapi.ts";
import { marketParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json, noContent } from "../responses.ts";

export const definitionBody = {
  schema: definitionSchema,
  maxBytes: 128 * 1024,
  example: SAMPLE_FINAL,
};
export const NO_SUCH_MARKET = refusal("No market has this id.");
export const RATE_LIMITED = refusal("Too many requests; Retry-After gives the wait in seconds.");

const BOOLEANS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);
const evidenceQuery = z.object({
  include_evidence: typed(
    (word) => BOOLEANS.get(word.toLowerCase()) ?? word,
    z.boolean(expected("true or false")),
  )
    .default(true)
    .describe("Whether each criterion carries its evidence."),
});

const RATING_REPLIES = {
  200: { description: "The rating.", schema: ratingSchema },
  410: refusal("The operator has taken this market down."),
  422: {
    description: "A gate failed. details names each URL and cause.",
    schema: errorSchema.extend({ rating: ratingSchema }),
  },
  429: RATE_LIMITED,
};

function ratingReply(full: Rating, includeEvidence: boolean): Response {
  const error = gateError(full);
  const rating = includeEvidence ? full : withoutEvidence(full);
  return error ? json({ error, rating }, 422) : json(rating);
}

export const ratingRoutes = [
  operation(
    {
      id: "rateMarketDefinition",
      method: "post",
      path: "/v0/ratings/markets",
      tag: "Ratings",
      summary: "Rate a definition",
      description:
        "Reads every source, grades the definition and publishes the rating. A passing rating under ten minutes old is returned as it is.",
      access: "anyone",
      query: evidenceQuery,
      body: definitionBody,
      replies: RATING_REPLIES,
    },
    async ({ context, caller, query, body }) =>
      ratingReply(await rateMarket(context, caller, body), query.include_evidence),
  ),
  operation(
    {
      id: "previewRating",
      method: "post",
      path: "/v0/ratings/preview",
      tag: "Ratings",
      summary: "Rate a definition without publishing it",
      description:
        "Gives the reply that rating would, under the same limits. Nothing is stored, listed or scheduled, so the id leads nowhere until the definition is rated.",
      access: "anyone",
      query: evidenceQuery,
      body: definitionBody,
      replies: RATING_REPLIES,
    },
    async ({ context, caller, query, body }) =>
      ratingReply(await previewRating(context, caller, body), query.include_evidence),
  ),
  operation(
    {
      id: "getRatingPerformance",
      method: "get",
      path: "/v0/ratings/performance",
      tag: "Ratings",
      summary: "Count how each grade's markets ended",
      description:
        "A market counts under its grade when its window opened or, if it was rated later, its first passing grade. One that is taken down after closing stays counted.",
      replies: { 200: { description: "Counts and intervals.", schema: performanceSchema } },
    },
    async ({ context }) => json(await ratingPerformance(context)),
  ),
  operation(
    {
      id: "listLatestRatings",
      method: "get",
      path: "/v0/ratings/markets/latest",
      tag: "Ratings",
      summary: "List markets, the most recently rated first",
      description:
        "Later pages show the list as it stood at the first, so nothing is skipped or repeated.",
      query: latestQuery,
      replies: {
        200: pageReply("ratings", ratingEntrySchema),
      },
    },
    async ({ context, query }) => pageJson("ratings", await latestRatings(context, query)),
  ),
  operation(
    {
      id: "getMarketRating",
      method: "get",
      path: "/v0/ratings/markets/{id}",
      tag: "Ratings",
      summary: "Get a market's current rating",
      params: marketParams,
      query: evidenceQuery,
      replies: { 200: { description: "The rating.", schema: ratingSchema }, 404: NO_SUCH_MARKET },
    },
    async ({ context, params, query }) => {
      const rating = await getRating(context, params.id);
      return json(query.include_evidence ? rating : withoutEvidence(rating));
    },
  ),
  operation(
    {
      id: "getRatingHistory",
      method: "get",
      path: "/v0/ratings/markets/{id}/history",
      tag: "Ratings",
      summary: "List a market's ratings, the newest first",
      description:
        "took_effect is false for a failed fetch that put the market on watch without changing its grade.",
      params: marketParams,
      query: pageQuery(z.tuple([z.int()])),
      replies: {
        200: pageReply("ratings", ratingSchema.extend({ took_effect: z.boolean() })),
        404: NO_SUCH_MARKET,
      },
    },
    async ({ context, params, query }) =>
      pageJson("ratings", await ratingHistory(context, params.id, query)),
  ),
  operation(
    {
      id: "takeDownMarket",
      method: "delete",
      path: "/v0/ratings/markets/{id}",
      tag: "Admin",
      summary: "Take a market down",
      description:
        "Deletes the market and its ratings for good, and refuses the same definition from then on.",
      access: "admin",
      params: marketParams,
      replies: { 204: { description: "It is gone." }, 404: NO_SUCH_MARKET },
    },
    async ({ context, params }) => {
      await takeDownMarket(context, params.id);
      return noContent();
    },
  ),
];
