import { MINUTE } from "../text/calendar.ts";
import { baselineForecast, HISTORY_MINUTES } from "./baselines.ts";
import {
  baselineId,
  builtInEntrants,
  type Entrant,
  metricsByEntrant,
  type Round,
  record,
  SAMPLE_SIZE,
  type Scored,
  type Snapshot,
  scoreRound,
} from "./cycle.ts";
import { type Forecast, forecastOf } from "./forecast.ts";
import { horizonEnd, nextOpening, type Price, priceQuestion, truthOfPrices } from "./prices.ts";
import { describeAsked, type EndpointCall, endpointCall } from "./public-question.ts";
import type { Feed, Rules } from "./rules.ts";
import { leaderboardOf, type Placing, standingsOf } from "./standings.ts";

/** An entrant as a function: it gets what a live endpoint would be sent, and gives what one would reply. */
export type Forecaster = (call: EndpointCall) => unknown;

/** The leaderboard that a live competition would show at `now` after these rounds. */
export function replay(
  rules: Rules,
  competitors: readonly Entrant[],
  rounds: readonly Round[],
  now: number,
): Placing[] {
  const roster = [...competitors, ...builtInEntrants(rules)];
  const sample: Scored[] = [];
  const snapshots: Snapshot[] = [];
  for (const round of rounds) {
    const scored = scoreRound(rules, roster, round, sample);
    record(rules, snapshots, 0, scored);
    if (sample.push(scored) > SAMPLE_SIZE) sample.shift();
  }
  return leaderboardOf(
    rules,
    standingsOf(rules, roster, snapshots, metricsByEntrant(rules, roster, sample), now),
  );
}

export interface Backtest {
  questions: number;
  leaderboard: Placing[];
  /** The first failure of each forecaster that had one. */
  failures: Record<string, string>;
}

/** Runs a feed competition over past prices, in rising order of time, asking its first question at `from`. */
export async function backtest(
  rules: Rules & { feed: Feed },
  prices: readonly Price[],
  forecasters: Record<string, Forecaster>,
  from: number,
): Promise<Backtest> {
  const { feed } = rules;
  const end = prices.at(-1)?.[0] ?? 0;
  const rounds: Round[] = [];
  const failures: Record<string, string> = {};
  for (let opens = nextOpening(feed, from); ; opens += feed.every_seconds * 1000) {
    const question = priceQuestion(rules, feed, String(opens), opens);
    const known_at = horizonEnd(question);
    if (known_at > end) break;
    const nearby = prices.filter(
      ([time]) => time > opens - HISTORY_MINUTES * MINUTE && time <= known_at,
    );
    const history = nearby.filter(([time]) => time <= opens);
    const truth = truthOfPrices(question, nearby);
    if (!truth) continue;
    const forecasts = new Map<string, Forecast>();
    for (const baseline of rules.baselines) {
      const forecast = baselineForecast(
        baseline,
        question.form,
        history.map(([, close]) => close),
      );
      if (forecast) forecasts.set(baselineId(baseline), forecast);
    }
    for (const [name, forecaster] of Object.entries(forecasters)) {
      try {
        forecasts.set(
          name,
          forecastOf(
            await forecaster(endpointCall("backtest", describeAsked(question), history)),
            question.form,
          ),
        );
      } catch (error) {
        failures[name] ??= error instanceof Error ? error.message : String(error);
      }
    }
    rounds.push({ question, truth, known_at, forecasts });
  }
  const competitors = Object.keys(forecasters).map(
    (name): Entrant => ({ id: name, name, kind: "endpoint" }),
  );
  return {
    questions: rounds.length,
    failures,
    leaderboard: replay(rules, competitors, rounds, end),
  };
}
