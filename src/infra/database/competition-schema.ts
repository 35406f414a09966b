import { sql } from "drizzle-orm";
import {
  index,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
  uniqueIndex,
} from "drizzle-orm/sqlite-core";
import { json, type Stored } from "./column-types.ts";
import { markets } from "./schema.ts";

export const competitions = sqliteTable(
  "competitions",
  {
    id: text().primaryKey(),
    owner: text().notNull(),
    created_at: integer().notNull(),
    rules: json<Stored<"competitionRules">>().notNull(),
    /** The running checkpoint period: its number, its start, and when it ends. */
    period: integer().notNull().default(0),
    period_start: integer().notNull(),
    checkpoint_due: integer().notNull(),
    /** The feed has been read up to here. */
    feed_cursor: integer().notNull(),
    feed_error: text(),
    feed_retry_at: integer().notNull().default(0),
    tallied_at: integer().notNull(),
    standings: json<Stored<"standings">>().notNull(),
  },
  (table) => [index("competitions_by_time").on(table.created_at, table.id)],
);

const ofCompetition = () =>
  text()
    .notNull()
    .references(() => competitions.id, { onDelete: "cascade" });

export const entrants = sqliteTable(
  "entrants",
  {
    id: text().primaryKey(),
    competition_id: ofCompetition(),
    owner: text().notNull(),
    name: text().notNull(),
    kind: text().$type<"push" | "endpoint">().notNull(),
    /** Private, like the secret. */
    url: text(),
    secret: text(),
    /** Failures since the last success. */
    strikes: integer().notNull().default(0),
    latency_ms: integer(),
    deployment_id: text(),
    created_at: integer().notNull(),
  },
  (table) => [uniqueIndex("entrants_by_name").on(table.competition_id, table.name)],
);

export const questions = sqliteTable(
  "questions",
  {
    id: text().primaryKey(),
    competition_id: ofCompetition(),
    /** What it asks about, so that nothing is asked twice. */
    subject: text().notNull(),
    /** Set for a rated market, whose takedown takes the question too. */
    market_id: text().references(() => markets.id, { onDelete: "cascade" }),
    closes_at: integer().notNull(),
    stage: text().$type<Stored<"questionStage">>().notNull(),
    known_at: integer(),
    question: json<Stored<"question">>().notNull(),
    truth: json<Stored<"truth">>(),
    scored: json<Stored<"scoredRound">>(),
  },
  (table) => [
    uniqueIndex("questions_by_subject").on(table.competition_id, table.subject),
    index("questions_by_close").on(table.competition_id, table.closes_at, table.id),
    index("questions_by_stage").on(table.competition_id, table.stage, table.known_at, table.id),
    index("questions_by_market").on(table.market_id).where(sql`market_id is not null`),
  ],
);

export const forecasts = sqliteTable(
  "forecasts",
  {
    question_id: text()
      .notNull()
      .references(() => questions.id, { onDelete: "cascade" }),
    /** An entrant's id, or a baseline's. */
    entrant_id: text().notNull(),
    status: text().$type<"SUCCESS" | "FAILED" | "TIMEOUT">().notNull(),
    submitted_at: integer().notNull(),
    latency_ms: integer(),
    deployment_id: text(),
    error: text(),
    forecast: json<Stored<"forecast">>(),
  },
  (table) => [primaryKey({ columns: [table.question_id, table.entrant_id] })],
);

export const snapshots = sqliteTable(
  "snapshots",
  {
    competition_id: ofCompetition(),
    start: integer().notNull(),
    period: integer().notNull(),
    questions: integer().notNull(),
    totals: json<Stored<"snapshotTotals">>().notNull(),
    /** As they stood when the snapshot was last added to. */
    metrics: json<Stored<"snapshotMetrics">>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.competition_id, table.start, table.period] }),
    index("snapshots_by_period").on(table.competition_id, table.period),
  ],
);

export const checkpoints = sqliteTable(
  "checkpoints",
  {
    id: text().primaryKey(),
    competition_id: ofCompetition(),
    period: integer().notNull(),
    period_start: integer().notNull(),
    period_end: integer().notNull(),
    snapshot_count: integer().notNull(),
    status: text().$type<Stored<"checkpointState">>().notNull(),
    tx_hash: text(),
    submitted_at: integer(),
    awards: json<Stored<"awards">>().notNull(),
  },
  (table) => [uniqueIndex("checkpoints_by_period").on(table.competition_id, table.period)],
);

/** Shared by every competition on the same feed. */
export const prices = sqliteTable(
  "prices",
  {
    feed: text().notNull(),
    time: integer().notNull(),
    close: real().notNull(),
    ingested_at: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.feed, table.time] }),
    index("prices_by_time").on(table.time),
  ],
);
