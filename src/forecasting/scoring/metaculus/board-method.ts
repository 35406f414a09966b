import * as z from "zod";
import { ForecasterValues } from "../forecaster-values.ts";
import { intervalOptions, type Job } from "../method.ts";
import { UNTIMED_WARNING } from "../spans.ts";
import { sumOf } from "../statistics/summary.ts";
import { AGGREGATES } from "./aggregate.ts";
import {
  BOARD_TOLERANCE,
  type BoardType,
  divisorOf,
  meritOf,
  placingsOf,
  prizeOptions,
} from "./leaderboard.ts";
import { clipOptions, hasOneBucket, type ScoreType, scorerOf } from "./scores.ts";
import { timelineOf } from "./timeline.ts";

export const boardMethodOptions = intervalOptions.extend({
  ...clipOptions.shape,
  ...prizeOptions.shape,
  aggregates: z.boolean().default(false).describe("Score both community aggregates as well."),
});

type BoardJob = Job<z.output<typeof boardMethodOptions>>;

/** What the five Metaculus methods have in common. */
export const BOARD_METHOD = {
  direction: "higher",
  accepts: { test: hasOneBucket, phrase: "binary, multiple-choice or continuous questions" },
  tolerance: BOARD_TOLERANCE,
} as const;

export function boardCost({ set, blocks, options }: BoardJob, ownAggregates = 0) {
  const aggregates = ownAggregates + (options.aggregates ? AGGREGATES.length : 0);
  const lastSeen = new Int32Array(set.forecasters.length).fill(-1);
  let [pooling, largest] = [0, 0];
  for (const { index, question, from, to } of blocks) {
    const columns = question.type === "multiple_choice" ? question.width : 2;
    let departures = 0;
    for (let row = from; row < to && set.time; row++) {
      const forecaster = set.forecaster[row] ?? 0;
      if (lastSeen[forecaster] === index || Number.isFinite(set.end?.[row])) departures++;
      lastSeen[forecaster] = index;
    }
    const crowd = Math.min(to - from, set.forecasters.length);
    pooling += columns * ((to - from) * (600 + departures / 4) + 12 * crowd * departures);
    largest = Math.max(largest, (to - from) * (400 + (aggregates ? 40 * columns : 0)));
  }
  return { nanoseconds: 1200 * set.size + aggregates * pooling, bytes: 8 * set.size + 4 * largest };
}

export function scoreBoard(
  { set, blocks, options, warn }: BoardJob,
  type: ScoreType,
  board: BoardType,
) {
  const scores = new ForecasterValues(set);
  const coverages = new Float64Array(set.forecasters.length);
  const aggregates = (options.aggregates ? AGGREGATES : []).map((aggregate) => ({
    aggregate,
    score: 0,
    coverage: 0,
    count: blocks.length,
  }));
  let totalWeight = 0;
  for (const block of blocks) {
    const timeline = timelineOf(set, block);
    const scorer = scorerOf(timeline, type, options.clip);
    const { weight = 1, openTime } = block.question;
    if (!timeline.timed) warn(UNTIMED_WARNING);
    else if (openTime === undefined)
      warn("A question with no opening time opens at its first forecast.");
    totalWeight += weight;
    scorer.forecasters().forEach(({ score, coverage }, forecaster) => {
      scores.add(forecaster, score * weight);
      coverages[forecaster] = (coverages[forecaster] ?? 0) + coverage * weight;
    });
    for (const total of aggregates) {
      const { score, coverage } = scorer.aggregate(total.aggregate);
      total.score += score * weight;
      total.coverage += coverage * weight;
    }
  }
  const isClipped = (value: number) => value < options.clip || value > 1 - options.clip;
  const clipped = blocks.some(
    ({ question, index }) =>
      !question.scale &&
      set.values.subarray(set.firstValue[index], set.firstValue[index + 1]).some(isClipped),
  );
  if (clipped) warn(`Probabilities were kept ${options.clip} away from 0 and 1 (option clip).`);
  const totals = scores.map((values, forecaster) => ({
    forecaster,
    score: sumOf(values),
    coverage: coverages[forecaster] ?? 0,
    count: values.length,
  }));
  const placings = placingsOf(totals, board, totalWeight, options.minimum_prize_share);
  return {
    standings: placings.map((placing) => {
      const { forecaster, score, count, coverage, take, prize_share } = placing;
      const scale = count / divisorOf(board, placing);
      return {
        forecaster,
        score,
        count,
        merit: meritOf(board, placing),
        extras: { coverage, take, prize_share },
        samples: () => scores.of(forecaster).map((value) => value * scale),
      };
    }),
    details: {
      aggregates: options.aggregates
        ? placingsOf(aggregates, board, totalWeight, 0).map(({ aggregate, score, coverage }) => ({
            aggregate,
            score,
            coverage,
          }))
        : undefined,
    },
  };
}
