import { describeIssues } from "../shared/fields.ts";
import { Refusal } from "../shared/refusal.ts";
import { pickSettings, type Settings, settingsSchema } from "../shared/settings.ts";
import type { RateLimiter } from "./access/rate-limiter.ts";
import { type Database, openDatabase } from "./database/database.ts";
import { connectionPool, type Pool } from "./fetch/http.ts";
import type { OutboundPolicy } from "./fetch/policy.ts";
import type { JobId } from "./jobs/store/jobs.ts";
import type { Model, Transport } from "./model/model.ts";
import type { WorkersAi } from "./model/workers-ai.ts";

export interface Bindings {
  DB: D1Database;
  BLOCKLIST: KVNamespace;
  RATE_LIMITER: DurableObjectNamespace<RateLimiter>;
  TIMELY_JOBS: Queue<JobId>;
  ROUND_JOBS: Queue<JobId>;
  BULK_JOBS: Queue<JobId>;
  AI?: WorkersAi;
}

/** Everything that a workflow may use. */
export interface Context {
  bindings: Bindings;
  db: Database;
  settings: Settings;
  model: Model | undefined;
  pool: Pool;
  /** The host of the request being served; jobs have none. */
  ownHost?: string;
}

function modelOf({ AI }: Bindings, settings: Settings): Model | undefined {
  const { MODEL_BASE_URL, MODEL_NAME, MODEL_API_KEY, MODEL_TIMEOUT_MS } = settings;
  const connect = MODEL_BASE_URL
    ? async () =>
        (await import("./model/openai-compatible.ts")).openAiCompatible(
          MODEL_BASE_URL,
          MODEL_NAME,
          MODEL_API_KEY,
        )
    : AI && (async () => (await import("./model/workers-ai.ts")).workersAi(AI, MODEL_NAME));
  if (!connect) return undefined;
  const transport: Transport = async (request, signal) => (await connect())(request, signal);
  return { transport, timeoutMs: MODEL_TIMEOUT_MS };
}

const configured = new WeakMap<Bindings, Omit<Context, "pool">>();

function configure(bindings: Bindings): Omit<Context, "pool"> {
  const { data: settings, error } = settingsSchema.safeParse(pickSettings(bindings));
  if (!settings)
    throw new Refusal("UNAVAILABLE", "The service is misconfigured.", {
      details: describeIssues(error),
    });
  return { bindings, settings, db: openDatabase(bindings.DB), model: modelOf(bindings, settings) };
}

/** Call this once for each invocation. */
export function contextOf(bindings: Bindings, ownHost?: string): Context {
  const shared = configured.get(bindings) ?? configure(bindings);
  configured.set(bindings, shared);
  return { ...shared, ownHost, pool: connectionPool() };
}

export const outboundPolicyOf = ({ settings, ownHost, pool }: Context): OutboundPolicy => ({
  ownHost,
  pool,
  allowPrivate: settings.ALLOW_PRIVATE_SOURCES,
  timeoutMs: settings.SOURCE_TIMEOUT_MS,
});
