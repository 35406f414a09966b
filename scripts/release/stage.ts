import type { Miniflare } from "miniflare";
import { fireCron } from "../../src/app/cli/cron.ts";
import { type RuntimeOptions, startRuntime } from "../../src/app/cli/runtime.ts";
import { MINUTE } from "../../src/shared/calendar.ts";
import { CLOCK_PATH, withClock } from "../support/clock.ts";
import { fakeModelReply } from "../support/fake-model.ts";

const ADMIN_TOKEN = "recording";
const MAX_ROUNDS = 50;

/** The built Worker, whose clock and jobs move only when told to. */
export interface Stage {
  runtime: Miniflare;
  /** As the admin, unless a key is given. Throws unless it succeeds. */
  call<Reply>(method: string, path: string, body?: unknown, key?: string): Promise<Reply>;
  /** Moves the clock, and runs each job that is then due. Throws if one fails. */
  workAt(time: number): Promise<void>;
}

/** The model, a price feed and a webhook's receiver. The sample sources are in the Worker. */
function inventedWeb({ url }: { url: string }): Response {
  const { hostname, searchParams } = new URL(url);
  if (hostname === "model.example") return fakeModelReply();
  if (hostname === "venue.example") return new Response("Received.");
  if (hostname !== "data-api.binance.vision") return new Response(null, { status: 404 });
  const bars: number[][] = [];
  const end = Number(searchParams.get("endTime"));
  for (let opens = Number(searchParams.get("startTime")); opens <= end; opens += MINUTE)
    bars.push([opens, 0, 0, 0, 100 + ((opens / MINUTE) % 7)]);
  return Response.json(bars);
}

async function runDueJobs(runtime: Miniflare, time: number): Promise<void> {
  const [db, worker] = await Promise.all([runtime.getD1Database("DB"), runtime.getWorker()]);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const due = await db.prepare("select * from jobs where due_at <= ?").bind(time).all();
    if (due.results.length === 0) return;
    for (const { kind, ref, last_error } of due.results) {
      if (last_error) throw new Error(`The ${kind} job failed: ${last_error}`);
      const message = { id: "0", timestamp: new Date(time), attempts: 1, body: { kind, ref } };
      await worker.queue("assay-bulk", [message]);
    }
  }
  throw new Error("The jobs never came to rest.");
}

export type StageOptions = Pick<RuntimeOptions, "script" | "dataFolder" | "migrations"> & {
  outbound?: RuntimeOptions["outbound"];
  time: number;
  settings?: Record<string, string>;
};

export async function onStage<Result>(
  { script, time, settings, outbound = inventedWeb, ...options }: StageOptions,
  act: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const runtime = await startRuntime({
    ...options,
    script: withClock(script, time),
    settings: { ADMIN_TOKEN, ...settings },
    outbound,
    runsJobs: false,
    log: () => {},
  });
  const origin = await runtime.ready;
  async function call<Reply>(
    method: string,
    path: string,
    body?: unknown,
    key = ADMIN_TOKEN,
  ): Promise<Reply> {
    const headers = { authorization: `Bearer ${key}` };
    const reply = await fetch(new URL(path, origin), {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${path} answered ${reply.status}: ${text}`);
    return JSON.parse(text || "null");
  }
  async function workAt(later: number): Promise<void> {
    await call("GET", `${CLOCK_PATH}?${later}`);
    await fireCron(runtime);
    await runDueJobs(runtime, later);
  }
  try {
    return await act({ runtime, call, workAt });
  } finally {
    await runtime.dispose();
  }
}
