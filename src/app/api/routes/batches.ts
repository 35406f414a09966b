import * as z from "zod";
import { batchSchema } from "../../../markets/rating/batch.ts";
import { getBatch, submitBatch } from "../../../markets/rating/service/rate-batch.ts";
import { SAMPLE_FINAL } from "../../../markets/samples/definitions.ts";
import { expected } from "../../../shared/fields.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const MAX_MARKETS = 1000;

const newBatchSchema = z.object(
  {
    markets: z
      .array(z.unknown(), expected("a list of definitions"))
      .min(1, "is empty; list at least one definition")
      .max(MAX_MARKETS, `is too long; send at most ${MAX_MARKETS} in a batch`)
      .describe("Definitions. One that is invalid fails only itself."),
  },
  expected('a JSON object with "markets"'),
);

export const batchRoutes = [
  operation(
    {
      id: "submitBatch",
      method: "post",
      path: "/v0/ratings/batches",
      tag: "Ratings",
      summary: "Rate up to 1,000 definitions in the background",
      access: "key",
      body: {
        schema: newBatchSchema,
        maxBytes: 4 * 1024 * 1024,
        example: { markets: [SAMPLE_FINAL] },
      },
      replies: {
        202: { description: "The batch is stored.", schema: z.object({ id: z.string() }) },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) =>
      json({ id: await submitBatch(context, caller, body.markets) }, 202),
  ),
  operation(
    {
      id: "getBatch",
      method: "get",
      path: "/v0/ratings/batches/{id}",
      tag: "Ratings",
      summary: "Get a batch's progress and results",
      access: "key",
      params: idParams,
      replies: {
        200: { description: "The batch.", schema: batchSchema },
        404: refusal("This key has no such batch."),
      },
    },
    async ({ context, caller, params }) => json(await getBatch(context, caller, params.id)),
  ),
];
