import { FEATURE_NAMES } from "../../src/markets/review/risk/features.ts";
import { type Fit, fitLogistic, predict, type Vector } from "./logistic.ts";
import type { Market } from "./markets.ts";

/** Learns from some markets, and gives a way to score others. */
export type Learner = (training: readonly Market[]) => (market: Market) => number;

export const featureVector = ({ features }: Market): Vector =>
  [...features.entries()].filter(([, value]) => value !== 0);

/** No weight may be negative: with so few disputes, a flaw that seems to help is noise. */
export const fitRisk = (training: readonly Market[]): Fit =>
  fitLogistic(
    training.map((market) => ({ ...market, vector: featureVector(market) })),
    FEATURE_NAMES.length,
    0,
  );

export const byFeatures: Learner = (training) => {
  const fit = fitRisk(training);
  return (market) => predict(fit, featureVector(market));
};

export const byRuleLength: Learner = () => (market) => market.wording.rules.length;

function wordCounts({ wording: { title, rules } }: Market): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of `${title} ${rules}`.toLowerCase().match(/\w\w+/g) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

export const byTfIdf: Learner = (training) => {
  const frequencies = new Map<string, number>();
  for (const market of training)
    for (const word of wordCounts(market).keys())
      frequencies.set(word, (frequencies.get(word) ?? 0) + 1);
  const vocabulary = new Map(
    [...frequencies]
      .filter(([, frequency]) => frequency > 1)
      .map(([word, frequency], at) => [
        word,
        { at, rarity: 1 + Math.log((1 + training.length) / (1 + frequency)) },
      ]),
  );
  const vectorOf = (market: Market): Vector => {
    const raw = [...wordCounts(market)].flatMap(([word, count]): Vector => {
      const term = vocabulary.get(word);
      return term ? [[term.at, (1 + Math.log(count)) * term.rarity]] : [];
    });
    const length = Math.hypot(...raw.map(([, value]) => value));
    return raw.map(([at, value]) => [at, value / length]);
  };
  const examples = training.map((market) => ({ ...market, vector: vectorOf(market) }));
  const fit = fitLogistic(examples, vocabulary.size);
  return (market) => predict(fit, vectorOf(market));
};
