import { ridgePrediction } from "../statistics/ridge.ts";
import { sigmoid } from "../statistics/summary.ts";
import { cutoffsOf, type WomacOptions } from "./options.ts";
import type { Panel } from "./panel.ts";
import { Screening, trainingErrors } from "./screening.ts";

/** The reference from the first `length` candidates, less the one at `without` (−1 for none). */
type Pooling = (length: number, without: number) => number;

function uniformPooling({ pooled, experts }: Panel, { order }: Screening, task: number): Pooling {
  const valueAt = (place: number) => pooled[task * experts + (order[place] ?? 0)] ?? 0;
  const sums = new Float64Array(order.length + 1);
  for (let place = 0; place < order.length; place++)
    sums[place + 1] = (sums[place] ?? 0) + valueAt(place);
  return (length, without) =>
    without < 0
      ? (sums[length] ?? 0) / length
      : ((sums[length] ?? 0) - valueAt(without)) / (length - 1);
}

function weightedPooling(
  panel: Panel,
  { order }: Screening,
  task: number,
  options: WomacOptions,
): Pooling {
  const { tasks, experts, pooled, given, outcomes: targets, binary: logistic, logit } = panel;
  const groups = [
    { form: options.prediction_features, read: (cell: number) => pooled[cell] ?? 0 },
    {
      form: options.missingness_features,
      read: (cell: number) => Number(Number.isNaN(given[cell])),
    },
  ]
    .filter(({ form }) => form !== null)
    .map((group) => ({ ...group, sums: new Map<number, Float64Array>() }));
  const heldOut = options.jackknife_row ? task : -1;
  return (length, without) => {
    const members = length - Number(without >= 0);
    const width = groups.reduce((sum, { form }) => sum + (form === "separate" ? members : 1), 1);
    const cells = new Float64Array(tasks * width).fill(1);
    let column = 1;
    for (const { form, read, sums } of groups) {
      const at = (row: number, place: number) => read(row * experts + (order[place] ?? 0));
      if (form === "separate") {
        for (let place = 0; place < length; place++) {
          if (place === without) continue;
          for (let row = 0; row < tasks; row++) cells[row * width + column] = at(row, place);
          column++;
        }
        continue;
      }
      const totals =
        sums.get(length) ??
        targets.map((_, row) => {
          let total = 0;
          for (let place = 0; place < length; place++) total += at(row, place);
          return total;
        });
      sums.set(length, totals);
      for (let row = 0; row < tasks; row++)
        cells[row * width + column] =
          ((totals[row] ?? 0) - (without < 0 ? 0 : at(row, without))) / members;
      column++;
    }
    const rows = Array.from(targets, (_, row) => cells.subarray(row * width, (row + 1) * width));
    const linear = ridgePrediction({ rows, targets, heldOut, logistic, penalty: options.l2 }, task);
    return logistic && !logit ? sigmoid(linear) : linear;
  };
}

/** Writes one task's references for a cutoff. Experts outside a pool share one result. */
function referencer(panel: Panel, errors: Float64Array, task: number, options: WomacOptions) {
  const screening = new Screening(panel, errors, task, options);
  const pooling =
    options.fit === "uniform"
      ? uniformPooling(panel, screening, task)
      : weightedPooling(panel, screening, task, options);
  const shared = new Float64Array(screening.order.length + 1).fill(Number.NaN);
  shared[0] = panel.fallback;
  return (cutoff: number, references: Float64Array) => {
    const lengthOf = screening.lengthsAt(cutoff);
    for (let expert = 0; expert < panel.experts; expert++) {
      const length = lengthOf(expert);
      const own = screening.ownPlace[expert] ?? length;
      if (own < length) references[expert] = length > 1 ? pooling(length, own) : panel.fallback;
      else {
        if (Number.isNaN(shared[length])) shared[length] = pooling(length, -1);
        references[expert] = shared[length] ?? 0;
      }
    }
  };
}

/** The smallest cutoff whose references come as close to the outcomes as any. */
function bestCutoff(panel: Panel, errors: Float64Array, options: WomacOptions): number {
  const cutoffs = cutoffsOf(options);
  if (cutoffs.length === 1) return cutoffs[0] ?? options.cutoff;
  const losses = new Float64Array(cutoffs.length);
  const references = new Float64Array(panel.experts);
  panel.outcomes.forEach((outcome, task) => {
    const write = referencer(panel, errors, task, options);
    cutoffs.forEach((cutoff, at) => {
      write(cutoff, references);
      let loss = 0;
      for (let expert = 0; expert < references.length; expert++) {
        const reference = references[expert] ?? 0;
        loss += ((panel.logit ? sigmoid(reference) : reference) - outcome) ** 2;
      }
      losses[at] = (losses[at] ?? 0) + loss / errors.length;
    });
  });
  const best = losses.reduce((least, loss) => Math.min(least, loss));
  return cutoffs[losses.findIndex((loss) => loss <= best + 1e-12)] ?? options.cutoff;
}

/** What each cell is scored against, on the scale of pooling. */
export function referencesOf(panel: Panel, options: WomacOptions) {
  const { tasks, experts } = panel;
  const cells = trainingErrors(panel, options);
  const cutoff = bestCutoff(panel, cells, options);
  // A task's errors are spent once it is screened, so its references take their place.
  for (let task = 0; task < tasks; task++) {
    const write = referencer(panel, cells, task, options);
    write(cutoff, cells.subarray(task * experts, (task + 1) * experts));
  }
  return { cutoff: options.screening === "none" ? null : cutoff, references: cells };
}
