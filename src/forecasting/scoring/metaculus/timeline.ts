import type { ForecastSet } from "../forecast-set.ts";
import type { Block } from "../rows.ts";
import { closeOf, openOf, type Spans, spansOf, withoutTimes } from "../spans.ts";

/** One question's forecasts, with the period over which they are scored. */
export interface Timeline {
  set: ForecastSet;
  block: Block;
  spans: Spans;
  /** False when the question gave no period, and runs from 0 to 1 instead. */
  timed: boolean;
  open: number;
  close: number;
  scheduledClose: number;
  spot: number;
}

/** `whileOpen` keeps the times of a question whose close is not known. */
export function timelineOf(set: ForecastSet, block: Block, whileOpen = false): Timeline {
  const spans = spansOf(set, block);
  const open = openOf(block, spans);
  const close = closeOf(block) ?? (whileOpen ? Number.MAX_VALUE : undefined);
  if (open === undefined || close === undefined) {
    const period = { open: 0, close: 1, scheduledClose: 1, spot: 1 };
    return { set, block, spans: withoutTimes(spans), timed: false, ...period };
  }
  const { closeTime = close, spotTime = close } = block.question;
  const spot = Math.min(spotTime, close);
  return { set, block, spans, timed: true, open, close, scheduledClose: closeTime, spot };
}

export const inCrowd = ({ set, spans }: Timeline, span: number): boolean =>
  !set.outsideCrowd?.[spans.row[span] ?? 0];

/** The numbers of one forecast. */
export function valuesOf({ set, block, spans }: Timeline, span: number): Float64Array {
  const start = block.origin + (spans.row[span] ?? 0) * block.question.width;
  return set.values.subarray(start, start + block.question.width);
}
