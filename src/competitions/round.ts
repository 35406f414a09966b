// Scoring one question for a whole field. A live competition and a backtest both run this.

import { meanOf } from "../scoring/statistics/summary.ts";
import { blend, communityOf } from "./blend.ts";
import type { Forecast } from "./forecast.ts";
import { actualOf, directionOf, judge, type Result } from "./judge.ts";
import { filtersByMetric, weightsOf } from "./maths/ensembles.ts";
import { type Metrics, metricsOf, type Series } from "./maths/metrics.ts";
import type { Question, Truth } from "./question.ts";
import { type Entrant, ensembleId, isCompetitor } from "./roster.ts";
import type { Rules } from "./rules.ts";

/** A question whose outcome is known, with the forecasts that stood at its close. */
export interface Round {
  question: Question;
  truth: Truth;
  known_at: number;
  forecasts: ReadonlyMap<string, Forecast>;
}

export interface Scored {
  id: string;
  known_at: number;
  actual: number;
  results: Record<string, Result>;
}

/** Metrics and ensemble weights look back over this many questions. */
export const SAMPLE_SIZE = 100;

function seriesOf(id: string, sample: readonly Scored[], rules: Rules): Series {
  const sign = directionOf(rules) === "higher" ? 1 : -1;
  return new Map(
    sample.flatMap(({ id: question, actual, results }) => {
      const [prediction, score] = results[id] ?? [];
      return prediction === undefined || score === undefined
        ? []
        : [[question, { prediction, actual, score: sign * score }] as const];
    }),
  );
}

/** The eleven metrics of everyone who has forecast in the sample. */
export function metricsByEntrant(
  rules: Rules,
  roster: readonly Entrant[],
  sample: readonly Scored[],
): Record<string, Metrics> {
  const active = roster
    .map((entrant) => ({ ...entrant, series: seriesOf(entrant.id, sample, rules) }))
    .filter(({ series }) => series.size > 0);
  const real = active.filter(({ kind }) => kind !== "ensemble");
  const ensemble = active.find(({ kind }) => kind === "ensemble")?.series;
  return Object.fromEntries(
    active.map(({ id, series }) => [
      id,
      metricsOf(series, {
        others: real.filter((other) => other.id !== id).map((other) => other.series),
        ensemble,
      }),
    ]),
  );
}

/** Ensembles are weighted only by what was known when the question closed. */
function ensembleForecasts(
  rules: Rules,
  roster: readonly Entrant[],
  { question, forecasts }: Round,
  sample: readonly Scored[],
): [string, Forecast | undefined][] {
  const known = sample.filter(({ known_at }) => known_at <= question.closes_at);
  const needsMetrics = rules.ensembles.some(filtersByMetric);
  const metrics = needsMetrics ? metricsByEntrant(rules, roster, known) : {};
  const present = roster.filter(({ id }) => forecasts.has(id));
  const members = present.map(({ id }) => {
    const scores = Array.from(seriesOf(id, known, rules).values(), ({ score }) => score);
    return {
      id,
      scores,
      metrics: metrics[id] ?? {},
      value: scores.length > 0 ? meanOf(scores) : null,
    };
  });
  const blended = rules.ensembles.map((ensemble): [string, Forecast | undefined] => {
    const parts = [...weightsOf(ensemble, members)].flatMap(([id, weight]) =>
      [forecasts.get(id) ?? []].flat().map((forecast) => ({ weight, forecast })),
    );
    return [ensembleId(ensemble.name), blend(parts)];
  });
  return [
    ...blended,
    [
      ensembleId("community"),
      communityOf(
        present.filter(isCompetitor).flatMap(({ id }) => forecasts.get(id) ?? []),
        question.form,
      ),
    ],
  ];
}

/** Scores one question. `sample` is the questions scored before it, oldest first. */
export function scoreRound(
  rules: Rules,
  roster: readonly Entrant[],
  round: Round,
  sample: readonly Scored[],
): Scored {
  const { question, truth, known_at, forecasts } = round;
  const all = [
    ...forecasts,
    ...ensembleForecasts(rules, roster, round, sample.slice(-SAMPLE_SIZE)),
  ];
  const results = all.flatMap(([id, forecast]) =>
    forecast ? [[id, judge(forecast, question.form, truth, rules)]] : [],
  );
  return {
    id: question.id,
    known_at,
    actual: actualOf(question.form, truth),
    results: Object.fromEntries(results),
  };
}
