import * as z from "zod";
import { GRADES } from "../../markets/rating/bands.ts";
import { choice, expected, instant, text, typed } from "../../shared/fields.ts";
import { objectOf, whole } from "./fields.ts";
import { ensembleSchema } from "./maths/ensembles.ts";
import { METRIC_KEYS } from "./maths/metrics.ts";

export const WINDOWS = ["recent", "steady", "anchor"] as const;
export type Window = (typeof WINDOWS)[number];

export const RANK_KEYS = ["score", ...METRIC_KEYS] as const;

/** What each built-in entrant can answer. */
export const BASELINE_ASKS = {
  half: ["probability"],
  market_price: ["probability"],
  shrunk_market: ["probability"],
  contrarian: ["probability", "return"],
  momentum: ["return"],
  mean_reversion: ["return"],
  gaussian: ["density"],
} satisfies Record<string, string[]>;

export type Baseline = keyof typeof BASELINE_ASKS;

/** The ensemble that every competition has. */
export const COMMUNITY = "community";

const DAY_SECONDS = 86_400;
const MAX_DENSITIES = 100;
/** Each mixes the whole field, and takes as long to score as all its members. */
const MAX_MIXTURES = 200;
const MAX_PENDING_QUESTIONS = 200;

const SYMBOL = expected("a symbol, such as BTCUSDT or Crypto.BTC/USD");

/** Feeds have one price a minute. */
const minutes = (max: number) => whole(60, max).multipleOf(60, "must be whole minutes, in seconds");

const feedSchema = objectOf({
  source: choice(["binance", "pyth"]),
  symbol: typed(String, z.string(SYMBOL).regex(/^[\w./-]{2,40}$/, SYMBOL)),
  every_seconds: minutes(7 * DAY_SECONDS).default(900),
  horizon_seconds: minutes(7 * DAY_SECONDS).default(3600),
  steps: z
    .array(minutes(7 * DAY_SECONDS))
    .min(1)
    .max(5)
    .optional()
    .describe("For densities: the lengths of step to forecast. By default, the horizon."),
  scale: z
    .number()
    .min(1e-12)
    .max(1e12)
    .optional()
    .describe("For densities: a large five-minute move in the price. Scores are in units of it."),
  backfill_seconds: whole(0, 30 * DAY_SECONDS).default(3 * DAY_SECONDS),
});

const fields = objectOf({
  name: text("a name", 100),
  description: text("a description", 2000).optional(),
  asks: choice(["probability", "return", "density"])
    .default("probability")
    .describe("Probabilities of markets, or returns or densities of a feed's price."),
  rule: choice(["brier", "log", "spherical"]).default("brier").describe("For probabilities."),
  min_grade: choice(GRADES).optional().describe("For rated markets."),
  feed: feedSchema.optional(),
  baselines: z
    .array(choice(Object.keys(BASELINE_ASKS) as [Baseline, ...Baseline[]]))
    .max(7)
    .default([]),
  ensembles: z.array(ensembleSchema).max(5).default([]),
  windows: objectOf({
    recent: whole(60, 366 * DAY_SECONDS).default(DAY_SECONDS),
    steady: whole(60, 366 * DAY_SECONDS).default(3 * DAY_SECONDS),
    anchor: whole(60, 366 * DAY_SECONDS).default(7 * DAY_SECONDS),
  })
    .prefault({})
    .describe("In seconds."),
  rank_by: choice(RANK_KEYS).default("score"),
  rank_window: choice(WINDOWS).default("anchor"),
  min_coverage: z
    .number()
    .min(0)
    .max(1)
    .default(0.5)
    .describe("The share of a window's questions that an entrant must answer to be ranked."),
  emission: choice(["tiers", "contribution"]).default("tiers"),
  checkpoint_seconds: whole(60, 366 * DAY_SECONDS).default(7 * DAY_SECONDS),
  cycle_seconds: whole(1, 3600).default(60).describe("How often questions are scored."),
  lead_seconds: minutes(600)
    .default(180)
    .describe("How long before a question closes its endpoints are called."),
  deadline_ms: whole(50, 8000).default(5000).describe("For each call to an endpoint."),
  max_failures: whole(1, 100).default(3).describe("Failures in a row that suspend an endpoint."),
  self_service: z
    .boolean()
    .default(true)
    .describe("Whether keys that wallets gave themselves may enter."),
  ends_at: instant().optional().describe("No question opens after this."),
});

export type Rules = z.infer<typeof fields>;
export type Feed = z.infer<typeof feedSchema>;

export const hasEnded = ({ ends_at }: Rules, time: number): boolean =>
  ends_at !== undefined && time >= Date.parse(ends_at);

function* conflicts({
  asks,
  feed,
  baselines,
  ensembles,
  windows,
  lead_seconds,
  cycle_seconds,
}: Rules): Generator<[field: string, message: string]> {
  if ((asks === "probability") === (feed !== undefined))
    yield [
      "feed",
      feed
        ? 'needs asks to be "return" or "density"'
        : `is missing; ${asks} questions come from a feed`,
    ];
  const misfit = baselines.find((baseline) => !BASELINE_ASKS[baseline].includes(asks));
  if (misfit) yield ["baselines", `${misfit} cannot answer ${asks} questions`];
  const names = [COMMUNITY, ...baselines, ...ensembles.map(({ name }) => name)];
  if (new Set(names).size < names.length)
    yield ["ensembles", `names and baselines must all differ, and "${COMMUNITY}" is taken`];
  const { recent, steady, anchor } = windows;
  if (recent > steady || steady > anchor || anchor > 30 * recent)
    yield ["windows", "must rise from recent to anchor, which is at most 30 times recent"];
  if (cycle_seconds >= lead_seconds) yield ["cycle_seconds", "must be shorter than lead_seconds"];
  if (!feed) return;
  const { horizon_seconds: horizon, every_seconds, steps = [horizon], scale } = feed;
  if (horizon / every_seconds > MAX_PENDING_QUESTIONS)
    yield [
      "feed",
      `would have more than ${MAX_PENDING_QUESTIONS} questions pending; ask less often`,
    ];
  if (asks === "density" && scale === undefined) yield ["feed", "needs a scale for densities"];
  const densities = steps.reduce((sum, step) => sum + horizon / step, 0);
  if (steps.some((step) => horizon % step !== 0) || densities > MAX_DENSITIES)
    yield ["feed", `steps must divide the horizon, into at most ${MAX_DENSITIES} densities in all`];
  else if (asks === "density" && densities * (ensembles.length + 1) > MAX_MIXTURES)
    yield [
      "ensembles",
      `are too many to score; ${densities} densities allow ${Math.floor(MAX_MIXTURES / densities) - 1}`,
    ];
}

export const rulesSchema = fields
  .superRefine((rules, context) => {
    for (const [field, message] of conflicts(rules))
      context.addIssue({ code: "custom", path: [field], message });
  })
  .meta({ id: "CompetitionRules" });

export const MAX_ENTRANTS = 200;
const CONNECTIONS = 6;

/** As many as can all hang for their whole deadline, six at a time, and still be called before the close. */
export const maxEndpoints = ({ lead_seconds, cycle_seconds, deadline_ms }: Rules): number =>
  Math.min(
    MAX_ENTRANTS,
    CONNECTIONS * Math.floor(((lead_seconds - cycle_seconds) * 1000) / deadline_ms),
  );
