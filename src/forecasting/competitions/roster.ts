import { COMMUNITY, type Rules } from "./rules.ts";

export const ENTRANT_KINDS = ["push", "endpoint", "baseline", "ensemble"] as const;

export interface Entrant {
  id: string;
  name: string;
  kind: (typeof ENTRANT_KINDS)[number];
}

/** Whether somebody entered it, so that it can take a share. */
export const isCompetitor = ({ kind }: Pick<Entrant, "kind">): boolean =>
  kind === "push" || kind === "endpoint";

export const baselineId = (name: string): string => `__baseline_${name}__`;
export const ensembleId = (name: string): string => `__ensemble_${name}__`;

/** The entrants that a competition has by its rules alone. */
export const builtInEntrants = ({ baselines, ensembles }: Rules): Entrant[] => [
  ...baselines.map((name): Entrant => ({ id: baselineId(name), name, kind: "baseline" })),
  ...[...ensembles.map(({ name }) => name), COMMUNITY].map(
    (name): Entrant => ({ id: ensembleId(name), name, kind: "ensemble" }),
  ),
];
