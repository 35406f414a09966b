import { countUpTo, indicesOf, sortBy } from "../statistics/summary.ts";
import type { WomacOptions } from "./options.ts";
import { fillersOf, type Panel } from "./panel.ts";

const SLACK = 1e-12;

/** Each expert's mean squared error on each task's training tasks. */
export function trainingErrors(panel: Panel, options: WomacOptions): Float64Array {
  const { tasks, experts, given, outcomes } = panel;
  const fillers = fillersOf(panel, options.screen_missing);
  const errors = new Float64Array(tasks * experts);
  const squares = new Float64Array(tasks);
  const after = new Float64Array(tasks + 1);
  for (let expert = 0; expert < experts; expert++) {
    let count = 0;
    for (let task = tasks - 1; task >= 0; task--) {
      const value = given[task * experts + expert] ?? 0;
      const square =
        ((Number.isNaN(value) ? (fillers[expert] ?? 0) : value) - (outcomes[task] ?? 0)) ** 2;
      squares[task] = square;
      after[task] = (after[task + 1] ?? 0) + (square || 0);
      if (!Number.isNaN(square)) count++;
    }
    // Sums from both sides, since subtracting one wild forecast from a total would lose the rest.
    for (let task = 0, before = 0; task < tasks; task++) {
      const own = squares[task] ?? 0;
      const used = options.jackknife_row && !Number.isNaN(own) ? count - 1 : count;
      const sum = options.jackknife_row ? before + (after[task + 1] ?? 0) : (after[0] ?? 0);
      errors[task * experts + expert] = used > 0 ? sum / used : Infinity;
      before += own || 0;
    }
  }
  return errors;
}

/** One task's candidates, most accurate first. Every pool is a prefix, less the expert scored. */
export class Screening {
  readonly order: Int32Array;
  /** Where each expert must be left out of `order`; past its end if nowhere. */
  readonly ownPlace: Int32Array;
  readonly #errors: Float64Array;
  readonly #rule: WomacOptions["screening"];

  constructor(
    { experts, given }: Panel,
    errors: Float64Array,
    task: number,
    options: WomacOptions,
  ) {
    const own = errors.subarray(task * experts, (task + 1) * experts);
    const mustAnswer = options.drop_row_missing && options.jackknife_row;
    const candidates = indicesOf(experts).filter(
      (expert) => !mustAnswer || !Number.isNaN(given[task * experts + expert]),
    );
    this.order = sortBy(candidates, own);
    this.ownPlace = new Int32Array(experts).fill(experts);
    this.#errors = new Float64Array(candidates.length);
    this.#rule = options.screening;
    this.order.forEach((expert, place) => {
      this.#errors[place] = own[expert] ?? 0;
      if (options.jackknife_col) this.ownPlace[expert] = place;
    });
  }

  /** Gives each expert's prefix length. A cutoff has only three, by where the expert stands. */
  lengthsAt(cutoff: number): (expert: number) => number {
    const count = this.order.length;
    const limitPlace = (candidates: number) =>
      this.#rule === "threshold" ? 0 : Math.floor((cutoff * (candidates - 1)) / 100 + 1e-9);
    const reach = (place: number) => {
      if (this.#rule === "none") return count;
      const error = this.#errors[place] ?? Infinity;
      return countUpTo(
        this.#errors,
        (this.#rule === "threshold" ? Math.max(cutoff, error) : error) + SLACK,
      );
    };
    const place = limitPlace(count - 1);
    const [outside, behind, ahead] = [reach(limitPlace(count)), reach(place), reach(place + 1)];
    return (expert) => {
      const own = this.ownPlace[expert] ?? count;
      if (own >= count) return outside;
      return own <= place ? ahead : behind;
    };
  }
}
