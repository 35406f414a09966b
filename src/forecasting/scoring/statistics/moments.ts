/** Running means and variances, by Welford's method. */
export class Moments {
  readonly means: Float64Array;
  readonly #squares: Float64Array;
  count = 0;

  constructor(size: number) {
    this.means = new Float64Array(size);
    this.#squares = new Float64Array(size);
  }

  add(point: Float64Array): void {
    this.count++;
    point.forEach((value, at) => {
      const gap = value - (this.means[at] ?? 0);
      this.means[at] = (this.means[at] ?? 0) + gap / this.count;
      this.#squares[at] = (this.#squares[at] ?? 0) + gap * (value - (this.means[at] ?? 0));
    });
  }

  variances(): Float64Array {
    return this.#squares.map((sum) => sum / Math.max(1, this.count - 1));
  }
}
