import { invalid } from "../../shared/refusal.ts";
import type { ForecastSet, Question } from "./forecast-set.ts";

/** One question and its forecasts. Row r's numbers start at `origin + r * question.width`. */
export interface Block {
  index: number;
  question: Question;
  from: number;
  to: number;
  origin: number;
}

export function blocksOf(set: ForecastSet, wanted: (question: Question) => boolean): Block[] {
  const blocks: Block[] = [];
  set.questions.forEach((question, index) => {
    if (!wanted(question)) return;
    const from = set.firstRow[index] ?? 0;
    const origin = (set.firstValue[index] ?? 0) - from * question.width;
    blocks.push({ index, question, from, to: set.firstRow[index + 1] ?? 0, origin });
  });
  return blocks;
}

export function blockNamed(set: ForecastSet, name: string): Block {
  const [block] = blocksOf(set, (question) => question.name === name);
  if (!block) throw invalid([`question: there is none named "${name}"`]);
  return block;
}

/** A cell of an optional column. */
export function cellOf(column: Float64Array | undefined, row: number, fallback: number): number {
  const value = column?.[row] ?? fallback;
  return Number.isNaN(value) ? fallback : value;
}

/** Reads a categorical forecast as one probability an option, into an array that it reuses. */
export function massReader(
  { values }: ForecastSet,
  { question, origin }: Block,
): (row: number) => Float64Array {
  const { type, width } = question;
  const mass = new Float64Array(type === "binary" ? 2 : width);
  return (row) => {
    if (type === "binary") {
      mass[1] = values[origin + row] ?? 0;
      mass[0] = 1 - mass[1];
    } else for (let at = 0; at < width; at++) mass[at] = values[origin + row * width + at] ?? 0;
    return mass;
  };
}

/** Marks each forecaster's last forecast on each question: by time, then by position. */
export function latestRows(set: ForecastSet): Uint8Array {
  const latest = new Uint8Array(set.size);
  const held = new Int32Array(set.forecasters.length).fill(-1);
  for (let question = 0; question < set.questions.length; question++) {
    const from = set.firstRow[question] ?? 0;
    for (let row = from; row < (set.firstRow[question + 1] ?? 0); row++) {
      const forecaster = set.forecaster[row] ?? 0;
      const earlier = held[forecaster] ?? -1;
      if (earlier >= from) {
        if (cellOf(set.time, row, -Infinity) < cellOf(set.time, earlier, -Infinity)) continue;
        latest[earlier] = 0;
      }
      latest[row] = 1;
      held[forecaster] = row;
    }
  }
  return latest;
}

/** The question's own price, or else the mean of those that came with its forecasts. */
export function marketPriceOf(set: ForecastSet, { question, from, to }: Block): number | undefined {
  const own =
    question.marketPrice ?? (question.type === "binary" ? question.yesPrices?.[0] : undefined);
  if (own !== undefined || !set.marketPrice) return own;
  let [sum, count] = [0, 0];
  for (let row = from; row < to; row++) {
    const price = set.marketPrice[row] ?? Number.NaN;
    if (Number.isNaN(price)) continue;
    sum += price;
    count++;
  }
  return count > 0 ? sum / count : undefined;
}
