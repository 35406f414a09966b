import { MINUTE } from "../../shared/calendar.ts";
import type { Bindings, Context } from "../context.ts";
import type { JobKind } from "../database/schema.ts";
import { logFault } from "../log.ts";
import { takeSendable } from "./store/jobs.ts";

const QUEUES = {
  resolve: "TIMELY_JOBS",
  draft: "TIMELY_JOBS",
  tally: "TIMELY_JOBS",
  question: "ROUND_JOBS",
  watch: "BULK_JOBS",
  recheck: "BULK_JOBS",
  rate: "BULK_JOBS",
  deliver: "BULK_JOBS",
} as const satisfies Record<JobKind, keyof Bindings>;

const PAGE_SIZE = 500;
const MESSAGES_PER_SEND = 100;
/** Jobs due before the next sweep are sent now with a delay, so that none is late by a cron's period. */
const LOOKAHEAD = MINUTE;

/** Sends a message for each job that needs one, a page at a time. */
export async function dispatch({ db, bindings }: Context, maxPages: number): Promise<void> {
  for (let page = 0; page < maxPages; page++) {
    const now = Date.now();
    const due = await takeSendable(db, now, now + LOOKAHEAD, PAGE_SIZE);
    for (const [queue, group] of Map.groupBy(due, ({ kind }) => bindings[QUEUES[kind]])) {
      const messages = group.map(({ kind, ref, due_at }) => ({
        body: { kind, ref },
        delaySeconds: Math.max(0, Math.ceil((due_at - now) / 1000)),
      }));
      for (let at = 0; at < messages.length; at += MESSAGES_PER_SEND) {
        await queue.sendBatch(messages.slice(at, at + MESSAGES_PER_SEND));
      }
    }
    if (due.length < PAGE_SIZE) return;
  }
}

/** Starts work that was just stored, without waiting for the sweep. If this fails, the sweep still finds it. */
export const dispatchSoon = (context: Context): Promise<void> =>
  dispatch(context, 2).catch((error) => logFault("dispatch.failed", error));
