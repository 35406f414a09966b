import type { Miniflare } from "miniflare";

export type D1 = Awaited<ReturnType<Miniflare["getD1Database"]>>;

const CHUNK = 10_000;
const NEW_ID = "printf('%032x', n)";

/** The columns that must differ in each copy, by table. */
const COPIED: Record<string, Record<string, string>> = {
  markets: {
    id: NEW_ID,
    current_rating: "n",
    definition: "json_set(definition, '$.prompt', prompt || ' No. ' || n)",
  },
  ratings: { seq: "n", market_id: NEW_ID, rated_at: "rated_at - n" },
  plans: { market_id: NEW_ID },
  resolutions: { market_id: NEW_ID },
  market_hosts: { market_id: NEW_ID },
  jobs: { ref: NEW_ID },
};

/** Multiplies the one market in a database, with all its rows, until there are `total`. */
export async function cloneMarket(db: D1, total: number): Promise<void> {
  const original = await db.prepare("select id from markets").first("id");
  for (const [table, changed] of Object.entries(COPIED)) {
    const columns = (
      await db.prepare(`select name from pragma_table_info('${table}')`).raw<[string]>()
    ).flat();
    const key = Object.keys(changed).find((column) => changed[column] === NEW_ID);
    const copy = db.prepare(
      `with recursive copies(n) as (select ?1 union all select n + 1 from copies where n < ?2)
       insert into ${table} select ${columns.map((column) => changed[column] ?? column)} from ${table} cross join copies where ${key} = ?3`,
    );
    for (let from = 2; from <= total; from += CHUNK)
      await copy.bind(from, Math.min(total, from + CHUNK - 1), original).run();
  }
}
