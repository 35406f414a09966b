import { dot, indicesOf, sortBy } from "../../scoring/statistics/summary.ts";

/** Values, sorted once so that any subset of them can be ranked in linear time. */
export class Sample {
  readonly values: Float64Array;
  readonly ranks: Float64Array;
  readonly #ascending: Int32Array;

  constructor(values: ArrayLike<number>) {
    this.values = Float64Array.from(values);
    this.#ascending = sortBy(indicesOf(values.length), this.values);
    this.ranks = this.ranksAt(indicesOf(values.length), values.length);
  }

  /**
   * The ranks, less their mean, of the `count` values that have a place, each written at its place.
   * A place of -1 leaves a value out. Ties share their average rank, so a constant has no order.
   */
  ranksAt(places: ArrayLike<number>, count: number): Float64Array {
    const { values } = this;
    const ascending = this.#ascending;
    const ranks = new Float64Array(count);
    let below = 0;
    for (let start = 0, end = 0; start < ascending.length; start = end) {
      const value = values[ascending[start] ?? 0];
      let tied = 0;
      do if (places[ascending[end++] ?? 0] !== -1) tied++;
      while (end < ascending.length && values[ascending[end] ?? 0] === value);
      for (let at = start; at < end; at++) {
        const place = places[ascending[at] ?? 0] ?? -1;
        if (place !== -1) ranks[place] = below + (tied - count) / 2;
      }
      below += tied;
    }
    return ranks;
  }
}

/** Of two lists of centred ranks; 0 if either has no order. */
export function correlationOf(a: Float64Array, b: Float64Array): number {
  const spread = Math.sqrt(dot(a, a) * dot(b, b));
  return spread > 0 ? dot(a, b) / spread : 0;
}

export const spearman = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  correlationOf(new Sample(a).ranks, new Sample(b).ranks);
