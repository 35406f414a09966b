import type { Backtest } from "../../../forecasting/competitions/backtest.ts";
import type { Rules } from "../../../forecasting/competitions/rules.ts";
import { directionFor } from "../../../forecasting/competitions/standings.ts";
import { count } from "../../../shared/text/strings.ts";
import { renderScores } from "./scores.ts";
import { printable } from "./terminal.ts";

export function renderBacktest(
  { questions, voided, leaderboard }: Backtest,
  rules: Rules,
): string[] {
  const { name, rank_by, rank_window } = rules;
  const rows = leaderboard.map(({ name, kind, rank, value, windows }) => ({
    forecaster: kind === "endpoint" ? name : `${name} (${kind})`,
    rank: rank ?? 0,
    score: value ?? 0,
    count: windows[rank_window].count,
  }));
  const scores = {
    direction: directionFor(rules, rank_by),
    leaderboard: rows.filter(({ rank }) => rank > 0),
    unranked: rows.filter(({ rank }) => rank === 0),
  };
  const hours = Number((rules.windows[rank_window] / 3600).toFixed(2));
  return [
    ...renderScores(scores, printable(name)),
    "",
    `${count(questions, "question")} scored, ${voided} void. Ranked by ${rank_by} over the last ${count(hours, "hour")}.`,
  ];
}
