// The half of a rule that says what is paid: "it resolves to Yes", "Up wins", "stakes are refunded".
import type { Clause } from "../../../shared/text/clause.ts";
import type { Outcomes, Payout } from "./outcomes.ts";

const MARKET =
  "[then] [(this | the) (market | question | contract | bet) | market | this | it | the answer]";
const AT_ONCE = "[immediately | instantly | early | at once | right away | straight away]";
const IS = "(is | are | (will | shall) be)";

export const RESOLVES = `(${MARKET} [will | shall] ${AT_ONCE} (resolve | resolves | settle | settles | (pay | pays) [out] | (be | is) (resolved | settled)) ${AT_ONCE} | [then] [the] [winning] (answer | outcome | result | resolution) ${IS})`;

const STAKES = "[then] [all | the] (stakes | bets | positions | shares | trades | pot | pool)";

const FIXED: readonly [phrase: string, gives: Payout["gives"]][] = [
  [
    `${MARKET} [will] (remain | remains | stay | stays) open [until (the (game | match) | it) (has been | is) (completed | played)]`,
    "wait",
  ],
  ["(that | the) result (counts | stands)", "wait"],
  [`(${STAKES} | ${MARKET}) ${IS} (split | shared | divided) (evenly | equally)`, "split"],
  [`(${STAKES} | ${MARKET}) ${IS} (refunded | returned | void | voided | annulled)`, "void"],
];

const FRAMES = [
  `^ ${RESOLVES} [to | as | in (favor | favour) of] {outcome: ...} ${AT_ONCE} $`,
  `^ [then] {outcome: ...} (wins | pays [out] | ${IS} (paid | the (winner | winning outcome))) $`,
  `^ [then] [(it | this market | the market) ${IS}] {outcome: ...} $`,
];

/** Whether it starts as a verdict does, whatever it goes on to name. */
export const isVerdict = (words: Clause): boolean =>
  words.has(`^ ${RESOLVES}`) || FIXED.some(([phrase]) => words.has(`^ ${phrase} $`));

export function payoutIn(verdict: Clause, outcomes: Outcomes): Payout | undefined {
  for (const frame of FRAMES) {
    const outcome = verdict.copy().take(frame)?.outcome;
    const payout = outcome && outcomes.payoutNamed(outcome);
    if (payout) return payout;
  }
  const gives = FIXED.find(([phrase]) => verdict.has(`^ ${phrase} $`))?.[1];
  return gives && { gives };
}
