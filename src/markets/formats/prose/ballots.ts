// "Measure 4 passed" and "Voters rejected Measure 4".
import type { Clause } from "../../../shared/text/clause.ts";
import type { Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { situate } from "./situation.ts";
import { mentionOf, oneOf, orEmpty } from "./wording.ts";

const CARRIED = "passed approved";
const LOST = "failed rejected defeated";
export const MAY_BE_BALLOT = mentionOf(`${CARRIED} ${LOST}`);

const KINDS = oneOf("measure proposition prop amendment referendum question initiative issue levy");
/** "Measure 4", "Northland's Proposition A", "the library levy". */
const MEASURE = `[the] {measure: [<name> ['s]] [<word>] ${KINDS} [<amount> | <name> | a]}`;
const HOW = `[${oneOf("narrowly easily overwhelmingly comfortably decisively")}]`;
const VERDICT = `${HOW} ({carried: ${oneOf(CARRIED)}} | ${oneOf(LOST)})`;
const STATEMENTS = [
  `${MEASURE} [has | was | has been] ${VERDICT}`,
  `[{electorate: <name>}] voters [have] ${VERDICT} ${MEASURE}`,
];
/** After anything else, as in "passed the Senate", the vote may be only one step of several. */
const DETAIL = `^ ({time: ${TIME}} | ${HOW} by voters | with <amount> [of the vote | support] | by <amount> (votes | to <amount>) | by a <word> margin)`;
const OF_LAWMAKERS = mentionOf(
  "committee senate house assembly legislature council parliament lawmakers chamber reading",
);

export function* ballotsIn(sentence: Sentence, clause: Clause, asides: string): Generator<Result> {
  if (OF_LAWMAKERS.test(`${sentence.earlier} ${sentence.text} ${sentence.line.headings.join(" ")}`))
    return;
  for (const statement of STATEMENTS) {
    const found = clause.copy().take(`^ [{time: ${TIME}}] ${statement} [{after: ...}] $`);
    if (!found?.measure || found.measure.has("(no | not | neither)")) continue;
    const after = orEmpty(found.after);
    const times = [found, ...after.takeAll(DETAIL)].flatMap(({ time }) => time ?? []);
    if (after.tokens.length > 0) continue;
    const events = [found.electorate ?? [], found.measure].flat();
    const situation = situate(sentence, { times, events, rest: asides });
    if (!situation) continue;
    const order = found.carried ? ["Yes", "No"] : ["No", "Yes"];
    const entrants = order.map((name, at) => ({ names: [name], rank: at + 1 }));
    yield { kind: "vote", method: "statement", status: "final", entrants, ...situation };
  }
}
