// What the leagues' scoreboards have in common.
import type { Path } from "../../documents/records.ts";
import type { Entrant, Result } from "../facts.ts";
import { cite } from "./values.ts";

export type Scores = readonly [number, number];

interface Side {
  names: string[];
  score: number | undefined;
  scorePath: Path;
  isWinner?: boolean | undefined;
}

export function scoresOf(values: readonly (number | undefined)[]): Scores | undefined {
  const [first, second] = values;
  return first === undefined || second === undefined ? undefined : [first, second];
}

/** Hockey's overtime and shoot-out end with one goal, so the loser's score was both sides' before. */
export const beforeSuddenDeath = (scores: Scores): Scores => [
  Math.min(...scores),
  Math.min(...scores),
];

/** A game that has not been played shows zeros, which are no score. */
export function matchOf(
  sides: readonly Side[],
  status: Result["status"],
  statusPath: Path,
): Pick<Result, "kind" | "method" | "headings" | "entrants" | "status" | "evidence"> {
  const wasPlayed = status === "final" || status === "provisional" || status === "live";
  const hasWinner = status === "final" && sides.filter((side) => side.isWinner).length === 1;
  const entrants = sides.map(
    ({ names, score, isWinner }): Entrant => ({
      names,
      ...(wasPlayed && score !== undefined && { score }),
      ...(hasWinner && { rank: isWinner ? 1 : 2 }),
    }),
  );
  const scored = sides.filter(({ score }) => wasPlayed && score !== undefined);
  const evidence = cite(...scored.map(({ scorePath }) => scorePath), statusPath);
  return { kind: "match", method: "record", headings: [], entrants, status, evidence };
}
