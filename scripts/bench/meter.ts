import type { Script } from "../../src/app/cli/deployment.ts";
import { extended } from "../support/extend.ts";

/** The most that any one invocation did, and the totals over all of them. */
export interface Usage {
  queries: number;
  parameters: number;
  subrequests: number;
  messagesPerSend: number;
  rowsRead: number;
  rowsWritten: number;
  kvReads: number;
  objectCalls: number;
  messages: number;
}

export const METER_PATH = "/__meter";

// Runs inside the Worker.
const METER = `
import { AsyncLocalStorage as MeterStorage } from "node:async_hooks";
const meterStorage = new MeterStorage();
const meterBlank = () => ({ queries: 0, parameters: 0, subrequests: 0, messagesPerSend: 0, rowsRead: 0, rowsWritten: 0, kvReads: 0, objectCalls: 0, messages: 0 });
let meter = { most: meterBlank(), total: meterBlank() };
function meterNote(name, amount, isPeak) {
  const own = meterStorage.getStore() ?? meterBlank();
  own[name] = isPeak ? amount : own[name] + amount;
  meter.total[name] += amount;
  meter.most[name] = Math.max(meter.most[name], own[name]);
}
const unmeteredFetch = fetch;
globalThis.fetch = (...args) => (meterNote("subrequests", 1), unmeteredFetch(...args));
async function meterQuery(pending) {
  meterNote("queries", 1);
  const result = await pending;
  for (const { meta } of [result].flat()) {
    meterNote("rowsRead", meta.rows_read);
    meterNote("rowsWritten", meta.rows_written);
  }
  return result;
}
const meterStatement = (real, text) => ({
  real,
  bind: (...values) => (meterNote("parameters", values.length, true), meterStatement(real.bind(...values), text)),
  run: () => meterQuery(real.run()),
  all: () => meterQuery(real.all()),
  // Only all() reports rows. It merges a join's columns of one name, so a read is then made again.
  async raw() {
    const { results } = await meterQuery(real.all());
    return text.startsWith("select") ? real.raw() : results.map(Object.values);
  },
  first: (column) => (meterNote("queries", 1), real.first(column)),
});
const meterQueue = (real) => ({
  sendBatch(messages) {
    meterNote("subrequests", 1);
    meterNote("messages", messages.length);
    meterNote("messagesPerSend", messages.length, true);
    return real.sendBatch(messages);
  },
});
let meterBindings;
const metered = (handler) => (event, env, context) => {
  if (event.url?.endsWith("${METER_PATH}")) {
    const reply = Response.json(meter);
    meter = { most: meterBlank(), total: meterBlank() };
    return reply;
  }
  meterBindings ??= {
    ...env,
    DB: { prepare: (text) => meterStatement(env.DB.prepare(text), text), batch: (all) => meterQuery(env.DB.batch(all.map(({ real }) => real))) },
    BLOCKLIST: { get: (keys, type) => (meterNote("subrequests", 1), meterNote("kvReads", keys.length), env.BLOCKLIST.get(keys, type)) },
    RATE_LIMITER: { getByName: (name) => (meterNote("objectCalls", 1), env.RATE_LIMITER.getByName(name)) },
    TIMELY_JOBS: meterQueue(env.TIMELY_JOBS),
    ROUND_JOBS: meterQueue(env.ROUND_JOBS),
    BULK_JOBS: meterQueue(env.BULK_JOBS),
  };
  return meterStorage.run(meterBlank(), () => handler(event, meterBindings, context));
};
for (const name of Object.keys(worker_default)) worker_default[name] = metered(worker_default[name]);
`;

/** The built Worker with a count of its calls to the platform, read and reset at `METER_PATH`. */
export const withMeter = (script: Script): Script => extended(script, METER);
