import * as z from "zod";
import { mendedDefinitionSchema, mendedListingSchema } from "../../../markets/mending/mend.ts";
import { mendMarket, mendRequestSchema } from "../../../markets/mending/service/mend-market.ts";
import { SAMPLE_LISTING } from "../../../markets/samples/definitions.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

export const mendRoutes = [
  operation(
    {
      id: "mendMarket",
      method: "post",
      path: "/v0/mends",
      tag: "Review",
      access: "anyone",
      summary: "Apply the mechanical fixes to a definition or a listing",
      description: "Uses no network or model, and stores nothing.",
      body: {
        schema: mendRequestSchema,
        maxBytes: 256 * 1024,
        example: { listing: SAMPLE_LISTING },
      },
      replies: {
        200: {
          description: "The mended market, its changes, and the flaws that need a person.",
          schema: z.union([mendedDefinitionSchema, mendedListingSchema]),
        },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await mendMarket(context, caller, body)),
  ),
];
