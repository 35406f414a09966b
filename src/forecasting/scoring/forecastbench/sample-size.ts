import * as z from "zod";
import { parseOptions } from "../refusal.ts";
import type { ScoreHistory } from "./histories.ts";

/** Both limits are exclusive. */
const sampleSizeOptions = z.strictObject({
  max_questions: z.int().min(0).default(250),
  max_days: z.int().min(0).default(181),
});

/** The days until four in five forecasters, benchmarks aside, have each number of resolved questions. */
export function daysToSampleSize(
  histories: readonly Pick<ScoreHistory, "days" | "benchmark">[],
  options?: z.input<typeof sampleSizeOptions>,
): { questions: number; days: number }[] {
  const limits = parseOptions(sampleSizeOptions, options);
  const arrivals = histories
    .filter(({ benchmark }) => !benchmark)
    .map(({ days }) => Float64Array.from(days).sort());
  const needed = Math.ceil((4 * arrivals.length) / 5);
  const reached: { questions: number; days: number }[] = [];
  for (let questions = 1; questions < limits.max_questions; questions++) {
    const waits = Float64Array.from(arrivals, (days) => days[questions - 1] ?? Infinity).sort();
    const days = Math.max(0, Math.ceil(waits[needed - 1] ?? Infinity));
    if (days >= limits.max_days) break;
    reached.push({ questions, days });
  }
  return reached;
}
