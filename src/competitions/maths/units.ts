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
