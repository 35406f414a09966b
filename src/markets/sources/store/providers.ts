import { desc, eq, inArray, sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { countedPrompts, providers } from "../../../infra/database/schema.ts";
import type { SourceRecordEvent } from "../track-record.ts";

/** Successful resolutions by provider. One that is unknown is left out. */
export async function trackRecords(db: Database, names: string[]): Promise<Map<string, number>> {
  const rows = await db.select().from(providers).where(inArray(providers.provider, names));
  return new Map(rows.map((row) => [row.provider, row.successful_resolutions]));
}

export type StoredRecord = typeof providers.$inferSelect;

export const findRecord = (db: Database, provider: string): Promise<StoredRecord | undefined> =>
  db.select().from(providers).where(eq(providers.provider, provider)).get();

export const listRecords = (
  db: Database,
  limit: number,
  after?: [resolutions: number, provider: string],
): Promise<StoredRecord[]> =>
  db
    .select()
    .from(providers)
    .where(after && sql`(successful_resolutions, provider) < (${after[0]}, ${after[1]})`)
    .orderBy(desc(providers.successful_resolutions), desc(providers.provider))
    .limit(limit);

export interface Credit {
  marketId: string;
  promptHash: string;
  day: string;
  providers: { provider: string; conduct: SourceRecordEvent; dailyLimit: number }[];
}

/** Enters a resolved market in its providers' records, unless its prompt has counted before. */
export function creditProviders(
  db: Database,
  { marketId, promptHash, day, providers: entries }: Credit,
): Statement[] {
  const isFirst = sql`where exists (select 1 from counted_prompts where prompt_hash = ${promptHash} and market_id = ${marketId})`;
  const creditsToday = sql`iif(credit_day = ${day}, credits_that_day, 0)`;
  return [
    db
      .insert(countedPrompts)
      .values({ prompt_hash: promptHash, market_id: marketId })
      .onConflictDoNothing(),
    ...entries.map(({ provider, conduct, dailyLimit }) => {
      const earned = Number(conduct === "agreed" && dailyLimit > 0);
      const counts = {
        dissents: Number(conduct === "dissented"),
        failures: Number(conduct === "failed"),
      };
      const first = {
        provider,
        successful_resolutions: earned,
        credits_that_day: earned,
        credit_day: day,
        ...counts,
      };
      const granted = sql`(${earned} and ${creditsToday} < ${dailyLimit})`;
      return insertFrom(db, providers, first, isFirst).onConflictDoUpdate({
        target: providers.provider,
        set: {
          successful_resolutions: sql`successful_resolutions + ${granted}`,
          credits_that_day: sql`${creditsToday} + ${granted}`,
          credit_day: day,
          dissents: sql`dissents + excluded.dissents`,
          failures: sql`failures + excluded.failures`,
        },
      });
    }),
  ];
}
