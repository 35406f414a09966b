import type { Scored } from "./round.ts";
import type { Rules } from "./rules.ts";

export type Totals = Record<string, [count: number, sum: number]>;

export interface Tally {
  questions: number;
  totals: Totals;
}

/** The running totals of one stretch of time, so that no leaderboard rereads a forecast. */
export interface Snapshot extends Tally {
  /** Which checkpoint it counts towards. */
  period: number;
  start: number;
}

const SNAPSHOTS_PER_RECENT_WINDOW = 24;

export const snapshotLength = ({ windows }: Rules): number =>
  Math.ceil((windows.recent * 1000) / SNAPSHOTS_PER_RECENT_WINDOW);

export const snapshotStart = (rules: Rules, time: number): number =>
  time - (time % snapshotLength(rules));

export function addTotals(into: Totals, from: Totals): void {
  for (const [id, [count, sum]] of Object.entries(from))
    into[id] = [(into[id]?.[0] ?? 0) + count, (into[id]?.[1] ?? 0) + sum];
}

/** Adds a scored question to the snapshot that covers its time, making one if need be, and gives that snapshot. */
export function addToSnapshot(
  rules: Rules,
  snapshots: Snapshot[],
  period: number,
  { known_at, results }: Scored,
): Snapshot {
  const start = snapshotStart(rules, known_at);
  let snapshot = snapshots.findLast((each) => each.period === period && each.start === start);
  if (!snapshot) {
    snapshot = { period, start, questions: 0, totals: {} };
    snapshots.push(snapshot);
  }
  snapshot.questions++;
  addTotals(
    snapshot.totals,
    Object.fromEntries(Object.entries(results).map(([id, [, score]]) => [id, [1, score]])),
  );
  return snapshot;
}
