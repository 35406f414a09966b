import { invalid } from "../../../shared/refusal.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { blockNamed } from "../rows.ts";
import { distinctSorted } from "../spans.ts";
import { indicesOf } from "../statistics/summary.ts";
import { type Pool, poolOf } from "./pools.ts";
import { inCrowd, type Timeline, timelineOf } from "./timeline.ts";

export const AGGREGATES = ["recency_weighted", "unweighted"] as const;

export type Aggregate = (typeof AGGREGATES)[number];

/** Up to this many forecasts weigh the same, however recent. */
const SMALL_CROWD = 2;

/** Calls `visit` with the pool holding the crowd of each period in which there is one. */
export function eachCrowd(
  timeline: Timeline,
  aggregate: Aggregate,
  pool: Pool,
  visit: (start: number, end: number, count: number) => void,
): void {
  const { open, close } = timeline;
  const { start, end } = timeline.spans;
  // Without times, the order of the rows would pass for recency.
  const byRecency = aggregate === "recency_weighted" && timeline.timed && timeline.set.time;
  const members = indicesOf(start.length).filter(
    (span) => inCrowd(timeline, span) && (start[span] ?? 0) <= close && (end[span] ?? 0) > open,
  );
  const times = new Float64Array(2 * members.length);
  const recency = new Float64Array(members.length);
  members.forEach((span, at) => {
    times[2 * at] = Math.max(start[span] ?? 0, open);
    times[2 * at + 1] = (end[span] ?? 0) <= close ? (end[span] ?? 0) : Infinity;
    // Only ratios matter, so one table serves every size of crowd.
    recency[at] = Math.exp(Math.sqrt(at + 1) - Math.sqrt(members.length) / 2);
  });
  const breaks = distinctSorted(times);
  const active = new Int32Array(members.length);
  let [count, next, firstEnd] = [0, 0, Infinity];
  for (let at = 0; (breaks[at] ?? Infinity) < Infinity; at++) {
    const now = breaks[at] ?? 0;
    // A newcomer leaves the others' weights alone; a departure moves them all.
    let pooled = count <= SMALL_CROWD || firstEnd <= now ? 0 : count;
    for (; next < members.length && (start[members[next] ?? 0] ?? 0) <= now; next++)
      active[count++] = members[next] ?? 0;
    if (pooled === 0) {
      pool.clear();
      firstEnd = Infinity;
    }
    const listed = count;
    count = pooled;
    for (let place = pooled; place < listed; place++) {
      const span = active[place] ?? 0;
      if ((end[span] ?? 0) <= now) continue;
      active[count++] = span;
      firstEnd = Math.min(firstEnd, end[span] ?? 0);
    }
    const equal = !byRecency || count <= SMALL_CROWD;
    for (; pooled < count; pooled++)
      pool.add(active[pooled] ?? 0, equal ? 1 : (recency[pooled] ?? 0));
    if (count > 0) visit(now, breaks[at + 1] ?? Infinity, count);
  }
}

export interface AggregateEntry {
  start: number;
  end: number | null;
  count: number;
  /** [no, yes], a probability for each option (null if not offered), or a CDF. */
  values: (number | null)[];
  /** Quartiles for each of those; for a CDF, one location from 0 to 1. */
  q25: (number | null)[];
  q50: (number | null)[];
  q75: (number | null)[];
}

/** The community's forecast on one question, each time it changes. */
export function communityAggregate(
  set: ForecastSet,
  question: string,
  aggregate: Aggregate = "recency_weighted",
): AggregateEntry[] {
  const block = blockNamed(set, question);
  if (block.question.type === "point")
    throw invalid([`question "${question}": point estimates have no community forecast`]);
  if (!AGGREGATES.includes(aggregate))
    throw invalid([`aggregate: choose from ${AGGREGATES.join(", ")}`]);
  const timeline = timelineOf(set, block, true);
  const pool = poolOf(timeline);
  const shown = (values: number[]) => values.map((value) => (Number.isNaN(value) ? null : value));
  const entries: AggregateEntry[] = [];
  eachCrowd(timeline, aggregate, pool, (start, end, count) => {
    entries.push({
      start,
      end: end === Infinity ? null : end,
      count,
      values: shown(pool.values()),
      q25: shown(pool.quartile(0.25)),
      q50: shown(pool.quartile(0.5)),
      q75: shown(pool.quartile(0.75)),
    });
  });
  return entries;
}
