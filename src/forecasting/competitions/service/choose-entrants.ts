import { choice, shown } from "../../../shared/fields.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Standing } from "../standings.ts";
import type { Competition } from "../store/competitions.ts";

export const includeEnsembles = choice(["true", "false"])
  .default("false")
  .transform((word) => word === "true");

export const shownOf = (standings: readonly Standing[], withEnsembles = false): Standing[] =>
  standings.filter(({ kind }) => withEnsembles || kind !== "ensemble");

export function standingOf({ standings }: Competition, id: string, field: string): Standing {
  const standing = standings.find(({ entrant_id }) => entrant_id === id);
  if (!standing)
    throw new Refusal(
      "NOT_FOUND",
      `${field}: ${shown(id)} is not on this competition's leaderboard. A new entrant joins it at the next scoring cycle.`,
    );
  return standing;
}

/** The entrants that a query names, or else all of them, with ensembles only on request. */
export function chosen(
  competition: Competition,
  query: { projectIds?: string[]; model_id?: string; include_ensembles?: boolean },
): Standing[] {
  const { projectIds, model_id, include_ensembles } = query;
  if (model_id) return [standingOf(competition, model_id, "model_id")];
  if (projectIds?.length)
    return Array.from(new Set(projectIds), (id) => standingOf(competition, id, "projectIds"));
  return shownOf(competition.standings, include_ensembles);
}
