import { type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { prices, questions, snapshots } from "../../../infra/database/competition-schema.ts";
import { deletePage, EXPIRY_PAGE, type Expiry } from "../../../infra/database/expiry.ts";

const ofCompetitions = (table: SQLiteTable): SQL =>
  sql`competitions c cross join ${table} on competition_id = c.id`;

export const expireCompetitions: Expiry = (db, cutoff, now) => [
  deletePage(db, prices, sql`prices where time < ${cutoff}`),
  deletePage(
    db,
    questions,
    sql`${ofCompetitions(questions)} where c.rules ->> 'asks' != 'probability' and closes_at < ${cutoff} and +stage in ('scored', 'void')`,
    EXPIRY_PAGE.cascading * 10,
  ),
  deletePage(
    db,
    snapshots,
    sql`${ofCompetitions(snapshots)} where start < min(${cutoff}, ${now} - 2000 * (c.rules ->> '$.windows.anchor')) and +snapshots.period < c.period`,
  ),
];
