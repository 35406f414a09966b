import * as z from "zod";
import { domainSchema } from "../../../markets/sources/blocklist.ts";
import {
  blockDomain,
  readBlocklist,
  unblockDomain,
} from "../../../markets/sources/service/manage-blocklist.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";

const entry = {
  path: "/v0/blocklist/{domain}",
  tag: "Admin",
  access: "admin",
  params: z.object({ domain: domainSchema }),
  replies: {
    200: {
      description: "Done. Other locations may take a minute to follow.",
      schema: z.object({ domain: z.string(), blocked: z.boolean() }),
    },
  },
} as const;

export const blocklistRoutes = [
  operation(
    {
      id: "getBlocklist",
      method: "get",
      path: "/v0/blocklist",
      tag: "Sources",
      summary: "List the blocklisted domains",
      description: "An entry covers its subdomains, and the most specific entry or exemption wins.",
      replies: {
        200: {
          description: "The list.",
          schema: z.object({ domains: z.array(z.string()), exemptions: z.array(z.string()) }),
        },
      },
    },
    async ({ context }) => json(await readBlocklist(context)),
  ),
  operation(
    { ...entry, id: "blockDomain", method: "put", summary: "Blocklist a domain" },
    async ({ context, params }) => {
      await blockDomain(context, params.domain);
      return json({ ...params, blocked: true });
    },
  ),
  operation(
    {
      ...entry,
      id: "unblockDomain",
      method: "delete",
      summary: "Allow a domain, even one that a default entry covers",
    },
    async ({ context, params }) => {
      await unblockDomain(context, params.domain);
      return json({ ...params, blocked: false });
    },
  ),
];
