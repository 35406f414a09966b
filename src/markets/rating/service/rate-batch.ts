import { admit, type Caller, ownerOf } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { dispatchSoon } from "../../../infra/jobs/dispatch.ts";
import type { JobWorker } from "../../../infra/jobs/job-worker.ts";
import { randomHex } from "../../../shared/digest.ts";
import { describeIssues } from "../../../shared/fields.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import type { UrlPolicy } from "../../../shared/url-guard.ts";
import { forgetBadgeState } from "../../badges/service/badge-state.ts";
import { definitionSchema } from "../../definition/definition.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import type { Batch, BatchOutcome } from "../batch.ts";
import { gateError, type Rating } from "../rating.ts";
import {
  completeItem,
  countWaiting,
  findWaitingDefinition,
  insertBatch,
  listItems,
  type NewItem,
} from "../store/batches.ts";
import { assertFetchable, prepareRating } from "./rate-market.ts";

const MAX_WAITING_PER_KEY = 5000;

function failure(error: unknown): BatchOutcome {
  // An outage of ours is no verdict on the market, so the job is tried again.
  if (!(error instanceof Refusal) || error.code === "UNAVAILABLE") throw error;
  return { status: "failed", error: error.body };
}

function itemOf(market: unknown, policy: UrlPolicy): NewItem {
  try {
    const { data: definition, error } = definitionSchema.safeParse(market);
    if (!definition) throw invalid(describeIssues(error, "market"));
    assertFetchable(definition, policy);
    return { definition };
  } catch (error) {
    return { outcome: failure(error) };
  }
}

export async function submitBatch(
  context: Context,
  caller: Caller,
  markets: readonly unknown[],
): Promise<string> {
  const owner = ownerOf(caller);
  await admit(context, caller);
  if (
    caller.role === "key" &&
    (await countWaiting(context.db, owner)) + markets.length > MAX_WAITING_PER_KEY
  ) {
    const message = `A key may have ${MAX_WAITING_PER_KEY} markets waiting to be rated. Let earlier batches finish.`;
    throw new Refusal("RATE_LIMITED", message, { retryAfterSeconds: 60 });
  }
  const policy = sourcePolicyOf(context);
  const id = `batch_${randomHex(12)}`;
  await insertBatch(
    context.db,
    { id, owner, created_at: Date.now() },
    markets.map((market) => itemOf(market, policy)),
  );
  await dispatchSoon(context);
  return id;
}

export async function getBatch({ db }: Context, caller: Caller, id: string): Promise<Batch> {
  const rows = await listItems(db, id);
  if (!rows[0] || (caller.role !== "admin" && rows[0].owner !== ownerOf(caller))) {
    throw new Refusal("NOT_FOUND", "id: this key has no batch with this id.");
  }
  const items = rows.map(({ outcome }, index) => ({
    index,
    ...(outcome ?? { status: "queued" as const }),
  }));
  const completed = rows.filter(({ outcome }) => outcome).length;
  const started = rows.some(({ outcome }) => outcome?.id);
  return {
    id,
    status: completed === rows.length ? "done" : started ? "running" : "queued",
    total: rows.length,
    completed,
    items,
  };
}

function outcomeOf(rating: Rating): BatchOutcome {
  const error = gateError(rating);
  return {
    status: error ? "failed" : "rated",
    id: rating.id,
    rating: rating.rating_band.rating,
    final_score: rating.final_score,
    error,
  };
}

export const rateBatchItem: JobWorker = async (context, { ref }) => {
  const { db } = context;
  const definition = await findWaitingDefinition(db, ref);
  if (!definition) return {};
  try {
    const { rating, writes } = await prepareRating(context, definition, false);
    return {
      writes: [...writes, completeItem(db, ref, outcomeOf(rating))],
      afterCommit: () => forgetBadgeState(rating.id),
    };
  } catch (error) {
    return { writes: [completeItem(db, ref, failure(error))] };
  }
};
