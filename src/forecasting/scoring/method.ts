import * as z from "zod";
import { count } from "../../shared/text/strings.ts";
import type { ForecastSet, Question } from "./forecast-set.ts";
import { type Direction, ranked, type Ties, type Tolerance } from "./ranking.ts";
import { parseOptions, ScoringRefusal } from "./refusal.ts";
import { type Block, blocksOf } from "./rows.ts";
import { intervalOf, resampledMeans } from "./statistics/bootstrap.ts";
import { Random } from "./statistics/random.ts";
import { compareNames, meanOf } from "./statistics/summary.ts";

export interface LeaderboardEntry {
  rank: number;
  forecaster: string;
  score: number;
  /** The forecasts or questions behind the score. */
  count: number;
  interval?: [number, number];
}

export type Scores<Extras = unknown, Details = unknown> = {
  method: string;
  direction: Direction;
  leaderboard: (LeaderboardEntry & Extras)[];
  /** Forecasters who took part, but whom the method gives no score. */
  unranked: ({ forecaster: string; count: number } & Extras)[];
  warnings: string[];
} & Details;

/** A rough estimate of one run: CPU time, and live memory beyond the set itself. */
export interface Cost {
  cpuMs: number;
  bytes: number;
}

/** Each function checks `options` against the schema and fills in its defaults. */
export interface Method<
  Key extends string = string,
  Schema extends z.ZodObject = z.ZodObject,
  Result extends Scores = Scores,
> {
  key: Key;
  name: string;
  summary: string;
  direction: Direction;
  options: Schema;
  /** Why the method cannot score this set, if it cannot. */
  obstacle(set: ForecastSet, options?: unknown): string | undefined;
  cost(set: ForecastSet, options?: unknown): Cost;
  run(set: ForecastSet, options?: unknown): Result;
}

export interface ForecasterScore<Extras = unknown> {
  forecaster: number;
  /** NaN leaves the forecaster unranked. */
  score: number;
  count: number;
  extras?: Extras;
  /** What to rank by, if not the score. */
  merit?: number;
  /** A fresh array of observations whose mean varies as the score does, for the bootstrap. */
  samples?: () => Float64Array;
}

export interface Job<Options> {
  set: ForecastSet;
  /** The resolved questions that the method accepts. */
  blocks: Block[];
  options: Options;
  warn(warning: string): void;
}

export const rankOptions = z.strictObject({
  ties: z
    .enum(["shared", "first_seen"])
    .default("shared")
    .describe("Equal scores share a rank, or the forecaster seen first goes ahead."),
});

export const seedOption = z.int32().default(1).describe("The same seed gives the same result.");

export const intervalOptions = rankOptions.extend({
  bootstrap: z
    .int()
    .min(0)
    .max(100_000)
    .default(0)
    .describe("Resamples for intervals; 0 for none."),
  level: z.number().gt(0).lt(1).default(0.95).describe("The intervals' confidence level."),
  symmetric: z.boolean().default(true).describe("Centre each interval on the score."),
  seed: seedOption,
});

type CommonOptions = { ties: Ties } & Partial<z.output<typeof intervalOptions>>;

interface MethodDefinition<Key, Schema, Options, Extras, Details> {
  key: Key;
  name: string;
  summary: string;
  direction: Direction;
  options: Schema;
  /** Which questions it scores, and a phrase that describes them. */
  accepts: { test(question: Question): boolean; phrase: string };
  /** Whether it has an answer even when those questions have no forecasts. */
  acceptsEmpty?: boolean;
  tolerance?: Tolerance;
  /** Completes a sentence that begins with the method's key. */
  obstacle?(job: Job<Options>): string | ScoringRefusal | undefined;
  /** `draws` is the number of observations to resample, if not one for each forecast. */
  cost(job: Job<Options>): { nanoseconds: number; bytes: number; draws?: number };
  /** Standings are in the order of the set's forecasters. */
  score(job: Job<Options>): { standings: ForecasterScore<Extras>[]; details?: Details };
}

export function defineMethod<
  const Key extends string,
  Schema extends z.ZodObject & z.ZodType<CommonOptions>,
  Extras = unknown,
  Details = unknown,
