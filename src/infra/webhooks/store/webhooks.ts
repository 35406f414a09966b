import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { randomHex } from "../../../shared/digest.ts";
import { type Database, insertFrom, type Statement } from "../../database/database.ts";
import { deletePage, type Expiry } from "../../database/expiry.ts";
import { deliveries, webhooks } from "../../database/schema.ts";
import { addJobs } from "../../jobs/store/jobs.ts";
import type { MarketEvent } from "../events.ts";

export type StoredWebhook = typeof webhooks.$inferSelect;
export type Delivery = typeof deliveries.$inferSelect;

/** False if the owner already has `limit` webhooks. */
export async function insertWebhook(
  db: Database,
  webhook: StoredWebhook,
  limit: number,
): Promise<boolean> {
  const hasRoom = sql`where (select count(*) from webhooks where owner = ${webhook.owner}) < ${limit}`;
  return (await insertFrom(db, webhooks, webhook, hasRoom)).meta.changes > 0;
}

export const listWebhooks = (db: Database, owner: string): Promise<StoredWebhook[]> =>
  db.select().from(webhooks).where(eq(webhooks.owner, owner)).orderBy(webhooks.created_at);

export const deleteWebhook = (db: Database, id: string): Statement =>
  db.delete(webhooks).where(eq(webhooks.id, id));

/**
 * Queues an event for each webhook that wants it, in the batch that makes it true. `computed` adds
 * fields that only the database knows; if one is null, the event did not happen.
 */
export function announce(
  db: Database,
  event: MarketEvent,
  computed: Record<string, SQL> = {},
): Statement[] {
  const prefix = `msg_${randomHex(12)}`;
  const created_at = Date.parse(event.timestamp);
  let payload = sql`${JSON.stringify(event)}`;
  let wanted = sql`exists (select 1 from json_each(events) where value = ${event.type})
    and (market_ids is null or exists (select 1 from json_each(market_ids) where value = ${event.data.id}))`;
  for (const [name, value] of Object.entries(computed)) {
    payload = sql`json_set(${payload}, ${`$.data.${name}`}, ${value})`;
    wanted = sql`${value} is not null and ${wanted}`;
  }
  const id = sql`${prefix} || '-' || webhooks.id`;
  const row = {
    id,
    webhook_id: sql`webhooks.id`,
    market_id: event.data.id,
    created_at,
    payload,
    status: "pending",
  } as const;
  const created = sql`from deliveries where id > ${prefix} and id < ${`${prefix}.`}`;
  return [
    insertFrom(db, deliveries, row, sql`from webhooks where ${wanted}`),
    addJobs(db, { kind: "deliver", ref: sql`id`, due_at: created_at }, created),
  ];
}

export const findDelivery = (
  db: Database,
  id: string,
): Promise<{ deliveries: Delivery; webhooks: StoredWebhook } | undefined> =>
  db
    .select()
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhook_id))
    .where(eq(deliveries.id, id))
    .get();

export const recordDelivery = (
  db: Database,
  id: string,
  status: Delivery["status"],
  last_result: string,
): Statement =>
  db
    .update(deliveries)
    .set({ status, last_result, attempts: sql`attempts + 1` })
    .where(eq(deliveries.id, id));

export const listDeliveries = (
  db: Database,
  webhookId: string,
  limit: number,
  after?: [createdAt: number, id: string],
): Promise<Delivery[]> =>
  db
    .select()
    .from(deliveries)
    .where(
      and(
        eq(deliveries.webhook_id, webhookId),
        after && sql`(created_at, id) < (${after[0]}, ${after[1]})`,
      ),
    )
    .orderBy(desc(deliveries.created_at), desc(deliveries.id))
    .limit(limit);

export const expireDeliveries: Expiry = (db, cutoff) => [
  deletePage(db, deliveries, sql`deliveries where created_at < ${cutoff} and status != 'pending'`),
];
