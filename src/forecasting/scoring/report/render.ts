import { count } from "../../../shared/text/strings.ts";
import { lineChart } from "../../charts/line-chart.ts";
import { Markup, markup } from "../../charts/markup.ts";
import { scoreFormat } from "./figures.ts";
import { renderLeaderboard, type View } from "./leaderboard.ts";
import type { Ranking, Report } from "./report.ts";

function renderMethod({ method, scores }: Ranking, agreement?: number): Markup {
  const [leader] = scores.leaderboard;
  const tied = scores.leaderboard.filter(({ rank }) => rank === 1).length - 1;
  const score = leader && scoreFormat([leader.score])(leader.score);
  return markup`<tr><th scope="row"><span class="title-cell">${method.name}</span><span class="small wide-only">${method.summary}</span></th>
<td>${leader?.forecaster}${tied > 0 && ` and ${count(tied, "other")}`}</td><td class="figure">${score}</td>
<td class="figure">${agreement === undefined || Number.isNaN(agreement) ? "–" : agreement.toFixed(2).replace("-", "−")}</td></tr>`;
}

const renderMethods = ({ main, others, skipped }: Report): Markup =>
  markup`<section><h2>Methods side by side</h2>
<p class="small">Agreement is the rank correlation with this leaderboard: 1 for the same order, 0 for an unrelated one.</p>
<table class="methods"><thead><tr><th scope="col">Method</th><th scope="col">Leader</th><th scope="col" class="figure">Score</th><th scope="col" class="figure">Agreement</th></tr></thead>
<tbody>${renderMethod(main)}${others.map((other) => renderMethod(other, other.agreement))}</tbody></table>
${renderNotes(skipped.map(({ method, reason }) => `${method.name} ${reason}.`))}</section>`;

const renderNotes = (notes: readonly string[]): Markup | false =>
  notes.length > 0 &&
  markup`<ul class="notes small">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`;

/** The report as HTML for the site's styles, without inline style or script. */
export function renderReport(report: Report, view: View = {}): string {
  const { totals, main, charts, notes } = report;
  const { name, summary, direction } = main.method;
  const { warnings } = main.scores;
  return markup`<p class="kicker">${count(totals.forecasts, "forecast")} · ${count(totals.questions, "resolved question")}</p>
<h1>Ranked by ${name.replace(/^(?!Brier|Bradley|Metaculus|[A-Z]{2})./, (letter) => letter.toLowerCase())}</h1>
<p class="lede">${summary} ${direction === "lower" ? "Lower" : "Higher"} is better.</p>
${warnings.length > 0 && markup`<div class="notice">${warnings.map((warning) => markup`<p>${warning}</p>`)}</div>`}
${renderLeaderboard(report, view)}
${renderMethods(report)}
<section><h2>Calibration, stability and trend</h2>
<div class="columns even">${charts.map((chart) => markup`<div class="explained">${new Markup(lineChart(chart))}<p class="small">${chart.description}</p></div>`)}</div>
${renderNotes(notes)}</section>`.source;
}

/** The report as one file that needs no network. `style` and `script` are trusted. */
export const renderDocument = (
  report: Report,
  { style, script }: { style: string; script: string },
): string =>
  markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${report.main.method.name} · Assay</title><style>${new Markup(style)}</style></head>
<body><header class="masthead"><span class="wordmark">ASSAY</span></header>
<main>${new Markup(renderReport(report))}</main>
<script type="module">${new Markup(script)}</script></body></html>
`.source;
