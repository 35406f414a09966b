import { sql } from "drizzle-orm";
import {
  check,
  index,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
} from "drizzle-orm/sqlite-core";
import type { EventType } from "../webhooks/events.ts";
import { json, type Stored } from "./column-types.ts";

// Times are epoch milliseconds.

const flag = () => integer({ mode: "boolean" }).notNull();

const ofMarket = () =>
  text()
    .notNull()
    .references(() => markets.id, { onDelete: "cascade" });

export const markets = sqliteTable("markets", {
  id: text().primaryKey(),
  market_hash: text().notNull(),
  /** Unmasked, for the source reader. Never serve it. */
  definition: json<Stored<"definition">>().notNull(),
  /** Masked, for lists. */
  prompt: text().notNull(),
  first_rated_at: integer().notNull(),
  current_rating: integer(),
  watch_since: integer(),
  watch_reason: text(),
});

/** A row is never changed. Retention thins those that repeat a grade, and a takedown removes all. */
export const ratings = sqliteTable(
  "ratings",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    market_id: ofMarket(),
    rated_at: integer().notNull(),
    rating_version: text().notNull(),
    final_score: real().notNull(),
    grade: text().$type<Stored<"grade">>().notNull(),
    passed: flag(),
    /** False for a failed fetch that only put a passing market on watch. */
    took_effect: flag(),
    body: json<Stored<"rating">>().notNull(),
  },
  (table) => [
    index("ratings_by_market").on(table.market_id),
    index("ratings_by_time").on(table.rated_at),
  ],
);

/** How a market settles, as frozen with its first passing rating. A row is never changed. */
export const plans = sqliteTable("plans", {
  market_id: ofMarket().primaryKey(),
  plan: json<Stored<"plan">>().notNull(),
  frozen_at: integer().notNull(),
});

/** Ids that may not be rated again. Nothing else is kept of a market that was taken down. */
export const takedowns = sqliteTable("takedowns", {
  market_id: text().primaryKey(),
  taken_down_at: integer().notNull(),
});

/** The hosts of each open market's sources, labels reversed, so that a domain's are one range. */
export const marketHosts = sqliteTable(
  "market_hosts",
  { market_id: ofMarket(), reversed_host: text().notNull() },
  (table) => [
    primaryKey({ columns: [table.market_id, table.reversed_host] }),
    index("markets_by_host").on(table.reversed_host),
  ],
);

/** A row appears with a market's first passing rating, unless its window has already ended. */
export const resolutions = sqliteTable("resolutions", {
  market_id: ofMarket().primaryKey(),
  scheduled_at: integer().notNull(),
  status: text().$type<Stored<"resolutionStatus">>().notNull(),
  attempts: integer().notNull().default(0),
  verdict: json<Stored<"verdict">>(),
  closed_at: integer(),
});

/** How many markets of each grade have ended each way. It names none, so it outlives takedowns. */
export const endings = sqliteTable(
  "endings",
  {
    grade: text().$type<Stored<"grade">>().notNull(),
    ending: text().$type<Stored<"ending">>().notNull(),
    /** Whether they read a built-in sample source. */
    sample: flag(),
    markets: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.grade, table.ending, table.sample] })],
);

export const providers = sqliteTable(
  "providers",
  {
    provider: text().primaryKey(),
    successful_resolutions: integer().notNull().default(0),
    dissents: integer().notNull().default(0),
    failures: integer().notNull().default(0),
    credit_day: text(),
    credits_that_day: integer().notNull().default(0),
  },
  (table) => [index("providers_by_record").on(table.successful_resolutions, table.provider)],
);

/** The one market through which each prompt has counted towards track records. */
export const countedPrompts = sqliteTable("counted_prompts", {
  prompt_hash: text().primaryKey(),
  market_id: text().notNull(),
});

export const apiKeys = sqliteTable(
  "api_keys",
  {
    id: text().primaryKey(),
    key_hash: text().notNull().unique(),
    name: text().notNull(),
    rate_limit_per_minute: integer().notNull(),
    created_at: integer().notNull(),
    revoked_at: integer(),
    /** Set on a self-service key: the address that signed for it, in lower case. */
    wallet: text(),
  },
  (table) => [index("keys_by_wallet").on(table.wallet)],
);

