import * as z from "zod";
import { invalid } from "../../shared/refusal.ts";
import { binsOption, deviationOf, evenEdges, Histogram, meanErrorOf } from "./calibration-bins.ts";
import { eachPoint } from "./calibration-points.ts";
import type { ForecastSet } from "./forecast-set.ts";
import { isCategorical } from "./question.ts";
import { parseOptions } from "./refusal.ts";
import { blocksOf } from "./rows.ts";
import { clamp, compareNames } from "./statistics/summary.ts";

const reportOptions = z.strictObject({
  bins: binsOption,
  min_bin_count: z.int().default(1),
  min_category_size: z.int().default(5),
  /** Everyone's forecasts are pooled unless one forecaster is named. */
  forecaster: z.string().optional(),
});

interface Accuracy {
  brier: number;
  log_score: number;
  count: number;
}

export interface CalibrationReport extends Accuracy {
  bins: {
    lower: number;
    upper: number;
    mean_predicted: number;
    mean_observed: number;
    deviation: number;
    count: number;
  }[];
  /** The mean absolute calibration error over the listed bins. */
  mace: number | null;
  categories: ({ category: string } & Accuracy)[];
  grades: {
    accuracy: "excellent" | "good" | "poor";
    calibration: "well calibrated" | "moderately calibrated" | "poorly calibrated" | null;
  };
}

class Scorecard {
  #squares = 0;
  #logs = 0;
  count = 0;

  add(probability: number, outcome: number): void {
    const safe = clamp(probability, 1e-10, 1 - 1e-10);
    this.#squares += (probability - outcome) ** 2;
    this.#logs += Math.log(outcome === 1 ? safe : 1 - safe);
    this.count++;
  }

  accuracy(): Accuracy {
    const { count } = this;
    return { brier: this.#squares / count, log_score: this.#logs / count, count };
  }
}

function gradesOf(brier: number, mace: number | null): CalibrationReport["grades"] {
  const accuracy = brier < 0.15 ? "excellent" : brier < 0.25 ? "good" : "poor";
  if (mace === null) return { accuracy, calibration: null };
  const degree = mace < 0.05 ? "well" : mace < 0.1 ? "moderately" : "poorly";
  return { accuracy, calibration: `${degree} calibrated` };
}

/** A reliability diagram's numbers, with accuracy overall and by category. */
export function calibrationReport(
  set: ForecastSet,
  options?: z.input<typeof reportOptions>,
): CalibrationReport {
  const settings = parseOptions(reportOptions, options);
  const only = set.forecasters.findIndex(({ name }) => name === settings.forecaster);
  if (settings.forecaster !== undefined && only < 0)
    throw invalid([`forecaster: there is none named "${settings.forecaster}"`]);
  const histogram = new Histogram(evenEdges(settings.bins));
  const overall = new Scorecard();
  const categories = new Map<string, Scorecard>();
  for (const block of blocksOf(set, (question) => question.resolved && isCategorical(question))) {
    const { category } = block.question;
    if (category !== undefined && !categories.has(category))
      categories.set(category, new Scorecard());
    const card = category === undefined ? undefined : categories.get(category);
    eachPoint(set, block, (forecaster, probability, outcome) => {
      if (only >= 0 && forecaster !== only) return;
      histogram.add(probability, outcome, 1);
      overall.add(probability, outcome);
      card?.add(probability, outcome);
    });
  }
  if (overall.count === 0)
    throw invalid(["forecasts: none is on a resolved binary or multiple-choice question"]);
  const listed = histogram
    .bins()
    .filter(({ weight }) => weight >= Math.max(1, settings.min_bin_count));
  const mace = listed.length > 0 ? meanErrorOf(listed) : null;
  const accuracy = overall.accuracy();
  return {
    bins: listed.map((bin) => ({
      lower: bin.lower,
      upper: bin.upper,
      mean_predicted: bin.mean_predicted ?? 0,
      mean_observed: bin.mean_observed ?? 0,
      deviation: deviationOf(bin),
      count: bin.weight,
    })),
    mace,
    ...accuracy,
    categories: [...categories]
      .filter(([, { count }]) => count >= Math.max(1, settings.min_category_size))
      .sort(([a], [b]) => compareNames(a, b))
      .map(([category, card]) => ({ category, ...card.accuracy() })),
    grades: gradesOf(accuracy.brier, mace),
  };
}
