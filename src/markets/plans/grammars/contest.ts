// Markets on who wins one contest, and by how much.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { isScoredAsOneGame, isVote, namesContest } from "../../../shared/text/names/events.ts";
import { isDraw } from "../../definition/outcomes.ts";
import { type ContestPlan, type Decision, type Edge, PLAN_VERSION } from "../plan.ts";
import { negated, quantitiesIn } from "./comparison.ts";
import { type ContestClaim, readContestClaim } from "./contest-claim.ts";
import { decisionByName, decisionByNumber, type Rule } from "./contest-decision.ts";
import { Edges, NO_MAKE_UP } from "./contest-edges.ts";
import { elidedIn } from "./contest-ellipsis.ts";
import { Fixture } from "./contest-fixture.ts";
import { MEETING, MUTUAL_MEETING } from "./contest-names.ts";
import { Parts } from "./contest-parts.ts";
import { GAME, OTHER, POINTS, placeOf, SIDE, THIS_MARKET, VERSUS } from "./contest-phrases.ts";
import { assertNoSideBet, remarkIn } from "./contest-remarks.ts";
import { type Asked, WINNER } from "./contest-results.ts";
import { WINS_OR_LOSES_NARROWLY } from "./contest-scores.ts";
import { entrantsOf } from "./contest-sides.ts";
import { takeFrame } from "./contest-statements.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Bracket, Payout } from "./outcomes.ts";
import { agreed, unparsed } from "./unparsed.ts";
import { RESOLVES } from "./verdicts.ts";

type Operation = ContestPlan["operation"];

const INTRODUCTIONS = [
  `^ in the (upcoming | (first | 1st) half of | ... ${GAME})`,
  `^ [on] [<date>] ${MEETING}`,
  `^ [on] [<date>] ${MUTUAL_MEETING}`,
  `^ [<name>] ${SIDE} (${VERSUS} | at) ${OTHER}`,
  "^ (add | subtract | deduct)",
];
const WHICH_GAME =
  "^ if <amount> games are played [on] that day the {place: first | second} (one | game | <amount>) counts $";
const LINE = `^ [the] (line | total) [is] [set at] {line: <amount>} [${POINTS}] $`;
const PUSH = `^ a win by exactly {margin: <amount>} ${POINTS} is a {outcome: ...} $`;
const NO_IF_OVERTIME = `^ if (it | (the | this) ${GAME}) (goes (to | into) | needs | requires) (overtime | extra innings) ${RESOLVES} [to | as] no [regardless of (the (winner | result) | who wins) | whoever wins] $`;
const ALTERNATIVE = `{second: (it | (the | this) ${GAME} | is | ends | lose | loses | tie | draw | (a | any) (defeat | loss | tie | draw)) [...]} $`;
const EITHER = `^ {first: ...} or [if] ${ALTERNATIVE}`;
const TIE_OR = `^ {first: ... a (tie | draw)} ${ALTERNATIVE}`;
const NOT_BOTH = `^ ${THIS_MARKET} will resolve to no otherwise i.e if (one | <amount>) or both teams fail to score $`;

