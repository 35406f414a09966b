import type { Facts } from "../../formats/facts.ts";
import type { Plan } from "../plan.ts";
import { evaluateContest } from "./contest.ts";
import type { Evaluation } from "./evaluation.ts";
import { evaluateSeries } from "./series.ts";
import { evaluateBestOf, evaluateParlay } from "./several-games.ts";

/** The outcome that a plan gives on one source's facts, or what is missing. Nothing after `now` has happened. */
export function evaluate(plan: Plan, facts: Facts, now: number): Evaluation {
  if (plan.family === "series") return evaluateSeries(plan, facts, now);
  const results = [...(facts.results?.() ?? [])];
  const { operation } = plan;
  if (operation.type === "best_of") return evaluateBestOf(plan, operation.games, results, now);
  if (operation.type === "all_win") return evaluateParlay(plan, operation.legs, results, now);
  return evaluateContest(plan, results, now);
}
