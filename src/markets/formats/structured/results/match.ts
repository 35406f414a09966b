// A match, from whatever its source says of it. Where those things disagree, it is not final.
import { HOUR } from "../../../../shared/calendar.ts";
import type { Entrant, Result } from "../../facts.ts";
import type { Scores } from "../../services/matches.ts";
import { doubtIn, isOn, type State, stateNamed, weakest } from "../cells/states.ts";
import { columnNamed, columnsOf, type Layout } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { type Cell, textIn, textOf } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import { writtenAt } from "../time/timeline.ts";
import { endingsOf, FULL_TIME } from "./ending.ts";
import type { Occasion } from "./occasion.ts";

export interface Showing {
  names: readonly [string[], string[]];
  scores?: Scores;
  firstHalf?: Scores;
  regulation?: Scores;
  shootout?: Scores;
  hadExtraTime?: boolean;
  /** Which side the source calls the winner. */
  winner?: 0 | 1 | "neither" | "unknown";
  /** What the score's own cell or column says. */
  state?: State;
  /** A line score is drawn the same while the game goes on, so something must say that it is over. */
  needsWord?: boolean;
}

type Match = Omit<Result, "evidence">;

const LONGEST_MATCH = 3 * HOUR;
const GAME_NUMBER = /^game (?:number|num|no)$/;
const PART_OF_MATCH =
  /\b(?:half[- ]?time|(?:first|1st) half|end of (?:the )?\d|after \d+ (?:minutes|overs|innings)|aggregate|previous meetings|head[- ]to[- ]head)/i;
/** A table of these is laid out as one of results. */
const OTHER_COUNT =
  /\b(?:corners|(?:yellow|red) cards|bookings|fouls|shots|possession|offsides|shoot-?outs|correct score|golf|stroke ?play)\b/i;
const AGGREGATE = /^agg(?:regate)?\.?$/i;
const LATEST = /\b(?:latest|current) scores?\b/i;
const CURRENT_PART = /^(?:current )?(?:period|quarter|inning|half|set|mins?)$/;
const RULING = /^(?:is )?(?:forfeit(?:ed)?|awarded|walkover)(?: by| to)?$/;
const NO_RULING = /^(?:\W*|false|no?|none|0)$/i;
/** What a column of times shows while a match goes on. */
const IN_PLAY =
  /^(?:\d+(?:\+\d+)? ?(?:['’′]|mins?)|ht|half[- ]?time|et|[qp][1-4]\b.*|(?:(?:top|bot|bottom|mid|end) )?\d(?:st|nd|rd|th)(?: (?:half|quarter|qtr|period|inning|\d).*)?)$/i;

export const scoreOf = (cell: Cell): number | undefined =>
  /^\d{1,3}(?:\.0)?$/.test(textOf(cell)) ? Number(cell) : undefined;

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

function stateAround(layout: Layout): State | undefined {
  const titles = titlesAbove(layout);
  const short = [...titles, ...layout.notes].filter((text) => text.length <= 40);
  return weakest([
    ...[...titles, ...layout.notes].map(doubtIn),
    ...titles.map((title) => (PART_OF_MATCH.test(title) ? "live" : undefined)),
    ...titles.map((title) => (OTHER_COUNT.test(title) ? "provisional" : undefined)),
    ...short.map((text) =>
      IN_PLAY.test(text) || PART_OF_MATCH.test(text) ? "live" : stateNamed(text),
    ),
  ]);
}

/** What a row, its page and the clock say of a match's state. */
function stateJudge(layout: Layout): (showing: Showing, occasion: Occasion, row: number) => State {
  const progress = progressOf(layout);
  const around = stateAround(layout);
  const madeAt = writtenAt(layout, 0);
  const part = columnNamed(layout, CURRENT_PART);
  const loose = columnsOf(layout, "time", "otherDate", "text", "figure");
  const ruling = columnNamed(layout, RULING);
  const parts = columnsOf(layout, "event");
  const isLatest = LATEST.test(titlesAbove(layout)[0] ?? "");
  return (showing, occasion, row) => {
    if (!NO_RULING.test(textIn(ruling, row))) return "provisional";
    if (parts.some((column) => AGGREGATE.test(textIn(column, row)))) return "provisional";
    const own = progress(row);
    // On a page of live scores, some games are over.
    const said = weakest([own, showing.state, own && around === "live" ? undefined : around]);
    if (said) return said;
    const cells = loose.map((column) => column.at(row)).filter((cell) => typeof cell === "string");
    if (textIn(part, row) || cells.some((cell) => IN_PLAY.test(cell))) return "live";
    if (cells.some((cell) => FULL_TIME.test(cell))) return "final";
    return (showing.needsWord || isLatest) && showing.winner === undefined
      ? "provisional"
      : stateOfSilent(showing, occasion, madeAt(row));
  };
}

/** Null for one of a day's two games that does not say which it is. */
function gameNumbersOf(layout: Layout): (row: number) => number | null | undefined {
  const numbers = columnNamed(layout, GAME_NUMBER);
  const twin = columnNamed(layout, /^(?:is )?double ?header$/);
  const hasSecond = numbers?.sample.some((cell) => scoreOf(cell) === 2);
  return (row) => {
    const number = scoreOf(numbers?.at(row));
    if (isOn(twin?.at(row))) return number ?? null;
    return number === 2 || (number === 1 && hasSecond && !twin) ? number : undefined;
  };
}

function entrantsOf(
  { names, scores }: Showing,
  status: State,
  first: 0 | 1 | undefined,
): Entrant[] {
  const wasPlayed = status === "final" || status === "provisional" || status === "live";
  const isRanked = status === "final" && (first !== undefined || !scores);
  const rankOf = (at: number): number => (at === (first ?? at) ? 1 : 2);
  return names.map((each, at) => ({
    names: each,
    score: wasPlayed ? scores?.[at] : undefined,
    rank: isRanked ? rankOf(at) : undefined,
  }));
}

/** Judges the matches of one sheet. */
export function matchJudge(
  layout: Layout,
): (showing: Showing, occasion: Occasion, row: number) => Match {
  const stateOf = stateJudge(layout);
  const endingAt = endingsOf(layout);
  const gameAt = gameNumbersOf(layout);
  return (showing, occasion, row) => {
    const { scores, firstHalf, regulation, shootout, hadExtraTime, winner } = showing;
    const leader = leaderOf(scores) ?? leaderOf(shootout);
    const first = typeof winner === "number" ? winner : leader;
    const decidedIn = shootout ? "shootout" : endingAt(row, hadExtraTime);
    const gameNumber = gameAt(row);
    const isUndecided =
      first === undefined && (decidedIn === "shootout" || (!scores && winner !== "neither"));
    const isInDoubt = isUndecided || gameNumber === null || !isConsistent(showing, leader);
    const state = stateOf(showing, occasion, row);
    const status = state === "final" && isInDoubt ? "provisional" : state;
    const entrants = entrantsOf(showing, status, first);
    return {
      kind: "match",
      status,
      entrants,
      decidedIn,
      firstHalf,
      regulation,
      gameNumber: gameNumber ?? undefined,
      ...occasion,
    };
  };
}
