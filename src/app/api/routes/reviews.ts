import * as z from "zod";
import { importedMarketSchema } from "../../../markets/platforms/imported.ts";
import {
  importMarkets,
  importRequestSchema,
} from "../../../markets/platforms/service/import-markets.ts";
import { listingSchema } from "../../../markets/review/listing.ts";
import { reviewSchema } from "../../../markets/review/review.ts";
import { review, reviewMany } from "../../../markets/review/service/review-listings.ts";
import { SAMPLE_LISTING } from "../../../markets/samples/definitions.ts";
import { expected } from "../../../shared/fields.ts";
import { errorSchema } from "../errors.ts";
import { refusal } from "../openapi.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const MAX_LISTINGS = 200;
const open = { method: "post", tag: "Review", access: "anyone" } as const;

export const PLATFORM_FAULTS = {
  404: refusal("The platform has no such market."),
  422: refusal("The platform is unknown, or this is not a market."),
  424: refusal("The operator's token for the platform is missing or was denied."),
  429: refusal("This service or the platform is rate limiting; see Retry-After."),
  502: refusal("The platform failed, or its API has changed."),
};

const batchSchema = z.object(
  {
    listings: z
      .array(z.unknown(), expected("a list of listings"))
      .max(MAX_LISTINGS, `is too long; send at most ${MAX_LISTINGS} in a batch`),
  },
  expected('a JSON object with "listings"'),
);

export const reviewRoutes = [
  operation(
    {
      ...open,
      id: "reviewListing",
      path: "/v0/reviews",
      summary: "Review a market written as prose",
      description:
        "Uses no network or model, and stores nothing. A flaw in the market is a finding, never a 400.",
      body: { schema: listingSchema, maxBytes: 256 * 1024, example: SAMPLE_LISTING },
      replies: { 200: { description: "The review.", schema: reviewSchema }, 429: RATE_LIMITED },
    },
    async ({ context, caller, body }) => json(await review(context, caller, body)),
  ),
  operation(
    {
      ...open,
      id: "reviewListings",
      path: "/v0/reviews/batch",
      summary: "Review up to 200 listings",
      body: {
        schema: batchSchema,
        maxBytes: 2 * 1024 * 1024,
        example: { listings: [SAMPLE_LISTING] },
      },
      replies: {
        200: {
          description: "In order. An entry that is not a listing has an error in its place.",
          schema: z.object({ reviews: z.array(z.union([reviewSchema, errorSchema])) }),
        },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) =>
      json({ reviews: await reviewMany(context, caller, body.listings) }),
  ),
  operation(
    {
      ...open,
      id: "importMarkets",
      path: "/v0/imports",
      summary: "Import and review markets from a platform",
      body: {
        schema: importRequestSchema,
        maxBytes: 4 * 1024 * 1024,
        example: { url: "https://polymarket.com/event/some-market" },
      },
      replies: {
        200: {
          description: "One entry for each market found.",
          schema: z.object({ markets: z.array(importedMarketSchema) }),
        },
        ...PLATFORM_FAULTS,
      },
    },
    async ({ context, caller, body }) =>
      json({ markets: await importMarkets(context, caller, body) }),
  ),
];
