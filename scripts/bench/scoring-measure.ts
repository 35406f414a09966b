import { GCProfiler, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type ForecastSet, ForecastSetBuilder } from "../../src/forecasting/scoring/index.ts";
import { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import { sigmoid } from "../../src/forecasting/scoring/statistics/summary.ts";
import { median } from "../support/report.ts";

const MONTH = 30 * 86_400_000;

/** Everyone forecasts every binary question once, each at a different moment. */
export function contestOf(questions: number, forecasters: number): ForecastSet {
  const random = new Random(1);
  const builder = new ForecastSetBuilder();
  for (let at = 0; at < questions; at++) {
    const truth = 1.5 * random.normal();
    const question = builder.question(`q${at}`, {
      outcome: Number(random.uniform() < sigmoid(truth)),
      marketPrice: sigmoid(truth + 0.5 * random.normal()),
      source: at % 2 ? "polymarket" : "fred",
      openTime: 0,
      closeTime: MONTH,
      resolveTime: MONTH,
    });
    for (let who = 0; who < forecasters; who++) {
      const probability = sigmoid(truth + (0.3 + who / forecasters) * random.normal());
      builder.add(builder.forecaster(`f${who}`), question, probability, {
        time: MONTH * random.uniform(),
      });
    }
  }
  return builder.build();
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const SHORTEST_MS = 40;

/** Repeats a short job until the clock's grain no longer matters. */
function timeOf(job: () => unknown): number {
  const start = cpuMs();
  let runs = 0;
  do {
    job();
    runs++;
  } while (cpuMs() - start < SHORTEST_MS);
  return (cpuMs() - start) / runs;
}

/** Each job's median CPU time. They take turns, so that a busy spell slows them all. */
export function medianTimes(jobs: (() => unknown)[], rounds: number): number[] {
  for (const job of jobs) timeOf(job);
  const times = Array.from({ length: rounds }, () => jobs.map(timeOf));
  return jobs.map((_, at) => median(times.map((round) => round[at] ?? Number.NaN)));
}

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

/**
 * The set's arrays, and the most that the heap and array buffers grew by during a job. Memory only
 * falls at a collection, so the peak is just before one, or at the end. Garbage counts too.
 */
export function peakBytes(set: ForecastSet, job: () => unknown): number {
  const inUse = () => {
    const { used_heap_size, external_memory } = getHeapStatistics();
    return used_heap_size + external_memory;
  };
  // Array buffers found dead by one collection are only sure to be released by the next.
  collect();
  collect();
  const profiler = new GCProfiler();
  const before = inUse();
  profiler.start();
  job();
  const after = inUse();
  const peaks = (profiler.stop()?.statistics ?? []).map(
    ({ beforeGC: { heapStatistics } }) =>
      heapStatistics.usedHeapSize + heapStatistics.externalMemory,
  );
  const arrays = Object.values(set).filter((column) => ArrayBuffer.isView(column));
  return arrays.reduce(
    (sum, { byteLength }) => sum + byteLength,
    Math.max(after, ...peaks) - before,
  );
}
