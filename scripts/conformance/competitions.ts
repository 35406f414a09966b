import {
  CONDOR_HALF_WIDTHS,
  gridCrpsOf,
  gridTotalOf,
} from "../../src/forecasting/competitions/maths/crps-grid.ts";
import { curvesOf, type Density } from "../../src/forecasting/competitions/maths/densities.ts";
import { diversityOf } from "../../src/forecasting/competitions/maths/diversity.ts";
import {
  type Blend,
  frac64Of,
  sharesOf,
} from "../../src/forecasting/competitions/maths/emissions.ts";
import {
  ensembleSchema,
  type Member,
  weightedMean,
  weightsOf,
} from "../../src/forecasting/competitions/maths/ensembles.ts";
import {
  groundTruthOf,
  type PriceRecord,
} from "../../src/forecasting/competitions/maths/ground-truth.ts";
import {
  METRIC_KEYS,
  type Metrics,
  metricsOf,
} from "../../src/forecasting/competitions/maths/metrics.ts";
import { TRACKERS } from "../../src/forecasting/competitions/maths/trackers.ts";
import { rulesSchema, WINDOWS } from "../../src/forecasting/competitions/rules.ts";
import {
  type Snapshot,
  snapshotLength,
  type Tally,
} from "../../src/forecasting/competitions/snapshots.ts";
import { standingsOf, summarise } from "../../src/forecasting/competitions/standings.ts";
import { ranked } from "../../src/forecasting/scoring/ranking.ts";
import { brier, clippedOrEven } from "../../src/forecasting/scoring/rules.ts";
import type { Methods } from "./runner.ts";

/** Names the shape that a method's vectors have. */
const given =
  <Input>(run: (input: Input) => unknown) =>
  (input: unknown) =>
    run(input as Input);

interface MetricInput {
  predictions?: number[];
  actual_returns?: number[];
  scores?: number[];
  others?: Record<string, number[]>;
  ensemble?: number[];
}

function measure({ predictions, actual_returns, scores, others, ensemble }: MetricInput) {
  const seriesOf = (values: number[]) =>
    new Map(
      values.map((prediction, at) => [
        `${at}`,
        { prediction, actual: actual_returns?.[at] ?? 0, gain: scores?.[at] ?? 0 },
      ]),
    );
  return metricsOf(seriesOf(predictions ?? scores ?? []), {
    others: Object.values(others ?? {}).map(seriesOf),
    ensemble: ensemble && seriesOf(ensemble),
  });
}

type Summaries = Record<string, Metrics & { value?: number }>;

const weighed = (strategy: string) =>
  given(({ series }: { series: Record<string, number[]> }) => {
    const members = Object.entries(series).map(
      ([id, scores]): Member => ({ id, scores, value: null, metrics: {} }),
    );
    return Object.fromEntries(weightsOf(ensembleSchema.parse({ name: "all", strategy }), members));
  });

// The vectors write a missing value, and an empty window, as 0. Live, such an entrant comes last.
function filtered(filter: object, summaries: Summaries): string[] {
  const members = Object.entries(summaries).map(
    ([id, { value = 0, ...metrics }]): Member => ({ id, value, metrics, scores: [] }),
  );
  return [...weightsOf(ensembleSchema.parse({ name: "some", filter }), members).keys()];
}

interface Board<Extra> {
  ranking_key: string;
  direction: "asc" | "desc";
  snapshots: ({ model_id: string; result_summary: Record<string, number> } & Extra)[];
}

function board<Extra, Entry extends object>(
  { snapshots, ranking_key, direction }: Board<Extra>,
  entryOf: (own: Board<Extra>["snapshots"]) => Entry,
  figuresOf: (entry: Entry) => Record<string, number | undefined>,
) {
  const entries = [...Map.groupBy(snapshots, ({ model_id }) => model_id)].map(
    ([forecaster, own]) => ({ forecaster, entry: entryOf(own) }),
  );
  return ranked(
    entries,
    ({ entry }) => figuresOf(entry)[ranking_key] ?? 0,
    direction === "asc" ? "lower" : "higher",
    "first_seen",
  ).map(({ forecaster, rank, entry }) => ({ model_id: forecaster, rank, ...entry }));
}

const DEFAULT_RULES = rulesSchema.parse({ name: "defaults" });

function rollingWindows(input: Board<{ age_hours: number }>) {
  const entryOf = (own: typeof input.snapshots) => {
    // A vector's snapshot is one score, dated by its last instant.
    const snapshots = own.map(
      ({ age_hours, result_summary: { value = 0 } }): Snapshot => ({
        period: 0,
        start: -age_hours * 3_600_000 - snapshotLength(DEFAULT_RULES) + 1,
        questions: 1,
        totals: { own: [1, value, 0] },
      }),
    );
    const [standing] = standingsOf(
      DEFAULT_RULES,
      [{ id: "own", name: "own", kind: "push" }],
      snapshots,
      {},
      0,
    );
    const windows = WINDOWS.map((window) => [
      `score_${window}`,
      standing?.windows[window].score ?? 0,
    ]);
    const [latest] = own.toSorted((a, b) => a.age_hours - b.age_hours);
    return { metrics: { ...latest?.result_summary, ...Object.fromEntries(windows) } };
  };
  return board(input, entryOf, ({ metrics }) => metrics);
}

