import * as z from "zod";
import { count } from "../../../shared/text/strings.ts";
import { earningsOn, isPriced, MARKET_BASELINE } from "../earnings.ts";
import { ForecasterValues, meanStanding } from "../forecaster-values.ts";
import { defineMethod, type ForecasterScore, intervalOptions } from "../method.ts";
import { CATEGORICAL } from "../rule-method.ts";
import { meanOf, squaredDeviationsOf } from "../statistics/summary.ts";

function sharpeStanding(
  earnings: Float64Array,
  forecaster: number,
  hurdle: number,
): ForecasterScore {
  const mean = meanOf(earnings);
  const spread = Math.sqrt(squaredDeviationsOf(earnings) / earnings.length) + 1e-8;
  const score = (mean - hurdle) / spread;
  // A question moves the ratio through both the mean and the spread.
  const pull = (earned: number) => {
    const standard = (earned - mean) / spread;
    return standard - (score * standard ** 2) / 2;
  };
  return { forecaster, score, count: earnings.length, samples: () => earnings.map(pull) };
}

export const averageReturnMethod = defineMethod({
  key: "average_return",
  name: "Average return",
  summary: "What a budget becomes when it is bet on each forecast at the market's prices.",
  direction: "higher",
  options: intervalOptions.extend({
    mode: z
      .enum(["pooled", "per_market"])
      .default("pooled")
      .describe("One budget across a question's options, or an equal part for each."),
    budget: z.number().positive().max(1e12).default(1).describe("The amount bet on each question."),
    risk_aversion: z.number().min(0).max(1).default(0).describe("0 is neutral; 1 is log utility."),
    approximate: z.boolean().default(false).describe("Stake by mean and variance, when pooled."),
    uniform_on_tie: z
      .boolean()
      .default(true)
      .describe("Spread approximate stakes over equal bets."),
    sharpe: z
      .enum(["marginal", "relative"])
      .nullable()
      .default(null)
      .describe("Score a Sharpe ratio, over the budget or over market-baseline."),
  }),
  accepts: CATEGORICAL,
  obstacle: ({ set, blocks }) =>
    blocks.some((block) => isPriced(set, block)) ? undefined : "needs market prices",
  cost: ({ set }) => ({ nanoseconds: 400 * (set.size + set.values.length), bytes: 8 * set.size }),
  score({ set, blocks, options, warn }) {
    const { sharpe, budget, mode } = options;
    const priced = blocks.filter((block) => isPriced(set, block));
    const baseline = set.forecasters.findIndex(({ name }) => name === MARKET_BASELINE);
    const hasBinary = priced.some(({ question }) => question.type === "binary");
    if (priced.length < blocks.length)
      warn(`Left out ${count(blocks.length - priced.length, "question")} without market prices.`);
    if (sharpe === "relative" && baseline < 0)
      warn(`No forecaster is named ${MARKET_BASELINE}, so nothing was subtracted.`);
    if (mode === "pooled" && options.risk_aversion > 0 && hasBinary)
      warn(
        "Pooled, a binary question is one bet whatever the risk aversion; mode=per_market hedges it.",
      );
    if (mode === "per_market" && options.approximate) warn("Stakes are exact in per_market mode.");
    const tally = new ForecasterValues(set);
    for (const block of priced) {
      const earnings = earningsOn(set, block, options, baseline);
      const market = sharpe === "relative" ? (earnings.get(baseline)?.mean ?? 0) : 0;
      for (const [forecaster, { mean }] of earnings) tally.add(forecaster, mean - market);
    }
    return {
      standings: tally.map((earnings, forecaster) =>
        sharpe
          ? sharpeStanding(earnings, forecaster, sharpe === "marginal" ? budget : 0)
          : meanStanding(earnings, forecaster),
      ),
    };
  },
});
