import * as z from "zod";
import type { Direction } from "../scoring/ranking.ts";
import { ranked } from "../scoring/ranking.ts";
import { directionOf } from "./judge.ts";
import { METRIC_KEYS, METRICS, type Metrics } from "./maths/metrics.ts";
import { ENTRANT_KINDS, type Entrant } from "./roster.ts";
import { metricsByEntrant, type Scored } from "./round.ts";
import type { Rules, Window } from "./rules.ts";
import {
  addTally,
  meanScore,
  type Snapshot,
  snapshotLength,
  snapshotStart,
  type Tally,
} from "./snapshots.ts";

const windowScoreSchema = z.object({
  score: z
    .number()
    .nullable()
    .describe(
      "The mean over all questions, with a neutral forecast for each skipped; null if none was answered.",
    ),
  count: z.int(),
  coverage: z.number(),
});

const standingSchema = z
  .object({
    entrant_id: z.string(),
    name: z.string(),
    kind: z.enum(ENTRANT_KINDS),
    windows: z.object({
      recent: windowScoreSchema,
      steady: windowScoreSchema,
      anchor: windowScoreSchema,
    }),
    metrics: z.partialRecord(z.enum(METRIC_KEYS), z.number()),
  })
  .meta({ id: "Standing" });

export const leaderboardRowSchema = standingSchema.extend({
  rank: z
    .int()
    .nullable()
    .describe("Null for an entrant who answered too few of the window's questions."),
  value: z.number().nullable().describe("What it is ranked by."),
});

export type WindowScore = z.infer<typeof windowScoreSchema>;
export type Standing = z.infer<typeof standingSchema>;
export type LeaderboardRow = z.infer<typeof leaderboardRowSchema>;

/** Each entrant's score over some snapshots. */
export function summarise(snapshots: readonly Tally[]): (id: string) => WindowScore {
  const whole: Tally = { questions: 0, totals: {} };
  for (const snapshot of snapshots) addTally(whole, snapshot);
  return (id) => {
    const [count = 0] = whole.totals[id] ?? [];
    return {
      score: meanScore(whole, id),
      count,
      coverage: count > 0 ? count / whole.questions : 0,
    };
  };
}

/** The earliest start of a snapshot that still reaches into a window. */
export const windowStart = (rules: Rules, window: Window, now: number): number =>
  now - rules.windows[window] * 1000 - snapshotLength(rules) + 1;

/** Whether a question's snapshot counts in a window. */
export const isWithin = (
  rules: Rules,
  window: Window,
  now: number,
  { known_at }: Scored,
): boolean => snapshotStart(rules, known_at) >= windowStart(rules, window, now);

/** Everyone's metrics over the part of the sample that lies in a window. */
export const metricsWithin = (
  rules: Rules,
  roster: readonly Entrant[],
  sample: readonly Scored[],
  now: number,
  window = rules.rank_window,
): Record<string, Metrics> =>
  metricsByEntrant(
    rules,
    roster,
    sample.filter((scored) => isWithin(rules, window, now, scored)),
  );

export function standingsOf(
  rules: Rules,
  roster: readonly Entrant[],
  snapshots: readonly Snapshot[],
  metrics: Record<string, Metrics>,
  now: number,
): Standing[] {
  const over = (window: Window) =>
    summarise(snapshots.filter(({ start }) => start >= windowStart(rules, window, now)));
  const [recent, steady, anchor] = [over("recent"), over("steady"), over("anchor")];
  return roster.map(({ id, name, kind }) => ({
    entrant_id: id,
    name,
    kind,
    windows: { recent: recent(id), steady: steady(id), anchor: anchor(id) },
    metrics: metrics[id] ?? {},
  }));
}

export const rosterOf = (standings: readonly Standing[]): Entrant[] =>
  standings.map(({ entrant_id: id, name, kind }) => ({ id, name, kind }));

export const idsOf = (standings: readonly Standing[]): string[] =>
  standings.map(({ entrant_id }) => entrant_id);

/** Best first; equals share a rank. Whoever has no value, an idle entrant above all, comes last and unranked. */
export function rank<Item extends { name: string }>(
  items: readonly Item[],
  direction: Direction,
  measure: (item: Item) => number | null,
): (Item & Pick<LeaderboardRow, "rank" | "value">)[] {
  const measured = items.map((item) => ({ forecaster: item.name, item, value: measure(item) }));
  const placed = ranked(
    measured.filter(({ value }) => value !== null),
    ({ value }) => Number(value),
    direction,
  );
  return [
    ...placed.map(({ item, value, rank }) => ({ ...item, value, rank })),
    ...measured
      .filter(({ value }) => value === null)
      .map(({ item, value }) => ({ ...item, value, rank: null })),
  ];
}

export const qualifies = ({ count, coverage }: WindowScore, { min_coverage }: Rules): boolean =>
  count > 0 && coverage >= min_coverage;

export const directionFor = (rules: Rules, by: Rules["rank_by"]): Direction =>
  by === "score" ? directionOf(rules) : METRICS[by].direction;

export function valueFor(
  rules: Rules,
  by: Rules["rank_by"],
  windowScore: WindowScore,
  metrics: Standing["metrics"],
): number | null {
  if (!qualifies(windowScore, rules)) return null;
  return by === "score" ? windowScore.score : (metrics[by] ?? null);
}

export const leaderboardOf = (
  rules: Rules,
  standings: readonly Standing[],
  by = rules.rank_by,
  window = rules.rank_window,
): LeaderboardRow[] =>
  rank(standings, directionFor(rules, by), ({ windows, metrics }) =>
    valueFor(rules, by, windows[window], metrics),
  );
