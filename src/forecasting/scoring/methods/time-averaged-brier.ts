import { daysOf } from "../daily-brier.ts";
import { ForecasterValues, meanStanding } from "../forecaster-values.ts";
import { defineMethod, intervalOptions } from "../method.ts";
import { CATEGORICAL, scaleOption } from "../rule-method.ts";
import { UNTIMED_WARNING } from "../spans.ts";

export const timeAveragedBrierMethod = defineMethod({
  key: "time_averaged_brier",
  name: "Time-averaged Brier score",
  summary:
    "The daily Brier score against the daily median, scaled by the share of days taken part.",
  direction: "lower",
  options: intervalOptions.extend({ scale: scaleOption.default("mean") }),
  accepts: CATEGORICAL,
  cost: ({ set, blocks }) => ({
    nanoseconds: 2000 * set.size + 30 * set.values.length,
    bytes:
      8 * set.size + 1200 * blocks.reduce((most, { from, to }) => Math.max(most, to - from), 0),
  }),
  score({ set, blocks, options, warn }) {
    const tally = new ForecasterValues(set);
    const shares = new Float64Array(set.forecasters.length);
    for (const block of blocks) {
      const { timed, forecasters } = daysOf(set, block, options.scale);
      if (!timed) warn(UNTIMED_WARNING);
      for (const { forecaster, accuracy, participation } of forecasters) {
        tally.add(forecaster, accuracy);
        shares[forecaster] = (shares[forecaster] ?? 0) + participation;
      }
    }
    return {
      standings: tally.map((values, forecaster) => ({
        ...meanStanding(values, forecaster),
        extras: { participation: (shares[forecaster] ?? 0) / values.length },
      })),
    };
  },
});
