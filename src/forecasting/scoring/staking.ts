import { clamp, sumOf } from "./statistics/summary.ts";

/** A bet on offer. If it wins, each unit staked pays 1 ÷ price. */
export interface Leg {
  belief: number;
  price: number;
  wins: boolean;
}

function allOnLargest(values: number[]): number[] {
  const best = values.indexOf(values.reduce((most, value) => Math.max(most, value)));
  return values.map((_, leg) => Number(leg === best));
}

function asShares(amounts: number[]): number[] {
  const total = sumOf(amounts);
  return amounts.map((amount) => amount / total);
}

/** The stakes that maximise expected utility under constant relative risk aversion. */
export function exactStakes(legs: readonly Leg[], aversion: number): number[] {
  const edges = legs.map(({ belief, price }) => belief / price);
  if (aversion === 0) return allOnLargest(edges);
  // Dividing by the best edge keeps the power finite when the aversion is tiny.
  const best = edges.reduce((most, edge) => Math.max(most, edge));
  return asShares(
    legs.map(({ price }, leg) => price * ((edges[leg] ?? 0) / best) ** (1 / aversion)),
  );
}

/** The stakes that maximise a mean–variance approximation of that utility. */
export function approximateStakes(
  legs: readonly Leg[],
  aversion: number,
  uniformOnTie: boolean,
): number[] {
  const bets = legs.map(({ belief, price }) => {
    const chance = clamp(belief, 1e-12, 1 - 1e-12);
    return { gain: chance / price - 1, variance: (chance * (1 - chance)) / price ** 2, stake: 0 };
  });
  const gains = bets.map(({ gain }) => gain);
  const first = gains[0] ?? 0;
  if (
    uniformOnTie &&
    gains.every((gain) => Math.abs(gain - first) <= 1e-8 + 1e-5 * Math.abs(first))
  )
    return legs.map(() => 1 / legs.length);
  const favourable = bets.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
  if (aversion === 0 || favourable.length === 0) return allOnLargest(gains);
  let [ratios, precisions, bar, admitted] = [0, 0, -Infinity, 0];
  for (const { gain, variance } of favourable) {
    if (gain <= bar) break;
    ratios += gain / variance;
    precisions += 1 / variance;
    bar = (ratios - aversion) / precisions;
    admitted++;
  }
  for (const bet of favourable.slice(0, admitted))
    bet.stake = Math.max(0, (bet.gain - bar) / bet.variance);
  const stakes = bets.map(({ stake }) => stake);
  // Near certainty the variance is so small that the one stake can round to nothing.
  return sumOf(stakes) > 0 ? asShares(stakes) : allOnLargest(gains);
}

export const payoutOf = (legs: readonly Leg[], stakes: number[]): number =>
  legs.reduce((sum, { wins, price }, leg) => (wins ? sum + (stakes[leg] ?? 0) / price : sum), 0);
