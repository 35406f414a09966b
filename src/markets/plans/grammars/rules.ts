import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Outcomes, Payout } from "./outcomes.ts";

/** "If this, then that". With no condition it is the "otherwise". */
export interface PayoutRule {
  condition?: Clause;
  payout: Payout;
}

const MARKET = "[then] [(this | the) (market | question | contract) | this | it | the answer]";
export const RESOLVES = `(${MARKET} [will | shall] [immediately] (resolve | resolves | settle | settles | be (resolved | settled) | is (resolved | settled)) [immediately] | the answer (is | will be))`;
const PAYS = `${RESOLVES} [to | as]`;
const WAITS = `${MARKET} [will] (remain | remains | stay | stays) open [until (the (game | match) | it) (has been | is) (completed | played)]`;
const COUNTS = "(that | the) result (counts | stands)";
const IF = "(if and only if | only if | if | in the event that)";
const OTHERWISE = `[[and] (otherwise | else) [${PAYS}] {otherwise: ...} | and [to] {instead: ...} otherwise]`;

const FORMS = [
  `^ ${IF} {condition: ...} ({waits: ${WAITS} | ${COUNTS}} | ${PAYS} {outcome: ...} ${OTHERWISE}) $`,
  `^ ${PAYS} {outcome: ...} ${IF} {condition: ...} ${OTHERWISE} $`,
  `^ {outcome: yes | no | up | down | over | under} ${IF} {condition: ...} ${OTHERWISE} $`,
  `^ (otherwise | else | in (any other case | all other cases)) [${PAYS}] {otherwise: ...} $`,
  `^ ${PAYS} {otherwise: ...} otherwise $`,
];

/** The rules that a sentence lays down, if that is what it does. */
export function rulesIn(sentence: Clause, outcomes: Outcomes): PayoutRule[] | undefined {
  for (const form of FORMS) {
    const { all, condition, outcome, waits, otherwise, instead }: Partial<Captures> =
      sentence.copy().take(form) ?? {};
    if (!all) continue;
    const rest = otherwise ?? instead;
    return [
      ...(waits ? [{ condition, payout: { gives: "wait" } as const }] : []),
      ...(outcome ? [{ condition, payout: outcomes.payoutOf(outcome) }] : []),
      ...(rest ? [{ payout: outcomes.payoutOf(rest) }] : []),
    ];
  }
  return undefined;
}
