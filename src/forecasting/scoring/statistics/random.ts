/** A seeded generator (Mulberry32). Each `stream` name has a sequence of its own. */
export class Random {
  // A typed cell keeps the state an unboxed 32-bit integer on every runtime.
  readonly #state = new Int32Array(1);

  constructor(seed: number, stream = "") {
    let hash = Math.imul(seed ^ 0x811c9dc5, 0x9e3779b1);
    for (let at = 0; at < stream.length; at++)
      hash = Math.imul(hash ^ stream.charCodeAt(at), 0x01000193);
    this.#state[0] = hash;
  }

  /** From 0 up to, but never, 1. */
  uniform(): number {
    const state = ((this.#state[0] ?? 0) + 0x6d2b79f5) | 0;
    this.#state[0] = state;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 4_294_967_296;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }
}
