import { sql } from "drizzle-orm";
import type { Database } from "../../database/database.ts";
import type { JobKind } from "../../database/schema.ts";
import { RESEND } from "./jobs.ts";

interface Backlog {
  kind: JobKind;
  waiting: number;
  oldest_due_at: number;
  /** Due since before `lateBefore`. */
  late: number;
}

export interface StatusCounts {
  backlogs: Backlog[];
  dead: number;
  modelCalls: { day: string; calls: number }[];
  bytes: number;
}

/** Reads only jobs that are nearly due: a due job's next message is never more than an hour off. */
export async function readStatusCounts(
  db: Database,
  now: number,
  lateBefore: number,
  sinceDay: string,
): Promise<StatusCounts> {
  const [backlogs, dead, modelCalls] = await Promise.all([
    db.all<Backlog>(sql`select kind, count(*) as waiting, min(due_at) as oldest_due_at, sum(due_at < ${lateBefore}) as late
      from jobs where send_at <= ${now + RESEND.latest} and due_at <= ${now} group by kind`),
    db.run(sql`select count(*) as jobs from jobs where dead_at is not null`),
    db.all<StatusCounts["modelCalls"][number]>(
      sql`select day, calls from model_usage where day >= ${sinceDay} order by day desc`,
    ),
  ]);
  return {
    backlogs,
    modelCalls,
    dead: Number(Object(dead.results[0]).jobs),
    bytes: dead.meta.size_after,
  };
}
