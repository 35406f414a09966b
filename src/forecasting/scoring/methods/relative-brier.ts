import { ForecasterValues, meanStanding } from "../forecaster-values.ts";
import { defineMethod, intervalOptions } from "../method.ts";
import { massReader } from "../rows.ts";
import { CATEGORICAL, latestOnly, scaleOption } from "../rule-method.ts";
import { brier } from "../rules.ts";
import { medianOf } from "../statistics/summary.ts";

export const relativeBrierMethod = defineMethod({
  key: "relative_brier",
  name: "Relative Brier score",
  summary: "The Brier score minus the median on the same question, so hard questions cost nothing.",
  direction: "lower",
  options: intervalOptions.extend({ scale: scaleOption.default("mean") }),
  accepts: CATEGORICAL,
  cost: ({ set }) => ({
    nanoseconds: 200 * set.size + 30 * set.values.length,
    bytes: 33 * set.size,
  }),
  score(job) {
    const { set, blocks, options } = job;
    const latest = latestOnly(job);
    const tally = new ForecasterValues(set);
    const questions: { question: string; median: number }[] = [];
    for (const block of blocks) {
      const { from, to, question } = block;
      const read = massReader(set, block);
      const scores = new Float64Array(to - from);
      let count = 0;
      for (let row = from; row < to; row++)
        if (latest[row]) scores[count++] = brier(read(row), question.correct, options.scale);
      if (count === 0) continue;
      const median = medianOf(scores.subarray(0, count));
      for (let row = from, at = 0; row < to; row++)
        if (latest[row]) tally.add(set.forecaster[row] ?? 0, (scores[at++] ?? 0) - median);
      questions.push({ question: question.name, median });
    }
    return { standings: tally.map(meanStanding), details: { questions } };
  },
});
