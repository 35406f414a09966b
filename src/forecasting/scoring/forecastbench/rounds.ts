import type { ForecastSet } from "../forecast-set.ts";
import { type Block, blocksOf, latestRows, marketPriceOf } from "../rows.ts";
import type { AdjustmentOptions, Kind } from "./options.ts";
import { MARKET_SOURCES } from "./sources.ts";

export interface KindedBlock extends Block {
  kind: Kind;
  price: number | undefined;
}

/** Every binary question. One without a source is a market question if it has a price. */
export function kindedBlocks(set: ForecastSet): KindedBlock[] {
  return blocksOf(set, ({ type }) => type === "binary").map((block) => {
    const { source } = block.question;
    const price = marketPriceOf(set, block);
    const isMarket =
      source === undefined ? price !== undefined : MARKET_SOURCES.has(source.toLowerCase());
    return { ...block, price, kind: isMarket ? "market" : "dataset" };
  });
}

/** Marks the forecasts that count: the latest, in rounds that were answered properly. */
export function keptRows(
  set: ForecastSet,
  blocks: readonly KindedBlock[],
  options: AdjustmentOptions,
  needsBoth: boolean,
): { kept: Uint8Array; dropped: number } {
  const kept = latestRows(set);
  // Two cells for each forecaster: market, then dataset.
  const answered = new Int32Array(2 * set.forecasters.length);
  const imputed = new Int32Array(answered.length);
  let dropped = 0;
  for (const [due, round] of Map.groupBy(blocks, ({ question }) => question.dueTime)) {
    const eachRow = (visit: (row: number, forecaster: number, side: number) => void) => {
      for (const { from, to, kind } of round)
        for (let row = from; row < to; row++)
          visit(row, set.forecaster[row] ?? 0, Number(kind === "dataset"));
    };
    const fails = (cell: number) =>
      answered[cell]
        ? (imputed[cell] ?? 0) / (answered[cell] ?? 1) > options.imputation_threshold
        : needsBoth && due !== undefined;
    eachRow((row, forecaster, side) => {
      if (!kept[row]) return;
      const cell = 2 * forecaster + side;
      answered[cell] = (answered[cell] ?? 0) + 1;
      imputed[cell] = (imputed[cell] ?? 0) + (set.imputed?.[row] ?? 0);
    });
    eachRow((row, forecaster) => {
      if (!kept[row] || set.forecasters[forecaster]?.benchmark) return;
      if (!fails(2 * forecaster) && !fails(2 * forecaster + 1)) return;
      kept[row] = 0;
      dropped++;
    });
    eachRow((_, forecaster, side) => {
      answered[2 * forecaster + side] = 0;
      imputed[2 * forecaster + side] = 0;
    });
  }
  return { kept, dropped };
}
