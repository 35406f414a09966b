import type { Facts } from "../../formats/facts.ts";
import type { Plan } from "../plan.ts";
import { evaluateContest } from "./contest.ts";
import type { Evaluation } from "./evaluation.ts";
import { evaluateSeries } from "./series.ts";

/** The outcome that a plan gives on one source's facts, or what is missing. Nothing after `now` has happened. */
export function evaluate(plan: Plan, facts: Facts, now: number): Evaluation {
  return plan.family === "series"
    ? evaluateSeries(plan, facts, now)
    : evaluateContest(plan, facts, now);
}
