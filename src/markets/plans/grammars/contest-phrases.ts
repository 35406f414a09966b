// The phrases that the contest grammars are built from.
import type { Clause } from "../../../shared/text/clause.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";

export const LEAGUES = "(mlb | nba | wnba | nfl | nhl | mls)";
export const GAME =
  "(game | match | matchup | fixture | fight | bout | doubleheader | double header)";
export const POINTS = "(point | points | goal | goals | run | runs)";
export const TALLY = `[final] (score | scores | ${POINTS})`;
export const SIDE = "([the] {side: <name>} | {they: they})";
export const OTHER = "[the] {other: <name>}";
export const BOTH_TEAMS = "(both | the [<amount>]) (teams | sides | clubs)";
export const VERSUS = "(vs | v | versus | @)";
export const WINS =
  "([to] win | wins | won | (come | comes) out on top | (be | is | are) [officially] [declared] (the (winner | winners) [of] | victorious))";
export const BEATS = `([to] (beat | defeat | outscore) | beats | defeats | defeated | outscores | ([to] win | wins | won | (get | gets) (a | the) (win | victory)) (against | over) | (score | scores | (finish | finishes | end | ends) with) more ${POINTS} than)`;
export const WHO = "^ [<name> [_]] (who | which [<word> [<word>]]) [will | did]";
export const THIS_MARKET = "(this | the) market";

// biome-ignore format: a table
const PLACES: Record<string, number> = {
  first: 1, "1st": 1, gold: 1,  second: 2, "2nd": 2, silver: 2, third: 3, "3rd": 3, bronze: 3, fourth: 4, "4th": 4, fifth: 5, "5th": 5,
};
export const PLACE = `{place: ${Object.keys(PLACES).join(" | ")}}`;

export const placeOf = (words: Clause | undefined): number | undefined =>
  PLACES[words?.words[0] ?? ""];

/** The side that `SIDE` matched. "" stands for "they". */
export const sideIn = ({ side, they }: Partial<Record<string, Clause>>): string | undefined =>
  side?.text ?? (they && "");

export const isTeam = (name: string): boolean =>
  identitiesOf(name).some((id) => id.startsWith("team:"));

export const namesIn = (...names: (Clause | undefined)[]): string[] =>
  names.flatMap((name) => name?.text ?? []);