/** Messages that a wallet may sign for a key. One is deleted as it is used. */
export const challenges = sqliteTable(
  "challenges",
  {
    nonce: text().primaryKey(),
    wallet: text().notNull(),
    message: text().notNull(),
    expires_at: integer().notNull(),
  },
  (table) => [index("challenges_by_expiry").on(table.expires_at)],
);

export const modelUsage = sqliteTable("model_usage", {
  day: text().primaryKey(),
  calls: integer().notNull(),
});

export const JOB_KINDS = [
  "resolve",
  "watch",
  "recheck",
  "rate",
  "deliver",
  "draft",
  "question",
  "tally",
] as const;
export type JobKind = (typeof JOB_KINDS)[number];

/** All work that is still to do. A queue message only points at a row here. */
export const jobs = sqliteTable(
  "jobs",
  {
    kind: text().$type<JobKind>().notNull(),
    /** What the job is about, such as a market's id. */
    ref: text().notNull(),
    anonymous: flag().default(false),
    due_at: integer().notNull(),
    /** When the sweep next sends a message: when due, and again if that one seems lost. */
    send_at: integer().notNull(),
    /** Lost messages are replaced sooner as this nears. */
    deadline: integer(),
    /** How many times it has run to its end. */
    runs: integer().notNull().default(0),
    lease: text(),
    leased_until: integer().notNull().default(0),
    last_error: text(),
    dead_at: integer(),
  },
  (table) => [
    primaryKey({ columns: [table.ref, table.kind] }),
    index("jobs_by_send_time").on(table.send_at),
    index("anonymous_watches").on(table.kind).where(sql`anonymous and kind = 'watch'`),
    index("dead_jobs").on(table.ref, table.kind).where(sql`dead_at is not null`),
  ],
);

/** Always empty. Inserting into it is how a statement rolls its whole batch back. */
export const aborts = sqliteTable("aborts", { reason: text() }, () => [
  check("batch_aborted", sql`false`),
]);

/** How far retention has gone through a table that keeps some of its old rows. */
export const pruned = sqliteTable("pruned", {
  name: text().primaryKey(),
  up_to: integer().notNull(),
});

export const batches = sqliteTable(
  "batches",
  {
    id: text().primaryKey(),
    owner: text().notNull(),
    created_at: integer().notNull(),
  },
  (table) => [index("batches_by_time").on(table.created_at)],
);

export const batchItems = sqliteTable(
  "batch_items",
  {
    batch_id: text()
      .notNull()
      .references(() => batches.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    /** Until it is rated; then the outcome takes its place. */
    definition: json<Stored<"definition">>(),
    outcome: json<Stored<"batchOutcome">>(),
  },
  (table) => [
    primaryKey({ columns: [table.batch_id, table.position] }),
    index("waiting_items").on(table.batch_id).where(sql`outcome is null`),
  ],
);

export const webhooks = sqliteTable(
  "webhooks",
  {
    id: text().primaryKey(),
    owner: text().notNull(),
    url: text().notNull(),
    /** Kept whole, since signing needs it. */
    secret: text().notNull(),
    events: json<EventType[]>().notNull(),
    market_ids: json<string[]>(),
    created_at: integer().notNull(),
  },
  (table) => [index("webhooks_by_owner").on(table.owner)],
);

export const deliveries = sqliteTable(
  "deliveries",
  {
    /** The event's id, a dash and the webhook's. */
    id: text().primaryKey(),
    webhook_id: text()
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    market_id: ofMarket(),
    created_at: integer().notNull(),
    /** The very bytes that are signed and sent. */
    payload: text().notNull(),
    status: text().$type<"pending" | "delivered" | "failed">().notNull(),
    attempts: integer().notNull().default(0),
    last_result: text(),
  },
  (table) => [
    index("deliveries_by_webhook").on(table.webhook_id, table.created_at, table.id),
    index("deliveries_by_market").on(table.market_id),
    index("deliveries_by_time").on(table.created_at),
  ],
);

export const drafts = sqliteTable(
  "drafts",
  {
    id: text().primaryKey(),
    owner: text().notNull(),
    created_at: integer().notNull(),
    run: json<Stored<"draftRun">>().notNull(),
  },
  (table) => [index("drafts_by_time").on(table.created_at)],
);
