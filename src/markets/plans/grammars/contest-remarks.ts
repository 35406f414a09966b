// Sentences about a game that change no payout.
import type { Clause } from "../../../shared/text/clause.ts";
import { sideBetIn } from "../../../shared/text/names/events.ts";
import type { Mentions } from "./boilerplate.ts";
import { GAME, THIS_MARKET } from "./contest-phrases.ts";
import { unparsed } from "./unparsed.ts";

const PUBLISHER = "[the] (<name> [rules] | <url> | governing body [or event organizers] | <word>)";
const OFFICIAL = `the official [final] (winner | score | result | outcome) [[as] (determined | published | recorded | reported) (by | on) ${PUBLISHER}]`;
const CUT_SHORT = `(declared official without being [fully] completed | started but not completed | shortened | called early) [[e.g] due to (rain | weather) [after <amount> [+] innings]]`;

const REMARKS = [
  "^ [however] a consensus of credible reporting (may | will) [also] (be used | suffice) $",
  // Hockey's final score has that goal anyway.
  "^ in the event of a shootout (one | <amount>) goal will be added to the winning team 's score [for the purpose of resolution] $",
  `^ if the ${GAME} is ${CUT_SHORT} ${THIS_MARKET} will resolve (according to | based on) ${OFFICIAL} $`,
  `^ ${OFFICIAL} will be used to (resolve | determine the resolution of) ${THIS_MARKET} $`,
  `^ ${THIS_MARKET} will (resolve | be resolved) (according to | based on) ${OFFICIAL} $`,
  `^ the [primary] resolution source [for ${THIS_MARKET}] (is | will be) the official [final] (statistics | score | box score | result) [of the (event | ${GAME})] [as] (recognized | published) (by | on) ${PUBLISHER} $`,
  `^ [however] if ${PUBLISHER} (has | have) not published [the] final [${GAME}] (statistics | score | result) within <amount> hours (after | of) the (event | ${GAME}) 's conclusion a consensus of credible reporting may be used [instead] $`,
];

/** A source's name could hide another bet: "based solely on Corners data". */
export function assertNoSideBet({ names }: Pick<Mentions, "names">): void {
  const bet = sideBetIn(names.join(" "));
  if (bet) unparsed(`No grammar accounts for "${bet}".`);
}

export function isRemark(sentence: Clause): boolean {
  if (!REMARKS.some((remark) => sentence.has(remark))) return false;
  assertNoSideBet({
    names: sentence
      .copy()
      .takeAll("<name>")
      .map(({ all }) => all.text),
  });
  return true;
}
