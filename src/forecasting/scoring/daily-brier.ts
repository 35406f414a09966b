import { DAY } from "../../shared/calendar.ts";
import { invalid } from "../../shared/refusal.ts";
import type { ForecastSet } from "./forecast-set.ts";
import { isCategorical } from "./question.ts";
import { type Block, blockNamed, massReader } from "./rows.ts";
import { type BrierScale, brier } from "./rules.ts";
import { closeOf, distinctSorted, openOf, spansOf, withoutTimes } from "./spans.ts";
import { FenwickTree } from "./statistics/fenwick-tree.ts";
import { clamp, countUpTo, indicesOf, sortBy } from "./statistics/summary.ts";

/** The median score in each run of days between changes; NaN while nobody has a forecast. */
function mediansOf(scores: Float64Array, from: Float64Array, to: Float64Array, days: number) {
  const count = scores.length;
  const edges = new Float64Array(2 * count + 2);
  edges.set(from);
  edges.set(to, count);
  edges[2 * count] = days;
  const breaks = distinctSorted(edges);
  const byScore = sortBy(indicesOf(count), scores);
  const places = new Int32Array(count);
  for (let place = 0; place < count; place++) places[byScore[place] ?? 0] = place;
  const leaving = sortBy(indicesOf(count), to);
  const counts = new FenwickTree(count);
  const scoreAt = (before: number) => scores[byScore[counts.placeOf(before)] ?? 0] ?? 0;
  let [joined, left] = [0, 0];
  const medians = breaks.map((day) => {
    while (joined < count && (from[joined] ?? 0) <= day) counts.change(places[joined++] ?? 0, 1);
    while (left < count && (to[leaving[left] ?? 0] ?? 0) <= day)
      counts.change(places[leaving[left++] ?? 0] ?? 0, -1);
    if (counts.size === 0) return Number.NaN;
    return (scoreAt((counts.size - 1) >> 1) + scoreAt(counts.size >> 1)) / 2;
  });
  return { breaks, medians };
}

/** One question, day by UTC day. A forecast counts on each day at whose end it stands. */
export function daysOf(set: ForecastSet, block: Block, scale: BrierScale) {
  const given = spansOf(set, block);
  const [open, close] = [openOf(block, given), closeOf(block)];
  const timed = open !== undefined && close !== undefined;
  const spans = timed ? given : withoutTimes(given);
  const firstDay = timed ? Math.floor(open / DAY) : 0;
  const days = timed ? Math.max(0, Math.floor(close / DAY) - firstDay + 1) : 1;
  const dayOf = (time: number) => clamp(Math.floor(time / DAY) - firstDay, 0, days);
  const [from, to] = [spans.start.map(dayOf), spans.end.map(dayOf)];
  const read = massReader(set, block);
  const scores = from.map((_, span) =>
    brier(read(spans.row[span] ?? 0), block.question.correct, scale),
  );
  const { breaks, medians } = mediansOf(scores, from, to, days);
  let [sum, counted] = [0, 0];
  medians.forEach((median, at) => {
    if (Number.isNaN(median)) return;
    const length = (breaks[at + 1] ?? days) - (breaks[at] ?? 0);
    sum += median * length;
    counted += length;
  });
  const meanMedian = sum / counted;
  const totals = new Map<number, { sum: number; days: number }>();
  scores.forEach((score, span) => {
    const length = (to[span] ?? 0) - (from[span] ?? 0);
    if (length === 0) return;
    const forecaster = set.forecaster[spans.row[span] ?? 0] ?? 0;
    const total = totals.get(forecaster) ?? { sum: 0, days: 0 };
    total.sum += score * length;
    total.days += length;
    totals.set(forecaster, total);
  });
  const forecasters = Array.from(totals, ([forecaster, total]) => ({
    forecaster,
    mean_daily_brier: total.sum / total.days,
    participation: total.days / days,
    accuracy: ((total.sum / total.days - meanMedian) * total.days) / days,
  }));
  return { timed, days, breaks, medians, meanMedian, forecasters };
}

export interface DailyBrier {
  /** For each day from the opening to the close; null when nobody has a forecast. */
  daily_medians: (number | null)[];
  mean_median: number | null;
  forecasters: {
    forecaster: string;
    mean_daily_brier: number;
    participation: number;
    accuracy: number;
  }[];
}

/** The time-averaged Brier score on one question, with its workings. */
export function dailyBrier(
  set: ForecastSet,
  question: string,
  scale: BrierScale = "mean",
): DailyBrier {
  const block = blockNamed(set, question);
  if (!block.question.resolved || !isCategorical(block.question))
    throw invalid([`question "${question}": must be binary or multiple-choice, and resolved`]);
  const { days, breaks, medians, meanMedian, forecasters } = daysOf(set, block, scale);
  const shown = (value = Number.NaN) => (Number.isNaN(value) ? null : value);
  return {
    daily_medians: Array.from({ length: days }, (_, day) =>
      shown(medians[countUpTo(breaks, day) - 1]),
    ),
    mean_median: shown(meanMedian),
    forecasters: forecasters.map((entry) => ({
      ...entry,
      forecaster: set.forecasters[entry.forecaster]?.name ?? "",
    })),
  };
}
