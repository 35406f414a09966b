import { eq, sql } from "drizzle-orm";
import type { Database } from "../../../infra/database/database.ts";
import { markets, plans, resolutions, takedowns } from "../../../infra/database/schema.ts";
import { dropJobsAbout } from "../../../infra/jobs/store/jobs.ts";
import type { Plan } from "../../plans/plan.ts";
import type { Definition } from "../definition.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    definition: Definition;
  }
}

export interface StoredMarket {
  /** Unmasked, for the source reader alone. */
  definition: Definition;
  market_hash: string;
  frozenPlan: Plan | null;
  resolution: typeof resolutions.$inferSelect | null;
}

export const findMarket = (db: Database, id: string): Promise<StoredMarket | undefined> =>
  db
    .select({
      definition: markets.definition,
      market_hash: markets.market_hash,
      frozenPlan: plans.plan,
      resolution: resolutions,
    })
    .from(markets)
    .leftJoin(plans, eq(plans.market_id, markets.id))
    .leftJoin(resolutions, eq(resolutions.market_id, markets.id))
    .where(eq(markets.id, id))
    .get();

/** Why a market can no longer be rated, if it cannot. */
export async function findClosedReason(
  db: Database,
  id: string,
): Promise<"taken_down" | "resolved" | null> {
  const { closure } = await db.get<{
    closure: "taken_down" | "resolved" | null;
  }>(sql`select coalesce(
    (select 'taken_down' from takedowns where market_id = ${id}),
    (select status from resolutions where market_id = ${id} and status = 'resolved')) as closure`);
  return closure;
}

/** Deletes a market with all that hangs from it. False if there never was one. */
export async function takeDown(db: Database, id: string, now: number): Promise<boolean> {
  if (!(await findMarket(db, id))) return (await findClosedReason(db, id)) === "taken_down";
  await db.batch([
    db.insert(takedowns).values({ market_id: id, taken_down_at: now }).onConflictDoNothing(),
    dropJobsAbout(db, id),
    db.delete(markets).where(eq(markets.id, id)),
  ]);
  return true;
}
