import { type Bindings, contextOf } from "../../infra/context.ts";
import { dispatch } from "../../infra/jobs/dispatch.ts";
import { logFault } from "../../infra/log.ts";
import { pruneOldData } from "./retention.ts";

/** Ten thousand jobs, in about 140 calls to D1 and Queues. The rest wait for the next sweep. */
const MAX_PAGES = 20;

/** Finds all work that is due, including any whose message was lost, and clears out what has expired. */
export async function sweep(bindings: Bindings): Promise<void> {
  const context = contextOf(bindings);
  // Neither waits on the other's success: a full database must still be pruned.
  await Promise.all([
    dispatch(context, MAX_PAGES).catch((error) => logFault("sweep.failed", error)),
    pruneOldData(context).catch((error) => logFault("pruning.failed", error)),
  ]);
}
