import { Moments } from "./moments.ts";
import type { Draw, NoUTurnSampler } from "./nuts.ts";

const TARGET_ACCEPTANCE = 0.8;
/** The shares of the warm-up after which the metric is estimated afresh. The rest tunes the last step size. */
const WINDOW_ENDS = [0.1, 0.25, 0.45, 0.8];
/** Fewer draws than this say too little to replace the metric. */
const SHORTEST_WINDOW = 5;

/** Tunes the step size by Hoffman and Gelman's dual averaging, over `count` draws. */
function tuneStep(sampler: NoUTurnSampler, count: number, next: () => Draw): void {
  const centre = Math.log(10 * sampler.stepSize);
  let [shortfall, average] = [0, Math.log(sampler.stepSize)];
  for (let draw = 1; draw <= count; draw++) {
    shortfall += (TARGET_ACCEPTANCE - next().acceptance - shortfall) / (draw + 10);
    const logStep = centre - (Math.sqrt(draw) / 0.05) * shortfall;
    average += (logStep - average) * draw ** -0.75;
    sampler.stepSize = Math.exp(logStep);
  }
  sampler.stepSize = Math.exp(average);
}

/**
 * A coordinate's spread over its gradient's is its variance if it is normal and independent, after
 * however few draws. On a ridge it is less, which keeps the other coordinates' steps long.
 */
function tuneMetric(sampler: NoUTurnSampler, count: number, next: () => Draw): void {
  const size = sampler.variances.length;
  const [points, gradients] = [new Moments(size), new Moments(size)];
  tuneStep(sampler, count, () => {
    const draw = next();
    points.add(draw.point);
    gradients.add(draw.gradient);
    return draw;
  });
  const [ofPoints, ofGradients] = [points.variances(), gradients.variances()];
  sampler.variances = sampler.variances.map((before, at) => {
    const estimate = Math.sqrt((ofPoints[at] ?? 0) / (ofGradients[at] ?? 0));
    // A chain that has not moved has nothing to tell.
    return estimate > 0 && estimate < Infinity ? estimate : before;
  });
}

/** Sets the sampler's metric and step size from `count` draws of `next`, which are then discarded. */
export function warmUp(sampler: NoUTurnSampler, count: number, next: () => Draw): void {
  let done = 0;
  for (const share of WINDOW_ENDS) {
    const window = Math.floor(share * count) - done;
    if (window < SHORTEST_WINDOW) continue;
    tuneMetric(sampler, window, next);
    done += window;
  }
  tuneStep(sampler, count - done, next);
}
