import type { LineChart, Point, Series } from "../../charts/line-chart.ts";
import { evenEdges, Histogram, meanErrorOf } from "../calibration-bins.ts";
import { eachPoint } from "../calibration-points.ts";
import type { ForecastSet, Question } from "../forecast-set.ts";
import type { Scores } from "../methods.ts";
import { isCategorical } from "../question.ts";
import { blocksOf } from "../rows.ts";

const BINS = 10;
const MAX_CATEGORIES = 5;
/** With fewer forecasts than this, a curve is mostly chance. */
const MIN_POINTS = 50;
const DIAGONAL: Series = {
  name: "Perfect",
  look: "guide",
  points: [
    [0, 0],
    [1, 1],
  ],
};

interface Group {
  name: string;
  has(forecaster: number, question: Question): boolean;
}

function curveOf(set: ForecastSet, { name, has }: Group) {
  const histogram = new Histogram(evenEdges(BINS));
  let size = 0;
  for (const block of blocksOf(set, (question) => question.resolved && isCategorical(question)))
    eachPoint(set, block, (forecaster, probability, outcome) => {
      if (!has(forecaster, block.question)) return;
      histogram.add(probability, outcome, 1);
      size++;
    });
  const bins = histogram.bins().filter(({ weight }) => weight > 0);
  const points = bins.map((bin): Point => [bin.mean_predicted ?? 0, bin.mean_observed ?? 0]);
  const series: Series = { name, points, look: "line-and-points" };
  return { series, size, error: `${(100 * meanErrorOf(bins)).toFixed(1)} points` };
}

const chartOf = (title: string, description: string, series: Series[]): LineChart => ({
  title,
  description,
  xLabel: "Probability given",
  yLabel: "How often it happened",
  xIsPercent: true,
  yIsPercent: true,
  series: [...series, DIAGONAL],
});

/** Everyone beside the leaders, and then the largest categories beside each other. */
export function calibrationCharts(set: ForecastSet, { leaderboard }: Scores): LineChart[] {
  const everyone = curveOf(set, { name: "Everyone", has: () => true });
  if (everyone.size === 0) return [];
  const leaders = new Set(
    leaderboard.slice(0, leaderboard.length / 4).map(({ forecaster }) => forecaster),
  );
  const isLeader = set.forecasters.map(({ name }) => leaders.has(name));
  const top = curveOf(set, {
    name: "Top quarter",
    has: (forecaster) => isLeader[forecaster] === true,
  });
  const overall = chartOf(
    "Calibration",
    `On average, forecasts lie ${everyone.error} from how often such things happened. A curve flatter than the diagonal shows overconfidence.`,
    top.size >= MIN_POINTS ? [everyone.series, top.series] : [everyone.series],
  );
  const categories = [...Map.groupBy(set.questions, ({ category }) => category)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([name]) => name ?? [])
    .slice(0, MAX_CATEGORIES)
    .map((name) => curveOf(set, { name, has: (_, { category }) => category === name }))
    .filter(({ size }) => size >= MIN_POINTS);
  if (categories.length < 2) return [overall];
  const errors = categories.map(({ series, error }) => `${error} in ${series.name}`).join(", ");
  const series = categories.map((curve) => curve.series);
  return [overall, chartOf("Calibration by category", `The mean error is ${errors}.`, series)];
}
