// Condor's CRPS on a fixed grid, for comparing with its published scores. Live scoring uses
// crps.ts, since a grid misjudges whatever is narrower than its step or lies outside it.
import { clamp, countUpTo } from "../../scoring/statistics/summary.ts";
import { halfWidthOf } from "./crps.ts";
import { curvesOf, type Density } from "./densities.ts";

export const CONDOR_HALF_WIDTHS = {
  BTC: 1500,
  ETH: 80,
  XAUT: 33,
  SOL: 4,
  SPYX: 3.2,
  NVDAX: 2.3,
  TSLAX: 5.9,
  AAPLX: 2.1,
  GOOGLX: 3.4,
};

export function gridCrpsOf(
  density: Density,
  observed: number,
  [from, to]: readonly [number, number],
  points = 256,
): number {
  const { pdf } = curvesOf(density);
  const step = (to - from) / (points - 1);
  let [mass, sum] = [0, 0];
  for (let at = 0; at < points; at++) {
    const z = at === points - 1 ? to : from + at * step;
    mass += pdf(z) * step;
    const share = at === 0 || at === points - 1 ? 0.5 : 1;
    sum += share * step * (clamp(mass, 0, 1) - Number(z >= observed)) ** 2;
  }
  return sum;
}

/** A whole forecast, in half-widths. Each step's densities follow one another up to `end`. */
export function gridTotalOf(
  densitiesByStep: Readonly<Record<number, readonly Density[]>>,
  prices: readonly (readonly [seconds: number, price: number])[],
  end: number,
  baseHalfWidth: number,
): number {
  const times = prices.map(([time]) => time);
  const nearest = (time: number) => {
    const next = countUpTo(times, time);
    const [before, after] = [prices[next - 1], prices[next]];
    return before && after && after[0] - time < time - before[0] ? after : (before ?? after);
  };
  let sum = 0;
  for (const [key, densities] of Object.entries(densitiesByStep)) {
    const step = Number(key);
    const reach = halfWidthOf(baseHalfWidth, step);
    densities.forEach((density, at) => {
      const start = end - (densities.length - at) * step;
      const [first, last] = [nearest(start), nearest(start + step)];
      if (first && last && first !== last)
        sum += gridCrpsOf(density, last[1] - first[1], [-reach, reach]);
    });
  }
  return sum / baseHalfWidth;
}
