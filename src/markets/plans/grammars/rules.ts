// Sentences that say what a market pays, and on what condition. Every family shares them.
import type { Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Outcomes, Payout } from "./outcomes.ts";
import { TIMEFRAME } from "./series-words.ts";
import { isVerdict, payoutIn } from "./verdicts.ts";

/** "If this, then that". With no condition it is the "otherwise". */
interface PayoutRule {
  condition?: Clause;
  payout: Payout;
}

type Reader = (sentence: Clause, outcomes: Outcomes) => PayoutRule[] | undefined;

const IF =
  "(if and only if | [only] (if | when) | in (the event | [the] case) [that | of] | (provided | providing) [that] | as soon as | the (moment | first time) [that] | whenever | once | should)";
const OTHERWISE =
  "(otherwise | [or] else | failing (that | this | which) | [in | for | under] (any | every | all) other (case | cases | event | scenario | scenarios | situation | situations | circumstance | circumstances | result | results | outcome | outcomes | price | value | close | temperature) | (anything | everything) else)";
const THAT = "(that | this | it | (the | this | that) (above | condition | criterion))";
const NEVER = "((does | did | do) not | doesn't | don't | never)";
/** Conditions that only deny the rule before them. */
const DENIAL = `^ (not | (none | no (candle | reading)) (does | do | is | has) [so] | no such (candle | reading | trade | price) (exists | occurs | is recorded) | there is no such (candle | reading) | (it | that | this) never does | (${THAT} | they) ${NEVER} [happen | happens | occur | occurs | hold | holds | do so] | ${THAT} (has not | hasn't) (happened | occurred) | ${THAT} is not [met | so | true | satisfied | the case] | the (period | window | month | week | day | deadline) (ends | closes | passes | expires) without (that | this | it) [happening | occurring]) [${TIMEFRAME}] $`;

const LINKS = wordSet("if when should once case provided soon otherwise else");
const JOINERS = wordSet("and but or while whereas");
const VERDICT_STARTS = wordSet(`then this the it market will resolve resolves settle settles pays
  remain remains stay stays`);

const ruleOf = (condition: Clause | undefined, payout: Payout): PayoutRule[] => [
  condition && !condition.has(DENIAL) ? { condition, payout } : { payout },
];

/** "Otherwise it resolves to No", "No in every other case". */
const readDefault: Reader = (sentence, outcomes) => {
  const verdict = (
    sentence.copy().take(`^ ${OTHERWISE} [is | means | counts as] {verdict: ...} $`) ??
    sentence.copy().take(`^ [to | as] {verdict: ...} ${OTHERWISE} $`)
  )?.verdict;
  const payout = verdict && payoutIn(verdict, outcomes);
  return payout && [{ payout }];
};

/** "It resolves to Yes if ...", "Up wins when ...". */
const readVerdictFirst: Reader = (sentence, outcomes) => {
  const found = sentence.copy().take(`^ [to | as] {verdict: ...} ${IF} {condition: ...} $`);
  const payout = found?.verdict && payoutIn(found.verdict, outcomes);
  return payout && payout.gives !== "wait" ? ruleOf(found.condition, payout) : undefined;
};

/** "If ..., it resolves to Yes". */
const readConditionFirst: Reader = (sentence, outcomes) => {
  const rest = sentence
    .copy()
    .take(`^ (${IF} {rest: ...} | {bare: [at or] (above | below) ...}) $`);
  const body = rest?.rest ?? rest?.bare;
  if (!body) return undefined;
  const splits = body
    .splits(({ pause, word }) => pause || VERDICT_STARTS.has(word))
    .filter(([, verdict]) => verdict.tokens[0]?.pause || isVerdict(verdict));
  for (const [condition, verdict] of splits) {
    const payout = payoutIn(verdict, outcomes);
    if (payout) return ruleOf(condition, payout);
  }
  return undefined;
};

/** "No unless ..." is Yes if so, and No otherwise. */
const readUnless: Reader = (sentence, outcomes) => {
  const found = sentence.copy().take("^ {verdict: ...} unless {condition: ...} $");
  const payout = found?.verdict && payoutIn(found.verdict, outcomes);
  const { yes, no, labels } = outcomes;
  if (!found || !payout || !yes || payout.outcome !== no || labels.length !== 2) return undefined;
  return [{ condition: found.condition, payout: { gives: "outcome", outcome: yes } }, { payout }];
};

/** "For this market to resolve Yes, the close must be ...". */
const readRequirement: Reader = (sentence, { yes }) => {
  const condition = sentence
    .copy()
    .take(
      "^ (for (this | the) market to (resolve | settle) [to | as] yes | to (resolve | settle) [to | as] yes | for [a] yes) {condition: ...} $",
    )?.condition;
  return yes && condition?.take("(must | (has | needs) to)")
    ? [{ condition, payout: { gives: "outcome", outcome: yes } }]
    : undefined;
};

/** "A lower close settles No". */
const readCase: Reader = (sentence, outcomes) => {
  const found = sentence
    .copy()
    .take(
      "^ {condition: (a | an | any | anything | exactly | ties | equal | fewer | less | more | <amount>) [...]} [will] (is | means | counts as | gives | pays | (settle | settles | resolve | resolves) [(the | this) market] [to | as]) {verdict: ...} $",
    );
  const payout = found?.verdict && payoutIn(found.verdict, outcomes);
  return payout && ruleOf(found.condition, payout);
};

const READERS = [
  readDefault,
  readConditionFirst,
  readVerdictFirst,
  readUnless,
  readRequirement,
  readCase,
];

const readRule: Reader = (sentence, outcomes) => {
  for (const read of READERS) {
    const rules = read(sentence, outcomes);
    if (rules) return rules;
  }
  return undefined;
};

/** "Yes if it does, and No otherwise": the first rule is taken off, and the rest read again. */
const readSeveral: Reader = (sentence, outcomes) => {
  const links = sentence.words.filter((word) => LINKS.has(word)).length;
  if (links < 2 && !sentence.has(`... ${OTHERWISE}`)) return undefined;
  const splits = sentence.splits(
    ({ pause, word }) => pause || JOINERS.has(word) || word === "otherwise" || word === "else",
  );
  for (const [head, tail] of splits) {
    if (!head.has(IF)) continue;
    tail.take("^ (and | but | while | whereas)");
    const last = readDefault(tail, outcomes) ?? readVerdictFirst(tail, outcomes);
    const first = last && readRule(head, outcomes);
    if (first) return [...first, ...(readSeveral(tail, outcomes) ?? last)];
  }
  return undefined;
};

/** The rules that a sentence lays down, if that is what it does. */
export const rulesIn: Reader = (sentence, outcomes) =>
  readSeveral(sentence, outcomes) ?? readRule(sentence, outcomes);
