// The notes beside a score: "a.e.t.", "(4-2 pen.)", "(Hillcrest win 4-2 on penalties)", "(67')".
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Entrant, Result } from "../facts.ts";
import { TIME } from "./dating.ts";
import { takeEvent } from "./events.ts";
import { END_MARK } from "./score-labels.ts";
import { OVERTIME } from "./setting.ts";
import { isSameSide, SIDE } from "./sides.ts";
import { isEmpty, scoresIn } from "./wording.ts";

type Scores = [number, number];

const PENALTIES = "(pen | pens | penalties | p | pso)";
/** What may stand between the first score and the second side. */
export const INNER_NOTES = `[(<score> | [after] ${OVERTIME} | [on] ${PENALTIES} | ht)+]`;

const NOTE = `^ (${[
  `{winner: ${SIDE}} (win | wins | won) {decider: <score>} on ${PENALTIES}`,
  `{kicks: <score>} [on] ${PENALTIES}`,
  `${PENALTIES} {tally: <score>}`,
  `{overtime: [after | in] ${OVERTIME}}`,
  "(ht | half time) {half: <score>}",
  "{part: <score>}",
  END_MARK,
  `{time: ${TIME}}`,
  "@ ... $ | at <name>",
].join(" | ")})`;

export interface Notes extends Pick<Result, "entrants" | "decidedIn" | "firstHalf"> {
  times: Clause[];
  events: Clause[];
}

/** Undefined if any note is not understood, or a shoot-out does not fit the score. */
export function readNotes(
  parts: readonly Clause[],
  names: [string, string],
  scores: Scores,
): Notes | undefined {
  const takeNotes = (): Captures[] => parts.flatMap((part) => part.takeAll(NOTE));
  const notes = takeNotes();
  const events = parts.flatMap((part) => takeEvent(part, "in") ?? []);
  notes.push(...takeNotes());
  if (!parts.every(isEmpty)) return undefined;
  const [kicks] = notes.flatMap((note) => scoresIn(note.kicks ?? note.tally));
  const named = notes.find((note) => note.winner)?.winner?.text;
  const isWinner = names.map((name, at) =>
    named ? isSameSide(name, named) : kicks && kicks[at] === Math.max(...kicks),
  );
  const hadShootout = named !== undefined || kicks !== undefined;
  if (hadShootout && (scores[0] !== scores[1] || isWinner[0] === isWinner[1])) return undefined;
  const entrants = names.map(
    (name, at): Entrant => ({
      names: [name],
      score: scores[at],
      ...(hadShootout && { rank: isWinner[at] ? 1 : 2 }),
    }),
  );
  const overtime = notes.some((note) => note.overtime) ? "overtime" : undefined;
  return {
    entrants,
    decidedIn: hadShootout ? "shootout" : overtime,
    firstHalf: notes.flatMap(({ half }) => scoresIn(half))[0],
    times: notes.flatMap(({ time }) => time ?? []),
    events,
  };
}
