import { and, eq, isNotNull, lte, type SQL, sql } from "drizzle-orm";
import { HOUR, MINUTE, SECOND } from "../../../shared/calendar.ts";
import { randomHex } from "../../../shared/digest.ts";
import { abortUnless, type Database, insertFrom, type Statement } from "../../database/database.ts";
import { type JobKind, jobs } from "../../database/schema.ts";

export interface JobId {
  kind: JobKind;
  ref: string;
}

export type Job = typeof jobs.$inferSelect;

/** No consumer outlives this. */
const LEASE = 15 * MINUTE;
export const RESEND = { soonest: 2 * MINUTE, latest: HOUR, nearDeadline: 5 * SECOND };

const withId = ({ kind, ref }: JobId): SQL | undefined =>
  and(eq(jobs.ref, ref), eq(jobs.kind, kind));

/** Adds a job for each row that `source` yields. Give the caller's own rule for one that exists. */
export const addJobs = (
  db: Database,
  job: { kind: JobKind; ref: string | SQL; due_at: number; anonymous?: boolean; deadline?: number },
  source: SQL,
) => insertFrom(db, jobs, { ...job, send_at: job.due_at }, source);

/**
 * Takes a page of jobs whose message should be sent by `horizon`, and sets when to send another in
 * case it is lost. One statement does both, so overlapping sweeps never take the same job.
 */
export function takeSendable(
  db: Database,
  now: number,
  horizon: number,
  limit: number,
): Promise<(JobId & { due_at: number })[]> {
  // The longer a job has waited, the likelier it is in a backlog that more messages would only lengthen.
  const patience = sql`min(${RESEND.latest}, max(${RESEND.soonest}, ${now} - due_at))`;
  const hurried = sql`iif(deadline > ${now}, min(${patience}, max(${RESEND.nearDeadline}, (deadline - max(due_at, ${now})) / 2)), ${patience})`;
  // Only a first message is sent ahead of time.
  const page = sql`select rowid from jobs where send_at <= ${horizon} and (send_at <= ${now} or send_at = due_at) order by send_at limit ${limit}`;
  return db
    .update(jobs)
    .set({ send_at: sql`cast(max(due_at, ${now}) + ${hurried} as integer)` })
    .where(sql`rowid in (${page})`)
    .returning({ kind: jobs.kind, ref: jobs.ref, due_at: jobs.due_at });
}

/** Leases a job that is due. `takeOver` is for a redelivery, whose earlier holder is known to be dead. */
export function leaseJob(
  db: Database,
  id: JobId,
  now: number,
  takeOver: boolean,
): Promise<Job | undefined> {
  return db
    .update(jobs)
    .set({ lease: randomHex(8), leased_until: now + LEASE })
    .where(
      and(withId(id), lte(jobs.due_at, now), takeOver ? undefined : lte(jobs.leased_until, now)),
    )
    .returning()
    .get();
}

const isHeld = ({ kind, ref, lease }: Job): SQL =>
  sql`ref = ${ref} and kind = ${kind} and lease = ${lease}`;
const RELEASED = { lease: null, leased_until: 0 };

/** Ends a run. Everything in the same batch is stored only if the lease is still held. */
export function finishJob(db: Database, job: Job, again: number | undefined): Statement[] {
  const next = {
    ...RELEASED,
    due_at: again,
    send_at: again,
    runs: job.runs + 1,
    last_error: null,
    dead_at: null,
  };
  return [
    abortUnless(db, sql`exists (select 1 from jobs where ${isHeld(job)})`),
    again === undefined
      ? db.delete(jobs).where(withId(job))
      : db.update(jobs).set(next).where(withId(job)),
  ];
}

export async function releaseJob(db: Database, job: Job, error: string): Promise<void> {
  await db
    .update(jobs)
    .set({ ...RELEASED, last_error: error })
    .where(isHeld(job));
}

export const dropJobsAbout = (db: Database, ref: string): Statement =>
  db.delete(jobs).where(eq(jobs.ref, ref));

export const markDead = (db: Database, id: JobId, now: number): Statement =>
  db
    .update(jobs)
    .set({ ...RELEASED, dead_at: now })
    .where(and(withId(id), lte(jobs.due_at, now)));

export const listDead = (
  db: Database,
  limit: number,
  after: [ref: string, kind: string] = ["", ""],
): Promise<Job[]> =>
  db
    .select()
    .from(jobs)
    .where(sql`dead_at is not null and (ref, kind) > (${after[0]}, ${after[1]})`)
    .orderBy(jobs.ref, jobs.kind)
    .limit(limit);

/** Makes one dead job, or all, due for a new message. Gives their number. */
export async function revive(db: Database, id?: JobId): Promise<number> {
  const { meta } = await db
    .update(jobs)
    .set({ dead_at: null, send_at: jobs.due_at })
    .where(and(isNotNull(jobs.dead_at), id && withId(id)));
  return meta.changes;
}
