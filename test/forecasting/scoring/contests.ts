import type {
  ForecastDetails,
  ForecastValue,
} from "../../../src/forecasting/scoring/forecast-set.ts";
import {
  type ForecastRow,
  ForecastSetBuilder,
  type QuestionInput,
  type Scores,
} from "../../../src/forecasting/scoring/index.ts";
import { Random } from "../../../src/forecasting/scoring/statistics/random.ts";
import { sigmoid } from "../../../src/forecasting/scoring/statistics/summary.ts";

export const DAY = 86_400_000;

export type Entry = [forecaster: string, value: ForecastValue, details?: ForecastDetails];

/** Questions are named q0, q1 and so on. */
export function setOf(...questions: [QuestionInput, ...Entry[]][]) {
  const builder = new ForecastSetBuilder();
  questions.forEach(([input, ...entries], at) => {
    const question = builder.question(`q${at}`, input);
    for (const [name, value, details] of entries)
      builder.add(builder.forecaster(name), question, value, details);
  });
  return builder.build();
}

/** Forecaster f0 knows each true chance, and each later one is noisier. */
export function noisyRows(seed: number, questions: number, forecasters: number, gaps = 0) {
  const random = new Random(seed);
  const rows: ForecastRow[] = [];
  for (let question = 0; question < questions; question++) {
    const truth = 2 * random.normal();
    const outcome = random.uniform() < sigmoid(truth);
    for (let who = 0; who < forecasters; who++)
      if (random.uniform() >= gaps)
        rows.push({
          forecaster: `f${who}`,
          question: `q${question}`,
          probability: sigmoid(truth + ((4 * who) / forecasters) * random.normal()),
          outcome,
          market_price: sigmoid(truth / 2),
        });
  }
  return rows;
}

/** Rounded, so that worked examples can be written out. */
export const scoresIn = ({ leaderboard }: Scores, decimals = 9) =>
  Object.fromEntries(
    leaderboard.map(({ forecaster, score }) => [forecaster, Number(score.toFixed(decimals)) + 0]),
  );
