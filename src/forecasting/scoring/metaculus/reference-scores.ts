import { distinctSorted } from "../spans.ts";
import { countUpTo } from "../statistics/summary.ts";
import { inCrowd, type Timeline } from "./timeline.ts";
import type { Track } from "./tracks.ts";

/**
 * What a forecast is measured against, as a step function of time. In a period where the reference
 * exists, a forecast of quality x scores `gain × x − offset`. Running integrals of the three make
 * any forecast's total two look-ups, however often the crowd changed.
 */
class ReferenceScores {
  readonly #breaks: Float64Array;
  /** For each period: exists (0 or 1), gain and offset. */
  readonly #levels: Float64Array;
  readonly #integrals: Float64Array;
  readonly #open: number;
  readonly #close: number;

  constructor({ open, close }: Timeline, breaks: Float64Array, levels: Float64Array) {
    this.#breaks = breaks;
    this.#levels = levels;
    this.#open = open;
    this.#close = close;
    this.#integrals = new Float64Array(levels.length);
    for (let at = 3; at < levels.length; at++) {
      const period = Math.floor(at / 3);
      this.#integrals[at] = this.#upTo(breaks[period] ?? 0, period - 1, at % 3);
    }
  }

  #within(time: number): number {
    return Math.min(this.#close, Math.max(this.#open, time));
  }

  #upTo(time: number, period: number, part: number): number {
    if (period < 0) return 0;
    const elapsed = this.#within(time) - this.#within(this.#breaks[period] ?? 0);
    const at = 3 * period + part;
    return (this.#integrals[at] ?? 0) + (this.#levels[at] ?? 0) * elapsed;
  }

  /** The score and the time that a forecast accrues while the question is open. */
  over(start: number, end: number, quality: number): [score: number, time: number] {
    const first = countUpTo(this.#breaks, start) - 1;
    const last = countUpTo(this.#breaks, end) - 1;
    const time = this.#upTo(end, last, 0) - this.#upTo(start, first, 0);
    const gain = this.#upTo(end, last, 1) - this.#upTo(start, first, 1);
    const offset = this.#upTo(end, last, 2) - this.#upTo(start, first, 2);
    return [gain * quality - offset, time];
  }

  /** The score at one moment, and 1 if there is one. */
  at(time: number, quality: number): [score: number, exists: number] {
    const at = 3 * (countUpTo(this.#breaks, time) - 1);
    if (at < 0) return [0, 0];
    return [
      (this.#levels[at + 1] ?? 0) * quality - (this.#levels[at + 2] ?? 0),
      this.#levels[at] ?? 0,
    ];
  }
}

export const fixedReference = (timeline: Timeline): ReferenceScores =>
  new ReferenceScores(timeline, Float64Array.of(-Infinity), Float64Array.of(1, 1, 0));

/** The mean logarithm of the counted forecasts that stand, with a gain set by how many do. */
function meanYardstick(
  timeline: Timeline,
  { start, end, logMass }: Track,
  counts: (span: number) => boolean,
  gainOf: (standing: number) => number,
): ReferenceScores {
  const times = new Float64Array(2 * start.length);
  times.set(start);
  times.set(end, start.length);
  const breaks = distinctSorted(times);
  const levels = new Float64Array(3 * breaks.length);
  const change = (time: number, sign: number, span: number) => {
    const at = 3 * (countUpTo(breaks, time) - 1);
    levels[at] = (levels[at] ?? 0) + sign;
    levels[at + 1] = (levels[at + 1] ?? 0) + sign * (logMass[span] ?? 0);
  };
  for (let span = 0; span < start.length; span++) {
    if (!counts(span)) continue;
    change(start[span] ?? 0, 1, span);
    change(end[span] ?? 0, -1, span);
  }
  let [standing, sum] = [0, 0];
  for (let at = 0; at < levels.length; at += 3) {
    standing += levels[at] ?? 0;
    sum = standing > 0 ? sum + (levels[at + 1] ?? 0) : 0;
    const gain = standing > 0 ? gainOf(standing) : 0;
    levels[at] = Math.sign(standing);
    levels[at + 1] = gain;
    levels[at + 2] = standing > 0 ? gain * (sum / standing) : 0;
  }
  return new ReferenceScores(timeline, breaks, levels);
}

export function peerReference(timeline: Timeline, forecasters: Track): ReferenceScores {
  const points = timeline.block.question.scale ? 50 : 100;
  return meanYardstick(
    timeline,
    forecasters,
    (span) => inCrowd(timeline, span),
    (crowd) => (crowd > 1 ? (points * crowd) / (crowd - 1) : 0),
  );
}

export const communityReference = (timeline: Timeline, community: Track): ReferenceScores =>
  meanYardstick(
    timeline,
    community,
    () => true,
    () => Math.LOG2E,
  );
