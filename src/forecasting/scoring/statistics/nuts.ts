import type { Random } from "./random.ts";

/** Returns the log density at a point, and writes its gradient. */
export type Density = (point: Float64Array, gradient: Float64Array) => number;

export interface Draw {
  point: Float64Array;
  gradient: Float64Array;
  /** The mean chance of accepting each step of the trajectory. */
  acceptance: number;
  diverged: boolean;
}

interface State {
  point: Float64Array;
  gradient: Float64Array;
  momentum: Float64Array;
  logDensity: number;
}

/** A stretch of one trajectory. `near` is the end that it grew from. */
interface Tree {
  near: State;
  far: State;
  chosen: State;
  logWeight: number;
  momenta: Float64Array;
}

/** An energy error beyond this means that the integrator has left the distribution. */
const DIVERGENCE = 1000;

const logSum = (a: number, b: number) => Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** The No-U-Turn sampler, choosing multinomially along each trajectory, with a diagonal metric. */
export class NoUTurnSampler {
  stepSize = 0.1;
  /** Each coordinate's expected variance. */
  variances: Float64Array;
  readonly #density: Density;
  readonly #random: Random;
  readonly #maxDepth: number;
  #state: State;
  #trial = { energy: 0, acceptance: 0, steps: 0, diverged: false };

  constructor(density: Density, start: Float64Array, maxDepth: number, random: Random) {
    this.#density = density;
    this.#random = random;
    this.#maxDepth = maxDepth;
    this.#state = this.#restingAt(start);
    // Until there are draws to judge by, a steep coordinate is taken for a narrow one.
    this.variances = this.#state.gradient.map((slope) => 1 / Math.max(1, Math.abs(slope)));
  }

  /** Continues from a point that another kind of move has reached. */
  moveTo(point: Float64Array): void {
    this.#state = this.#restingAt(point);
  }

  #restingAt(point: Float64Array): State {
    const gradient = new Float64Array(point.length);
    const logDensity = this.#density(point, gradient);
    return { point, gradient, momentum: new Float64Array(point.length), logDensity };
  }

  next(): Draw {
    const momentum = this.variances.map((variance) => this.#random.normal() / Math.sqrt(variance));
    const start = { ...this.#state, momentum };
    this.#trial = { energy: this.#energyOf(start), acceptance: 0, steps: 0, diverged: false };
    let tree: Tree = { near: start, far: start, chosen: start, logWeight: 0, momenta: momentum };
    for (let depth = 0, heading = 1; depth < this.#maxDepth; depth++) {
      if (this.#random.uniform() < 0.5) {
        heading = -heading;
        tree = { ...tree, near: tree.far, far: tree.near };
      }
      const growth = this.#grow(tree.far, heading * this.stepSize, depth);
      if (!growth) break;
      // Favouring the new half moves further, and leaves the distribution unchanged.
      tree = this.#join(tree, growth, growth.logWeight - tree.logWeight);
      if (this.#turned(tree)) break;
    }
    this.#state = tree.chosen;
    const { acceptance, steps, diverged } = this.#trial;
    const { point, gradient } = tree.chosen;
    return { point, gradient, acceptance: acceptance / steps, diverged };
  }

  #grow(from: State, step: number, depth: number): Tree | undefined {
    if (depth === 0) return this.#leaf(this.#leapfrog(from, step));
    const inner = this.#grow(from, step, depth - 1);
    const outer = inner && this.#grow(inner.far, step, depth - 1);
    if (!inner || !outer) return undefined;
    const tree = this.#join(
      inner,
      outer,
      outer.logWeight - logSum(inner.logWeight, outer.logWeight),
    );
    return this.#turned(tree) ? undefined : tree;
  }

  #leaf(state: State): Tree | undefined {
    const logWeight = this.#trial.energy - this.#energyOf(state);
    this.#trial.steps++;
    if (!(logWeight > -DIVERGENCE)) {
      this.#trial.diverged = true;
      return undefined;
    }
    this.#trial.acceptance += Math.min(1, Math.exp(logWeight));
    return { near: state, far: state, chosen: state, logWeight, momenta: state.momentum };
  }

  #join(inner: Tree, outer: Tree, logChanceOfOuter: number): Tree {
    const momenta = inner.momenta.slice();
    for (let at = 0; at < momenta.length; at++)
      momenta[at] = (momenta[at] ?? 0) + (outer.momenta[at] ?? 0);
    return {
      near: inner.near,
      far: outer.far,
      chosen: this.#random.uniform() < Math.exp(logChanceOfOuter) ? outer.chosen : inner.chosen,
      logWeight: logSum(inner.logWeight, outer.logWeight),
      momenta,
    };
  }

  #turned({ near, far, momenta }: Tree): boolean {
    return this.#product(near.momentum, momenta) <= 0 || this.#product(far.momentum, momenta) <= 0;
  }

  #product(a: Float64Array, b: Float64Array): number {
    let sum = 0;
    for (let at = 0; at < a.length; at++)
      sum += (a[at] ?? 0) * (b[at] ?? 0) * (this.variances[at] ?? 1);
    return sum;
  }

  #energyOf({ momentum, logDensity }: State): number {
    return this.#product(momentum, momentum) / 2 - logDensity;
  }

  #leapfrog(from: State, step: number): State {
    const [point, momentum] = [from.point.slice(), from.momentum.slice()];
    const gradient = new Float64Array(point.length);
    for (let at = 0; at < point.length; at++) {
      momentum[at] = (momentum[at] ?? 0) + (step / 2) * (from.gradient[at] ?? 0);
      point[at] = (point[at] ?? 0) + step * (this.variances[at] ?? 1) * (momentum[at] ?? 0);
    }
    const logDensity = this.#density(point, gradient);
    for (let at = 0; at < point.length; at++)
      momentum[at] = (momentum[at] ?? 0) + (step / 2) * (gradient[at] ?? 0);
    return { point, gradient, momentum, logDensity };
  }
}
