import { sumOf } from "../statistics/summary.ts";
import { CDF_LIMITS, rounded, stepsIn } from "./cdf.ts";
import { type Scale, stepsOf } from "./scale.ts";

export type ProbabilityFault = "range" | "sum";

export type CdfFault = "length" | "min_step" | "max_step" | "lower_bound" | "upper_bound";

const SUM_TOLERANCE = 1.001e-5;

/** Why Metaculus would reject a probability of yes, or one for each option (null if not offered). */
export function probabilityFaults(
  forecast: number | readonly (number | null)[],
): ProbabilityFault[] {
  const offered = [forecast].flat().filter((probability) => probability !== null);
  if (!offered.every((probability) => probability >= 0.001 && probability <= 0.999))
    return ["range"];
  return typeof forecast === "number" || Math.abs(sumOf(offered) - 1) <= SUM_TOLERANCE
    ? []
    : ["sum"];
}

/** Every reason why Metaculus would reject a CDF. */
export function cdfFaults(
  scale: Pick<Scale, "steps" | "openLower" | "openUpper">,
  cdf: readonly number[],
): CdfFault[] {
  const { smallestStep, largestStep, tail } = CDF_LIMITS;
  const count = stepsOf(scale);
  const values = cdf.map((value) => rounded(value, 10));
  const steps = stepsIn(values).map((step) => rounded(step, 9));
  const [first, last] = [values[0] ?? Number.NaN, values.at(-1) ?? Number.NaN];
  const checks: [CdfFault, boolean][] = [
    ["length", values.length === count + 1],
    ["min_step", steps.every((step) => step >= rounded(smallestStep / count, 9))],
    ["max_step", !steps.some((step) => step > largestStep / count)],
    ["lower_bound", scale.openLower ? first >= tail : first === 0],
    ["upper_bound", scale.openUpper ? last <= 1 - tail : last === 1],
  ];
  return checks.filter(([, passed]) => !passed).map(([fault]) => fault);
}
