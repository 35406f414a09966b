import { inArray, sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { endings } from "../../../infra/database/schema.ts";
import type { Verdict } from "../../resolution/resolution.ts";
import { SAMPLE_HOSTS } from "../../samples/pages.ts";
import { GRADES } from "../bands.ts";
import type { Ending, EndingCount } from "../performance.ts";

declare module "../../../infra/database/column-types.ts" {
  interface ColumnTypes {
    ending: Ending;
  }
}

/**
 * The grade in effect when reading began: as the window opened, or at the first passing rating if
 * that came later. Retention drops only ratings that repeat the grade before, so it cannot move this.
 */
const gradeAtOpening = sql`(select grade from ratings where market_id = m.id and took_effect
  and rated_at <= max(r.scheduled_at, unixepoch(m.definition ->> 'resolution_start') * 1000)
  order by seq desc limit 1)`;

const readsSample = sql`exists (select 1 from json_each(m.definition, '$.source_urls') url,
  json_each(${JSON.stringify([...SAMPLE_HOSTS])}) host
  where substr(url.value, instr(url.value, '://') + 3) glob host.value || '[/:]*')`;

/** Counts a market that is still open, so it goes just before the write that closes it. */
export function countEnding(db: Database, id: string, verdict: Verdict): Statement {
  const undecided = verdict.void ? "void" : "unresolved";
  const ending = verdict.status === "resolved" ? "resolved" : undecided;
  return insertFrom(
    db,
    endings,
    { grade: gradeAtOpening, ending, sample: readsSample, markets: 1 },
    sql`from markets m join resolutions r on r.market_id = m.id
      where m.id = ${id} and r.closed_at is null and ${gradeAtOpening} is not null`,
  ).onConflictDoUpdate({
    target: [endings.grade, endings.ending, endings.sample],
    set: { markets: sql`markets + 1` },
  });
}

export const listEndings = (db: Database): Promise<EndingCount[]> =>
  db.select().from(endings).where(inArray(endings.grade, GRADES));
