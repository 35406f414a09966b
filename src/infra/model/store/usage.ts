import { sql } from "drizzle-orm";
import { isoDay } from "../../../shared/calendar.ts";
import type { Database } from "../../database/database.ts";
import { deletePage, type Expiry } from "../../database/expiry.ts";
import { modelUsage } from "../../database/schema.ts";

/** Counts calls against a day's total in one statement. False, and nothing counted, if they would pass `ceiling`. */
export async function spendCalls(
  db: Database,
  day: string,
  calls: number,
  ceiling: number,
): Promise<boolean> {
  if (calls > ceiling) return false;
  const total = sql`${modelUsage.calls} + ${calls}`;
  const spent = await db
    .insert(modelUsage)
    .values({ day, calls })
    .onConflictDoUpdate({
      target: modelUsage.day,
      set: { calls: total },
      setWhere: sql`${total} <= ${ceiling}`,
    })
    .returning();
  return spent.length > 0;
}

export const expireModelUsage: Expiry = (db, cutoff) => [
  deletePage(db, modelUsage, sql`model_usage where day < ${isoDay(cutoff)}`),
];
