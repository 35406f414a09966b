import { resolutionSchema } from "../../../markets/resolution/resolution.ts";
import {
  getResolution,
  previewResolution,
} from "../../../markets/resolution/service/browse-resolutions.ts";
import { marketParams, operation } from "../operation.ts";
import { json } from "../responses.ts";
import { definitionBody, NO_SUCH_MARKET, RATE_LIMITED } from "./ratings.ts";

export const resolutionRoutes = [
  operation(
    {
      id: "getResolution",
      method: "get",
      path: "/v0/ratings/markets/{id}/resolution",
      tag: "Resolution",
      summary: "Get a market's resolution, with its quotes",
      params: marketParams,
      replies: {
        200: { description: "Where it stands.", schema: resolutionSchema },
        404: NO_SUCH_MARKET,
      },
    },
    async ({ context, params }) => json(await getResolution(context, params.id)),
  ),
  operation(
    {
      id: "previewResolution",
      method: "post",
      path: "/v0/resolutions/preview",
      tag: "Resolution",
      summary: "See what the resolver would read now",
      description: "Ignores the window, and stores and credits nothing.",
      access: "anyone",
      body: definitionBody,
      replies: {
        200: { description: "Resolved or unresolved.", schema: resolutionSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await previewResolution(context, caller, body)),
  ),
];
