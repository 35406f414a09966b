import type { Learner } from "./learners.ts";
import { totalWeight } from "./logistic.ts";
import type { Market } from "./markets.ts";
import { seededRandom } from "./random.ts";

const FOLDS = 5;
const RESAMPLES = 1000;

export type Scores = ReadonlyMap<Market, number>;

const groupsOf = (markets: readonly Market[]): Market[][] => [
  ...Map.groupBy(markets, ({ group }) => group).values(),
];

/** Whole groups, dealt out so that each fold has its share of the troubled ones. */
function foldsOf(markets: readonly Market[]): Market[][] {
  const random = seededRandom();
  const dealt = groupsOf(markets)
    .map((group) => ({ group, place: random() + Number(group.some(({ troubled }) => troubled)) }))
    .sort((a, b) => a.place - b.place);
  return Array.from({ length: FOLDS }, (_, fold) =>
    dealt.flatMap(({ group }, at) => (at % FOLDS === fold ? group : [])),
  );
}

/** Each market's score from a model that never saw its group. */
export function crossValidate(markets: readonly Market[], learn: Learner): Scores {
  const folds = foldsOf(markets);
  return new Map(
    folds.flatMap((held) => {
      const score = learn(folds.filter((fold) => fold !== held).flat());
      return held.map((market) => [market, score(market)] as const);
    }),
  );
}

/** The weighted chance that a troubled market outscores a clean one; a tie counts half. */
export function auc(markets: readonly Market[], scores: Scores): number {
  const tiers = [...Map.groupBy(markets, (market) => scores.get(market) ?? 0)];
  let [cleanBelow, wins] = [0, 0];
  for (const [, tier] of tiers.sort(([a], [b]) => a - b)) {
    const clean = totalWeight(tier.filter(({ troubled }) => !troubled));
    wins += (totalWeight(tier) - clean) * (cleanBelow + clean / 2);
    cleanBelow += clean;
  }
  return wins / (cleanBelow * (totalWeight(markets) - cleanBelow));
}

/** A 95% interval, from resampling whole groups. */
export function interval(
  markets: readonly Market[],
  statistic: (sample: readonly Market[]) => number,
): [number, number] {
  const random = seededRandom();
  const groups = groupsOf(markets);
  const values = Array.from({ length: RESAMPLES }, () =>
    statistic(groups.flatMap(() => groups[Math.floor(random() * groups.length)] ?? [])),
  )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const at = (share: number): number => values[Math.floor(share * values.length)] ?? Number.NaN;
  return [at(0.025), at(0.975)];
}
