import { eq, sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { plans } from "../../../infra/database/schema.ts";
import type { Plan } from "../plan.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    plan: Plan;
  }
}

export async function findFrozenPlan(db: Database, id: string): Promise<Plan | undefined> {
  const row = await db
    .select({ plan: plans.plan })
    .from(plans)
    .where(eq(plans.market_id, id))
    .get();
  return row?.plan;
}

/** The first plan stands for good. With none, a later rating or attempt may still bring one. */
export function freezePlan(db: Database, id: string, plan: Plan | null, now: number): Statement[] {
  if (!plan) return [];
  const row = { market_id: id, plan, frozen_at: now };
  const marketExists = sql`where exists (select 1 from markets where id = ${id})`;
  return [insertFrom(db, plans, row, marketExists).onConflictDoNothing()];
}
