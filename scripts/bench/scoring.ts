import { type ForecastSet, METHODS, scoreForecasts } from "../../src/forecasting/scoring/index.ts";
import { median, reportRatio } from "../support/report.ts";
import { bareBootstrap, bareBradleyTerry } from "./scoring-bare.ts";
import { contestOf, medianTimes, peakBytes } from "./scoring-measure.ts";

const QUESTIONS = 500;
const FORECASTERS = 200;

/** Fixed numbers of steps, so that no size wins by stopping early and the part stays short. */
const OPTIONS: Record<string, object> = {
  bradley_terry: { iterations: 100, threshold: 0 },
  irt: { steps: 30 },
};

const ms = (time = Number.NaN) => `${time.toFixed(1)} ms`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

function againstBare(label: string, library: () => unknown, bare: () => unknown): void {
  const [ours = Number.NaN, floor = Number.NaN] = medianTimes([library, bare], 5);
  reportRatio(
    `${label}, against a bare loop`,
    ours / floor,
    { atMost: 2 },
    `${ms(ours)} and ${ms(floor)}`,
  );
}

function benchLoops(set: ForecastSet): void {
  const shares = set.values.map((yes, row) =>
    set.questions[Math.floor(row / FORECASTERS)]?.outcome ? yes : 1 - yes,
  );
  const squares = shares.map((share) => (1 - share) ** 2);
  againstBare(
    "Bradley–Terry, 100 iterations",
    () => scoreForecasts(set, "bradley_terry", OPTIONS.bradley_terry),
    () => bareBradleyTerry(shares, FORECASTERS, 100),
  );
  againstBare(
    "Brier with 1,000 bootstrap resamples",
    () => scoreForecasts(set, "brier", { bootstrap: 1000 }),
    () => bareBootstrap(squares, QUESTIONS, 1000),
  );
}

/** Forecasts grow tenfold in two ways, by questions and by forecasters; the worse ratio counts. */
function benchGrowth(full: ForecastSet): void {
  const sets = [
    full,
    contestOf(QUESTIONS / 10, FORECASTERS),
    contestOf(QUESTIONS, FORECASTERS / 10),
  ];
  for (const { key, run } of METHODS) {
    const jobs = sets.map((set) => () => run(set, OPTIONS[key]));
    const times = medianTimes(jobs, 5);
    const peaks = sets.map((set) =>
      median([1, 2, 3].map(() => peakBytes(set, () => run(set, OPTIONS[key])))),
    );
    for (const [what, [large = Number.NaN, ...small], show, atMost] of [
      ["time", times, ms, 15],
      ["memory", peaks, megabytes, 10],
    ] as const)
      reportRatio(
        `${key}, ${what} for ten times the forecasts`,
        large / Math.min(...small),
        { atMost },
        `${show(large)} from ${small.map(show).join(" or ")}`,
      );
  }
}

export function benchScoring(): void {
  const set = contestOf(QUESTIONS, FORECASTERS);
  benchLoops(set);
  benchGrowth(set);
}
