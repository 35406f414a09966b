import type { Scored } from "./round.ts";
import type { Rules } from "./rules.ts";

/** For each entrant: how many questions it answered, its scores on them, and a neutral forecast's. */
export type Totals = Record<string, [count: number, sum: number, neutral: number]>;

/** Totals hold the neutral forecast as an entrant who answers everything. */
export const NEUTRAL_ID = "__neutral__";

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

function addTo(totals: Totals, id: string, [count, sum, neutral]: Totals[string]): void {
  const before = totals[id] ?? [0, 0, 0];
  totals[id] = [before[0] + count, before[1] + sum, before[2] + neutral];
}

export function addTally(into: Tally, { questions, totals }: Tally): void {
  into.questions += questions;
  for (const [id, total] of Object.entries(totals)) addTo(into.totals, id, total);
}

/** The mean over every question, with those it skipped scored as neutral; null if it answered none. */
export function meanScore({ questions, totals }: Tally, id: string): number | null {
  const [count, sum, neutralOnAnswered] = totals[id] ?? [0, 0, 0];
  if (count === 0) return null;
  const neutralOnAll = totals[NEUTRAL_ID]?.[1] ?? 0;
  const skipped = count < questions ? neutralOnAll - neutralOnAnswered : 0;
  return (sum + skipped) / questions;
}

/** Adds a scored question to the snapshot that covers its time, making one if need be, and gives that snapshot. */
export function addToSnapshot(
  rules: Rules,
  snapshots: Snapshot[],
  period: number,
  { known_at, neutral, results }: Scored,
): Snapshot {
  const start = snapshotStart(rules, known_at);
  let snapshot = snapshots.findLast((each) => each.period === period && each.start === start);
  if (!snapshot) {
    snapshot = { period, start, questions: 0, totals: {} };
    snapshots.push(snapshot);
  }
  snapshot.questions++;
  addTo(snapshot.totals, NEUTRAL_ID, [1, neutral, neutral]);
  for (const [id, [, score]] of Object.entries(results))
    addTo(snapshot.totals, id, [1, score, neutral]);
  return snapshot;
}
