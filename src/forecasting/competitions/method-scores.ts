import { invalid } from "../../shared/refusal.ts";
import { ForecastSetBuilder, type QuestionInput } from "../scoring/forecast-set.ts";
import type { Method } from "../scoring/methods.ts";
import type { Forecast } from "./forecast.ts";
import type { ContestQuestion, Truth } from "./question.ts";

interface Given {
  question_id: string;
  entrant_id: string;
  submitted_at: number;
  forecast: Forecast | null;
}

function inputOf(
  { form, opens_at, closes_at }: ContestQuestion,
  [happened = 0]: Truth,
): QuestionInput {
  const times = { openTime: opens_at, closeTime: closes_at };
  if (form.type === "continuous")
    return {
      ...times,
      type: "continuous",
      scale: { min: form.min, max: form.max, openLower: true, openUpper: true },
      outcome: happened,
    };
  if (form.type !== "choice") return { ...times, type: "point", outcome: happened };
  const { outcomes: options, prices } = form;
  if (options.length === 2) return { ...times, outcome: 1 - happened, marketPrice: prices?.[0] };
  return { ...times, type: "multiple_choice", options, outcome: happened, yesPrices: prices };
}

/** Anyone may ask for a leaderboard, so it gets a small part of a request's CPU time and memory. */
const BUDGET = { cpuMs: 5000, bytes: 40 * 2 ** 20 };

/** Each entrant's score under one of the scoring library's methods; none if it has too little to go on. */
export function methodScores(
  method: Method,
  settled: readonly { question: ContestQuestion; truth: Truth | null }[],
  forecasts: readonly Given[],
  competitors: ReadonlySet<string>,
): Map<string, number> {
  const builder = new ForecastSetBuilder();
  for (const { question, truth } of settled)
    if (truth) builder.question(question.id, inputOf(question, truth));
  for (const { question_id, entrant_id, submitted_at: time, forecast } of forecasts) {
    if (!forecast || !("values" in forecast)) continue;
    const [first = 0] = forecast.values;
    const value = forecast.values.length <= 2 ? first : forecast.values;
    builder.add(builder.forecaster(entrant_id), builder.question(question_id), value, {
      time,
      outsideCrowd: !competitors.has(entrant_id),
    });
  }
  const set = builder.build();
  if (method.obstacle(set)) return new Map();
  const { cpuMs, bytes } = method.cost(set);
  if (cpuMs > BUDGET.cpuMs || bytes > BUDGET.bytes)
    throw invalid([
      `by: ${method.key} is too costly for this many forecasts; choose a shorter window or another method`,
    ]);
  return new Map(method.run(set).leaderboard.map(({ forecaster, score }) => [forecaster, score]));
}
