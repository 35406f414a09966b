/** Counts items by their place in a sorted order, as a Fenwick tree. */
export class FenwickTree {
  readonly #tree: Int32Array;
  size = 0;

  constructor(places: number) {
    this.#tree = new Int32Array(places + 1);
  }

  change(place: number, by: number): void {
    this.size += by;
    for (let at = place + 1; at < this.#tree.length; at += at & -at)
      this.#tree[at] = (this.#tree[at] ?? 0) + by;
  }

  countBefore(place: number): number {
    let count = 0;
    for (let at = place; at > 0; at -= at & -at) count += this.#tree[at] ?? 0;
    return count;
  }

  /** The place of the item that has `before` others ahead of it. */
  placeOf(before: number): number {
    let [place, left] = [0, before];
    for (let step = 1 << (31 - Math.clz32(this.#tree.length)); step > 0; step >>= 1) {
      if (place + step >= this.#tree.length || (this.#tree[place + step] ?? 0) > left) continue;
      place += step;
      left -= this.#tree[place] ?? 0;
    }
    return place;
  }
}
