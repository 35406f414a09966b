import type { Entrant } from "../facts.ts";
import type { Game } from "./espn-competition.ts";
import { distinct } from "./values.ts";

/** The bare location is left out, since a city may have several teams. */
export function namesOf({ team, athlete }: Game["competitors"][number]): string[] {
  const { displayName, name, nickname, shortDisplayName, shortName, abbreviation } =
    team ?? athlete ?? {};
  return distinct(displayName, name, nickname, shortDisplayName, shortName, abbreviation);
}

/** Golfers on the same score share a place, unless one is named the winner. */
export function standingsOf({ competitors }: Game): Entrant[] {
  const ordered = competitors.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
  let rank: number | undefined;
  return ordered.map((competitor, at) => {
    const ahead = ordered[at - 1];
    const isLevel = competitor.score !== undefined && competitor.score === ahead?.score;
    if (!isLevel || ahead?.winner) rank = competitor.order;
    return { names: namesOf(competitor), rank };
  });
}
