import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { randomHex } from "../../shared/digest.ts";
import { choice, expected, typed } from "../../shared/fields.ts";
import { type ListPage, type PageRequest, paginate } from "../../shared/paging.ts";
import { invalid, Refusal } from "../../shared/refusal.ts";
import { webUrl } from "../../shared/url.ts";
import { guardUrl } from "../../shared/url-guard.ts";
import { type Caller, ownerOf } from "../access/access.ts";
import type { Context } from "../context.ts";
import { outboundPolicyOf } from "../context.ts";
import { commit } from "../database/database.ts";
import { newSigningSecret } from "../fetch/signed-post.ts";
import { EVENT_TYPES } from "./events.ts";
import {
  deleteWebhook,
  insertWebhook,
  listDeliveries,
  listWebhooks,
  type StoredWebhook,
} from "./store/webhooks.ts";

const MAX_WEBHOOKS = 10;
const MAX_MARKET_IDS = 1000;
const marketId = typed(
  (id) => id.toLowerCase(),
  z.string().regex(/^[0-9a-f]{32}$/, expected("a market's id")),
);

export const newWebhookSchema = z.object(
  {
    url: webUrl(),
    events: z
      .array(choice(EVENT_TYPES), expected("a list of event types"))
      .min(1, "is empty; leave it out for all events")
      .default([...EVENT_TYPES]),
    market_ids: z
      .array(marketId, expected("a list of market ids"))
      .min(1, "is empty; leave it out for all markets")
      .max(MAX_MARKET_IDS, `is too long; list at most ${MAX_MARKET_IDS}`)
      .nullish()
      .describe("Leave out to hear of every market."),
  },
  expected("a JSON object"),
);

export const webhookSchema = z
  .object({
    id: z.string(),
    url: z.string(),
    events: z.array(z.enum(EVENT_TYPES)),
    market_ids: z.array(z.string()).nullable(),
    created_at: z.iso.datetime(),
  })
  .meta({ id: "Webhook" });

export const deliverySchema = z
  .object({
    id: z.string().describe("The webhook-id header."),
    status: z.enum(["pending", "delivered", "failed"]),
    attempts: z.int(),
    last_result: z.string().nullable(),
    event: z.object({
      type: z.enum(EVENT_TYPES),
      timestamp: z.iso.datetime(),
      data: z.looseObject({ id: z.string() }),
    }),
  })
  .meta({ id: "Delivery" });

type Webhook = z.infer<typeof webhookSchema>;

const describeWebhook = ({ id, url, events, market_ids, created_at }: StoredWebhook): Webhook => ({
  id,
  url,
  events,
  market_ids,
  created_at: timestamp(created_at),
});

export async function createWebhook(
  context: Context,
  caller: Caller,
  request: z.infer<typeof newWebhookSchema>,
): Promise<Webhook & { secret: string }> {
  const problem = guardUrl(request.url, outboundPolicyOf(context));
  if (problem) throw invalid([`url: ${problem}`]);
  const secret = newSigningSecret();
  const webhook = {
    ...request,
    market_ids: request.market_ids ?? null,
    id: `hook_${randomHex(8)}`,
    owner: ownerOf(caller),
    secret,
    created_at: Date.now(),
  };
  if (!(await insertWebhook(context.db, webhook, MAX_WEBHOOKS))) {
    throw invalid([`url: this key already has ${MAX_WEBHOOKS} webhooks; delete one first`]);
  }
  return { ...describeWebhook(webhook), secret };
}

export const getWebhooks = async ({ db }: Context, caller: Caller): Promise<Webhook[]> =>
  (await listWebhooks(db, ownerOf(caller))).map(describeWebhook);

async function assertOwned(context: Context, caller: Caller, id: string): Promise<void> {
  const owned = (await getWebhooks(context, caller)).some((webhook) => webhook.id === id);
  if (!owned) throw new Refusal("NOT_FOUND", "id: this key has no webhook with this id.");
}

export async function removeWebhook(context: Context, caller: Caller, id: string): Promise<void> {
  await assertOwned(context, caller, id);
  await commit(context.db, [deleteWebhook(context.db, id)]);
}

export async function getDeliveries(
  context: Context,
  caller: Caller,
  id: string,
  request: PageRequest<[number, string]>,
): Promise<ListPage<z.infer<typeof deliverySchema>>> {
  await assertOwned(context, caller, id);
  return paginate(request, async (limit, after) =>
    (await listDeliveries(context.db, id, limit, after)).map(
      ({ id: deliveryId, status, attempts, last_result, payload, created_at }) => ({
        item: { id: deliveryId, status, attempts, last_result, event: JSON.parse(payload) },
        position: [created_at, deliveryId] satisfies [number, string],
      }),
    ),
  );
}
