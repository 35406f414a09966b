import { DAY } from "../../../shared/calendar.ts";
import { count } from "../../../shared/text/strings.ts";
import {
  adjustmentOf,
  firstDueTimes,
  refusalOf,
  type Selection,
  selectionOf,
} from "../forecastbench/adjustment.ts";
import {
  type AdjustmentOptions,
  ANCHOR_FORECASTER,
  adjustmentOptions,
  type Kind,
} from "../forecastbench/options.ts";
import { ForecasterValues } from "../forecaster-values.ts";
import { defineMethod, intervalOptions, type Job } from "../method.ts";
import { BINARY } from "../rule-method.ts";
import { EVEN_ODDS_BRIER } from "../rules.ts";
import { meanOf } from "../statistics/summary.ts";

function scoreKind(
  { set, options, warn }: Job<AdjustmentOptions>,
  selection: Selection,
  kind: Kind,
) {
  const adjustment = adjustmentOf(set, selection, kind);
  const tally = new ForecasterValues(set);
  adjustment.each((forecaster, adjusted) => tally.add(forecaster, adjusted));
  if (!adjustment.connected)
    warn(
      `Some forecasters share no ${kind} questions with the rest, so their scores cannot be compared.`,
    );
  const anchor = set.forecasters.findIndex(({ name }) => name === ANCHOR_FORECASTER);
  // Without that forecaster, anchor on what it would have scored on every question.
  const shift =
    anchor >= 0 && tally.of(anchor).length > 0
      ? EVEN_ODDS_BRIER - meanOf(tally.of(anchor))
      : meanOf(adjustment.difficulties);
  const minimum = options[`min_days_${kind}`] ?? -Infinity;
  const firstDue = firstDueTimes(set, adjustment);
  return (forecaster: number) => {
    const values = tally.of(forecaster);
    const daysActive = (selection.referenceTime - (firstDue[forecaster] ?? 0)) / DAY;
    const isNew = daysActive < minimum && !set.forecasters[forecaster]?.benchmark;
    return { kind, values, score: isNew ? Number.NaN : shift + meanOf(values) };
  };
}

export const difficultyAdjustedBrierMethod = defineMethod({
  key: "difficulty_adjusted_brier",
  name: "Difficulty-adjusted Brier score",
  summary:
    "ForecastBench's Brier score, which compares forecasters who answered different questions.",
  direction: "lower",
  options: intervalOptions.extend(adjustmentOptions.shape),
  accepts: BINARY,
  obstacle: ({ set, options }) => refusalOf(selectionOf(set, options)),
  cost: ({ set }) => ({ nanoseconds: 800 * set.size, bytes: 36 * set.size }),
  score(job) {
    const { set, options, warn } = job;
    const selection = selectionOf(set, options);
    for (const warning of selection.warnings) warn(warning);
    const scorers = selection.kinds.map((kind) => scoreKind(job, selection, kind));
    const standings = set.forecasters.flatMap(({ releaseTime }, forecaster) => {
      const parts = scorers.map((scorer) => scorer(forecaster));
      const count = parts.reduce((sum, { values }) => sum + values.length, 0);
      if (count === 0) return [];
      const [market, dataset] = ["market", "dataset"].map((kind) =>
        parts.find((part) => part.kind === kind),
      );
      const shown = (score = Number.NaN) => (Number.isNaN(score) ? null : score);
      const extras = {
        market: shown(market?.score),
        dataset: shown(dataset?.score),
        n_market: market?.values.length ?? 0,
        n_dataset: dataset?.values.length ?? 0,
        ...(releaseTime !== undefined && { release_time: releaseTime }),
      };
      // Each kind weighs the same in the score, however many questions it has.
      const samples = () =>
        Float64Array.from(
          parts.flatMap(({ values }) => {
            const mean = meanOf(values);
            return Array.from(
              values,
              (value) => ((value - mean) * count) / values.length / parts.length,
            );
          }),
        );
      return [
        { forecaster, score: meanOf(parts.map(({ score }) => score)), count, extras, samples },
      ];
    });
    const unranked = standings.filter(({ score }) => Number.isNaN(score)).length;
    if (unranked > 0)
      warn(
        `Left ${count(unranked, "forecaster")} unranked, for lack of a kind of question or of days active.`,
      );
    return { standings };
  },
});
