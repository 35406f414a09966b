// Claims on who wins, loses or takes a place.
import type { Clause } from "../../../shared/text/clause.ts";
import type { Bounds, ContestPlan } from "../plan.ts";
import { boundsOf, quantitiesIn, takeComparison } from "./comparison.ts";
import type { Part } from "./contest-parts.ts";
import {
  BEATS,
  GAME,
  namesIn,
  OTHER,
  PLACE,
  POINTS,
  placeOf,
  SIDE,
  sideIn,
  WHO,
  WINS,
} from "./contest-phrases.ts";
import { unparsed } from "./unparsed.ts";

/** What a clause asks of a contest. */
export interface Asked {
  /** Left out by a clause that only says which contest it is. */
  operation?: ContestPlan["operation"];
  /** The side that the claim is about. "" stands for "they". */
  side?: string;
  bounds?: Bounds;
  /** An over/under's line. */
  line?: number;
  /** What is added to the side's score before the two are compared. */
  handicap?: number;
  isDraw?: boolean;
  /** Any other sides that it names. */
  others?: string[];
}

export const WINNER = { type: "rank", rank: 1 } as const;

const SUBJECT = `(${WHO} | ${SIDE})`;
const GETS = "(win | wins | won | get | gets | got | receive | receives | received)";
const FINISHES = "(finish | finishes | finished | come | came | place | placed | take | took)";
const DRAW = "(a (draw | tie) | drawn | tied | level)";

/** Takes a comparison with a score, whose noun may stand inside it: "7 points or more". */
export function takeScoreBounds(clause: Clause): Bounds | undefined {
  const split = clause.take(`{size: <amount>} ${POINTS} or ({up: more} | fewer | less)`);
  const [size] = quantitiesIn(split?.size);
  if (size) return boundsOf(split?.up ? "at_least" : "at_most", size.value);
  const { bounds, unit } = takeComparison(clause) ?? {};
  return unit ? unparsed("A score has no unit.") : bounds;
}

function takeMargin(clause: Clause): Asked | undefined {
  const operation = { type: "margin" } as const;
  if (clause.take(`by how many ${POINTS}`)) return { operation };
  if (!clause.take("(by [a [winning] margin [of]] | with a [winning] margin [of])"))
    return undefined;
  const bounds =
    takeScoreBounds(clause) ?? unparsed("It does not say whether a wider margin counts.");
  clause.take(POINTS);
  // "By three or fewer" is still a win.
  const hasFloor = (bounds.above ?? bounds.at_least) !== undefined;
  return { operation, bounds: hasFloor ? bounds : { ...bounds, above: 0 } };
}

function takeManner(clause: Clause): Asked {
  const score = clause.take("<score>")?.all.tokens[0];
  if (score?.kind === "score")
    return { operation: { type: "exact_score", scores: score.scores }, bounds: { at_least: 1 } };
  if (clause.take("(on penalties | in a [penalty] (shootout | shoot out))"))
    return { operation: { ...WINNER, decided_in: "shootout" } };
  if (clause.take("(in | after) (overtime | extra time)"))
    return { operation: { ...WINNER, decided_in: "overtime" } };
  return takeMargin(clause) ?? { operation: WINNER };
}

function takeWin(clause: Clause, part: Part | undefined): Asked | undefined {
  if (clause.has(`${WHO} ${WINS}`)) return undefined;
  const noun = clause.take(`^ (a | an) {side: <name>} (win | victory)`);
  const win =
    noun ??
    clause.take(`${SIDE} (${BEATS} ${OTHER} | ${WINS} [outright])`) ??
    (part && clause.take(`${SIDE} ((is | are | be) (winning | leading | ahead) | lead | leads)`));
  return win && { side: sideIn(win), others: namesIn(win.other), ...takeManner(clause) };
}

function takeMostVotes(clause: Clause): Asked | undefined {
  const votes = clause.take(
    `${SUBJECT} ${GETS} the (most votes | (largest | biggest | highest) ((share | number) of [the] (vote | votes) | vote share))`,
  );
  return votes && { operation: { ...WINNER, by_votes: true }, side: sideIn(votes) };
}

function takeMost(clause: Clause): Asked | undefined {
  const most = clause.take(
    `${WHO} (${GETS} | has | have | had | score | scores | scored | take | took) the most {figure: <word>} (in | at | _ | $)`,
  );
  return most?.figure && { operation: { ...WINNER, by_most: most.figure.text } };
}

