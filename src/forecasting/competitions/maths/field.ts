// How one entrant's predictions stand to the rest of the field's, question by question.

import { averageRanks, pearson } from "../../scoring/statistics/correlation.ts";
import { meanOf } from "../../scoring/statistics/summary.ts";
import { spearman } from "./numbers.ts";

/**
 * By question id, in time order. `gain` is how much better it scored than a neutral forecast.
 * It must not change once measured.
 */
export type Series = ReadonlyMap<string, { prediction: number; actual: number; gain: number }>;

export interface Field {
  /** The other real entrants, without ensembles. */
  others: readonly Series[];
  ensemble?: Series;
}

interface Indexed {
  ids: string[];
  /** Equal for series on the same questions, which need no aligning. */
  signature: string;
  byId: Map<string, number>;
  predictions: number[];
  ranks: number[];
  /** Left here by the first of each pair to be measured, to halve the ranking. */
  correlations: WeakMap<Indexed, number>;
}

/** Each series meets every other, so it is ranked and indexed only once. */
const indexes = new WeakMap<Series, Indexed>();

function indexed(series: Series): Indexed {
  const known = indexes.get(series);
  if (known) return known;
  const ids = [...series.keys()];
  const predictions = Array.from(series.values(), ({ prediction }) => prediction);
  const index = {
    ids,
    signature: JSON.stringify(ids),
    byId: new Map(Array.from(series, ([id, { prediction }]) => [id, prediction])),
    predictions,
    ranks: averageRanks(predictions),
    correlations: new WeakMap(),
  };
  indexes.set(series, index);
  return index;
}

/** Another series' predictions of this one's questions, with a hole for each that it skipped. */
type Aligned = readonly (number | undefined)[];

const align = (own: Indexed, other: Indexed): Aligned =>
  own.signature === other.signature ? other.predictions : own.ids.map((id) => other.byId.get(id));

/** Over the questions that both answered; undefined unless they share two. */
function correlationOf(own: Indexed, other: Indexed, aligned: Aligned): number | undefined {
  const known = own.correlations.get(other);
  if (known !== undefined) return known;
  const theirs = aligned.filter((prediction) => prediction !== undefined);
  if (theirs.length < 2) return undefined;
  const correlation =
    own.signature === other.signature
      ? (pearson(own.ranks, other.ranks) ?? 0)
      : spearman(
          own.predictions.filter((_, at) => aligned[at] !== undefined),
          theirs,
        );
  other.correlations.set(own, correlation);
  return correlation;
}

/** One of an entrant's questions, with how many others answered it and their mean prediction. */
interface Point {
  prediction: number;
  actual: number;
  ensemble: number | undefined;
  rivals: number;
  rivalsMean: number;
}

/** A running mean is exact where all agree, so that rounding cannot give agreement an order. */
function addRival(points: readonly Point[], aligned: Aligned): void {
  points.forEach((point, at) => {
    const prediction = aligned[at];
    if (prediction !== undefined)
      point.rivalsMean += (prediction - point.rivalsMean) / ++point.rivals;
  });
}

const icOf = (points: readonly Point[], signal: (point: Point) => number): number =>
  spearman(
    points.map(signal),
    points.map(({ actual }) => actual),
  );

/** The prediction less the mean of everyone's, its own included. */
const residual = ({ prediction, rivals, rivalsMean }: Point): number =>
  ((prediction - rivalsMean) * rivals) / (rivals + 1);

export function fieldMetricsOf(series: Series, { others, ensemble }: Field) {
  const own = indexed(series);
  const points = Array.from(
    series,
    ([id, { prediction, actual }]): Point => ({
      prediction,
      actual,
      ensemble: ensemble?.get(id)?.prediction,
      rivals: 0,
      rivalsMean: 0,
    }),
  );
  const correlations = others.map(indexed).flatMap((other) => {
    const aligned = align(own, other);
    addRival(points, aligned);
    return correlationOf(own, other, aligned) ?? [];
  });
  const isAlone = points.every(({ rivals }) => rivals === 0);
  const pooled = points.filter((point) => point.rivals > 0 && point.ensemble !== undefined);
  const blended = ensemble && indexed(ensemble);
  return {
    model_correlation: correlations.length > 0 ? meanOf(correlations) : 0,
    fnc: icOf(points, isAlone ? ({ prediction }) => prediction : residual),
    contribution:
      icOf(pooled, (point) => point.ensemble ?? 0) - icOf(pooled, (point) => point.rivalsMean),
    ensemble_correlation: (blended && correlationOf(own, blended, align(own, blended))) ?? 0,
  };
}
