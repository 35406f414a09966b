// What the evaluator gives back. It has codes and figures only; `resolution/explain.ts` has the words.
import type { Period } from "../../../shared/calendar.ts";
import type { Described, Evidence, Result } from "../../formats/facts.ts";
import type { Bounds, Edge } from "../plan.ts";

/** Raise it when the same plan and facts would give another outcome. */
export const EVALUATOR_VERSION = 1;

/** Why there is no outcome, from the farthest miss to the nearest. */
const GAP_CODES = [
  "no_facts",
  "other_subject",
  "other_measure",
  "other_time",
  "other_unit",
  "other_release",
  "too_little_detail",
  "missing_value",
  "not_covered",
  "not_final",
  "several_games",
  "unknown_name",
  "unruled_case",
  "conflict",
  "no_outcome",
] as const;

export interface Gap {
  status: "none";
  code: (typeof GAP_CODES)[number];
  /** A figure, name or status that the source gives. */
  found?: string;
  /** The instants for which more facts are needed. */
  missing?: Period[];
}

export const gap = (code: Gap["code"], details: Pick<Gap, "found" | "missing"> = {}): Gap => ({
  status: "none",
  code,
  ...details,
});

export const isGap = (result: object): result is Gap =>
  "status" in result && result.status === "none";

export const nearestOf = (gaps: readonly Gap[]): Gap =>
  gaps.reduce(
    (nearest, next) =>
      GAP_CODES.indexOf(next.code) > GAP_CODES.indexOf(nearest.code) ? next : nearest,
    gap("no_facts"),
  );

/** A fact that an outcome rests on. */
export interface Ground extends Pick<Described, "method" | "page"> {
  evidence: Evidence;
}

/** The sum that decided it. */
export interface Working {
  /** What the operation came to, as a plain decimal. */
  figure?: string;
  unit?: string;
  /** The two figures of a change or a record, the earlier first. */
  operands?: [string, string];
  /** How many figures went into it. */
  count?: number;
  /** Settled before the whole period was seen. */
  isEarly?: boolean;
  bracket?: Bounds;
  entrants?: Result["entrants"];
  /** The entrant that was asked for: the winner, say. */
  name?: string;
  edge?: Edge["case"];
}

export type Decided =
  | { status: "answer"; value: string | number; working: Working }
  | { status: "void"; isSplit: boolean; working: Working };

export type Evaluation = (Decided & { grounds: Ground[] }) | Gap;

export const restingOn = (decided: Decided | Gap, grounds: readonly Ground[]): Evaluation =>
  isGap(decided)
    ? decided
    : {
        ...decided,
        grounds: grounds.map(({ method, page, evidence }) => ({ method, page, evidence })),
      };
