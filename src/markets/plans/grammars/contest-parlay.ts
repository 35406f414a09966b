// Markets on whether several sides each win their game on one day.
import type { Clause } from "../../../shared/text/clause.ts";
import { inDigits } from "../../../shared/text/spelled-numbers.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { type ContestPlan, PLAN_VERSION } from "../plan.ts";
import { mergeDays } from "./contest-days.ts";
import { Edges } from "./contest-edges.ts";
import { MEETING } from "./contest-names.ts";
import { BEATS, LEAGUES, OTHER, SIDE } from "./contest-phrases.ts";
import { assertNoSideBet, isRemarkOnWholeGames } from "./contest-remarks.ts";
import { Sides } from "./contest-sides.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Payout } from "./outcomes.ts";
import { spanOf, takeWhen, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

const MAX_LEGS = 8;
const PARLAY = "(parlay | double | treble | accumulator | acca | combo)";
const HEADING = `^ [${LEAGUES} [[and | + | &] ${LEAGUES}]] [(<word> | <amount>) (leg | team)] ${PARLAY}`;
const LIST = "{list: ([the] <name> [+])+ (and | +) [the] <name>}";
const ALL_WIN = `^ [will | do] [both | all of] ${LIST} [both | all | each] [to] [both | all] win [their [respective] (game | games)] $`;
const LEG = `[leg <amount> | <amount>] [${LEAGUES}] ${SIDE} ${BEATS} ${OTHER} [[in the] ${LEAGUES}]`;
const EVERY_LEG =
  "^ (both | all [{count: <amount>}] | every | each) [of (the | these)] (legs | leg | teams | team | picks | selections) (win | wins | (are | is) won) [(their | its) [respective] (game | games)] $";
const LEG_COUNT =
  "^ [there are] {count: <word> | <amount>} (legs | games) [both | all] [are] [played] $";
const ANY_LOSES =
  "^ (either | any) [of (the | these)] (team | teams | leg | legs) (loses | lose) [(its | their) game] $";
const SERIES_GAME = "in game <amount> [of (their series | theirs | the <name>)]";
const LINKS = wordSet("while both");

const namesListed = (list: Clause): string[] => list.takeAll("<name>").map(({ all }) => all.text);

class ParlayBuilder implements PlanBuilder {
  readonly boilerplate = assertNoSideBet;
  readonly #setting: Setting;
  readonly #edges: Edges;
  readonly #backed: Sides;
  readonly #opponents = new Map<string[], Sides>();
  /** A bare list of teams does not say what they must do. */
  #isSaidToWin: boolean;
  #when: When = { from: {}, zones: [] };

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#edges = new Edges(setting);
    if (!question.has(`(win | ${PARLAY})`)) unparsed("It is no parlay.");
    this.#takeDay(question);
    const list = question.take(HEADING) && question.take(`^ ${LIST} $`)?.list;
    const names = list ? namesListed(list) : this.#winnersIn(question);
    this.#isSaidToWin = !list;
    if (names.length > MAX_LEGS) unparsed("It has too many legs.");
    this.#backed = new Sides(names.length);
    this.#assertAllBacked(names);
  }

  takes(sentence: Clause): boolean {
    return isRemarkOnWholeGames(sentence) || this.#edges.takeSentence(sentence);
  }

  rule(condition: Clause, payout: Payout): void {
    const { yes, no } = this.#setting.outcomes;
    if (this.#edges.takeRule(condition, payout)) return;
    const isLoss = condition.has(ANY_LOSES);
    if (!isLoss) this.#assertAllWin(condition);
    if (payout.outcome !== (isLoss ? no : yes))
      unparsed("The title and the rules pay different outcomes.");
  }

  statement(sentence: Clause): void {
    this.#takeDay(sentence);
    const counted = sentence.take(LEG_COUNT);
    this.#assertCount(counted?.count);
    if (counted || this.#takeLegs(sentence).length > 0) return;
    const meetings = sentence.takeAll(`${MEETING} [${SERIES_GAME}]`);
    if (meetings.length === 0 || !sentence.isSpent(LINKS)) unparsed("No grammar accounts for it.");
    for (const { side, other } of meetings) this.#meet(side?.text ?? "", other?.text ?? "");
  }

  finish(otherwise: string | undefined): ContestPlan {
    const { near, outcomes } = this.#setting;
    const { yes, no } = outcomes;
    if (!yes || !no || !this.#isSaidToWin || (otherwise ?? no) !== no)
      unparsed("Nothing says how the results become one of the outcomes.");
    const { from, to, zones } = this.#when;
    if (to || from.date?.precision !== "day")
      unparsed("It does not say on which day the games are played.");
    const legs = this.#backed.all.map((side) => [side, ...(this.#opponents.get(side)?.all ?? [])]);
    return {
      family: "contest",
      version: PLAN_VERSION,
      event: "",
      sides: [],
      when: spanOf({ from: { date: from.date }, zones: zones.slice(0, 1) }, near),
      operation: { type: "all_win", legs },
      decision: { type: "brackets", brackets: [{ at_least: 1, outcome: yes }], otherwise: no },
      edges: this.#edges.all,
    };
  }

  #takeDay(clause: Clause): void {
    const { from, ...rest } = takeWhen(clause);
    const day = { ...rest, from: { date: from.date } };
    this.#when = mergeDays(this.#when, day, this.#setting.near);
  }

  #winnersIn(clause: Clause): string[] {
    this.#takeDay(clause);
    const list = clause.take(ALL_WIN)?.list ?? unparsed("No grammar accounts for its condition.");
    return namesListed(list);
  }

  #assertAllWin(condition: Clause): void {
    this.#takeDay(condition);
    this.#isSaidToWin = true;
    const every = condition.take(EVERY_LEG);
    this.#assertCount(every?.count);
    if (every) return;
    const winners = this.#takeLegs(condition);
    this.#assertAllBacked(winners.length > 0 ? winners : this.#winnersIn(condition));
  }

  #assertCount(count: Clause | undefined): void {
    agreed(
      this.#backed.all.length,
      count && Number(inDigits(count.text.toLowerCase())),
      "number of legs",
    );
  }

  /** Takes each "A to beat B", and gives the winners. */
  #takeLegs(clause: Clause): string[] {
    const legs = clause.takeAll(LEG);
    if (legs.length > 0 && !clause.isSpent(LINKS)) unparsed("No grammar accounts for it.");
    return legs.map(({ side, other }) => {
      const winner = side?.text ?? "";
      if (!this.#backed.find(winner)) unparsed("Its clauses are about different sides.");
      this.#meet(winner, other?.text ?? "");
      return winner;
    });
  }

  #assertAllBacked(names: readonly string[]): void {
    const named = new Set(names.map((name) => this.#backed.add(name)));
    if (named.size !== names.length || named.size !== this.#backed.all.length)
      unparsed("Its clauses are about different sides.");
  }

  #meet(first: string, second: string): void {
    const [own, other] = this.#backed.find(first) ? [first, second] : [second, first];
    if (this.#backed.find(other)) unparsed("Two of its sides play each other.");
    const side = this.#backed.add(own);
    const opponent = this.#opponents.get(side) ?? new Sides(1);
    opponent.add(other);
    this.#opponents.set(side, opponent);
  }
}

export const parlayFamily: Family = (question, setting) => new ParlayBuilder(question, setting);
