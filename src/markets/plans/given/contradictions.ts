// A creator's plan against the one that the prompt compiles to. It may say more, but nothing else.
import Big from "big.js";
import { NEUTRAL_TERMS, termsOf } from "../../../shared/text/measures.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { convert } from "../../../shared/text/units.ts";
import { type Brackets, limitsOf, outcomesAt } from "../brackets.ts";
import type { ContestPlan, Edge, Plan, SeriesPlan } from "../plan.ts";
import { canonicalPlan } from "./shape.ts";

/** Whether the two plans agree, by the name of each part. */
type Agreement = Record<string, boolean>;
type Aliases = readonly string[];

/** Fields that only make a plan more precise, and so may be added where the prompt is silent. */
const REFINEMENTS = new Set(["zone", "candle_minutes", "release", "starts_at", "game"]);

function refines(given: unknown, compiled: unknown): boolean {
  if (typeof given !== "object" || typeof compiled !== "object") return given === compiled;
  const [ours, theirs] = [Object(given), Object(compiled)];
  return Object.keys({ ...ours, ...theirs }).every(
    (key) => (theirs[key] === undefined && REFINEMENTS.has(key)) || refines(ours[key], theirs[key]),
  );
}

export const isAliasOf = (name: string, other: string): boolean =>
  name === other || ["same", "short"].includes(compareNames(name, other));

/** Every alias counts, or a second name could smuggle in another subject. */
const namesOnly = (given: Aliases | undefined, compiled: Aliases): boolean =>
  given?.every((alias) => compiled.some((name) => isAliasOf(alias, name))) ?? false;

function hasSameTerms(given: string, compiled: string): boolean {
  const keyOf = (text: string): string => [...new Set(termsOf(text))].sort().join();
  return keyOf(given) === keyOf(compiled);
}

const isSameUnit = (given = "", compiled = given): boolean =>
  convert(new Big(1), given, compiled)?.eq(1) ?? false;

function isSameSubject({ subject: given }: SeriesPlan, { subject: compiled }: SeriesPlan): boolean {
  const [ours = [], theirs = []] = [given, compiled].map(({ names, venue }) =>
    venue ? [...names, [venue]] : names,
  );
  return (
    theirs.every((thing) => ours.some((aliases) => namesOnly(aliases, thing))) &&
    given.names.every((aliases) => theirs.some((thing) => namesOnly(aliases, thing)))
  );
}

function seriesAgreement(given: SeriesPlan, compiled: SeriesPlan): Agreement {
  const nameOf = ({ measure }: SeriesPlan): string =>
    measure.terms.filter((term) => !NEUTRAL_TERMS.has(term) && term !== "price").join(" ");
  const detailsOf = ({ measure: { terms: _terms, unit: _unit, ...details } }: SeriesPlan) =>
    details;
  return {
    subject: isSameSubject(given, compiled),
    measure:
      hasSameTerms(nameOf(given), nameOf(compiled)) &&
      refines(detailsOf(given), detailsOf(compiled)),
    "time to settle": Boolean(given.waits_for_end) || !compiled.waits_for_end,
    unit: isSameUnit(given.measure.unit, compiled.measure.unit),
  };
}

function contestAgreement(given: ContestPlan, compiled: ContestPlan): Agreement {
  const areSides = (sides: readonly Aliases[]): boolean =>
    sides.length === compiled.sides.length &&
    compiled.sides.every((side, at) => namesOnly(sides[at], side));
  const isOrdered = ["score", "margin", "exact_score"].includes(compiled.operation.type);
  const gameOf = ({ starts_at, game, part }: ContestPlan) => ({
    starts_at: starts_at && Date.parse(starts_at),
    game,
    part,
  });
  return {
    event: hasSameTerms(given.event, compiled.event),
    "pair of sides": areSides(given.sides) || (!isOrdered && areSides(given.sides.toReversed())),
    "game, or part of the game": refines(gameOf(given), gameOf(compiled)),
  };
}

/** Outcomes change only at limits, so it is enough to try each limit and a value on either side. */
function paysAlike(given: Brackets, compiled: Brackets, isWhole: boolean): boolean {
  const limits = [...given.brackets, ...compiled.brackets].flatMap(limitsOf).sort((a, b) => a - b);
  const probes = limits.flatMap((limit, at) =>
    isWhole
      ? [Math.ceil(limit) - 1, Math.round(limit), Math.floor(limit) + 1]
      : [limit - 1, limit, (limit + (limits[at + 1] ?? limit)) / 2, limit + 1],
  );
  return [...new Set(probes)].every((value) => {
    const [ours, theirs] = [outcomesAt(value, given), outcomesAt(value, compiled)];
    // The plan may decide a value that the prompt leaves out, or puts in two brackets.
    return theirs.length === 0 || (ours.length > 0 && ours.every((each) => theirs.includes(each)));
  });
}

function isSameDecision({ decision: given }: Plan, { decision: compiled, family }: Plan): boolean {
  if (given.type === "brackets" && compiled.type === "brackets")
    return paysAlike(given, compiled, family === "contest");
  if (given.type !== "names" || compiled.type !== "names") return given.type === compiled.type;
  return (
    given.otherwise === compiled.otherwise &&
    given.entrants.length === compiled.entrants.length &&
    compiled.entrants.every(
      ({ outcome, names }, at) =>
        given.entrants[at]?.outcome === outcome && namesOnly(given.entrants[at].names, names),
    )
  );
}

/** A plan may add a rule for a case on which the prompt is silent. */
function keepsEdges({ edges: given }: Plan, { edges: compiled }: Plan): boolean {
  const ofCase = (edges: readonly Edge[], edge: Edge): Edge[] =>
    edges.filter((each) => each.case === edge.case);
  return compiled.every((edge) => refines(ofCase(given, edge), ofCase(compiled, edge)));
}

function subjectAgreement(given: Plan, compiled: Plan): Agreement {
  if (given.family === "series" && compiled.family === "series")
    return seriesAgreement(given, compiled);
  if (given.family === "contest" && compiled.family === "contest")
    return contestAgreement(given, compiled);
  return { "kind of question": false };
}

/** Each way in which a canonical plan differs from the prompt's, in words. */
export function contradictions(given: Plan, ofPrompt: Plan): string[] {
  const compiled = canonicalPlan(ofPrompt);
  const agreement: Agreement = {
    ...subjectAgreement(given, compiled),
    time: refines(given.when, compiled.when),
    operation: refines(given.operation, compiled.operation),
    "way of choosing the outcome": isSameDecision(given, compiled),
    "rule for a tie, postponement or cancellation": keepsEdges(given, compiled),
  };
  return Object.entries(agreement).flatMap(([part, agrees]) =>
    agrees ? [] : `it has a different ${part}`,
  );
}
