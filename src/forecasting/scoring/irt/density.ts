import type * as z from "zod";
import { invalid } from "../../../shared/refusal.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { isCategorical } from "../question.ts";
import { parseOptions } from "../refusal.ts";
import { blocksOf } from "../rows.ts";
import { ItemModel } from "./model.ts";
import { anchorOptions, observationsOf } from "./observations.ts";

export interface ItemParameters {
  /** By forecaster. */
  abilities: Readonly<Record<string, number>>;
  /** By question. */
  discriminations: Readonly<Record<string, number>>;
  difficulties: Readonly<Record<string, number>>;
  /** One for each anchor. */
  offsets: readonly number[];
}

export interface ItemDensity {
  /** `losses` and `categories` follow the set's forecasts on resolved questions. */
  losses: number[];
  categories: number[];
  anchors: number[];
  log_likelihood: number;
  log_prior: number;
}

/** Evaluates the item-response model at given parameters, to check or compare fits. */
export function itemResponseDensity(
  set: ForecastSet,
  parameters: ItemParameters,
  options?: z.input<typeof anchorOptions>,
): ItemDensity {
  const blocks = blocksOf(set, (question) => question.resolved && isCategorical(question));
  const data = observationsOf(set, blocks, parseOptions(anchorOptions, options));
  const model = new ItemModel(data);
  const questions = data.blocks.map(({ question }) => question.name);
  const point = Float64Array.from([
    ...data.forecasters.map((at) => parameters.abilities[set.forecasters[at]?.name ?? ""]),
    ...questions.map((name) => parameters.discriminations[name]),
    ...questions.map((name) => parameters.difficulties[name]),
    ...parameters.offsets,
  ]);
  if (point.length !== model.size || !point.every(Number.isFinite))
    throw invalid(["parameters: every forecaster, question and anchor needs its numbers"]);
  if (point.subarray(model.firstA, model.firstB).some((value) => value < 0))
    throw invalid(["discriminations: must be 0 or more"]);
  return {
    losses: blocks.flatMap(({ from, to }) => [...data.losses.subarray(from, to)]),
    categories: blocks.flatMap(({ from, to }) => [...data.category.subarray(from, to)]),
    anchors: [...data.anchors],
    log_likelihood: model.likelihood(point, new Float64Array(model.size), true),
    log_prior: model.logPrior(point),
  };
}
