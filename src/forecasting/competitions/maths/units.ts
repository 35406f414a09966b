// Amounts of money or shares, as whole numbers of their smallest unit.
import * as z from "zod";
import { expected } from "../../../shared/fields.ts";

function wholeUnits(digits: RegExp, least: number, what: string) {
  const fault = expected(`${what}, as an integer below 2^53 or a string of up to 40 digits`);
  return z
    .union([z.int(fault).min(least, fault), z.string(fault).regex(digits, fault)], fault)
    .transform((written) => BigInt(written));
}

export const unitsSchema = wholeUnits(/^\d{1,40}$/, 0, "zero or more whole units");
export const positiveUnitsSchema = wholeUnits(/^(?!0*$)\d{1,40}$/, 1, "one or more whole units");
export const signedUnitsSchema = wholeUnits(/^-?\d{1,40}$/, Number.MIN_SAFE_INTEGER, "whole units");

/** Replies write amounts as strings, which no JSON reader rounds. */
export const writtenUnitsSchema = z.string().regex(/^-?\d+$/);

export const totalOf = (amounts: readonly bigint[]): bigint =>
  amounts.reduce((sum, amount) => sum + amount, 0n);

/**
 * Splits `total` in proportion, by largest remainders; on a tie the earlier gets the spare unit.
 * Weights that are all zero count as equal.
 */
export function splitUnits(total: bigint, weights: readonly bigint[]): bigint[] {
  if (weights.length === 0) return [];
  const whole = totalOf(weights);
  if (whole === 0n)
    return splitUnits(
      total,
      weights.map(() => 1n),
    );
  const parts = weights.map((weight) => ({
    units: (total * weight) / whole,
    remainder: (total * weight) % whole,
  }));
  const spare = Number(total - totalOf(parts.map(({ units }) => units)));
  const neediest = parts.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const part of neediest.slice(0, spare)) part.units++;
  return parts.map(({ units }) => units);
}
