// Sentences that pay nothing, but say which contest is meant or what is measured in it.
import type { Clause } from "../../../shared/text/clause.ts";
import { MEETING, MUTUAL_MEETING } from "./contest-names.ts";
import { GAME, OTHER, POINTS, SIDE, VERSUS, WHO } from "./contest-phrases.ts";

const MARKET = "[(this | the) (market | question | bet | contract) | this | it]";
const CONCERNS =
  "((refer | refers | relate | relates | apply | applies | pertains) to | counts [only] | concerns | covers | tracks | is [a market] (about | for | on))";
const SETTLES =
  "(resolve | resolves | resolved | settle | settles | settled | pay | pays | paid | decided | determined | based)";
const LEADS = [
  `^ ${MARKET} ${CONCERNS}`,
  `^ ${MARKET} [will] [is | be] ${SETTLES} [out] [solely | only] [[according] to | [based] on | by | for | as | from | in (favor | favour) of]`,
  "^ the [winning] (outcome | answer) (is | will be)",
  `^ [the] (${GAME} | event | series) (in question | concerned | meant) is`,
  "^ [we] (take | use | count | counts | consider | look at | pick | predict | choose) [only]",
  "^ (this | it | the total) is",
];
const NOT_THE_REST = `[and] not [on] [the] (combined (score | total) [of both teams] | ${GAME} total | (opponent | opponents | their opponent | their opponents) ['s] [score | ${POINTS}])`;
const COUNTS = `(count | counts | matter | matters | (is | are | will be) (counted | considered | used)) [for this market] [${NOT_THE_REST}] $`;

const WINS_MARKET =
  "(is the winning outcome | (decides | settles | determines | wins) (this | the) market) $";

const INTRODUCTIONS = [
  `^ in the (upcoming | (first | 1st) half of | ... ${GAME})`,
  `^ [on] [<date>] ${MEETING}`,
  `^ [on] [<date>] ${MUTUAL_MEETING}`,
  `^ [<name>] ${SIDE} (${VERSUS} | at) ${OTHER}`,
  `${WHO} (win | wins)`,
  "^ (add | subtract | deduct)",
];

/** Whether it opens as such a sentence does, in words that are also part of what it says. */
export const isIntroduction = (sentence: Clause): boolean =>
  INTRODUCTIONS.some((each) => sentence.has(each));

/** Takes the words that frame such a sentence, and tells whether it had any. */
export function takeFrame(sentence: Clause): boolean {
  const [label, next] = sentence.tokens;
  const isLabelled = label && next?.pause && sentence.take(`^ (${GAME} | event | date | teams)`);
  const lead = LEADS.some((each) => sentence.take(each));
  const counts = sentence.has(`^ [only] ... ${COUNTS}`) && sentence.take(COUNTS);
  if (counts) sentence.take("^ only");
  sentence.take(`${NOT_THE_REST} $`);
  const wins = sentence.take(WINS_MARKET);
  sentence.take("^ the (range | bracket | band) (containing | that contains)");
  return Boolean(isLabelled || lead || counts || wins);
}
