import * as z from "zod";
import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { choice } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import type { Method } from "../../scoring/methods.ts";
import { CDF_POINTS } from "../forecast.ts";
import { methodScores } from "../method-scores.ts";
import type { Form } from "../question.ts";
import { isCompetitor } from "../roster.ts";
import { metricsByEntrant, SAMPLE_SIZE } from "../round.ts";
import { RANK_KEYS, WINDOWS, type Window } from "../rules.ts";
import {
  directionFor,
  idsOf,
  isWithin,
  type LeaderboardRow,
  leaderboardOf,
  leaderboardRowSchema,
  qualifies,
  rank,
  rosterOf,
  type Standing,
} from "../standings.ts";
import type { Competition } from "../store/competitions.ts";
import { listForecasts } from "../store/forecasts.ts";
import { listScored, type ScoredQuestion } from "../store/questions.ts";
import { includeEnsembles, shownOf } from "./choose-entrants.ts";
import { getCompetition } from "./manage.ts";

export const leaderboardQuery = z.object({
  by: z
    .string()
    .trim()
    .toLowerCase()
    .optional()
    .describe("score, a metric, or a key from /v0/scores/methods. By default, as the rules say."),
  window: choice(WINDOWS).optional(),
  include_ensembles: includeEnsembles,
});

export const leaderboardSchema = z.object({
  by: z.string(),
  window: z.enum(WINDOWS),
  direction: z.enum(["lower", "higher"]),
  tallied_at: z.iso.datetime(),
  leaderboard: z.array(leaderboardRowSchema),
});

export type Leaderboard = z.infer<typeof leaderboardSchema>;

/** A CDF is 201 numbers, so a full field's latest hundred would not fit in memory. */
const MAX_VALUES = 500_000;

const widthOf = (form: Form): number =>
  form.type === "choice" ? form.outcomes.length : CDF_POINTS;

async function latestWithin(
  { db }: Context,
  { id, rules, tallied_at }: Competition,
  window: Window,
) {
  const latest = await listScored(db, id, SAMPLE_SIZE);
  return latest.filter(({ scored }) => isWithin(rules, window, tallied_at, scored));
}

/** The latest questions whose forecasts fit in memory together, oldest first. */
function fitting(questions: readonly ScoredQuestion[]): ScoredQuestion[] {
  let values = 0;
  const lastLeftOut = questions.findLastIndex(({ question, scored }) => {
    values += widthOf(question.form) * Object.keys(scored.results).length;
    return values > MAX_VALUES;
  });
  return questions.slice(lastLeftOut + 1);
}

/** Ranks by one of the scoring library's methods, over the window's latest questions. */
async function byMethod(
  context: Context,
  competition: Competition,
  standings: Standing[],
  method: Method,
  window: Window,
): Promise<LeaderboardRow[]> {
  const questions = fitting(await latestWithin(context, competition, window));
  const forecasts = await listForecasts(
    context.db,
    questions.map(({ id }) => id),
  );
  const competitors = new Set(idsOf(standings.filter(isCompetitor)));
  const scores = methodScores(method, questions, forecasts, competitors);
  return rank(standings, method.direction, ({ entrant_id, windows }) =>
    qualifies(windows[window], competition.rules) ? (scores.get(entrant_id) ?? null) : null,
  );
}

/** The stored standings hold the metrics of the ranking window alone. */
async function remeasured(
  context: Context,
  competition: Competition,
  window: Window,
): Promise<Standing[]> {
  const { rules, standings } = competition;
  const sample = (await latestWithin(context, competition, window)).map(({ scored }) => scored);
  const metrics = metricsByEntrant(rules, rosterOf(standings), sample);
  return standings.map((standing) => ({
    ...standing,
    metrics: metrics[standing.entrant_id] ?? {},
  }));
}

/** By score, or by a metric over the ranking window, this is one row's read, however long the history. */
export async function getLeaderboard(
  context: Context,
  caller: Caller,
  id: string,
  query: z.infer<typeof leaderboardQuery>,
): Promise<Leaderboard> {
  const competition = await getCompetition(context, id);
  const { rules } = competition;
  const { by = rules.rank_by, window = rules.rank_window, include_ensembles } = query;
  const head = { by, window, tallied_at: timestamp(competition.tallied_at) };
  const rankKey = RANK_KEYS.find((key) => key === by);
  if (rankKey) {
    const isStored = rankKey === "score" || window === rules.rank_window;
    if (!isStored) await admit(context, caller);
    const standings = isStored
      ? competition.standings
      : await remeasured(context, competition, window);
    return {
      ...head,
      direction: directionFor(rules, rankKey),
      leaderboard: leaderboardOf(rules, shownOf(standings, include_ensembles), rankKey, window),
    };
  }
  const methods =
    rules.asks === "probability" ? (await import("../../scoring/methods.ts")).METHODS : [];
  const method = methods.find(({ key }) => key === by);
  if (!method)
    throw invalid([
      `by: must be one of ${[...RANK_KEYS, ...methods.map(({ key }) => key)].join(", ")}`,
    ]);
  await admit(context, caller);
  return {
    ...head,
    direction: method.direction,
    leaderboard: await byMethod(
      context,
      competition,
      shownOf(competition.standings, include_ensembles),
      method,
      window,
    ),
  };
}
