import type { ForecastSet } from "./forecast-set.ts";
import { type Block, cellOf, marketPriceOf, massReader } from "./rows.ts";
import { isCorrect } from "./rules.ts";
import { approximateStakes, exactStakes, type Leg, payoutOf } from "./staking.ts";
import { clamp } from "./statistics/summary.ts";

/** The forecaster who repeats the market's prices, and whom a relative Sharpe ratio is against. */
export const MARKET_BASELINE = "market-baseline";

export interface Strategy {
  mode: "pooled" | "per_market";
  budget: number;
  risk_aversion: number;
  approximate: boolean;
  uniform_on_tie: boolean;
}

type Market = [yes: Leg, no: Leg];

const tradable = (price: number) => clamp(price, 0.005, 0.995);

export const isPriced = (set: ForecastSet, block: Block): boolean =>
  block.question.type === "binary"
    ? marketPriceOf(set, block) !== undefined
    : Boolean(block.question.yesPrices && block.question.noPrices);

/** Reads a forecast as a market for each option. A binary question is one market. */
function marketReader(set: ForecastSet, block: Block): (row: number) => Market[] {
  const { type, correct, yesPrices, noPrices } = block.question;
  const read = massReader(set, block);
  const usual = yesPrices?.[0] ?? marketPriceOf(set, block) ?? 0;
  const marketOf = (belief: number, yes: number, no: number, wins: boolean): Market => [
    { belief, price: tradable(yes), wins },
    { belief: 1 - belief, price: tradable(no), wins: !wins },
  ];
  return (row) => {
    const mass = read(row);
    if (type === "binary") {
      const yes = cellOf(set.marketPrice, row, usual);
      const no = (yes === usual ? noPrices?.[0] : undefined) ?? 1 - yes;
      return [marketOf(mass[1] ?? 0, yes, no, correct[0] === 1)];
    }
    const markets: Market[] = [];
    mass.forEach((belief, option) => {
      if (Number.isNaN(belief)) return;
      const wins = isCorrect(mass, correct, option);
      markets.push(marketOf(belief, yesPrices?.[option] ?? 0, noPrices?.[option] ?? 0, wins));
    });
    return markets;
  };
}

function payout(markets: Market[], strategy: Strategy, isBaseline: boolean): number {
  const aversion = strategy.risk_aversion;
  if (strategy.mode === "per_market")
    return (
      markets.reduce((sum, legs) => sum + payoutOf(legs, exactStakes(legs, aversion)), 0) /
      markets.length
    );
  const legs = markets.map(([yes, no]) =>
    no.belief / (isBaseline ? 1 - yes.price : no.price) > yes.belief / yes.price ? no : yes,
  );
  const stakes = strategy.approximate
    ? approximateStakes(legs, isBaseline ? 0 : aversion, strategy.uniform_on_tie)
    : exactStakes(legs, aversion);
  return payoutOf(legs, stakes);
}

/** What each forecaster's budget becomes on one question, averaged over their repeats. */
export function earningsOn(
  set: ForecastSet,
  block: Block,
  strategy: Strategy,
  baseline: number,
): Map<number, { mean: number; count: number }> {
  const read = marketReader(set, block);
  const earnings = new Map<number, { mean: number; count: number }>();
  for (let row = block.from; row < block.to; row++) {
    const forecaster = set.forecaster[row] ?? 0;
    const stake = strategy.budget * cellOf(set.weight, row, 1);
    const earned = stake * payout(read(row), strategy, forecaster === baseline);
    const own = earnings.get(forecaster) ?? { mean: 0, count: 0 };
    own.mean += (earned - own.mean) / ++own.count;
    earnings.set(forecaster, own);
  }
  return earnings;
}
