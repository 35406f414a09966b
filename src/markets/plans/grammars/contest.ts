// Markets on who wins one contest, and by how much.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { isScoredAsOneGame, isVote, namesContest } from "../../../shared/text/names/events.ts";
import { isDraw } from "../../definition/outcomes.ts";
import { type ContestPlan, type Decision, type Edge, PLAN_VERSION } from "../plan.ts";
import { quantitiesIn } from "./comparison.ts";
import { type ContestClaim, readContestClaim } from "./contest-claim.ts";
import { START } from "./contest-days.ts";
import { decisionByName, decisionByNumber } from "./contest-decision.ts";
import { Edges, NO_MAKE_UP } from "./contest-edges.ts";
import { Fixture } from "./contest-fixture.ts";
import { Parts } from "./contest-parts.ts";
import { GAME, POINTS, placeOf, THIS_MARKET } from "./contest-phrases.ts";
import { isWin, Question } from "./contest-question.ts";
import { assertNoSideBet, remarkIn } from "./contest-remarks.ts";
import type { Asked } from "./contest-results.ts";
import { entrantsOf } from "./contest-sides.ts";
import { WINS_OR_LOSES_NARROWLY } from "./contest-spreads.ts";
import { isIntroduction, takeFrame } from "./contest-statements.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Bracket, Payout } from "./outcomes.ts";
import { unparsed } from "./unparsed.ts";
import { RESOLVES } from "./verdicts.ts";

const WHICH_GAME =
  "^ if <amount> games are played [on] that day the {place: first | second} (one | game | <amount>) counts $";
const LINE = `^ [the] (line | total) [is] [set at] {line: <amount>} [${POINTS}] $`;
const IGNORED_SCORE = `^ [${POINTS} [scored] by] [the | their] (opponent | opponents | {side: <name>}) ['s] [score | ${POINTS}] ((do | does) not (count | matter) | (is | are) (irrelevant | ignored | not counted)) $`;
const PUSH = `^ a win by exactly {margin: <amount>} ${POINTS} is a {outcome: ...} $`;
const NO_IF_OVERTIME = `^ if (it | (the | this) ${GAME}) (goes (to | into) | needs | requires) (overtime | extra innings) ${RESOLVES} [to | as] no [regardless of (the (winner | result) | who wins) | whoever wins] $`;
const ALTERNATIVE = `{second: (it | (the | this) ${GAME} | is | ends | lose | loses | tie | draw | (a | any) (defeat | loss | tie | draw)) [...]} $`;
const EITHER = `^ {first: ...} or [if] ${ALTERNATIVE}`;
const TIE_OR = `^ {first: ... a (tie | draw)} ${ALTERNATIVE}`;
const NOT_BOTH = `^ ${THIS_MARKET} will resolve to no otherwise i.e if (one | <amount>) or both teams fail to score $`;

function alternativesIn(condition: Clause): Clause[] | undefined {
  if (condition.has(WINS_OR_LOSES_NARROWLY)) return undefined;
  const { first, second }: Partial<Captures> =
    condition.copy().take(EITHER) ?? condition.copy().take(TIE_OR) ?? {};
  return first && second && [first, second];
}

