import { inArray } from "drizzle-orm";
import type { Database } from "./database.ts";
import { providers } from "./schema.ts";

/** Successful resolutions by provider. One that is unknown is left out. */
export async function trackRecords(db: Database, names: string[]): Promise<Map<string, number>> {
  const rows = await db.select().from(providers).where(inArray(providers.provider, names));
  return new Map(rows.map((row) => [row.provider, row.successful_resolutions]));
}
