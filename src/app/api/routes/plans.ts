import { plannedListingSchema } from "../../../markets/platforms/plan-listing.ts";
import { planForCaller } from "../../../markets/platforms/service/plan-listings.ts";
import { listingSchema } from "../../../markets/review/listing.ts";
import { SAMPLE_PRICE_LISTING } from "../../../markets/samples/definitions.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

export const planRoutes = [
  operation(
    {
      id: "planListing",
      method: "post",
      path: "/v0/plans",
      tag: "Review",
      access: "anyone",
      summary: "Turn a market written as prose into a definition that can settle",
      description:
        "Sends no request, uses no model, and stores nothing. The definition keeps the listing's words and outcomes, so a resolution's value is one of its own labels.",
      body: { schema: listingSchema, maxBytes: 256 * 1024, example: SAMPLE_PRICE_LISTING },
      replies: {
        200: {
          description: "The definition and how it settles, or what stands in the way.",
          schema: plannedListingSchema,
        },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await planForCaller(context, caller, body)),
  ),
];
