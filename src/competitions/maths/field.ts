// How one entrant's predictions stand to the rest of the field's, question by question.
import { meanOf } from "../../scoring/statistics/summary.ts";
import { correlationOf, Sample, spearman } from "./rank-correlation.ts";

/** By question id, in time order. Higher scores are better. It must not change once measured. */
export type Series = ReadonlyMap<string, { prediction: number; actual: number; score: number }>;

export interface Field {
  /** The other real entrants, without ensembles. */
  others: readonly Series[];
  ensemble?: Series;
}

interface Indexed {
  ids: string[];
  /** Equal for series on the same questions, which need no aligning. */
  signature: string;
  positions: Map<string, number>;
  sample: Sample;
  /** Left here by the first of each pair to be measured, to halve the ranking. */
  correlations: WeakMap<Indexed, number>;
}

/** Each series meets every other, so it is sorted and indexed only once. */
const indexes = new WeakMap<Series, Indexed>();

function indexed(series: Series): Indexed {
  const known = indexes.get(series);
  if (known) return known;
  const ids = [...series.keys()];
  const index = {
    ids,
    signature: JSON.stringify(ids),
    positions: new Map(ids.map((id, at) => [id, at])),
    sample: new Sample([...series.values()].map(({ prediction }) => prediction)),
    correlations: new WeakMap(),
  };
  indexes.set(series, index);
  return index;
}

/**
 * Visits each question that both answered, with its position in `own` and the other's prediction.
 * Gives their correlation there, unless they share fewer than two.
 */
function compare(
  own: Indexed,
  other: Indexed,
  visit?: (at: number, prediction: number) => void,
): number | undefined {
  const { ids } = own;
  const { values, ranks } = other.sample;
  if (own.signature === other.signature) {
    for (let at = 0; at < ids.length; at++) visit?.(at, values[at] ?? 0);
    return ids.length < 2 ? undefined : correlationOf(own.sample.ranks, ranks);
  }
  const ownPlaces = new Array<number>(ids.length).fill(-1);
  const otherPlaces = new Array<number>(values.length).fill(-1);
  let shared = 0;
  for (let at = 0; at < ids.length; at++) {
    const position = other.positions.get(ids[at] ?? "");
    if (position === undefined) continue;
    visit?.(at, values[position] ?? 0);
    ownPlaces[at] = shared;
    otherPlaces[position] = shared++;
  }
  if (shared < 2) return undefined;
  const correlation =
    own.correlations.get(other) ??
    correlationOf(own.sample.ranksAt(ownPlaces, shared), other.sample.ranksAt(otherPlaces, shared));
  other.correlations.set(own, correlation);
  return correlation;
}

export function fieldMetricsOf(series: Series, { others, ensemble }: Field) {
  const own = indexed(series);
  const questions = [...series].map(([id, { prediction, actual }]) => ({
    prediction,
    actual,
    ensemble: ensemble?.get(id)?.prediction,
    rivals: 0,
    rivalsMean: 0,
  }));
  // A running mean is exact where all agree, so that rounding cannot give agreement an order.
  const tally = (at: number, prediction: number): void => {
    const question = questions[at];
    if (question) question.rivalsMean += (prediction - question.rivalsMean) / ++question.rivals;
  };
  const correlations = others.flatMap((other) => compare(own, indexed(other), tally) ?? []);

  type Question = (typeof questions)[number];
  const skill = (among: Question[], signal: (question: Question) => number): number =>
    spearman(
      among.map(signal),
      among.map(({ actual }) => actual),
    );
  const residual = ({ prediction, rivals, rivalsMean }: Question): number =>
    ((prediction - rivalsMean) * rivals) / (rivals + 1);
  const alone = questions.every(({ rivals }) => rivals === 0);
  const pooled = questions.filter((each) => each.rivals > 0 && each.ensemble !== undefined);
  return {
    model_correlation: correlations.length > 0 ? meanOf(correlations) : 0,
    fnc: skill(questions, alone ? ({ prediction }) => prediction : residual),
    contribution:
      skill(pooled, (each) => each.ensemble ?? 0) - skill(pooled, (each) => each.rivalsMean),
    ensemble_correlation: (ensemble && compare(own, indexed(ensemble))) ?? 0,
  };
}
