import { sql } from "drizzle-orm";
import { type Database, insertFrom, type Statement } from "../../../infra/database/database.ts";
import { jobs, marketHosts } from "../../../infra/database/schema.ts";
import { addJobs } from "../../../infra/jobs/store/jobs.ts";
import { whereOpen } from "../../resolution/store/resolutions.ts";

/** "news.example.com" is "com.example.news.", so all that is under a domain shares its prefix. */
const reverse = (host: string): string => `${host.split(".").reverse().join(".")}.`;

export const recordHosts = (db: Database, id: string, hosts: readonly string[]): Statement =>
  insertFrom(
    db,
    marketHosts,
    { market_id: id, reversed_host: sql`value` },
    sql`from json_each(${JSON.stringify(hosts.map(reverse))}) ${whereOpen(id)}`,
  ).onConflictDoNothing();

/** Watches an open market, checking it by `due_at`. An anonymous one needs one of `anonymousLimit` places. */
export function scheduleWatch(
  db: Database,
  id: string,
  due_at: number,
  anonymousLimit: number | undefined,
): Statement {
  const anonymous = anonymousLimit !== undefined;
  const hasPlace = sql`exists (select 1 from jobs where ref = ${id} and kind = 'watch')
    or (select count(*) from jobs where anonymous and kind = 'watch') < ${anonymousLimit ?? 0}`;
  const source = anonymous ? sql`${whereOpen(id)} and (${hasPlace})` : whereOpen(id);
  return addJobs(db, { kind: "watch", ref: id, due_at, anonymous }, source).onConflictDoUpdate({
    target: [jobs.ref, jobs.kind],
    set: {
      anonymous: sql`anonymous and excluded.anonymous`,
      due_at: sql`min(due_at, excluded.due_at)`,
      send_at: sql`min(send_at, excluded.send_at)`,
    },
  });
}

/** Has every open market with a source under `domain` checked now, whether it is watched or not. */
export async function scheduleRechecks(db: Database, domain: string, now: number): Promise<void> {
  const prefix = reverse(domain);
  const affected = sql`from market_hosts where reversed_host >= ${prefix} and reversed_host < ${`${prefix.slice(0, -1)}/`}`;
  await addJobs(
    db,
    { kind: "recheck", ref: sql`market_id`, due_at: now },
    affected,
  ).onConflictDoUpdate({
    target: [jobs.ref, jobs.kind],
    // A check under way may have read the old list, so it loses its lease.
    set: { due_at: now, send_at: now, runs: 0, lease: null, leased_until: 0 },
  });
}
