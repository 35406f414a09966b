import {
  createExecutionContext,
  createMessageBatch,
  createScheduledController,
  getQueueResult,
} from "cloudflare:test";
import { env } from "cloudflare:workers";
import worker from "../../src/worker.ts";
import { bindings, travelTo } from "./api.ts";
import { mail } from "./mail.ts";

export const sweep = (settings) =>
  worker.scheduled(createScheduledController(), bindings(settings));

/** Delivers messages as one batch, and gives those that the consumer asked to have again. */
export async function deliver(messages, settings) {
  if (messages.length === 0) return [];
  const batch = createMessageBatch(
    messages[0].queue,
    messages.map(({ body, attempts = 1 }, at) => ({
      id: String(at),
      timestamp: new Date(),
      body,
      attempts,
    })),
  );
  await worker.queue(batch, bindings(settings));
  const { retryMessages } = await getQueueResult(batch, createExecutionContext());
  return retryMessages.map(({ msgId }) => ({
    ...messages[msgId],
    attempts: (messages[msgId].attempts ?? 1) + 1,
  }));
}

/** Does all the work that is due now. */
export async function work(settings) {
  await sweep(settings);
  for (let ready = mail.take(); ready.length > 0; ready = mail.take()) {
    for (let at = 0; at < ready.length; at += 5) await deliver(ready.slice(at, at + 5), settings);
  }
}

/** Lets time pass, doing each job when it falls due. */
export async function workUntil(time, settings) {
  const end = new Date(time).getTime();
  for (let turn = 0; turn < 500; turn++) {
    await work(settings);
    const due = await env.DB.prepare("select min(due_at) as due from jobs").first("due");
    if (Date.now() >= end) return;
    travelTo(Math.min(end, Math.max(Date.now() + 1000, due ?? end)));
  }
  throw new Error("The jobs never came to rest.");
}

/** The real database, until call number `fatal`, before or after which the consumer dies and can do no more. */
export function dyingDatabase(fatal, when) {
  const state = { calls: 0, died: false };
  const guard =
    (run) =>
    async (...args) => {
      state.died ||= ++state.calls === fatal && when === "before";
      if (state.died) throw new Error("The consumer died.");
      const result = await run(...args);
      state.died ||= state.calls === fatal;
      if (state.died) throw new Error("The consumer died.");
      return result;
    };
  const wrap = (real) => ({
    real,
    bind: (...values) => wrap(real.bind(...values)),
    ...Object.fromEntries(
      ["run", "all", "raw", "first"].map((name) => [name, guard(() => real[name]())]),
    ),
  });
  const DB = {
    prepare: (text) => wrap(env.DB.prepare(text)),
    batch: guard((all) => env.DB.batch(all.map(({ real }) => real))),
  };
  return { DB, state };
}
