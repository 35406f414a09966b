import * as z from "zod";
import {
  createWebhook,
  deliverySchema,
  getDeliveries,
  getWebhooks,
  newWebhookSchema,
  removeWebhook,
  webhookSchema,
} from "../../../infra/webhooks/manage-webhooks.ts";
import { pageQuery } from "../../../shared/paging.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json, noContent } from "../responses.ts";

const keyed = { tag: "Webhooks", access: "key" } as const;
const NO_SUCH_WEBHOOK = refusal("This key has no such webhook.");

export const webhookRoutes = [
  operation(
    {
      ...keyed,
      id: "createWebhook",
      method: "post",
      path: "/v0/webhooks",
      summary: "Subscribe to grade changes and resolutions",
      description: "Deliveries are signed as Standard Webhooks specifies.",
      body: {
        schema: newWebhookSchema,
        maxBytes: 64 * 1024,
        example: { url: "https://venue.example/hooks/assay" },
      },
      replies: {
        201: {
          description: "The webhook, with a secret that is shown only now.",
          schema: webhookSchema.extend({ secret: z.string() }),
        },
      },
    },
    async ({ context, caller, body }) => json(await createWebhook(context, caller, body), 201),
  ),
  operation(
    {
      ...keyed,
      id: "listWebhooks",
      method: "get",
      path: "/v0/webhooks",
      summary: "List this key's webhooks",
      replies: {
        200: {
          description: "All of them.",
          schema: z.object({ webhooks: z.array(webhookSchema) }),
        },
      },
    },
    async ({ context, caller }) => json({ webhooks: await getWebhooks(context, caller) }),
  ),
  operation(
    {
      ...keyed,
      id: "deleteWebhook",
      method: "delete",
      path: "/v0/webhooks/{id}",
      summary: "Delete a webhook",
      params: idParams,
      replies: { 204: { description: "Nothing more is sent to it." }, 404: NO_SUCH_WEBHOOK },
    },
    async ({ context, caller, params }) => {
      await removeWebhook(context, caller, params.id);
      return noContent();
    },
  ),
  operation(
    {
      ...keyed,
      id: "listDeliveries",
      method: "get",
      path: "/v0/webhooks/{id}/deliveries",
      summary: "List a webhook's deliveries, the newest first",
      params: idParams,
      query: pageQuery(z.tuple([z.int(), z.string()])),
      replies: { 200: pageReply("deliveries", deliverySchema), 404: NO_SUCH_WEBHOOK },
    },
    async ({ context, caller, params, query }) =>
      pageJson("deliveries", await getDeliveries(context, caller, params.id, query)),
  ),
];
