import { Refusal } from "../../../shared/refusal.ts";
import type { LineChart, Point, Series } from "../../charts/line-chart.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { scoreHistories } from "../forecastbench/histories.ts";
import { stabilityCurve, stabilityOf } from "../forecastbench/stability.ts";
import { MONTH, stateOfTheArt } from "../forecastbench/trend.ts";
import type { Method, Scores } from "../methods.ts";
import type { RankingAtTime } from "../over-time.ts";

const LEADERS = 5;

const ranksOf = ({ leaderboard }: Scores) =>
  leaderboard.map(({ forecaster, rank }) => ({ forecaster, score: rank }));

/** Spearman's correlation over the forecasters in both. NaN where either has only ties. */
export const agreementOf = (first: Scores, second: Scores): number =>
  stabilityOf(ranksOf(first), ranksOf(second)).rank_correlation ?? Number.NaN;

const axisLabelOf = ({ name, direction }: Method): string => `${name} (${direction} is better)`;

export function stabilityChart(
  final: Scores,
  checkpoints: readonly RankingAtTime<Scores>[],
): LineChart {
  const top = Math.min(25, Math.ceil(final.leaderboard.length / 4));
  const measured = checkpoints.map(({ questions, scores }) => ({
    questions,
    ...stabilityOf(ranksOf(final), ranksOf(scores), top),
  }));
  const seriesOf = (name: string, figure: "rank_correlation" | "top_k_retention"): Series => ({
    name,
    look: "line-and-points",
    points: measured.map((each): Point => [each.questions, each[figure] ?? Number.NaN]),
  });
  return {
    title: "Stability",
    description:
      "How closely the leaderboard matched the final one as questions resolved. The sooner a curve nears 1, the less the order depends on the last few questions.",
    xLabel: "Questions resolved",
    yLabel: "Match with the final leaderboard",
    yRange: [0, 1],
    series: [
      seriesOf("Rank correlation", "rank_correlation"),
      ...(top > 1 ? [seriesOf(`Share of the final top ${top}`, "top_k_retention")] : []),
    ],
  };
}

export function trendChart(
  method: Method,
  final: Scores,
  checkpoints: readonly RankingAtTime<Scores>[],
): LineChart {
  const isTimed = checkpoints.every(({ time }) => time !== null);
  return {
    title: "Trend among the leaders",
    description: `Each of the final leaders' scores, on the questions resolved so far.${isTimed ? "" : " Without resolution times, questions are taken in the order of the file."}`,
    xLabel: isTimed ? "Resolved by" : "Questions resolved",
    yLabel: axisLabelOf(method),
    xIsTime: isTimed,
    series: final.leaderboard.slice(0, LEADERS).map(({ forecaster: name }) => ({
      name,
      points: checkpoints.map(({ time, questions, scores }): Point => {
        const entry = scores.leaderboard.find(({ forecaster }) => forecaster === name);
        return [time ?? questions, entry?.score ?? Number.NaN];
      }),
    })),
  };
}

/** Scores against release dates, where the forecasters are models that have them. */
export function progressCharts(
  set: ForecastSet,
  method: Method,
  { leaderboard }: Scores,
): LineChart[] {
  const released = new Map(set.forecasters.map(({ name, releaseTime }) => [name, releaseTime]));
  // The state of the art is the lowest score, so a method where higher is better is mirrored.
  const sign = method.direction === "lower" ? 1 : -1;
  const dated = leaderboard.flatMap(({ forecaster, score }) => {
    const time = released.get(forecaster);
    return time === undefined ? [] : [{ forecaster, release_time: time, score: sign * score }];
  });
  const { records, trend } = stateOfTheArt(dated);
  if (!trend) return [];
  const pointOf = ({ release_time, score }: (typeof dated)[number]): Point => [
    release_time,
    sign * score,
  ];
  const start = records[0]?.release_time ?? 0;
  const fitted = records.map(
    ({ release_time: time }): Point => [
      time,
      sign * (trend.intercept + (trend.slope_per_month * (time - start)) / MONTH),
    ],
  );
  const gain = -trend.slope_per_month;
  return [
    {
      title: "State of the art",
      description: `The best score improves by ${Number(gain.toPrecision(2))} a month. The record is held by ${records.at(-1)?.forecaster}.`,
      xLabel: "Release date",
      yLabel: axisLabelOf(method),
      xIsTime: true,
      series: [
        { name: "Best so far", look: "steps", points: records.map(pointOf) },
        { name: "Each model", look: "points", points: dated.map(pointOf) },
        { name: "Trend", look: "guide", points: fitted },
      ],
    },
  ];
}

/** ForecastBench's own measure of stability, where questions have due and resolution dates. */
export function settlingCharts(set: ForecastSet): LineChart[] {
  try {
    const series = Object.entries(scoreHistories(set))
      .map(([kind, histories]) => ({
        name: kind === "market" ? "Market questions" : "Dataset questions",
        points: stabilityCurve(histories).flatMap(({ days, rank_correlation: value }): Point[] =>
          value === null ? [] : [[days, value]],
        ),
      }))
      .filter(({ points }) => points.length > 1);
    if (series.length === 0) return [];
    return [
      {
        title: "Stability by days active",
        description: `How well difficulty-adjusted Brier scores from a forecaster's first days foretold the full ones, on ${series.map(({ name }) => name.toLowerCase()).join(" and ")}.`,
        xLabel: "Days since the first forecast",
        yLabel: "Rank correlation with the full scores",
        yRange: [0, 1],
        series: series.map((each) => ({ ...each, look: "steps" })),
      },
    ];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
