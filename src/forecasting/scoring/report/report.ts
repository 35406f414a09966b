import { Refusal } from "../../../shared/refusal.ts";
import type { LineChart } from "../../charts/line-chart.ts";
import { type Cost, type Method, methodOf, type Scores } from "../methods.ts";
import { rankingsOverTime } from "../over-time.ts";
import { calibrationCharts } from "./calibration-charts.ts";
import {
  agreementOf,
  progressCharts,
  settlingCharts,
  stabilityChart,
  trendChart,
} from "./history-charts.ts";
import { costOf, runScoringJob, type ScoringJob } from "./job.ts";

export interface Ranking {
  method: Method;
  scores: Scores;
}

export interface Report {
  totals: { questions: number; forecasts: number };
  main: Ranking;
  /** The confidence level of the main ranking's intervals. */
  level: number;
  others: (Ranking & { agreement: number })[];
  skipped: { method: Method; reason: string }[];
  charts: LineChart[];
  /** Why a part of the report is not there. */
  notes: string[];
}

/** One of each family. The rest are variants of these, and are shown when they are the main method. */
const COMPARED = [
  "brier",
  "log",
  "spherical",
  "baseline",
  "peer",
  "difficulty_adjusted_brier",
  "calibration",
  "average_return",
  "bradley_terry",
  "womac",
  "irt",
];
const RESAMPLES = 1000;
const BYTES_PER_ENTRY = 120;
export const UNLIMITED: Cost = { cpuMs: Infinity, bytes: Infinity };

/** Tried in turn, until the budget allows that many runs of the method. */
const HISTORY_STEPS = [12, 6, 3];
const TOO_SLOW = "would take too long here; run assay score --html on your own machine";

/** Spends part of a budget, if that much is left. */
type SpendBudget = (cost: Cost) => boolean;

function historyCharts({ set, method, options }: ScoringJob, scores: Scores, afford: SpendBudget) {
  const plain = { ...options, ...("bootstrap" in options && { bootstrap: 0 }) };
  const { cpuMs, bytes } = method.cost(set, plain);
  const boardBytes = BYTES_PER_ENTRY * set.forecasters.length;
  const steps = HISTORY_STEPS.find((runs) =>
    afford({ cpuMs: runs * cpuMs, bytes: bytes + runs * boardBytes }),
  );
  if (!steps) return { charts: [], notes: [`The stability and trend charts ${TOO_SLOW}.`] };
  const checkpoints = rankingsOverTime(set, String(method.key), { steps, options: plain });
  if (checkpoints.length < 2 || scores.leaderboard.length < 2)
    return {
      charts: [],
      notes: [
        "Stability and trend need several forecasters, and questions that resolve at different times.",
      ],
    };
  return {
    charts: [stabilityChart(scores, checkpoints), trendChart(method, scores, checkpoints)],
    notes: [],
  };
}

function compare({ set, method }: ScoringJob, main: Scores, afford: SpendBudget) {
  const others: Report["others"] = [];
  const skipped: Report["skipped"] = [];
  const rivals = COMPARED.map(methodOf).filter((other) => other !== method);
  for (const other of rivals) {
    const reason = other.obstacle(set) ?? (afford(other.cost(set)) ? undefined : TOO_SLOW);
    if (reason) {
      skipped.push({ method: other, reason });
      continue;
    }
    try {
      const scores = other.run(set);
      others.push({ method: other, scores, agreement: agreementOf(main, scores) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      skipped.push({ method: other, reason: `could not run: ${error.message}` });
    }
  }
  return { others, skipped };
}

/** The job's ranking with intervals, other methods beside it, and charts: as much as `budget` allows. */
export function reportOf(job: ScoringJob, budget: Cost): Report {
  const { set, method, options } = job;
  // Every method's leaderboard is kept until the page is written.
  const bytes = budget.bytes - BYTES_PER_ENTRY * COMPARED.length * set.forecasters.length;
  let cpuMs = budget.cpuMs - costOf(job).cpuMs;
  const afford: SpendBudget = (cost) => {
    if (cost.cpuMs > cpuMs || cost.bytes > bytes) return false;
    cpuMs -= cost.cpuMs;
    return true;
  };
  // A symmetric interval could reach scores that the method never gives, such as a Brier score below 0.
  const resampled = { ...job, options: { bootstrap: RESAMPLES, symmetric: false, ...options } };
  const canResample = "bootstrap" in method.options.shape;
  const isResampled = canResample && afford(costOf(resampled));
  const scores = runScoringJob(isResampled ? resampled : job);
  const history = historyCharts(job, scores, afford);
  const adjusted = methodOf("difficulty_adjusted_brier");
  const canAdjust = !adjusted.obstacle(set) && afford(adjusted.cost(set));
  return {
    totals: {
      questions: set.questions.filter(({ resolved }) => resolved).length,
      forecasts: set.size,
    },
    main: { method, scores },
    level: typeof options.level === "number" ? options.level : 0.95,
    ...compare(job, scores, afford),
    charts: [
      ...calibrationCharts(set, scores),
      ...history.charts,
      ...(canAdjust ? settlingCharts(set) : []),
      ...progressCharts(set, method, scores),
    ],
    notes: [...history.notes, ...(canResample && !isResampled ? [`Intervals ${TOO_SLOW}.`] : [])],
  };
}
