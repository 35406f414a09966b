import * as z from "zod";
import { DAY, isoDay, MINUTE } from "../../shared/calendar.ts";
import type { Context } from "../context.ts";
import { JOB_KINDS } from "../database/schema.ts";
import { readStatusCounts } from "./store/status.ts";

const LATE = 5 * MINUTE;
const D1_BYTES = 10e9;
const NEARLY = 0.8;

export const statusSchema = z
  .object({
    problems: z.array(z.string()).describe("Empty when nothing needs an operator."),
    queue: z.object({
      lag_seconds: z.int().describe("How long the oldest due job has waited."),
      jobs: z.array(z.object({ kind: z.enum(JOB_KINDS), waiting: z.int(), lag_seconds: z.int() })),
    }),
    dead_letters: z.int(),
    overdue_resolutions: z.int().describe("Markets whose next attempt is over five minutes late."),
    model: z.object({
      configured: z.boolean(),
      calls_today: z.int(),
      daily_calls: z.int(),
      days: z
        .array(z.object({ day: z.iso.date(), calls: z.int() }))
        .describe("The last 30, newest first."),
    }),
    database_bytes: z.int(),
  })
  .meta({ id: "Status" });

export async function getStatus({
  db,
  settings,
  model,
}: Context): Promise<z.infer<typeof statusSchema>> {
  const now = Date.now();
  const { backlogs, dead, modelCalls, bytes } = await readStatusCounts(
    db,
    now,
    now - LATE,
    isoDay(now - 29 * DAY),
  );
  const jobs = backlogs.map(({ kind, waiting, oldest_due_at }) => ({
    kind,
    waiting,
    lag_seconds: Math.floor((now - oldest_due_at) / 1000),
  }));
  const calls_today = modelCalls.find(({ day }) => day === isoDay(now))?.calls ?? 0;
  const problems = [
    ...backlogs.map(
      ({ kind, late }) => late > 0 && `Over five minutes late: ${late} of the ${kind} jobs.`,
    ),
    dead > 0 && `Dead letters: ${dead}. GET /v0/dead-letters gives their errors.`,
    calls_today > NEARLY * settings.MODEL_DAILY_CALLS &&
      "Most of today's model budget is spent; only keyed resolutions still use it.",
    bytes > NEARLY * D1_BYTES && "The database is nearing D1's limit of 10 GB.",
  ];
  return {
    problems: problems.filter((problem) => problem !== false),
    queue: { lag_seconds: Math.max(0, ...jobs.map((job) => job.lag_seconds)), jobs },
    dead_letters: dead,
    overdue_resolutions: backlogs.find(({ kind }) => kind === "resolve")?.late ?? 0,
    model: {
      configured: model !== undefined,
      calls_today,
      daily_calls: settings.MODEL_DAILY_CALLS,
      days: modelCalls,
    },
    database_bytes: bytes,
  };
}
