// Scoring one question for a whole field. A live competition and a backtest both run this.

import { meanOf } from "../scoring/statistics/summary.ts";
import { blend, communityOf } from "./blend.ts";
import type { Forecast } from "./forecast.ts";
import { actualOf, directionOf, judge, type Result } from "./judge.ts";
import { filtersByMetric, type Member, weightsOf } from "./maths/ensembles.ts";
import { type Metrics, metricsOf, type Series } from "./maths/metrics.ts";
import { neutralForecast } from "./neutral.ts";
import type { ContestQuestion, Truth } from "./question.ts";
import { type Entrant, ensembleId, isCompetitor } from "./roster.ts";
import { COMMUNITY, type Rules } from "./rules.ts";

/** A question whose outcome is known, with the forecasts that stood at its close. */
export interface Round {
  question: ContestQuestion;
  truth: Truth;
  known_at: number;
  forecasts: ReadonlyMap<string, Forecast>;
}

export interface Scored {
  id: string;
  known_at: number;
  actual: number;
  /** The score of whoever skipped it. */
  neutral: number;
  results: Record<string, Result>;
}

/** Metrics and ensemble weights look back over this many questions. */
export const SAMPLE_SIZE = 100;

/** Turns a score into one of which more is better. */
const signOf = (rules: Rules): number => (directionOf(rules) === "higher" ? 1 : -1);

function seriesOf(id: string, sample: readonly Scored[], rules: Rules): Series {
  return new Map(
    sample.flatMap(({ id: question, actual, neutral, results }) => {
      const result = results[id];
      if (!result) return [];
      const [prediction, score] = result;
      return [[question, { prediction, actual, gain: signOf(rules) * (score - neutral) }] as const];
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

function memberOf(
  id: string,
  known: readonly Scored[],
  rules: Rules,
  metrics: Metrics = {},
): Member {
  const scores = known.flatMap(({ results }) => results[id]?.[1] ?? []);
  const mean = meanOf(known.map(({ results, neutral }) => results[id]?.[1] ?? neutral));
  return { id, scores, metrics, value: scores.length > 0 ? signOf(rules) * mean : null };
}

/** Ensembles are weighted only by what was known when the question closed. */
function ensembleForecasts(
  rules: Rules,
  roster: readonly Entrant[],
  { question, forecasts }: Round,
  sample: readonly Scored[],
): [string, Forecast | undefined][] {
  const known = sample.filter(({ known_at }) => known_at <= question.closes_at);
  const metrics = rules.ensembles.some(filtersByMetric)
    ? metricsByEntrant(rules, roster, known)
    : {};
  const present = roster.filter(({ id }) => forecasts.has(id));
  const members = present.map(({ id }) => memberOf(id, known, rules, metrics[id]));
  const blended = rules.ensembles.map((ensemble): [string, Forecast | undefined] => {
    const parts = [...weightsOf(ensemble, members)].flatMap(([id, weight]) => {
      const forecast = forecasts.get(id);
      return forecast ? { weight, forecast } : [];
    });
    return [ensembleId(ensemble.name), blend(parts)];
  });
  const competing = present.filter(isCompetitor).flatMap(({ id }) => forecasts.get(id) ?? []);
  return [...blended, [ensembleId(COMMUNITY), communityOf(competing, question.form)]];
}

/** Scores one question. `sample` is the questions scored before it, oldest first. */
export function scoreRound(
  rules: Rules,
  roster: readonly Entrant[],
  round: Round,
  sample: readonly Scored[],
): Scored {
  const { question, truth, known_at, forecasts } = round;
  const resultOf = (forecast: Forecast): Result => judge(forecast, question.form, truth, rules);
  const ensembles = ensembleForecasts(rules, roster, round, sample.slice(-SAMPLE_SIZE));
  const results = [...forecasts, ...ensembles].flatMap(([id, forecast]) =>
    forecast ? [[id, resultOf(forecast)]] : [],
  );
  const [, neutral] = resultOf(neutralForecast(question.form));
  return {
    id: question.id,
    known_at,
    actual: actualOf(question.form, truth),
    neutral,
    results: Object.fromEntries(results),
  };
}
