// Sentences that pay nothing, but say which contest is meant or what is measured in it.
import type { Clause } from "../../../shared/text/clause.ts";
import { GAME, POINTS } from "./contest-phrases.ts";

const MARKET = "[(this | the) (market | question | bet | contract) | this | it]";
const CONCERNS =
  "((refer | refers | relate | relates | apply | applies | pertains) to | concerns | covers | tracks | is [a market] (about | for | on))";
const SETTLES =
  "(resolve | resolves | resolved | settle | settles | settled | pay | pays | paid | decided | determined | based)";
const LEADS = [
  `^ ${MARKET} ${CONCERNS}`,
  `^ ${MARKET} [will] [is | be] ${SETTLES} [out] [solely | only] [[according] to | [based] on | by | for | as | from | in (favor | favour) of]`,
  "^ the [winning] (outcome | answer) (is | will be)",
  `^ [the] (${GAME} | event | series) (in question | concerned | meant) is`,
  "^ [we] (take | use | count | counts | consider | look at | pick | predict | choose) [only]",
  "^ (this | it) is",
];
const NOT_THE_REST = `[and] not [the] (combined (score | total) [of both teams] | ${GAME} total | (opponent | opponents | their opponent | their opponents) ['s] [score | ${POINTS}])`;
const COUNTS = `(count | counts | matter | matters | (is | are | will be) (counted | considered | used)) [for this market] [${NOT_THE_REST}] $`;

const WINS_MARKET =
  "(is the winning outcome | (decides | settles | determines | wins) (this | the) market) $";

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
