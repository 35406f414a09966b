import { invalid } from "../../shared/refusal.ts";
import type { ForecastSet, Question } from "./forecast-set.ts";
import { methodOf, type OptionsOf, type ScoresOf } from "./methods.ts";
import { ScoringRefusal } from "./refusal.ts";

export interface RankingAtTime<Result> {
  /** Null when the questions have no times, and were taken in the order given. */
  time: number | null;
  /** How many had resolved by then. */
  questions: number;
  scores: Result;
}

const timeOf = (question: Question) =>
  question.resolveTime ?? question.actualCloseTime ?? question.closeTime ?? question.dueTime;

/** The leaderboard as it stood at up to `steps` moments, evenly spaced by questions resolved. */
export function rankingsOverTime<Key extends string>(
  set: ForecastSet,
  key: Key,
  { steps = 10, options }: { steps?: number; options?: OptionsOf<Key> } = {},
): RankingAtTime<ScoresOf<Key>>[] {
  if (!Number.isInteger(steps) || steps < 1)
    throw invalid(["steps: must be a whole number above 0"]);
  const method = methodOf(key);
  const resolved = set.questions.filter((question) => question.resolved);
  const timed = resolved.every((question) => timeOf(question) !== undefined);
  if (timed) resolved.sort((a, b) => (timeOf(a) ?? 0) - (timeOf(b) ?? 0));
  const times = resolved.map((question) => (timed ? (timeOf(question) ?? null) : null));
  const final = method.run(set, options);
  const checkpoints: RankingAtTime<ScoresOf<Key>>[] = [];
  const parts = Math.min(steps, resolved.length);
  for (let part = 1, reached = 0; part <= parts; part++) {
    const wanted = Math.ceil((part * resolved.length) / parts);
    if (wanted <= reached) continue;
    const time = times[wanted - 1] ?? null;
    reached = timed ? times.lastIndexOf(time) + 1 : wanted;
    const pending = new Set(resolved.slice(reached));
    const questions = set.questions.map((question) =>
      pending.has(question)
        ? { ...question, resolved: false, correct: [], outcome: Number.NaN }
        : question,
    );
    const earlier = { ...set, questions };
    if (method.obstacle(earlier, options)) continue;
    try {
      const scores = pending.size === 0 ? final : method.run(earlier, options);
      checkpoints.push({ time, questions: reached, scores: scores as ScoresOf<Key> });
    } catch (error) {
      // Early on there may be too little to fit; that moment then has no leaderboard.
      if (!(error instanceof ScoringRefusal)) throw error;
    }
  }
  return checkpoints;
}
