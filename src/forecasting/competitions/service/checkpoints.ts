import * as z from "zod";
import type { Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { commit } from "../../../infra/database/database.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { choice, expected, text } from "../../../shared/fields.ts";
import { type ListPage, type PageRequest, paginate } from "../../../shared/paging.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { awardSchema, CHECKPOINT_STATES, type CheckpointState } from "../checkpoint.ts";
import {
  type Checkpoint,
  findCheckpoint,
  listCheckpoints,
  moveCheckpoint,
} from "../store/checkpoints.ts";
import { updateCompetition } from "../store/competitions.ts";
import { getCompetition, getOwnCompetition } from "./manage.ts";

export const checkpointSchema = z
  .object({
    id: z.string(),
    period_start: z.iso.datetime(),
    period_end: z.iso.datetime(),
    status: z.enum(CHECKPOINT_STATES),
    tx_hash: z.string().nullable(),
    submitted_at: z.iso.datetime().nullable(),
    awards: z.array(awardSchema).describe("Their shares total exactly 1,000,000,000."),
  })
  .meta({ id: "Checkpoint" });

export const txHash = text("the payment's transaction hash", 200);

export const moveSchema = z
  .object(
    { status: choice(CHECKPOINT_STATES), tx_hash: txHash.optional() },
    expected('a JSON object with "status"'),
  )
  .refine(({ status, tx_hash }) => status !== "SUBMITTED" || tx_hash, {
    path: ["tx_hash"],
    error: "is missing; SUBMITTED needs the transaction's hash",
  });

export type PublicCheckpoint = z.infer<typeof checkpointSchema>;

export const describeCheckpoint = ({
  id,
  period_start,
  period_end,
  status,
  tx_hash,
  submitted_at,
  awards,
}: Checkpoint): PublicCheckpoint => ({
  id,
  period_start: timestamp(period_start),
  period_end: timestamp(period_end),
  status,
  tx_hash,
  submitted_at: submitted_at === null ? null : timestamp(submitted_at),
  awards,
});

export async function getCheckpoints(
  context: Context,
  id: string,
  request: PageRequest<number>,
): Promise<ListPage<PublicCheckpoint>> {
  await getCompetition(context, id);
  return paginate(request, async (limit, before) =>
    (await listCheckpoints(context.db, id, limit, before)).map((each) => ({
      item: describeCheckpoint(each),
      position: each.period,
    })),
  );
}

export async function checkpointAt(
  { db }: Context,
  id: string,
  checkpointId: string,
): Promise<Checkpoint> {
  const checkpoint = await findCheckpoint(db, checkpointId);
  if (checkpoint?.competition_id !== id)
    throw new Refusal("NOT_FOUND", "checkpoint: this competition has no checkpoint with this id.");
  return checkpoint;
}

/** Ends the running period at the next cycle. */
export async function requestCheckpoint(
  context: Context,
  caller: Caller,
  id: string,
): Promise<void> {
  await getOwnCompetition(context, caller, id);
  await commit(context.db, [updateCompetition(context.db, id, { checkpoint_due: Date.now() })]);
}

/** Records what the organiser did elsewhere. Assay moves no funds. */
export async function advanceCheckpoint(
  context: Context,
  caller: Caller,
  place: { id: string; checkpoint: string },
  { status, tx_hash }: z.infer<typeof moveSchema>,
): Promise<Checkpoint> {
  await getOwnCompetition(context, caller, place.id);
  const current = await checkpointAt(context, place.id, place.checkpoint);
  const from: CheckpointState | undefined =
    CHECKPOINT_STATES[CHECKPOINT_STATES.indexOf(status) - 1];
  const changes =
    status === "SUBMITTED" ? { status, tx_hash, submitted_at: Date.now() } : { status };
  const moved = from && (await moveCheckpoint(context.db, current.id, from, changes));
  if (!moved)
    throw new Refusal(
      "CONFLICT",
      `status: a checkpoint moves only along ${CHECKPOINT_STATES.join(" → ")}, and this one is ${current.status}.`,
    );
  return moved;
}