class ContestBuilder implements PlanBuilder {
  readonly boilerplate = assertNoSideBet;
  readonly #setting: Setting;
  readonly #fixture: Fixture;
  readonly #edges: Edges;
  readonly #parts = new Parts();
  readonly #question: Question;
  readonly #pushes: Bracket[] = [];

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#fixture = new Fixture(setting.near);
    this.#edges = new Edges(setting, () => this.#fixture.when);
    const title = this.#read(question);
    if (!title.operation && title.sides.length < 2) unparsed("It asks for no result.");
    this.#question = new Question(title, this.#fixture.sides, setting.outcomes);
  }

  takes(sentence: Clause): boolean {
    const isNotBoth = sentence.has(NOT_BOTH);
    if (isNotBoth) this.#question.stated.push({ operation: { type: "lower_score" } });
    if (sentence.has(NO_IF_OVERTIME)) return this.#requireRegulation();
    const remark = remarkIn(sentence);
    this.#parts.note(remark?.part);
    return isNotBoth || remark !== undefined || this.#edges.takeSentence(sentence);
  }

  rule(condition: Clause, payout: Payout): void {
    // It says only what a cancellation is, wherever it stands.
    if (condition.has("(canceled | cancelled)")) condition.take(NO_MAKE_UP);
    const alternatives = alternativesIn(condition);
    if (alternatives) for (const each of alternatives) this.rule(each, payout);
    else if (!this.#edges.takeRule(condition, payout))
      this.#pay(this.#question.elided(condition) ?? this.#read(condition, "rule"), payout);
  }

  statement(sentence: Clause): void {
    const game = sentence.take(WHICH_GAME);
    const { margin, outcome }: Partial<Captures> = sentence.take(PUSH) ?? {};
    const line = sentence.take(LINE)?.line;
    const ignored = sentence.has(`(score | ${POINTS})`) && sentence.take(IGNORED_SCORE);
    if (line) this.#question.noteLine(line);
    else if (ignored) this.#question.ignoreScore(ignored.side?.text);
    else if (game) this.#fixture.noteGame(placeOf(game.place));
    else if (outcome) this.#push(quantitiesIn(margin)[0]?.value, outcome);
    else this.#describe(sentence);
  }

  finish(otherwise: string | undefined): ContestPlan {
    const { outcomes } = this.#setting;
    const { sides } = this.#fixture;
    const operation = this.#question.operation();
    const isByName = operation.type === "rank" || operation.type === "loser";
    const first = isByName
      ? sides.find(this.#question.title.side ?? "")
      : this.#question.scorer(operation);
    const fixture = this.#fixture.finish();
    if (!isByName) this.#assertOneGame(fixture.event);
    if (operation.type === "rank" && operation.rank > 1 && !fixture.event)
      unparsed("It does not say which ranking is meant.");
    this.#edges.assertAfter(fixture.when?.start);
    const { title, rules } = this.#question;
    const payouts = { title, rules, otherwise, outcomes, sides };
    const decision = isByName ? decisionByName(payouts) : decisionByNumber(payouts, this.#pushes);
    return {
      family: "contest",
      version: PLAN_VERSION,
      ...fixture,
      part: this.#parts.finish(),
      sides: first ? [first, ...sides.all.filter((each) => each !== first)] : sides.all,
      operation,
      decision,
      edges: [...this.#edges.all, ...this.#impliedTie(decision, otherwise)],
    };
  }

  /** Reads a claim, and notes what it says of which contest this is. */
  #read(clause: Clause, kind?: "rule"): ContestClaim {
    const hasOutcomeNames = entrantsOf(this.#setting.outcomes).length > 0;
    const claim = readContestClaim(clause, hasOutcomeNames, this.#fixture.sides.all.length === 2);
    this.#fixture.note(claim);
    if (kind === "rule") this.#parts.noteRule(claim);
    else this.#parts.note(claim.part);
    return claim;
  }

  /** A sentence may say which contest it is, and what is measured. Only a rule may say who must do what. */
  #describe(sentence: Clause): void {
    const isFramed = takeFrame(sentence) || isIntroduction(sentence);
    if (!isFramed && !sentence.has("(<date> | <time>)")) unparsed("No grammar accounts for it.");
    const isStart = sentence.has(START);
    const claim = this.#read(sentence);
    const { operation, side, bounds, line, isDraw: isOfDraw, event, isGame, sides } = claim;
    const isOfSide = side !== undefined && !["score", "margin"].includes(operation?.type ?? "");
    // With no frame it is a caption: "NBA, May 6".
    const isCaption =
      !operation && (event ? namesContest(event) : isGame || sides.length === 2 || isStart);
    if (bounds || line !== undefined || isOfDraw || isOfSide || !(isFramed || isCaption))
      unparsed("No grammar accounts for it.");
    if (operation) this.#question.stated.push(claim);
  }

  /** A win that is No once the game goes on is a win in regulation. */
  #requireRegulation(): true {
    const { operation, side } = this.#question.title;
    if (!side || !isWin(operation)) unparsed("No grammar accounts for its condition.");
    this.#parts.note("regulation");
    return true;
  }

  #pay(claim: Asked, payout: Payout): void {
    if (claim.isDraw) this.#edges.all.push({ case: "tie", ...payout });
    else if (claim.operation && payout.outcome) this.#question.pay(claim, payout.outcome);
    else unparsed("No grammar accounts for its condition.");
  }

  #push(margin: number | undefined, words: Clause): void {
    const { outcome = unparsed("Only an outcome may be a push.") } =
      this.#setting.outcomes.payoutOf(words);
    this.#question.stated.push({ operation: { type: "margin" } });
    this.#pushes.push({ at_least: margin, at_most: margin, outcome });
  }

  /** A season's goals are not its final's, and an election's points are not its votes. */
  #assertOneGame(event: string): void {
    if (isVote(event) || !(this.#fixture.isOneGame || isScoredAsOneGame(event)))
      unparsed("It does not say which game's score counts.");
  }

  /** What a tie pays where no rule is about one. */
  #impliedTie(decision: Decision, otherwise: string | undefined): Edge[] {
    if (decision.type !== "names" || this.#edges.all.some((edge) => edge.case === "tie")) return [];
    const { labels, yes } = this.#setting.outcomes;
    const ruled = this.#question.rules.length > 0 ? otherwise : undefined;
    const unlisted = this.#question.title.side ? decision.otherwise : ruled;
    const outcome = this.#question.title.isDraw ? yes : (labels.find(isDraw) ?? unlisted);
    return outcome ? [{ case: "tie", gives: "outcome", outcome }] : [];
  }
}

export const contestFamily: Family = (question, setting) => new ContestBuilder(question, setting);