function takePlacing(clause: Clause): Asked | undefined {
  const top = clause.take(
    `${SIDE} (${FINISHES} | be | is | was) [in] [the] top {number: <amount>}`,
  );
  const placed =
    top ??
    clause.take(
      `${SUBJECT} (${FINISHES} | ${WINS}) [in] [the] ${PLACE} [place | medal] (in | at | on | _ | $)`,
    ) ??
    clause.take(`${SUBJECT} ${FINISHES} top (of | in | _)`) ??
    clause.take(`${SUBJECT} (be | was | is | reach) (number | no | #) ({number: <amount>} | one)`);
  if (!placed) return undefined;
  const rank = placeOf(placed.place) ?? quantitiesIn(placed.number)[0]?.value ?? 1;
  if (!Number.isSafeInteger(rank) || rank < 1) unparsed(`There is no place ${rank}.`);
  return { operation: { type: "rank", rank, or_better: top && true }, side: sideIn(placed) };
}

function takeLoss(clause: Clause): Asked | undefined {
  // With no subject, it follows an "or".
  const loss =
    clause.take("^ (a | an) {side: <name>} (loss | defeat)") ??
    clause.take(`(${SUBJECT} | ^) ([to] lose | loses | lost) [to ${OTHER}]`);
  if (loss)
    return { operation: { type: "loser" }, side: sideIn(loss), others: namesIn(loss.other) };
  const unbeaten = clause.take(`${SIDE} (avoid | avoids) defeat`);
  return (
    unbeaten && { operation: { type: "margin" }, side: sideIn(unbeaten), bounds: { at_least: 0 } }
  );
}

function takeDraw(clause: Clause): Asked | undefined {
  const draw =
    clause.take(`(end | ends | ended | finish | finishes | result | results) [in | as] ${DRAW}`) ??
    clause.take(`(${GAME} | it | there | result | [final] score) (is | be) [declared] ${DRAW}`) ??
    clause.take(`(be ${DRAW} | ^ [of] (a | any) (tie | draw | (tied | drawn) ${GAME}) $)`);
  return draw && { operation: WINNER, isDraw: true };
}

/** Each way to ask who wins, and what the clause must also have for it to mean that. */
const WINNER_QUESTIONS: readonly [question: string, context?: string][] = [
  [
    `${WHO} (${WINS} | (is | was | be) the [official] (winner | champion) (of | _) | (take | takes | took) it | (be | is | was) elected)`,
  ],
  [
    `^ (whichever | the) (team | side | club | player | candidate) [that | which | who] (wins | won | (with | has | scores) (more ${POINTS} | the (higher | highest) [final] score))`,
  ],
  ["(^ | _) what (was | is | will be) the [final] (result | outcome) (of | _ | $)"],
  [`^ ([the] [${GAME}] (winner | moneyline | winning (team | side)) [of] | whoever wins)`],
  [
    `(who (wins | won | will win | takes it) | which (team | side) (wins | won | will win) | goes to) $`,
  ],
  [`${WHO} (advance | advanced | advances) (from | _)`, GAME],
  ["(winner | champion) $"],
  [
    `${WHO} (is | was | be) [named]`,
    "(mvp | most valuable player | (player | rookie | coach) of the year)",
  ],
];

function takeWinner(clause: Clause): Asked | undefined {
  for (const [question, context] of WINNER_QUESTIONS)
    if ((!context || clause.has(context)) && clause.take(question)) return { operation: WINNER };
  return undefined;
}

export const takeResult = (clause: Clause, part: Part | undefined): Asked | undefined =>
  takeMostVotes(clause) ??
  takeMost(clause) ??
  takePlacing(clause) ??
  takeLoss(clause) ??
  takeWin(clause, part) ??
  takeDraw(clause) ??
  takeWinner(clause);

/** A ballot measure passes if "Yes" wins the vote. */
export function takeBallot(clause: Clause): Asked | undefined {
  const isBallot = clause.has(
    "(measure | proposition | prop | amendment | referendum | initiative)",
  );
  return isBallot && clause.take("(pass | passes | be approved)")
    ? { operation: WINNER, side: "Yes" }
    : undefined;
}
