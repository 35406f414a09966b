import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { type ListPage, type PageRequest, paginate } from "../../shared/paging.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Context } from "../context.ts";
import { commit } from "../database/database.ts";
import { JOB_KINDS } from "../database/schema.ts";
import { dispatchSoon } from "./dispatch.ts";
import { type JobId, listDead, markDead, revive } from "./store/jobs.ts";

export const jobIdSchema = z.object({ kind: z.enum(JOB_KINDS), ref: z.string() });

export const deadLetterSchema = jobIdSchema
  .extend({ id: z.string(), dead_at: z.iso.datetime(), error: z.string().nullable() })
  .meta({ id: "DeadLetter" });

export const recordDeadLetters = ({ db }: Context, ids: readonly JobId[]): Promise<void> =>
  commit(
    db,
    ids.map((id) => markDead(db, id, Date.now())),
  );

export const listDeadLetters = (
  { db }: Context,
  request: PageRequest<[string, string]>,
): Promise<ListPage<z.infer<typeof deadLetterSchema>>> =>
  paginate(request, async (limit, after) =>
    (await listDead(db, limit, after)).map(({ kind, ref, dead_at, last_error }) => ({
      item: {
        id: `${kind}:${ref}`,
        kind,
        ref,
        dead_at: timestamp(dead_at ?? 0),
        error: last_error,
      },
      position: [ref, kind] satisfies [string, string],
    })),
  );

export async function replayAll(context: Context): Promise<number> {
  const replayed = await revive(context.db);
  await dispatchSoon(context);
  return replayed;
}

export async function replayOne(context: Context, id: string): Promise<number> {
  const [kind, ref] = id.split(/:(.*)/);
  const { data: job } = jobIdSchema.safeParse({ kind, ref });
  const replayed = job && (await revive(context.db, job));
  if (!replayed)
    throw new Refusal(
      "NOT_FOUND",
      "id: no dead letter has this id. GET /v0/dead-letters lists them.",
    );
  await dispatchSoon(context);
  return replayed;
}
