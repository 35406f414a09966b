import * as z from "zod";
import { SAMPLE_SIZE } from "../../competitions/cycle.ts";
import { METRIC_KEYS, WINDOWS, type Window } from "../../competitions/rules.ts";
import {
  directionFor,
  leaderboardOf,
  placingSchema,
  qualifies,
  rank,
  type Standing,
  windowStart,
} from "../../competitions/standings.ts";
import { choice } from "../../market/fields.ts";
import { invalid } from "../../market/refusal.ts";
import type { Competition } from "../../store/competitions.ts";
import { listForecasts, listScored } from "../../store/questions.ts";
import { timestamp } from "../../text/calendar.ts";
import { admit, type Caller } from "../access.ts";
import type { Context } from "../context.ts";
import { getCompetition } from "./manage.ts";

export const yesOrNo = choice(["true", "false"])
  .default("false")
  .transform((word) => word === "true");

export const leaderboardQuery = z.object({
  by: z
    .string()
    .trim()
    .toLowerCase()
    .optional()
    .describe("score, a metric, or a key from /v0/scores/methods. By default, as the rules say."),
  window: choice(WINDOWS).optional(),
  include_ensembles: yesOrNo,
});

export const leaderboardSchema = z.object({
  by: z.string(),
  window: z.enum(WINDOWS),
  direction: z.enum(["lower", "higher"]),
  tallied_at: z.iso.datetime(),
  leaderboard: z.array(placingSchema),
});

export type Leaderboard = z.infer<typeof leaderboardSchema>;

/** Ranks by one of the scoring library's methods, over the window's latest questions. */
async function byMethod(
  { db }: Context,
  { id, rules, tallied_at }: Competition,
  standings: Standing[],
  by: string,
  window: Window,
): Promise<Pick<Leaderboard, "direction" | "leaderboard">> {
  const { methodScores } = await import("../../competitions/method-scores.ts");
  const questions = (await listScored(db, id, SAMPLE_SIZE)).filter(
    ({ scored }) => scored.known_at >= windowStart(rules, window, tallied_at),
  );
  const { direction, scores } = methodScores(
    by,
    questions,
    await listForecasts(
      db,
      questions.map((each) => each.id),
    ),
  );
  const leaderboard = rank(standings, direction, ({ entrant_id, windows }) =>
    qualifies(windows[window], rules) ? (scores.get(entrant_id) ?? null) : null,
  );
  return { direction, leaderboard };
}

/** By score or by a metric this is one row's read, however long the history. */
export async function getLeaderboard(
  context: Context,
  caller: Caller,
  id: string,
  query: z.infer<typeof leaderboardQuery>,
): Promise<Leaderboard> {
  const competition = await getCompetition(context, id);
  const { rules } = competition;
  const { by = rules.rank_by, window = rules.rank_window, include_ensembles } = query;
  const standings = competition.standings.filter(
    ({ kind }) => include_ensembles || kind !== "ensemble",
  );
  const head = { by, window, tallied_at: timestamp(competition.tallied_at) };
  const stored = (["score", ...METRIC_KEYS] as const).find((key) => key === by);
  if (stored)
    return {
      ...head,
      direction: directionFor(rules, stored),
      leaderboard: leaderboardOf(rules, standings, stored, window),
    };
  if (rules.asks !== "probability")
    throw invalid([`by: must be score or one of ${METRIC_KEYS.join(", ")}`]);
  await admit(context, caller);
  return { ...head, ...(await byMethod(context, competition, standings, by, window)) };
}
