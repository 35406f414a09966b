import type { Direction } from "../../scoring/ranking.ts";
import { meanOf } from "../../scoring/statistics/summary.ts";
import { type Field, fieldMetricsOf, type Series } from "./field.ts";
import { spearman, TINY, varianceOf } from "./numbers.ts";

export type { Series };

const metric = (direction: Direction, description: string) => ({ direction, description });

export const METRICS = {
  ic: metric("higher", "Rank correlation between predictions and outcomes."),
  ic_sharpe: metric("higher", "The mean of ic over stretches of time, divided by its deviation."),
  mean_return: metric("higher", "The mean gain from taking the side that each prediction favours."),
  hit_rate: metric("higher", "The share of predictions that had the outcome's sign."),
  max_drawdown: metric(
    "higher",
    "The deepest fall of the running gain over a neutral forecast; at best 0.",
  ),
  sortino_ratio: metric("higher", "The mean return, divided by the typical size of a loss."),
  turnover: metric("lower", "The mean change from one prediction to the next."),
  model_correlation: metric("lower", "The mean rank correlation with each other entrant."),
  fnc: metric("higher", "The ic of what remains once the field's mean is taken away."),
  contribution: metric("higher", "The ensemble's ic, less that of the other entrants' mean."),
  ensemble_correlation: metric("lower", "Rank correlation with the ensemble."),
};

export type MetricKey = keyof typeof METRICS;
export type Metrics = Partial<Record<MetricKey, number>>;

export const METRIC_KEYS = Object.keys(METRICS) as MetricKey[];

/** Stands for a ratio whose denominator has vanished. */
const RATIO_CAP = 10;

const sideOf = (value: number): number => (value < 0 ? -1 : 1);
const meanOrZero = (values: readonly number[]): number => (values.length > 0 ? meanOf(values) : 0);

function icSharpe(predictions: number[], actuals: number[]): number {
  const count = predictions.length;
  if (count < 4) return 0;
  const size = Math.max(2, Math.floor(count / Math.max(3, Math.floor(count / 10))));
  const ics: number[] = [];
  for (let end = size; end <= count; end += size)
    ics.push(spearman(predictions.slice(end - size, end), actuals.slice(end - size, end)));
  const [mean, deviation] = [meanOf(ics), Math.sqrt(varianceOf(ics))];
  if (deviation >= TINY) return mean / deviation;
  return Math.abs(mean) < TINY ? 0 : sideOf(mean) * RATIO_CAP;
}

function maxDrawdown(gains: number[]): number {
  if (gains.length < 2) return 0;
  let [total, peak, deepest] = [0, 0, 0];
  for (const gain of gains) {
    total += gain;
    peak = Math.max(peak, total);
    deepest = Math.min(deepest, total - peak);
  }
  return deepest;
}

function sortinoRatio(returns: number[]): number {
  if (returns.length < 2) return 0;
  const losses = returns.filter((value) => value < 0);
  if (losses.length === 0) return Math.min(RATIO_CAP, meanOf(returns) * 1e6);
  const downside = Math.sqrt(meanOf(losses.map((loss) => loss * loss)));
  return downside < TINY ? 0 : meanOf(returns) / downside;
}

/** Pass the same `Series` objects for a whole field: each is then ranked only once. */
export function metricsOf(series: Series, field: Field): Record<MetricKey, number> {
  const points = [...series.values()];
  const predictions = points.map(({ prediction }) => prediction);
  const actuals = points.map(({ actual }) => actual);
  const returns = points.map(({ prediction, actual }) => sideOf(prediction) * actual);
  return {
    ic: spearman(predictions, actuals),
    ic_sharpe: icSharpe(predictions, actuals),
    mean_return: meanOrZero(returns),
    hit_rate: meanOrZero(
      points.map(({ prediction, actual }) => Number(sideOf(prediction) === sideOf(actual))),
    ),
    max_drawdown: maxDrawdown(points.map(({ gain }) => gain)),
    sortino_ratio: sortinoRatio(returns),
    turnover: meanOrZero(
      predictions.slice(1).map((next, at) => Math.abs(next - (predictions[at] ?? 0))),
    ),
    ...fieldMetricsOf(series, field),
  };
}
