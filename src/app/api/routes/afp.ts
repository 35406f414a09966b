import { previewSchema, validationSchema } from "../../../markets/afp/reports.ts";
import { documentSchema, previewRequestSchema } from "../../../markets/afp/requests.ts";
import { SAMPLE_PRODUCT } from "../../../markets/afp/sample.ts";
import { previewAfpSettlement, validateAfpProduct } from "../../../markets/afp/service/products.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const open = { method: "post", tag: "AFP", access: "anyone" } as const;
const productBody = { maxBytes: 256 * 1024, example: SAMPLE_PRODUCT };

export const afpRoutes = [
  operation(
    {
      ...open,
      id: "validateAfpProduct",
      path: "/v0/afp/products/validate",
      summary: "Validate an AFP product, and compute its id and CID",
      description: "Uses no network. A fault in the product is an error in the reply, never a 400.",
      body: { ...productBody, schema: documentSchema },
      replies: {
        200: { description: "The verdict and the identifiers.", schema: validationSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await validateAfpProduct(context, caller, body)),
  ),
  operation(
    {
      ...open,
      id: "previewAfpSettlement",
      path: "/v0/afp/products/preview",
      summary: "Preview an AFP product's settlement price",
      description: "Reads the API in the product's JSONPath spec now, and stores nothing.",
      body: { ...productBody, schema: previewRequestSchema },
      replies: {
        200: { description: "The price, or why there is none.", schema: previewSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await previewAfpSettlement(context, caller, body)),
  ),
];
