// A match, from whatever its source says of it. Where those things disagree, it is not final.
import { HOUR } from "../../../../shared/calendar.ts";
import type { Result } from "../../facts.ts";
import type { Scores } from "../../services/matches.ts";
import { doubtIn, type State, stateNamed, weakest } from "../cells/states.ts";
import { columnNamed, columnsOf, type Layout } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { type Cell, textIn, textOf } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import { writtenAt } from "../time/timeline.ts";
import type { Occasion } from "./occasion.ts";

export interface Showing {
  names: readonly [string[], string[]];
  scores?: Scores;
  firstHalf?: Scores;
  shootout?: Scores;
  hadExtraTime?: boolean;
  /** Which side the source calls the winner. */
  winner?: 0 | 1 | "neither" | "unknown";
  /** What the score's own cell or column says. */
  state?: State;
}

type Match = Omit<Result, "evidence">;

const LONGEST_MATCH = 3 * HOUR;
const GAME_NUMBER = /^game (?:number|num|no)$/;
const PART_OF_MATCH =
  /\b(?:half[- ]?time|(?:first|1st) half|end of (?:the )?\d|after \d+ (?:minutes|overs|innings)|aggregate|previous meetings|head[- ]to[- ]head)/i;
const CURRENT_PART = /^(?:current )?(?:period|quarter|inning|half|set)$/;
/** What a column of times shows while a match goes on. */
const IN_PLAY =
  /^(?:\d+(?:\+\d+)? ?(?:['’′]|mins?)|ht|half[- ]?time|et|[qp][1-4]\b.*|(?:(?:top|bot|bottom|mid|end) )?\d(?:st|nd|rd|th)(?: (?:half|quarter|qtr|period|inning|\d).*)?)$/i;
const OVERTIME = /\b(?:\d?ot|aet|a\.e\.t|overtime|extra[- ]time)\b/i;
const SHOOTOUT = /\b(?:so|pens?|penalties|shoot-?out)\b/i;
const FULL_TIME = /^(?:ft|full[- _]?time)$/i;

export const scoreOf = (cell: Cell): number | undefined =>
  /^\d{1,3}$/.test(textOf(cell)) ? Number(cell) : undefined;

const leaderOf = (scores: Scores | undefined): 0 | 1 | undefined => {
  if (!scores || scores[0] === scores[1]) return undefined;
  return scores[0] > scores[1] ? 0 : 1;
};

function isConsistent({ scores, shootout, winner }: Showing, leader: 0 | 1 | undefined): boolean {
  // Such a score may have the shoot-out's goals in it.
  if (shootout && leaderOf(scores) !== undefined) return false;
  if (winner === undefined) return true;
  if (winner === "unknown") return false;
  return !scores || leader === undefined || leader === winner;
}

/** With no word on its state, a 0-0 may not have started, and a score written soon after the start may not be the last. */
function stateOfSilent(
  { scores, winner }: Showing,
  occasion: Occasion,
  made: number | undefined,
): State {
  if (winner !== undefined) return "final";
  if (!scores) return "scheduled";
  const end =
    occasion.startsAt === undefined ? occasion.period?.end : occasion.startsAt + LONGEST_MATCH;
  const isEarly = made !== undefined && (end === undefined || made < end);
  return isEarly || scores[0] + scores[1] === 0 ? "provisional" : "final";
}

function endingOf(showing: Showing, statuses: string): Result["decidedIn"] {
  if (showing.shootout || SHOOTOUT.test(statuses)) return "shootout";
  if (showing.hadExtraTime || OVERTIME.test(statuses)) return "overtime";
  return FULL_TIME.test(statuses) ? "regulation" : undefined;
}

function stateAround(layout: Layout): State | undefined {
  const titles = titlesAbove(layout);
  const short = [...titles, ...layout.notes].filter((text) => text.length <= 40);
  return weakest([
    ...[...titles, ...layout.notes].map(doubtIn),
    ...titles.map((title) => (PART_OF_MATCH.test(title) ? "live" : undefined)),
    ...short.map((text) =>
      IN_PLAY.test(text) || PART_OF_MATCH.test(text) ? "live" : stateNamed(text),
    ),
  ]);
}

/** Judges the matches of one sheet. */
export function matchJudge(
  layout: Layout,
): (showing: Showing, occasion: Occasion, row: number) => Match {
  const progress = progressOf(layout);
  const around = stateAround(layout);
  const madeAt = writtenAt(layout, 0);
  const statuses = columnsOf(layout, "status", "note");
  const game = columnNamed(layout, GAME_NUMBER);
  const part = columnNamed(layout, CURRENT_PART);
  const loose = columnsOf(layout, "time", "otherDate", "text", "figure");
  return (showing, occasion, row) => {
    const { names, scores, firstHalf, shootout, winner } = showing;
    const leader = leaderOf(scores) ?? leaderOf(shootout);
    const said = weakest([progress(row), showing.state, around]);
    const cells = loose.map((column) => textIn(column, row));
    const isInPlay = cells.some((cell) => IN_PLAY.test(cell)) || textIn(part, row) !== "";
    const ofCells = cells.some((cell) => FULL_TIME.test(cell)) ? "final" : undefined;
    const state =
      said ?? (isInPlay ? "live" : ofCells) ?? stateOfSilent(showing, occasion, madeAt(row));
    const decidedIn = endingOf(
      showing,
      statuses
        .map((column) => textIn(column, row))
        .join(" ")
        .trim(),
    );
    const first = typeof winner === "number" ? winner : leader;
    const isUndecided =
      first === undefined && (decidedIn === "shootout" || (!scores && winner !== "neither"));
    const status =
      state === "final" && (isUndecided || !isConsistent(showing, leader)) ? "provisional" : state;
    const wasPlayed = ["final", "provisional", "live"].includes(status);
    const isRanked = status === "final" && (first !== undefined || !scores);
    const number = scoreOf(game?.at(row));
    return {
      ...occasion,
      kind: "match",
      status,
      decidedIn,
      firstHalf,
      gameNumber: number === 1 || number === 2 ? number : undefined,
      entrants: names.map((each, at) => ({
        names: each,
        ...(wasPlayed && scores && { score: scores[at] }),
        ...(isRanked && { rank: first === undefined || first === at ? 1 : 2 }),
      })),
    };
  };
}
