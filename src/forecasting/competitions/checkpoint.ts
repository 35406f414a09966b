import * as z from "zod";
import { apportion, sharesOf } from "./maths/emissions.ts";
import type { Metrics } from "./maths/metrics.ts";
import { type Entrant, isCompetitor } from "./roster.ts";
import type { Rules } from "./rules.ts";
import type { Tally } from "./snapshots.ts";
import { directionFor, rank, summarise, valueFor } from "./standings.ts";

export const CHECKPOINT_STATES = ["PENDING", "SUBMITTED", "CLAIMABLE", "PAID"] as const;
export type CheckpointState = (typeof CHECKPOINT_STATES)[number];

export const awardSchema = z.object({
  entrant_id: z.string(),
  name: z.string(),
  rank: z.int(),
  value: z.number(),
  count: z.int(),
  share: z.int().describe("Out of 1,000,000,000."),
});

export type Award = z.infer<typeof awardSchema>;

/** Shares of one period, for real entrants who answered enough of it. Those who tie split theirs evenly. */
export function awardsOf(
  rules: Rules,
  roster: readonly Entrant[],
  snapshots: readonly Tally[],
  metrics: Record<string, Metrics>,
): Award[] {
  const windowScoreOf = summarise(snapshots);
  const entrants = roster.filter(isCompetitor).map(({ id, name }) => ({
    entrant_id: id,
    name,
    windowScore: windowScoreOf(id),
    metrics: metrics[id] ?? {},
  }));
  const placed = rank(entrants, directionFor(rules, rules.rank_by), (each) =>
    valueFor(rules, rules.rank_by, each.windowScore, each.metrics),
  ).filter((each) => each.rank !== null);
  if (placed.length === 0) return [];
  const shares = sharesOf(rules.emission, placed);
  return [...Map.groupBy(placed, (each) => each.rank).values()].flatMap((tied) => {
    const pool = tied.reduce((sum, each) => sum + (shares[placed.indexOf(each)] ?? 0), 0);
    const split = apportion(
      pool,
      tied.map(() => 1),
    );
    return tied.map(({ entrant_id, name, rank: place, value, windowScore }, at) => ({
      entrant_id,
      name,
      rank: Number(place),
      value: Number(value),
      count: windowScore.count,
      share: split[at] ?? 0,
    }));
  });
}
