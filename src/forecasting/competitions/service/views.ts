// What the website shows of a competition and of an entrant.
import * as z from "zod";
import type { Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import type { Grade } from "../../../markets/rating/bands.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { choice } from "../../../shared/fields.ts";
import { describeQuestion, type PublicQuestion } from "../public-question.ts";
import { ensembleId } from "../roster.ts";
import { COMMUNITY, RANK_KEYS, WINDOWS, type Window } from "../rules.ts";
import { addTally, meanScore, snapshotLength, type Tally } from "../snapshots.ts";
import {
  idsOf,
  type LeaderboardRow,
  leaderboardOf,
  type Standing,
  windowStart,
} from "../standings.ts";
import { listCheckpoints } from "../store/checkpoints.ts";
import type { Competition } from "../store/competitions.ts";
import { listForecasts } from "../store/forecasts.ts";
import { listQuestions, type StoredQuestion } from "../store/questions.ts";
import { findGrades, listTotalsOf } from "../store/reports.ts";
import { describeCheckpoint, type PublicCheckpoint } from "./checkpoints.ts";
import { chosen, includeEnsembles, standingOf } from "./choose-entrants.ts";
import { getEntrants, type PublicEntrant } from "./enter.ts";
import { describeSubmission, type Submission } from "./forecast.ts";
import { getLeaderboard } from "./leaderboard.ts";
import { describeCompetition, getCompetition, type PublicCompetition } from "./manage.ts";

const SHOWN = { lines: 5, questions: 12, checkpoints: 5 };

export const boardQuery = z.object({
  by: choice(RANK_KEYS).optional(),
  window: choice(WINDOWS).optional(),
  include_ensembles: includeEnsembles,
});

type Board = Required<z.infer<typeof boardQuery>>;

/** An entrant's mean score since a window began, at the end of each of its snapshots. */
export interface ScoreLine {
  name: string;
  isCommunity: boolean;
  points: [time: number, score: number][];
}

export type GradedQuestion = PublicQuestion & { grade?: Grade };

interface Head {
  competition: PublicCompetition;
  tallied_at: string;
  lines: ScoreLine[];
}

export interface CompetitionView extends Head {
  board: Board;
  placings: LeaderboardRow[];
  open: GradedQuestion[];
  closed: GradedQuestion[];
  checkpoints: PublicCheckpoint[];
  checkpoint_due: string;
  /** Those who have a page. A checkpoint may also name entrants who have since been removed. */
  entrantIds: string[];
}

export interface ClosedForecast {
  question: GradedQuestion;
  /** An ensemble has none: its forecasts are worked out when they are scored. */
  submission?: Submission;
  score?: number;
}

export interface EntrantView extends Head {
  placing: LeaderboardRow;
  /** How many are ranked on the leaderboard that it is placed on. */
  ranked: number;
  /** Undefined for a baseline or an ensemble. */
  entrant?: PublicEntrant;
  forecasts: ClosedForecast[];
}

/** Each line ends at the score that the leaderboard gives. The community's comes last. */
async function linesOf(
  { db }: Context,
  { id, rules, tallied_at, standings }: Competition,
  entrants: readonly Standing[],
  window: Window,
): Promise<ScoreLine[]> {
  const community = standings.filter(({ entrant_id }) => entrant_id === ensembleId(COMMUNITY));
  const drawn = [
    ...entrants.filter(({ entrant_id }) => !idsOf(community).includes(entrant_id)),
    ...community,
  ];
  const range = { from: windowStart(rules, window, tallied_at), to: tallied_at };
  const snapshots = await listTotalsOf(db, id, range, idsOf(drawn));
  return drawn
    .map((standing): ScoreLine => {
      const running: Tally = { questions: 0, totals: {} };
      const points = snapshots.flatMap((snapshot): ScoreLine["points"] => {
        addTally(running, snapshot);
        const score = meanScore(running, standing.entrant_id);
        const end = Math.min(snapshot.start + snapshotLength(rules), tallied_at);
        return score === null ? [] : [[end, score]];
      });
      return { name: standing.name, isCommunity: community.includes(standing), points };
    })
    .filter(({ points }) => points.length > 0);
}

/** The latest that take no more forecasts, so that theirs may be shown. */
const listClosed = ({ db }: Context, id: string, now: number): Promise<StoredQuestion[]> =>
  listQuestions(db, id, SHOWN.questions, [now + 1, ""]);

async function graderOf(
  { db }: Context,
  questions: readonly StoredQuestion[],
  now: number,
): Promise<(question: StoredQuestion) => GradedQuestion> {
  const grades = await findGrades(
    db,
    questions.flatMap(({ market_id }) => market_id ?? []),
  );
  return (question) => ({
    ...describeQuestion(question, now),
    grade: grades.get(question.market_id ?? ""),
  });
}

export async function viewCompetition(
  context: Context,
  caller: Caller,
  id: string,
  query: z.infer<typeof boardQuery>,
): Promise<CompetitionView> {
  const competition = await getCompetition(context, id);
  const { rules } = competition;
  const board = {
    ...query,
    by: query.by ?? rules.rank_by,
    window: query.window ?? rules.rank_window,
  };
  const { leaderboard: placings } = await getLeaderboard(context, caller, id, board);
  const now = Date.now();
  const [lines, open, closed, checkpoints] = await Promise.all([
    linesOf(context, competition, placings.slice(0, SHOWN.lines), board.window),
    listQuestions(context.db, id, SHOWN.questions, undefined, now),
    listClosed(context, id, now),
    listCheckpoints(context.db, id, SHOWN.checkpoints),
  ]);
  const graded = await graderOf(context, [...open, ...closed], now);
  return {
    competition: describeCompetition(competition),
    tallied_at: timestamp(competition.tallied_at),
    board,
    placings,
    lines,
    open: open.map(graded).reverse(),
    closed: closed.map(graded),
    checkpoints: checkpoints.map(describeCheckpoint),
    checkpoint_due: timestamp(competition.checkpoint_due),
    entrantIds: idsOf(competition.standings),
  };
}

export async function viewEntrant(
  context: Context,
  id: string,
  entrantId: string,
): Promise<EntrantView> {
  const competition = await getCompetition(context, id);
  const { rules } = competition;
  const standing = standingOf(competition, entrantId, "entrant");
  const field = chosen(competition, { include_ensembles: standing.kind === "ensemble" });
  const ranked = leaderboardOf(rules, field).filter(({ rank }) => rank !== null);
  const now = Date.now();
  const [lines, closed, entrants] = await Promise.all([
    linesOf(context, competition, [standing], rules.rank_window),
    listClosed(context, id, now),
    getEntrants(context, id),
  ]);
  const [graded, made] = await Promise.all([
    graderOf(context, closed, now),
    listForecasts(
      context.db,
      closed.map((each) => each.id),
      entrantId,
    ),
  ]);
  const forecasts = closed.flatMap((question): ClosedForecast[] => {
    const forecast = made.find(({ question_id }) => question_id === question.id);
    const submission = forecast && describeSubmission(forecast, question);
    const score = question.scored?.results[entrantId]?.[1];
    return submission || score !== undefined
      ? [{ question: graded(question), submission, score }]
      : [];
  });
  return {
    competition: describeCompetition(competition),
    tallied_at: timestamp(competition.tallied_at),
    placing: ranked.find(({ entrant_id }) => entrant_id === entrantId) ?? {
      ...standing,
      rank: null,
      value: null,
    },
    ranked: ranked.length,
    entrant: entrants.find((each) => each.id === entrantId),
    lines,
    forecasts,
  };
}
