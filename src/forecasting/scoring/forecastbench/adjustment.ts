import { DAY } from "../../../shared/calendar.ts";
import { count } from "../../../shared/text/strings.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { ScoringRefusal } from "../refusal.ts";
import { isConnected, questionEffects } from "./fixed-effects.ts";
import { type AdjustmentOptions, KINDS, type Kind } from "./options.ts";
import { type KindedBlock, keptRows, kindedBlocks } from "./rounds.ts";

/** Which forecasts count, and which of those shape the difficulties. */
export interface Selection {
  /** The resolved questions that have a kept forecast. */
  blocks: KindedBlock[];
  kinds: readonly Kind[];
  kept: Uint8Array;
  fitted: Uint8Array;
  marketWeight: number;
  referenceTime: number;
  warnings: string[];
}

export function selectionOf(set: ForecastSet, options: AdjustmentOptions): Selection {
  const all = kindedBlocks(set);
  const present = KINDS.filter((kind) =>
    all.some((block) => block.kind === kind && block.question.resolved),
  );
  const needsBoth = options.require_both_kinds ?? present.length > 1;
  const { kept, dropped } = keptRows(set, all, options, needsBoth);
  const blocks = all.filter(
    ({ question, from, to }) => question.resolved && kept.subarray(from, to).includes(1),
  );
  const hasAges = set.forecasters.some(({ releaseTime }) => releaseTime !== undefined);
  const excluded = new Set(options.drop_from_fit);
  const fitsBefore = set.forecasters.map(({ name, benchmark, releaseTime = -Infinity }) => {
    if (excluded.has(name) || (options.exclude_tournament_models && /freeze|news/.test(name)))
      return -Infinity;
    return benchmark || !hasAges ? Infinity : releaseTime + options.max_model_age_days * DAY;
  });
  const fitted = new Uint8Array(set.size);
  for (const { question, from, to } of blocks)
    for (let row = from; row < to; row++)
      if ((question.dueTime ?? -Infinity) < (fitsBefore[set.forecaster[row] ?? 0] ?? 0))
        fitted[row] = kept[row] ?? 0;
  const markets = blocks.filter(({ kind }) => kind === "market");
  const unpriced = markets.length > 0 && markets.every(({ price }) => price === undefined);
  const warnings = [
    dropped > 0 &&
      `Left out ${count(dropped, "forecast")} in rounds that lacked a kind of question or were too much imputed.`,
    unpriced &&
      options.market_weight === undefined &&
      "No market question has a price, so forecasts alone set its difficulty.",
    !needsBoth && present.length === 1 && `Every question counts as a ${present[0]} question.`,
  ].filter((warning) => warning !== false);
  return {
    blocks,
    kinds: needsBoth ? KINDS : present,
    kept,
    fitted,
    marketWeight: options.market_weight ?? (unpriced ? 0 : 1),
    referenceTime:
      options.reference_time ??
      blocks.reduce(
        (last, { question }) => Math.max(last, question.resolveTime ?? last),
        -Infinity,
      ),
    warnings,
  };
}

export function refusalOf({ blocks, fitted, marketWeight }: Selection): ScoringRefusal | undefined {
  const unfitted = blocks.find(({ from, to }) => !fitted.subarray(from, to).includes(1));
  if (unfitted)
    return new ScoringRefusal(
      "question_not_estimable",
      `needs a forecast on "${unfitted.question.name}" by someone who may shape difficulty; see max_model_age_days and drop_from_fit`,
    );
  const unpriced = blocks.find(({ kind, price }) => kind === "market" && price === undefined);
  if (unpriced && marketWeight > 0)
    return new ScoringRefusal(
      "missing_market_value",
      `needs a market price for "${unpriced.question.name}", or market_weight=0`,
    );
  return undefined;
}

export interface Adjustment {
  blocks: KindedBlock[];
  difficulties: Float64Array;
  connected: boolean;
  /** Visits each kept forecast with its Brier score less its question's difficulty. */
  each(visit: (forecaster: number, adjusted: number, block: KindedBlock) => void): void;
}

export function adjustmentOf(set: ForecastSet, selection: Selection, kind: Kind): Adjustment {
  const blocks = selection.blocks.filter((block) => block.kind === kind);
  const losses = new Float64Array(set.size);
  for (const { question, from, to, origin } of blocks)
    for (let row = from; row < to; row++)
      losses[row] = ((set.values[origin + row] ?? 0) - question.outcome) ** 2;
  const design = { set, blocks, losses, used: selection.fitted };
  const weight = kind === "market" ? selection.marketWeight : 0;
  const effects = weight < 1 ? questionEffects(design) : undefined;
  const difficulties = Float64Array.from(
    blocks,
    ({ price = 0, question }, at) =>
      weight * (price - question.outcome) ** 2 + (1 - weight) * (effects?.[at] ?? 0),
  );
  return {
    blocks,
    difficulties,
    connected: weight === 1 || isConnected(design),
    each(visit) {
      blocks.forEach((block, at) => {
        for (let row = block.from; row < block.to; row++)
          if (selection.kept[row])
            visit(set.forecaster[row] ?? 0, (losses[row] ?? 0) - (difficulties[at] ?? 0), block);
      });
    },
  };
}

/** The due time of each forecaster's first kept forecast; Infinity where unknown. */
export function firstDueTimes(set: ForecastSet, adjustment: Adjustment): Float64Array {
  const first = new Float64Array(set.forecasters.length).fill(Infinity);
  adjustment.each((forecaster, _, { question }) => {
    first[forecaster] = Math.min(first[forecaster] ?? Infinity, question.dueTime ?? Infinity);
  });
  return first;
}