const isWin = (operation: Operation | undefined): boolean =>
  operation?.type === "rank" && operation.rank === 1;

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
  readonly #title: ContestClaim;
  readonly #rules: Rule[] = [];
  readonly #pushes: Bracket[] = [];
  /** What sentences that pay nothing say is asked. */
  readonly #stated: Asked[] = [];

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#fixture = new Fixture(setting.near);
    this.#edges = new Edges(setting, () => this.#fixture.when);
    this.#title = this.#read(question);
    if (!this.#title.operation && this.#title.sides.length < 2) unparsed("It asks for no result.");
  }

  takes(sentence: Clause): boolean {
    const isNotBoth = sentence.has(NOT_BOTH);
    if (isNotBoth) this.#stated.push({ operation: { type: "lower_score" } });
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
      this.#pay(this.#elided(condition) ?? this.#read(condition, "rule"), payout);
  }

  statement(sentence: Clause): void {
    const game = sentence.take(WHICH_GAME);
    const { margin, outcome }: Partial<Captures> = sentence.take(PUSH) ?? {};
    const line = sentence.take(LINE)?.line;
    if (line) this.#noteLine(line);
    else if (game) this.#fixture.noteGame(placeOf(game.place));
    else if (outcome) this.#push(quantitiesIn(margin)[0]?.value, outcome);
    else this.#describe(sentence);
  }

  finish(otherwise: string | undefined): ContestPlan {
    const { outcomes } = this.#setting;
    const { sides } = this.#fixture;
    const operation = this.#operation();
    const isByName = operation.type === "rank" || operation.type === "loser";
    const first = isByName ? sides.find(this.#title.side ?? "") : this.#scorer(operation);
    const fixture = this.#fixture.finish();
    if (!isByName) this.#assertOneGame(fixture.event);
    if (operation.type === "rank" && operation.rank > 1 && !fixture.event)
      unparsed("It does not say which ranking is meant.");
    this.#edges.assertAfter(fixture.when?.start);
    const payouts = { title: this.#title, rules: this.#rules, otherwise, outcomes, sides };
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
    const isFramed = takeFrame(sentence) || INTRODUCTIONS.some((each) => sentence.has(each));
    if (!isFramed && !sentence.has("<date>")) unparsed("No grammar accounts for it.");
    const claim = this.#read(sentence);
    const { operation, side, bounds, line, isDraw: isOfDraw, event, isGame, sides } = claim;
    const isOfSide = side !== undefined && !["score", "margin"].includes(operation?.type ?? "");
    // With no frame it is a caption: "NBA, May 6".
    const isCaption = !operation && (event ? namesContest(event) : isGame || sides.length === 2);
    if (bounds || line !== undefined || isOfDraw || isOfSide || !(isFramed || isCaption))
      unparsed("No grammar accounts for it.");
    if (operation) this.#stated.push(claim);
  }

  #noteLine(words: Clause): void {
    const { operation, bounds, line } = this.#title;
    if (bounds || (operation?.type !== "total" && operation?.type !== "score"))
      unparsed("No grammar accounts for it.");
    this.#title.line = agreed(line, quantitiesIn(words)[0]?.value, "line");
  }

  #elided(condition: Clause): Asked | undefined {
    const last = this.#rules.at(-1) ?? this.#stated.at(-1);
    const claim = elidedIn(condition, {
      ...this.#title,
      ...last,
      bounds: last?.bounds ?? this.#title.bounds,
    });
    if (claim)
      this.#fixture.sides.addAll([...(claim.side ? [claim.side] : []), ...(claim.others ?? [])]);
    return claim;
  }

  /** A win that is No once the game goes on is a win in regulation. */
  #requireRegulation(): true {
    const { operation, side } = this.#title;
    if (!side || !isWin(operation)) unparsed("No grammar accounts for its condition.");
    this.#parts.note("regulation");
    return true;
  }

  #pay(claim: Asked, payout: Payout): void {
    const { outcome } = payout;
    if (claim.isDraw) this.#edges.all.push({ case: "tie", ...payout });
    else if (!claim.operation || !outcome) unparsed("No grammar accounts for its condition.");
    else if (claim.operation.type === "loser" && this.#title.operation?.type === "margin")
      this.#rules.push({
        ...claim,
        operation: this.#title.operation,
        bounds: { below: 0 },
        outcome,
      });
    else if (!this.#isImpliedLoss(claim, outcome))
      this.#rules.push({ ...this.#forTitleSide(claim), outcome });
  }

  /** One side's win by four is the other's margin of minus four. */
  #forTitleSide(claim: Asked): Asked {
    const { operation, side, bounds } = claim;
    const { sides } = this.#fixture;
    const [own, named] = [this.#title.side, side].map((name) => name && sides.find(name));
    const isOpponents = own && named && own !== named;
    return isOpponents && bounds && operation?.type === "margin"
      ? { ...claim, side: this.#title.side, bounds: negated(bounds) }
      : claim;
  }

  /** "If they lose, No" adds nothing to "Will they win?". */
  #isImpliedLoss({ operation, side }: Asked, outcome: string): boolean {
    const { sides } = this.#fixture;
    const asked = isWin(this.#title.operation) && sides.find(this.#title.side ?? "");
    const isOwn = asked && (side === "" || sides.find(side ?? "") === asked);
    return Boolean(isOwn) && operation?.type === "loser" && outcome === this.#setting.outcomes.no;
  }

  #push(margin: number | undefined, words: Clause): void {
    const { outcome = unparsed("Only an outcome may be a push.") } =
      this.#setting.outcomes.payoutOf(words);
    this.#stated.push({ operation: { type: "margin" } });
    this.#pushes.push({ at_least: margin, at_most: margin, outcome });
  }

  #operation(): Operation {
    const { operation: asked, isDraw: asksDraw } = this.#title;
    const operation = this.#rules[0]?.operation ?? asked ?? WINNER;
    for (const each of [...this.#rules, ...this.#stated])
      agreed(operation, each.operation, "result");
    const { handicap } = this.#stated.find((each) => each.handicap !== undefined) ?? {};
    if (handicap !== undefined && this.#rules[0]?.bounds?.above !== -handicap)
      unparsed("No rule accounts for its handicap.");
    // "Only if they win by two goals" narrows a win.
    const isNarrower = isWin(operation) || ["margin", "exact_score"].includes(operation.type);
    if (!(isWin(asked) && !asksDraw && isNarrower)) agreed(asked, operation, "result");
    return operation;
  }

  /** The side whose score is asked. A spread may name its opponent only as the other outcome. */
  #scorer({ type }: Operation): string[] | undefined {
    const { sides } = this.#fixture;
    const names = [this.#title, ...this.#rules, ...this.#stated].flatMap(({ side }) => side || []);
    const [scorer, other] = new Set(names.map((name) => sides.find(name) ?? []));
    if (other) unparsed("Its clauses are about different sides.");
    if (!scorer && ["score", "margin", "exact_score"].includes(type))
      unparsed("It does not say whose score it is.");
    const entrants = entrantsOf(this.#setting.outcomes);
    const isPair = entrants.length === 2 && entrants.some((label) => sides.find(label));
    if (type === "margin" && isPair && sides.all.length === 1) sides.addAll(entrants);
    return scorer;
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
    const ruled = this.#rules.length > 0 ? otherwise : undefined;
    const unlisted = this.#title.side ? decision.otherwise : ruled;
    const outcome = this.#title.isDraw ? yes : (labels.find(isDraw) ?? unlisted);
    return outcome ? [{ case: "tie", gives: "outcome", outcome }] : [];
  }
}

export const contestFamily: Family = (question, setting) => new ContestBuilder(question, setting);
