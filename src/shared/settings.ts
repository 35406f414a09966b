import * as z from "zod";
import { choice, expected, typed } from "./fields.ts";

const whole = (fallback: number, min: number) =>
  typed(
    (text) => (Number.isNaN(Number(text)) ? text : Number(text)),
    z.int(expected("a whole number")).min(min, `must be at least ${min}`),
  ).default(fallback);
const flag = z.preprocess(String, choice(["true", "false"])).transform((word) => word === "true");
const list = z
  .string()
  .transform((names): string[] => names.match(/[^\s,]+/g) ?? [])
  .default([]);
const word = z.coerce.string().trim().optional();

/** The Worker's variables and secrets. docs/operating.md explains each. */
export const settingsSchema = z.object({
  ADMIN_TOKEN: word,
  RATE_LIMIT_PER_MINUTE: whole(10, 1),
  ALLOW_PRIVATE_SOURCES: flag.default(false),
  SOURCE_TIMEOUT_MS: whole(8000, 1),
  HISTORY_MIN_LEAD_SECONDS: whole(3600, 0),
  HISTORY_DAILY_CREDITS: whole(3, 0),
  HISTORY_EXEMPT_PROVIDERS: list.transform((names) => names.map((name) => name.toLowerCase())),
  WATCH_INTERVAL_SECONDS: whole(21_600, 1),
  WATCHED_ANONYMOUS_MARKETS: whole(1000, 0),
  // No less than a feed's longest backfill and horizon together.
  RETENTION_DAYS: whole(90, 45),
  METACULUS_TOKEN: word,
  BLOCKFORECAST_API_KEY: word,
  PYTH_API_KEY: word,
  MODEL_BASE_URL: typed(
    String,
    z.url({ protocol: /^https?$/, error: "must be an http(s) URL" }),
  ).optional(),
  MODEL_NAME: word,
  MODEL_CHOICES: list,
  MODEL_API_KEY: word,
  MODEL_DAILY_CALLS: whole(3000, 0),
  MODEL_TIMEOUT_MS: whole(20_000, 1),
});

export type Settings = z.infer<typeof settingsSchema>;

/** The settings among some variables. One that is set to nothing counts as not set. */
export const pickSettings = (variables: object): Record<string, string> =>
  Object.fromEntries(
    Object.entries(variables).filter(
      ([name, value]) => name in settingsSchema.shape && String(value).trim() !== "",
    ),
  );
