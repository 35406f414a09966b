// Runs inside the Worker, appended to its bundle, so that the product needs no hooks for it.
import { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import { faultDice } from "./dice.ts";
import { CONTROL_PATH, type Control, FAULT_MARK, type FaultKind } from "./protocol.ts";

type Call = (...args: unknown[]) => Promise<unknown>;
type Statement = Record<"run" | "all" | "raw" | "first", Call> & {
  bind(...values: unknown[]): Statement;
};

interface Bindings {
  DB: { prepare(text: string): Statement; batch: Call };
  BLOCKLIST: { get: Call };
  RATE_LIMITER: { getByName(name: string): { admit: Call } };
  TIMELY_JOBS: { sendBatch: Call };
  ROUND_JOBS: { sendBatch: Call };
  BULK_JOBS: { sendBatch: Call };
}

type Handler = (event: unknown, bindings: Bindings, context: unknown) => Promise<unknown>;
type Failure = { message: string; retryable?: true; overloaded?: true };

const LOST: Failure = { message: "Network connection lost.", retryable: true };
const D1: Failure[] = [
  LOST,
  { message: "D1_ERROR: Network connection lost." },
  { message: "D1_ERROR: D1 DB is overloaded. Requests queued for too long." },
  {
    message: "D1_ERROR: D1 DB storage operation exceeded timeout which caused object to be reset.",
  },
];
const KV: Failure[] = [
  LOST,
  { message: "KV GET failed: 500 Internal Server Error" },
  { message: "KV GET_BULK failed: 429 Too Many Requests" },
];
const LIMITER: Failure[] = [
  LOST,
  { message: "Durable Object reset because its code was updated.", retryable: true },
  { message: "Durable Object is overloaded.", retryable: true, overloaded: true },
];
const QUEUE: Failure[] = [LOST, { message: "Queue sendBatch failed: Internal Server Error" }];

/** The rarer the call, the likelier its failure. */
const CHANCES = {
  "D1, before the call": 0.02,
  "D1, after a write landed": 0.06,
  KV: 0.02,
  limiter: 0.15,
  "queue, before the send": 0.2,
  "queue, after the send": 0.25,
} satisfies Partial<Record<FaultKind, number>>;

export function injectFaults(
  worker: Record<"fetch" | "scheduled" | "queue", Handler>,
  seed: number,
): void {
  const random = new Random(seed, "bindings");
  const fails = faultDice(random);
  let control: Control = { isFaulty: false, clockAhead: 0 };
  const realNow = Date.now;
  Date.now = (): number => realNow() + control.clockAhead;

  function maybeFail(kind: keyof typeof CHANCES, failures: readonly Failure[]): void {
    if (!control.isFaulty || !fails(kind, CHANCES[kind])) return;
    console.log(FAULT_MARK + kind);
    const failure = failures[Math.floor(random.uniform() * failures.length)];
    throw Object.assign(new Error(failure?.message), failure);
  }

  async function query(isWrite: boolean, run: () => Promise<unknown>): Promise<unknown> {
    maybeFail("D1, before the call", D1);
    const result = await run();
    if (isWrite) maybeFail("D1, after a write landed", D1);
    return result;
  }

  const statement = (real: Statement, isWrite: boolean): Statement & { real: Statement } => ({
    real,
    bind: (...values) => statement(real.bind(...values), isWrite),
    run: () => query(isWrite, () => real.run()),
    all: () => query(isWrite, () => real.all()),
    raw: () => query(isWrite, () => real.raw()),
    first: (...args) => query(isWrite, () => real.first(...args)),
  });

  const queue = (real: { sendBatch: Call }): { sendBatch: Call } => ({
    async sendBatch(messages) {
      maybeFail("queue, before the send", QUEUE);
      await real.sendBatch(messages);
      maybeFail("queue, after the send", QUEUE);
    },
  });

  const wrap = (real: Bindings): Bindings => ({
    ...real,
    DB: {
      prepare: (text) => statement(real.DB.prepare(text), !/^\s*select/i.test(text)),
      batch: (all) =>
        query(true, () => real.DB.batch((all as { real: Statement }[]).map((each) => each.real))),
    },
    BLOCKLIST: {
      async get(...args) {
        maybeFail("KV", KV);
        return real.BLOCKLIST.get(...args);
      },
    },
    RATE_LIMITER: {
      getByName: (name) => ({
        async admit(limit) {
          maybeFail("limiter", LIMITER);
          return real.RATE_LIMITER.getByName(name).admit(limit);
        },
      }),
    },
    TIMELY_JOBS: queue(real.TIMELY_JOBS),
    ROUND_JOBS: queue(real.ROUND_JOBS),
    BULK_JOBS: queue(real.BULK_JOBS),
  });

  let wrapped: Bindings | undefined;
  for (const name of ["fetch", "scheduled", "queue"] as const) {
    const handle = worker[name];
    worker[name] = async (event, real, context) => {
      if (event instanceof Request && event.url.endsWith(CONTROL_PATH)) {
        const { sql, ...given } = (await event.json()) as Control & { sql: string };
        control = given;
        return Response.json(await real.DB.prepare(sql).all());
      }
      wrapped ??= wrap(real);
      return handle(event, wrapped, context);
    };
  }
}
