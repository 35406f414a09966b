/** A list of numbers that grows without a JavaScript object for each. Unset places are NaN. */
export class Column {
  #cells = new Float64Array(0);
  length = 0;

  set(index: number, value: number): void {
    if (index >= this.#cells.length) {
      const grown = new Float64Array(Math.ceil(index * 1.5) + 64).fill(Number.NaN);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    this.#cells[index] = value;
    this.length = Math.max(this.length, index + 1);
  }

  push(value: number): void {
    this.set(this.length, value);
  }

  get(index: number): number {
    return this.#cells[index] ?? Number.NaN;
  }

  /** Copies the cells at `order` into `target`. */
  gather<Target extends Float64Array | Int32Array | Uint8Array>(
    order: Int32Array,
    target: Target,
  ): Target {
    for (let at = 0; at < order.length; at++) target[at] = this.get(order[at] ?? 0);
    return target;
  }
}
