import { indicesOf, sortBy } from "../statistics/summary.ts";
import { type Timeline, valuesOf } from "./timeline.ts";

/** A weighted crowd, which takes one more member without being rebuilt. */
export interface Pool {
  clear(): void;
  add(span: number, weight: number): void;
  /** The aggregate forecast: an entry for each bucket, or a CDF. NaN marks an option not offered. */
  values(): number[];
  quartile(level: number): number[];
}

const BLOCK_BITS = 6;
const BLOCK = 1 << BLOCK_BITS;

/** One option's probabilities, sorted once. Sums over blocks make each quantile a short scan. */
class WeightedColumn {
  readonly #values: Float64Array;
  readonly #order: Int32Array;
  readonly #place: Int32Array;
  readonly #weights: Float64Array;
  readonly #blocks: Float64Array;
  #total = 0;

  constructor(values: Float64Array) {
    this.#values = values;
    this.#order = sortBy(
      indicesOf(values.length).filter((span) => !Number.isNaN(values[span])),
      values,
    );
    this.#place = new Int32Array(values.length).fill(-1);
    for (let at = 0; at < this.#order.length; at++) this.#place[this.#order[at] ?? 0] = at;
    this.#weights = new Float64Array(this.#order.length);
    this.#blocks = new Float64Array((this.#order.length >> BLOCK_BITS) + 1);
  }

  clear(): void {
    this.#weights.fill(0);
    this.#blocks.fill(0);
    this.#total = 0;
  }

  add(span: number, weight: number): void {
    const place = this.#place[span] ?? -1;
    if (place < 0) return;
    this.#weights[place] = weight;
    this.#blocks[place >> BLOCK_BITS] = (this.#blocks[place >> BLOCK_BITS] ?? 0) + weight;
    this.#total += weight;
  }

  /** Halfway between the first value to reach the level and the first to pass it. */
  quantile(level: number): number {
    const target = level * this.#total;
    let [running, at, reached] = [0, 0, Number.NaN];
    for (const sum of this.#blocks) {
      if (running + sum >= target) break;
      running += sum;
      at += BLOCK;
    }
    for (; at < this.#weights.length; at++) {
      running += this.#weights[at] ?? 0;
      if (running < target) continue;
      const value = this.#values[this.#order[at] ?? 0] ?? 0;
      if (Number.isNaN(reached)) reached = value;
      if (running > target) return (reached + value) / 2;
    }
    return Number.NaN;
  }
}

const FLOOR = 0.001;

/** Scales medians to a total of 1 while keeping each at or above the floor. */
function normalised(medians: number[]): number[] {
  const offered = medians.filter((median) => !Number.isNaN(median));
  const excessOf = (median: number) => Math.max(0, median - FLOOR);
  const total = offered.reduce((sum, median) => sum + excessOf(median), 0);
  const spare = 1 - FLOOR * offered.length;
  return medians.map((median) => {
    if (Number.isNaN(median)) return median;
    return total > 0 && spare > 0 ? FLOOR + (spare * excessOf(median)) / total : 1 / offered.length;
  });
}

function medianPool(timeline: Timeline): Pool {
  const { set, block, spans } = timeline;
  const { type, width } = block.question;
  const columnOf = (option: number) => {
    const values = new Float64Array(spans.row.length);
    for (let span = 0; span < values.length; span++)
      values[span] = set.values[block.origin + (spans.row[span] ?? 0) * width + option] ?? 0;
    return values;
  };
  const given = Array.from({ length: width }, (_, option) => columnOf(option));
  if (type === "binary") given.unshift(columnOf(0).map((yes) => 1 - yes));
  const columns = given.map((values) => new WeightedColumn(values));
  const quantiles = (level: number) => columns.map((column) => column.quantile(level));
  return {
    clear() {
      for (const column of columns) column.clear();
    },
    add(span, weight) {
      for (const column of columns) column.add(span, weight);
    },
    values: () => (type === "binary" ? quantiles(0.5) : normalised(quantiles(0.5))),
    quartile(level) {
      if (type === "binary") return quantiles(level);
      const medians = quantiles(0.5);
      const scaled = normalised(medians);
      return quantiles(level).map((value, option) => {
        const median = medians[option] ?? 0;
        return median === 0 ? value : (value * (scaled[option] ?? 0)) / median;
      });
    },
  };
}

/** Where a piecewise-linear CDF reaches a level, from 0 to 1. */
function locationAt(cdf: number[], level: number): number {
  if (level < (cdf[0] ?? 0)) return 0;
  if (level >= (cdf.at(-1) ?? 1)) return 1;
  const above = cdf.findIndex((value) => value >= level);
  if (above === 0) return 0;
  const [low, high] = [cdf[above - 1] ?? 0, cdf[above] ?? 0];
  return (above - 1 + (level - low) / (high - low)) / (cdf.length - 1);
}

export function meanPool(width: number, read: (span: number) => ArrayLike<number>): Pool {
  const sums = new Float64Array(width);
  let total = 0;
  const values = () => Array.from(sums, (sum) => sum / total);
  return {
    clear() {
      sums.fill(0);
      total = 0;
    },
    add(span, weight) {
      const member = read(span);
      for (let at = 0; at < width; at++) sums[at] = (sums[at] ?? 0) + weight * (member[at] ?? 0);
      total += weight;
    },
    values,
    quartile: (level) => [locationAt(values(), level)],
  };
}

export const poolOf = (timeline: Timeline): Pool =>
  timeline.block.question.type === "continuous"
    ? meanPool(timeline.block.question.width, (span) => valuesOf(timeline, span))
    : medianPool(timeline);
