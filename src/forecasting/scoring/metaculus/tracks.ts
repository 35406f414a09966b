import { massReader } from "../rows.ts";
import { type Mass, massOn, offeredIn } from "../rules.ts";
import { clamp } from "../statistics/summary.ts";
import { type Aggregate, eachCrowd } from "./aggregate.ts";
import { meanPool, poolOf } from "./pools.ts";
import { openBoundsOf } from "./scale.ts";
import type { Timeline } from "./timeline.ts";

/** Forecasts reduced to what scoring needs. Each stands from `start` until before `end`. */
export interface Track {
  start: Float64Array;
  end: Float64Array;
  /** The logarithm of the probability given to what happened. */
  logMass: Float64Array;
  /** The baseline score at any moment while it stands. */
  baseline: Float64Array;
}

const TAIL = 0.05;

/** Fills one place of a track from a categorical forecast, or from a continuous one's [mass]. */
function writerOf({ block: { question } }: Timeline, clip: number) {
  const { scale, width } = question;
  const bucket = question.correct[0] ?? 0;
  const steps = width - 1;
  const isTail = bucket === 0 || bucket === width;
  const chance = scale && !isTail ? (1 - TAIL * openBoundsOf(scale)) / steps : TAIL;
  return (track: Track, at: number, mass: Mass) => {
    if (scale) {
      const logMass = Math.log(Math.max(mass[0] ?? 0, clip / steps));
      track.logMass[at] = logMass;
      track.baseline[at] = 50 * (logMass - Math.log(chance));
    } else {
      const logMass = Math.log(clamp(massOn(mass, bucket), clip, 1 - clip));
      const offered = offeredIn(mass);
      track.logMass[at] = logMass;
      track.baseline[at] = offered > 1 ? 100 * (logMass / Math.log(offered) + 1) : 0;
    }
  };
}

function readerOf({ set, block, spans }: Timeline): (span: number) => Mass {
  const { scale, width, correct } = block.question;
  if (!scale) {
    const read = massReader(set, block);
    return (span) => read(spans.row[span] ?? 0);
  }
  const bucket = correct[0] ?? 0;
  const mass = new Float64Array(1);
  return (span) => {
    const edge = block.origin + (spans.row[span] ?? 0) * width + bucket;
    const upper = bucket === width ? 1 : (set.values[edge] ?? 0);
    mass[0] = upper - (bucket === 0 ? 0 : (set.values[edge - 1] ?? 0));
    return mass;
  };
}

export function forecastersTrack(timeline: Timeline, clip: number): Track {
  const { start, end } = timeline.spans;
  const track = { start, end, logMass: start.slice(), baseline: start.slice() };
  const [read, write] = [readerOf(timeline), writerOf(timeline, clip)];
  for (let span = 0; span < start.length; span++) write(track, span, read(span));
  return track;
}

export function aggregateTrack(timeline: Timeline, aggregate: Aggregate, clip: number): Track {
  const column = () => new Float64Array(2 * timeline.spans.row.length);
  const track = { start: column(), end: column(), logMass: column(), baseline: column() };
  // The mean CDF's mass in a bucket is the mean of the masses, so the rest of it is never built.
  const pool = timeline.block.question.scale ? meanPool(1, readerOf(timeline)) : poolOf(timeline);
  const write = writerOf(timeline, clip);
  let count = 0;
  eachCrowd(timeline, aggregate, pool, (start, end) => {
    track.start[count] = start;
    track.end[count] = end;
    write(track, count++, pool.values());
  });
  return { ...track, start: track.start.subarray(0, count), end: track.end.subarray(0, count) };
}
