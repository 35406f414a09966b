import { index, integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Definition } from "../market/definition.ts";
import type { Rating } from "../rating/rating.ts";

// Times are epoch milliseconds.

const flag = () => integer({ mode: "boolean" }).notNull();

export const markets = sqliteTable("markets", {
  id: text().primaryKey(),
  market_hash: text().notNull(),
  /** Unmasked, for the source reader. Never serve it. */
  definition: text({ mode: "json" }).$type<Definition>().notNull(),
  /** Masked, for lists. */
  prompt: text().notNull(),
  first_rated_at: integer().notNull(),
  current_rating: integer(),
  watch_since: integer(),
  watch_reason: text(),
});

/** Append-only, until a takedown. */
export const ratings = sqliteTable(
  "ratings",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    market_id: text()
      .notNull()
      .references(() => markets.id, { onDelete: "cascade" }),
    rated_at: integer().notNull(),
    rating_version: text().notNull(),
    final_score: real().notNull(),
    passed: flag(),
    /** False for a failed fetch that only put a passing market on watch. */
    took_effect: flag(),
    body: text({ mode: "json" }).$type<Rating>().notNull(),
  },
  (table) => [
    index("ratings_by_market").on(table.market_id),
    index("ratings_by_time").on(table.rated_at),
  ],
);

/** Ids that may not be rated again. Nothing else is kept of a market that was taken down. */
export const takedowns = sqliteTable("takedowns", {
  market_id: text().primaryKey(),
  taken_down_at: integer().notNull(),
});

export const providers = sqliteTable("providers", {
  provider: text().primaryKey(),
  successful_resolutions: integer().notNull().default(0),
});

export const apiKeys = sqliteTable("api_keys", {
  id: text().primaryKey(),
  key_hash: text().notNull().unique(),
  name: text().notNull(),
  rate_limit_per_minute: integer().notNull(),
  created_at: integer().notNull(),
  revoked_at: integer(),
});

export const modelUsage = sqliteTable("model_usage", {
  day: text().primaryKey(),
  calls: integer().notNull(),
});
