/** Writes a leaderboard's scores with one number of decimals, enough for four digits of a large one. */
export function scoreFormat(scores: readonly number[]): (score: number) => string {
  const sizes = scores
    .map(Math.abs)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const large = sizes[Math.floor(sizes.length * 0.9)] || 1;
  const digits = Math.min(8, Math.max(0, 3 - Math.floor(Math.log10(large))));
  const { format } = new Intl.NumberFormat("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
  return (score) => format(score).replace("-", "−");
}

export const { format: wholeNumber } = new Intl.NumberFormat("en");
