import { type Axis, numberAxis, type Range, rangeOf, timeAxis } from "./axis.ts";
import { type Markup, markup } from "./markup.ts";

export type Point = readonly [x: number, y: number];

export interface Series {
  name: string;
  points: readonly Point[];
  /** A line by default. A guide is a thin dashed line, for reference. */
  look?: "line" | "points" | "line-and-points" | "steps" | "guide";
  /** A shaded interval round the line. */
  band?: readonly (readonly [x: number, low: number, high: number])[];
}

export interface LineChart {
  title: string;
  /** What the chart shows, for those who cannot see it. */
  description?: string;
  xLabel: string;
  yLabel: string;
  series: readonly Series[];
  /** x is in milliseconds since 1970, and is shown in UTC. */
  xIsTime?: boolean;
  xIsPercent?: boolean;
  yIsPercent?: boolean;
  /** What the axis covers at least. */
  yRange?: Range;
}

/** As many as charts.css has colours. */
const COLOURS = 6;
/** The side of the square in which lines are drawn, before it is stretched over the plot. */
const SIDE = 1000;

const isDrawable = (point: readonly number[]): boolean => point.every(Number.isFinite);
const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

function classesOf(all: readonly Series[], series: Series): string {
  if (series.look === "guide") return "chart-guide";
  return `chart-series-${all.filter(({ look }) => look !== "guide").indexOf(series) % COLOURS}`;
}

function drawSeries({ points, band, look = "line" }: Series, x: Axis, y: Axis): Markup {
  const across = (value: number): string => (x.share(value) * SIDE).toFixed(1);
  const down = (value: number): string => ((1 - y.share(value)) * SIDE).toFixed(1);
  const path = (along: readonly Point[], stepped = false): string =>
    along
      .map(([a, b], index) => {
        if (index > 0 && stepped) return `H${across(a)}V${down(b)}`;
        return `${index > 0 ? "L" : "M"}${across(a)} ${down(b)}`;
      })
      .join("");
  const outline = band && [
    ...band.map(([at, low]): Point => [at, low]),
    ...band.map(([at, , high]): Point => [at, high]).reverse(),
  ];
  const dots = look === "points" || look === "line-and-points" || points.length === 1 ? points : [];
  return markup`<svg viewBox="0 0 ${SIDE} ${SIDE}" preserveAspectRatio="none">${[
    outline?.length ? markup`<path class="chart-band" d="${path(outline)}Z"/>` : null,
    look !== "points" && markup`<path class="chart-line" d="${path(points, look === "steps")}"/>`,
  ]}</svg>${dots.map(
    ([a, b]) => markup`<circle cx="${percent(x.share(a))}" cy="${percent(1 - y.share(b))}" r="3"/>`,
  )}`;
}

function drawAxes(x: Axis, y: Axis): Markup[] {
  return [
    ...y.ticks.map(({ value, label }) => {
      const at = percent(1 - y.share(value));
      return markup`<line class="chart-grid" x2="100%" y1="${at}" y2="${at}"/><text class="chart-y" x="-8" y="${at}" dy="0.32em">${label}</text>`;
    }),
    markup`<line class="chart-axis" x2="100%" y1="100%" y2="100%"/>`,
    ...x.ticks.map(({ value, label }) => {
      const at = percent(x.share(value));
      return markup`<line class="chart-axis" x1="${at}" x2="${at}" y1="100%" y2="102%"/><text class="chart-x" x="${at}" y="100%" dy="1.7em">${label}</text>`;
    }),
  ];
}

function drawKey(all: readonly Series[], series: Series): Markup {
  const mark =
    series.look === "points"
      ? markup`<circle cx="10" cy="5" r="3"/>`
      : markup`<path class="chart-line" d="M0 5H20"/>`;
  return markup`<li><svg class="${classesOf(all, series)}" width="20" height="10" aria-hidden="true">${mark}</svg>${series.name}</li>`;
}

/**
 * A figure of inline SVG, styled by charts.css. Only its lines stretch with the page, so its text
 * keeps its size on a phone. Points that are not finite are left out.
 */
export function lineChart(chart: LineChart): string {
  const { title, description, xLabel, yLabel, yRange = [] } = chart;
  const series = chart.series.map((each) => ({
    ...each,
    points: each.points.filter(isDrawable),
    band: each.band?.filter(isDrawable),
  }));
  const drawn = series.flatMap(({ points, band = [] }) => [...points, ...band]);
  const xs = drawn.map(([at]) => at);
  const ys = [...drawn.flatMap(([, ...values]) => values), ...yRange];
  const scale = (values: number[], percent = false): Axis =>
    numberAxis(rangeOf(values), {
      percent,
      whole: !percent && values.every(Number.isInteger) && rangeOf(values)[1] > 1,
    });
  const x = chart.xIsTime ? timeAxis(rangeOf(xs)) : scale(xs, chart.xIsPercent);
  const y = scale(ys, chart.yIsPercent);
  const layers = series.map(
    (each) => markup`<g class="${classesOf(series, each)}">${drawSeries(each, x, y)}</g>`,
  );
  const label = `${title}. ${description ?? `${yLabel} against ${xLabel}.`}`;
  return markup`<figure class="chart"><figcaption>${title}</figcaption>
<p class="chart-label">${yLabel}</p>
<div class="chart-plot"><svg role="img" aria-label="${label}">${drawAxes(x, y)}${layers}</svg></div>
<p class="chart-label chart-label-x">${xLabel}</p>
${series.length > 1 && markup`<ul class="chart-legend">${series.map((each) => drawKey(series, each))}</ul>`}</figure>`
    .source;
}
