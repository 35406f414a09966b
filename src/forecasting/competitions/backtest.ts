import { MINUTE } from "../../shared/calendar.ts";
import { countUpTo } from "../scoring/statistics/summary.ts";
import { baselineForecast, HISTORY_MINUTES } from "./baselines.ts";
import { type Forecast, forecastOf } from "./forecast.ts";
import {
  horizonEnd,
  MAX_PRICE_AGE,
  nextOpening,
  type Price,
  priceQuestion,
  truthOfPrices,
} from "./prices.ts";
import { describeAsked, type EndpointCall, endpointCall } from "./public-question.ts";
import { baselineId, builtInEntrants, type Entrant } from "./roster.ts";
import { type Round, SAMPLE_SIZE, type Scored, scoreRound } from "./round.ts";
import { type Feed, hasEnded, type Rules } from "./rules.ts";
import { addToSnapshot, type Snapshot } from "./snapshots.ts";
import { type LeaderboardRow, leaderboardOf, metricsWithin, standingsOf } from "./standings.ts";

/** An entrant as a function: it gets what a live endpoint would be sent, and gives what one would reply. */
export type Forecaster = (call: EndpointCall) => unknown;

/** The leaderboard that a live competition would show at `now` after these rounds. */
export function replay(
  rules: Rules,
  competitors: readonly Entrant[],
  rounds: readonly Round[],
  now: number,
): LeaderboardRow[] {
  const roster = [...competitors, ...builtInEntrants(rules)];
  const sample: Scored[] = [];
  const snapshots: Snapshot[] = [];
  for (const round of rounds) {
    const scored = scoreRound(rules, roster, round, sample);
    addToSnapshot(rules, snapshots, 0, scored);
    if (sample.push(scored) > SAMPLE_SIZE) sample.shift();
  }
  return leaderboardOf(
    rules,
    standingsOf(rules, roster, snapshots, metricsWithin(rules, roster, sample, now), now),
  );
}

export interface Backtest {
  questions: number;
  /** Questions that a gap in the prices left without an outcome. */
  voided: number;
  leaderboard: LeaderboardRow[];
  /** For each forecaster that failed, how often, and why it first did. */
  failures: { name: string; count: number; first: string }[];
}

/** As in a live competition, a name never serves as a key. */
const idOf = (name: string): string => `ent_${name}`;

/** Runs a feed competition over past prices, in rising order of time, asking its first question at `from`. */
export async function backtest(
  rules: Rules & { feed: Feed },
  prices: readonly Price[],
  forecasters: Record<string, Forecaster>,
  from: number,
): Promise<Backtest> {
  const { feed } = rules;
  const times = prices.map(([time]) => time);
  const between = (after: number, upTo: number): Price[] =>
    prices.slice(countUpTo(times, after), countUpTo(times, upTo));
  // The live roster is in order of name, and that order breaks an ensemble's ties.
  const entrants = Object.entries(forecasters).sort(([a], [b]) => (a < b ? -1 : 1));
  const rounds: Round[] = [];
  const failures = new Map<string, Backtest["failures"][number]>();
  let [voided, end] = [0, from];
  for (
    let opens = nextOpening(feed, from);
    !hasEnded(rules, opens);
    opens += feed.every_seconds * 1000
  ) {
    const question = priceQuestion(rules, feed, String(opens), opens);
    const known_at = horizonEnd(question);
    if (known_at > (times.at(-1) ?? 0)) break;
    end = known_at;
    const truth = truthOfPrices(
      question,
      between(question.closes_at - MAX_PRICE_AGE - 1, known_at),
    );
    if (!truth) {
      voided++;
      continue;
    }
    const history = between(opens - HISTORY_MINUTES * MINUTE, opens);
    const closes = history.map(([, close]) => close);
    const forecasts = new Map<string, Forecast>();
    for (const baseline of rules.baselines) {
      const forecast = baselineForecast(baseline, question.form, closes);
      if (forecast) forecasts.set(baselineId(baseline), forecast);
    }
    for (const [name, forecaster] of entrants) {
      try {
        // A copy, so that no forecaster can change the question that all are scored on.
        const call = endpointCall("backtest", structuredClone(describeAsked(question)), history);
        forecasts.set(idOf(name), forecastOf(await forecaster(call), question.form));
      } catch (error) {
        const { count = 0, first = error instanceof Error ? error.message : String(error) } =
          failures.get(name) ?? {};
        failures.set(name, { name, count: count + 1, first });
      }
    }
    rounds.push({ question, truth, known_at, forecasts });
  }
  const competitors = entrants.map(
    ([name]): Entrant => ({ id: idOf(name), name, kind: "endpoint" }),
  );
  return {
    questions: rounds.length,
    voided,
    failures: [...failures.values()],
    leaderboard: replay(rules, competitors, rounds, end),
  };
}
