import * as z from "zod";
import {
  createKey,
  keySchema,
  listKeys,
  newKeySchema,
  revokeKey,
} from "../../../infra/access/manage-keys.ts";
import { pageQuery } from "../../../shared/paging.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json, noContent } from "../responses.ts";

const admin = { tag: "Admin", access: "admin" } as const;

export const keyRoutes = [
  operation(
    {
      ...admin,
      id: "createKey",
      method: "post",
      path: "/v0/keys",
      summary: "Create an API key",
      body: { schema: newKeySchema, maxBytes: 4096 },
      replies: {
        201: {
          description: "The key, which is shown only now.",
          schema: keySchema.extend({ key: z.string() }),
        },
      },
    },
    async ({ context, body }) => json(await createKey(context, body), 201),
  ),
  operation(
    {
      ...admin,
      id: "listKeys",
      method: "get",
      path: "/v0/keys",
      summary: "List the keys in force",
      query: pageQuery(z.string()),
      replies: {
        200: pageReply("keys", keySchema),
      },
    },
    async ({ context, query }) => pageJson("keys", await listKeys(context, query)),
  ),
  operation(
    {
      ...admin,
      id: "revokeKey",
      method: "delete",
      path: "/v0/keys/{id}",
      summary: "Revoke a key",
      params: idParams,
      replies: { 204: { description: "It no longer works." }, 404: refusal("No key has this id.") },
    },
    async ({ context, params }) => {
      await revokeKey(context, params.id);
      return noContent();
    },
  ),
];
