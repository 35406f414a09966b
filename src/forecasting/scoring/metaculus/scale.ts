import { invalid } from "../../../shared/refusal.ts";

/** The range of a numeric, date or discrete question. */
export interface Scale {
  min: number;
  max: number;
  /** Makes the scale logarithmic. It lies outside the range. */
  zeroPoint?: number | null;
  openLower?: boolean;
  openUpper?: boolean;
  /** Buckets inside the range; 200 unless given. */
  steps?: number;
}

export type ScaleOutcome = number | "below_lower_bound" | "above_upper_bound";

const MAX_STEPS = 100_000;

export const stepsOf = (scale: Pick<Scale, "steps">): number => scale.steps ?? 200;

export const openBoundsOf = (scale: Scale): number =>
  Number(scale.openLower ?? false) + Number(scale.openUpper ?? false);

export function checkScale(scale: Scale, field = "scale"): void {
  const { min, max, zeroPoint } = scale;
  const steps = stepsOf(scale);
  if (!Number.isFinite(max - min) || min >= max)
    throw invalid([`${field}: the range's minimum must be a number below its maximum`]);
  if (typeof zeroPoint === "number" && !(zeroPoint < min || zeroPoint > max))
    throw invalid([`${field}: the zero point must lie outside the range`]);
  if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS)
    throw invalid([`${field}: steps must be a whole number from 1 to ${MAX_STEPS}`]);
}

/** Where a value lies, from 0 at the minimum to 1 at the maximum. */
export function locationOf({ min, max, zeroPoint }: Scale, value: number): number {
  if (typeof zeroPoint !== "number") return (value - min) / (max - min);
  const ratioTo = (to: number) => Math.log((to - zeroPoint) / (min - zeroPoint));
  return ratioTo(value) / ratioTo(max);
}

/** The value at a location. */
export function valueAt({ min, max, zeroPoint }: Scale, location: number): number {
  if (typeof zeroPoint !== "number") return min + location * (max - min);
  return zeroPoint + (min - zeroPoint) * ((max - zeroPoint) / (min - zeroPoint)) ** location;
}

/** 0 is below the range and steps + 1 above it. An inner edge belongs to the lower bucket. */
export function bucketOf(scale: Scale, outcome: ScaleOutcome | null): number | null {
  checkScale(scale);
  const steps = stepsOf(scale);
  if (outcome === null) return null;
  if (outcome === "below_lower_bound") return 0;
  if (outcome === "above_upper_bound") return steps + 1;
  if (!Number.isFinite(outcome))
    throw invalid([`outcome: ${outcome} is not a number, below_lower_bound or above_upper_bound`]);
  if (outcome < scale.min) return 0;
  if (outcome > scale.max) return steps + 1;
  return Math.min(steps, Math.max(1, Math.floor(locationOf(scale, outcome) * steps + 1 - 1e-10)));
}