>(
  recipe: MethodDefinition<Key, Schema, z.output<Schema>, Extras, Details>,
): Method<Key, Schema, Scores<Extras, Details>> {
  const { key, name, summary, direction, options: schema, accepts } = recipe;
  const jobOf = (set: ForecastSet, options: unknown, warnings = new Set<string>()) => ({
    set,
    blocks: blocksOf(set, (question) => question.resolved && accepts.test(question)),
    options: parseOptions(schema, options),
    warn: (warning: string) => void warnings.add(warning),
  });
  const obstacleOf = (job: Job<z.output<Schema>>) => {
    const found =
      recipe.acceptsEmpty || job.blocks.some(({ from, to }) => to > from)
        ? recipe.obstacle?.(job)
        : `needs forecasts on resolved ${accepts.phrase}`;
    return typeof found === "string" ? new ScoringRefusal("not_enough_data", found) : found;
  };
  return {
    key,
    name,
    summary,
    direction,
    options: schema,
    obstacle: (set, options) => obstacleOf(jobOf(set, options))?.message,
    cost(set, options) {
      const job = jobOf(set, options);
      const { nanoseconds, bytes, draws = set.size } = recipe.cost(job);
      const { bootstrap = 0 }: CommonOptions = job.options;
      const names = set.forecasters.length + set.questions.length;
      const resampling = bootstrap * (8 * draws + 150 * set.forecasters.length);
      return {
        cpuMs: Math.ceil((nanoseconds + resampling + 5000 * names) / 1e6),
        bytes: Math.ceil(bytes + 16 * bootstrap + 1000 * names),
      };
    },
    run(set, options) {
      const warnings = new Set<string>();
      const job = jobOf(set, options, warnings);
      const obstacle = obstacleOf(job);
      if (obstacle) throw new ScoringRefusal(obstacle.fault, `method: ${key} ${obstacle.message}`);
      const unresolved = set.questions.filter(({ resolved }) => !resolved).length;
      const unsuited = set.questions.length - unresolved - job.blocks.length;
      if (unresolved > 0) job.warn(`Left out ${count(unresolved, "unresolved question")}.`);
      if (unsuited > 0)
        job.warn(`Left out ${count(unsuited, "question")}: ${key} scores ${accepts.phrase}.`);
      const { standings, details } = recipe.score(job);
      const board = boardOf(set, standings, direction, job.options, recipe.tolerance);
      // Extras and details are optional only for recipes that declare none.
      return { method: key, direction, ...board, warnings: [...warnings], ...details } as Scores<
        Extras,
        Details
      >;
    },
  };
}

function boardOf(
  set: ForecastSet,
  standings: ForecasterScore[],
  direction: Direction,
  options: CommonOptions,
  tolerance: Tolerance | undefined,
): Pick<Scores, "leaderboard" | "unranked"> {
  const named = standings.map((standing) => ({
    forecaster: set.forecasters[standing.forecaster]?.name ?? "",
    standing,
  }));
  const scored = named.filter(({ standing }) => !Number.isNaN(standing.score));
  const meritOf = ({ standing }: (typeof named)[number]) => standing.merit ?? standing.score;
  return {
    leaderboard: ranked(scored, meritOf, direction, options.ties, tolerance).map(
      ({ rank, forecaster, standing }) => {
        const interval = intervalFor(forecaster, standing, options);
        const { score, count, extras } = standing;
        return Object.assign({ rank, forecaster, score, count }, interval && { interval }, extras);
      },
    ),
    unranked: named
      .filter(({ standing }) => Number.isNaN(standing.score))
      .sort((a, b) => compareNames(a.forecaster, b.forecaster))
      .map(({ forecaster, standing: { count, extras } }) =>
        Object.assign({ forecaster, count }, extras),
      ),
  };
}

/** Sorted samples and a stream for each name keep an interval independent of the rows' order. */
function intervalFor(
  name: string,
  { score, samples }: ForecasterScore,
  { bootstrap = 0, level = 0.95, symmetric = true, seed = 1 }: CommonOptions,
): [number, number] | undefined {
  if (bootstrap === 0 || !samples) return undefined;
  const observations = samples().sort();
  // One observation says nothing about spread, and a zero width would claim certainty.
  if (observations.length < 2) return undefined;
  const mean = meanOf(observations);
  const means = resampledMeans(observations, bootstrap, new Random(seed, name));
  const [low, high] = intervalOf(mean, means, level, symmetric);
  return [score + (low - mean), score + (high - mean)];
}