/** Each figure of a summary is totalled as an entrant's score is. */
function periodSummaryOf(own: Board<{ prediction_count: number }>["snapshots"]) {
  const meanOf = (key: string): number | null => {
    const tallies = own.flatMap(({ prediction_count: count, result_summary }): Tally[] => {
      const mean = result_summary[key];
      return mean === undefined
        ? []
        : [{ questions: count, totals: { [key]: [count, count * mean, 0] } }];
    });
    return summarise(tallies)(key).score;
  };
  const means = own
    .flatMap(({ result_summary }) => Object.keys(result_summary))
    .flatMap((key) => {
      const mean = meanOf(key);
      return mean === null ? [] : [[key, mean] as const];
    });
  return {
    prediction_count: own.reduce((sum, { prediction_count }) => sum + prediction_count, 0),
    result_summary: Object.fromEntries(means),
  };
}

function checkpointRanking(input: Board<{ prediction_count: number }>) {
  const entries = board(
    input,
    (own) => ({ ...periodSummaryOf(own), snapshot_count: own.length }),
    ({ result_summary }) => result_summary,
  );
  const shares = sharesOf(
    "tiers",
    entries.map(({ result_summary }) => ({ metrics: result_summary })),
  );
  return entries.map((entry, at) => ({ ...entry, reward_pct: shares[at] }));
}

interface Combination {
  weights: Record<string, number>;
  predictions: Record<string, { input_id: string; scope_key: string; value: number }[]>;
}

function ensemblePredictions({ weights, predictions }: Combination) {
  const parts = Object.entries(predictions).flatMap(([id, own]) => {
    const weight = weights[id];
    return weight ? own.map(({ value, ...key }) => ({ key, weight, values: [value] })) : [];
  });
  return [...Map.groupBy(parts, ({ key }) => `${key.input_id}\n${key.scope_key}`).values()].map(
    (group) => ({ ...group[0]?.key, value: weightedMean(group)[0] }),
  );
}

type DensityAt = { density: Density; x: number };

interface CondorForecast {
  asset: keyof typeof CONDOR_HALF_WIDTHS;
  end_ts: number;
  prices: [number, number][];
  predictions: Record<number, Density[]>;
}

export const COMPETITION_METHODS: Methods = {
  ...Object.fromEntries(
    METRIC_KEYS.map((key) => [key, given((input: MetricInput) => measure(input)[key])]),
  ),
  equal_weight: weighed("equal_weight"),
  inverse_variance: weighed("inverse_variance"),
  top_n: given(({ n, metrics }: { n: number; metrics: Summaries }) =>
    filtered({ top_n: n }, metrics),
  ),
  min_metric: given((input: { metric: string; threshold: number; metrics: Summaries }) =>
    filtered({ metric: input.metric, min: input.threshold }, input.metrics),
  ),
  ensemble_predictions: given(ensemblePredictions),
  rolling_windows: given(rollingWindows),
  checkpoint_ranking: given(checkpointRanking),
  pct_to_frac64: given(({ pct }: { pct: number }) => frac64Of(pct)),
  tier_emission: given(({ ranks }: { ranks: number[] }) =>
    sharesOf(
      "tiers",
      ranks.map(() => ({ metrics: {} })),
    ),
  ),
  contribution_emission: given((input: { entries: Metrics[]; options?: Partial<Blend> }) =>
    sharesOf(
      "contribution",
      input.entries.map((metrics) => ({ metrics })),
      input.options,
    ),
  ),
  diversity_guidance: given((metrics: Metrics) => {
    const { diversity_score, guidance } = diversityOf(metrics);
    return { diversity_score, guidance: guidance.map(({ code }) => code) };
  }),
  example_trackers: given((input: { tracker: keyof typeof TRACKERS; closes: number[] }) =>
    TRACKERS[input.tracker](input.closes),
  ),
  ground_truth: given(({ records }: { records: PriceRecord[] }) => groundTruthOf(records)),
  "numinous_brier:number": given((input: { prediction: number | null; outcome: number }) => {
    const yes = clippedOrEven(input.prediction, 0.01);
    return brier([1 - yes, yes], [input.outcome], "mean");
  }),
  density_pdf: given(({ density, x }: DensityAt) => curvesOf(density).pdf(x)),
  crps_integral: given((input: DensityAt & { t_min: number; t_max: number; num_points: number }) =>
    gridCrpsOf(input.density, input.x, [input.t_min, input.t_max], input.num_points),
  ),
  crps_total: given(({ predictions, prices, end_ts, asset }: CondorForecast) =>
    gridTotalOf(predictions, prices, end_ts, CONDOR_HALF_WIDTHS[asset]),
  ),
};
