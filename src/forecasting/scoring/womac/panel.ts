import type { ForecastSet } from "../forecast-set.ts";
import type { Block } from "../rows.ts";
import { clamp, meanOf } from "../statistics/summary.ts";
import type { WomacOptions } from "./options.ts";

/** Who and what survives the minimum numbers of responses. */
export interface Roster {
  binary: boolean;
  tasks: Block[];
  /** Indices of forecasters. */
  experts: number[];
  /** By forecaster. */
  responses: Int32Array;
}

export function rosterOf(
  set: ForecastSet,
  blocks: Block[],
  latest: Uint8Array,
  options: WomacOptions,
): Roster {
  const binary = options.target
    ? options.target === "binary"
    : blocks.some(({ question }) => question.type === "binary");
  const responses = new Int32Array(set.forecasters.length);
  const tasks = blocks.filter(({ question, from, to }) => {
    if ((question.type === "binary") !== binary) return false;
    let answers = 0;
    for (let row = from; row < to; row++) answers += latest[row] ?? 0;
    return answers >= options.min_responses_per_task;
  });
  for (const { from, to } of tasks)
    for (let row = from; row < to; row++) {
      const forecaster = set.forecaster[row] ?? 0;
      responses[forecaster] = (responses[forecaster] ?? 0) + (latest[row] ?? 0);
    }
  const experts = [...responses.keys()].filter(
    (forecaster) => (responses[forecaster] ?? 0) >= options.min_responses_per_expert,
  );
  return { binary, tasks, experts, responses };
}

export const shortageOf = ({ tasks, experts }: Roster): string | undefined =>
  tasks.length < 2 || experts.length < 2
    ? "needs at least two questions and two forecasters with enough responses"
    : undefined;

/** Matrices hold a row of `experts` numbers for each task. */
export interface Panel {
  binary: boolean;
  logit: boolean;
  tasks: number;
  experts: number;
  outcomes: Float64Array;
  /** As given, with NaN where missing. */
  given: Float64Array;
  /** With gaps filled. */
  filled: Float64Array;
  /** `filled` on the scale of pooling. */
  pooled: Float64Array;
  /** The reference when there are no peers, on the scale of pooling. */
  fallback: number;
}

function logitOf(probability: number): number {
  const safe = clamp(probability, 1e-6, 1 - 1e-6);
  return Math.log(safe / (1 - safe));
}

/** What each expert's missing forecasts count as; NaN to ignore them. */
export function fillersOf(
  { given, outcomes, experts }: Pick<Panel, "given" | "outcomes" | "experts">,
  rule: WomacOptions["screen_missing"],
): Float64Array {
  const fillers = new Float64Array(experts).fill(rule === "ignore" ? Number.NaN : meanOf(outcomes));
  if (rule !== "column_mean") return fillers;
  return fillers.map((fallback, expert) => {
    let [sum, count] = [0, 0];
    for (let cell = expert; cell < given.length; cell += experts) {
      if (Number.isNaN(given[cell])) continue;
      sum += given[cell] ?? 0;
      count++;
    }
    return count > 0 ? sum / count : fallback;
  });
}

export function panelOf(
  set: ForecastSet,
  roster: Roster,
  latest: Uint8Array,
  options: WomacOptions,
): Panel {
  const [tasks, experts] = [roster.tasks.length, roster.experts.length];
  const columns = new Int32Array(set.forecasters.length).fill(-1);
  roster.experts.forEach((forecaster, column) => {
    columns[forecaster] = column;
  });
  const given = new Float64Array(tasks * experts).fill(Number.NaN);
  roster.tasks.forEach(({ from, to, origin }, task) => {
    for (let row = from; row < to; row++) {
      const column = columns[set.forecaster[row] ?? 0] ?? -1;
      if (latest[row] && column >= 0)
        given[task * experts + column] = set.values[origin + row] ?? 0;
    }
  });
  const outcomes = Float64Array.from(roster.tasks, ({ question }) => question.outcome);
  const fillers = fillersOf({ given, outcomes, experts }, options.score_missing);
  const filled = given.slice();
  for (let cell = 0; cell < filled.length; cell++)
    if (Number.isNaN(filled[cell])) filled[cell] = fillers[cell % experts] ?? 0;
  const { binary } = roster;
  const logit = options.logit ?? binary;
  const pooled = logit ? filled.map(logitOf) : filled;
  const fallback = logit ? logitOf(meanOf(outcomes)) : meanOf(outcomes);
  return { binary, logit, tasks, experts, outcomes, given, filled, pooled, fallback };
}
