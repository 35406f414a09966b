import type * as z from "zod";
import { DAY } from "../../../shared/calendar.ts";
import { invalid } from "../../../shared/refusal.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { ForecasterValues } from "../forecaster-values.ts";
import { parseOptions, ScoringRefusal } from "../refusal.ts";
import { adjustmentOf, firstDueTimes, refusalOf, selectionOf } from "./adjustment.ts";
import { adjustmentOptions, type Kind } from "./options.ts";

/** How one forecaster's adjusted scores arrived. */
export interface ScoreHistory {
  forecaster: string;
  benchmark?: boolean;
  daysActive: number;
  /** For each question, whole days from the forecaster's first forecast to its resolution. */
  days: ArrayLike<number>;
  scores: ArrayLike<number>;
}

/** The histories behind the stability curve and the sample sizes, for each kind of question. */
export function scoreHistories(
  set: ForecastSet,
  options?: z.input<typeof adjustmentOptions>,
): Record<Kind, ScoreHistory[]> {
  const selection = selectionOf(set, parseOptions(adjustmentOptions, options));
  const refusal = refusalOf(selection);
  if (refusal) throw new ScoringRefusal(refusal.fault, `histories: the fit ${refusal.message}`);
  const undated = selection.blocks.find(
    ({ question }) => question.dueTime === undefined || question.resolveTime === undefined,
  );
  if (undated)
    throw invalid([`question "${undated.question.name}": needs due and resolution dates`]);
  const historiesOf = (kind: Kind) => {
    const adjustment = adjustmentOf(set, selection, kind);
    const firstDue = firstDueTimes(set, adjustment);
    const daysTo = (time: number, forecaster: number) =>
      Math.floor((time - (firstDue[forecaster] ?? 0)) / DAY);
    const [scores, days] = [new ForecasterValues(set), new ForecasterValues(set)];
    adjustment.each((forecaster, adjusted, { question }) => {
      scores.add(forecaster, adjusted);
      days.add(forecaster, daysTo(question.resolveTime ?? 0, forecaster));
    });
    return scores.map((values, forecaster) => ({
      forecaster: set.forecasters[forecaster]?.name ?? "",
      benchmark: set.forecasters[forecaster]?.benchmark ?? false,
      daysActive: daysTo(selection.referenceTime, forecaster),
      days: days.of(forecaster),
      scores: values,
    }));
  };
  return { market: historiesOf("market"), dataset: historiesOf("dataset") };
}
