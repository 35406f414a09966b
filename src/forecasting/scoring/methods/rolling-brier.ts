import * as z from "zod";
import { HOUR } from "../../../shared/calendar.ts";
import { count } from "../../../shared/text/strings.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { ForecasterValues } from "../forecaster-values.ts";
import { defineMethod, intervalOptions } from "../method.ts";
import type { Block } from "../rows.ts";
import { BINARY, latestOnly } from "../rule-method.ts";
import { clippedOrEven, EVEN_ODDS_BRIER } from "../rules.ts";
import { sumOf } from "../statistics/summary.ts";

function addErrors(
  tally: ForecasterValues,
  { values, forecaster }: ForecastSet,
  { question: { outcome }, from, to, origin }: Block,
  latest: Uint8Array,
  clip: number,
): void {
  for (let row = from; row < to; row++) {
    const error = clippedOrEven(values[origin + row] ?? null, clip) - outcome;
    if (latest[row]) tally.add(forecaster[row] ?? 0, error ** 2);
  }
}

export const rollingBrierMethod = defineMethod({
  key: "rolling_brier",
  name: "Rolling Brier score",
  summary: "The Brier score on recent questions, clipped, with a missing forecast counted as 0.5.",
  direction: "lower",
  options: intervalOptions.extend({
    window_hours: z
      .number()
      .positive()
      .nullable()
      .default(72)
      .describe("Null takes every question."),
    now: z
      .number()
      .optional()
      .describe("The window's end in milliseconds; else the last resolution."),
    clip: z.number().min(0).max(0.5).default(0.01).describe("The least distance from 0 and 1."),
  }),
  accepts: BINARY,
  acceptsEmpty: true,
  cost: ({ set, blocks }) => ({
    nanoseconds: 60 * set.size,
    bytes: 9 * set.size,
    draws: blocks.length * set.forecasters.length,
  }),
  score(job) {
    const { set, blocks, options, warn } = job;
    const last = blocks.reduce(
      (most, { question }) => Math.max(most, question.resolveTime ?? most),
      -Infinity,
    );
    const now = options.now ?? last;
    const since = now - (options.window_hours ?? Infinity) * HOUR;
    const recent = blocks.filter(
      ({ question: { resolveTime: time } }) => time === undefined || (time > since && time <= now),
    );
    if (options.window_hours && recent.some(({ question }) => question.resolveTime === undefined))
      warn("A question with no resolution time counts as inside the window.");
    const latest = latestOnly(job);
    const tally = new ForecasterValues(set);
    for (const block of recent) addErrors(tally, set, block, latest, options.clip);
    const asked = recent.length;
    const standings = set.forecasters.map((_, forecaster) => {
      const own = tally.of(forecaster);
      const imputed = asked - own.length;
      const samples = () => {
        const all = new Float64Array(asked).fill(EVEN_ODDS_BRIER);
        all.set(own);
        return all;
      };
      const score = (sumOf(own) + imputed * EVEN_ODDS_BRIER) / asked;
      return { forecaster, score, count: asked, extras: { imputed }, samples };
    });
    const missing = sumOf(standings.map(({ extras }) => extras.imputed));
    if (missing > 0) warn(`Counted ${count(missing, "missing forecast")} as 0.5.`);
    if (asked < blocks.length)
      warn(`Left out ${count(blocks.length - asked, "question")} resolved outside the window.`);
    return { standings, details: { question_count: asked } };
  },
});
