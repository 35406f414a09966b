// Markets on whether several sides each win their game on one day.
import type { Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { type ContestPlan, PLAN_VERSION } from "../plan.ts";
import { mergeDays } from "./contest-days.ts";
import { Edges } from "./contest-edges.ts";
import { MEETING } from "./contest-names.ts";
import { LEAGUES } from "./contest-phrases.ts";
import { assertNoSideBet } from "./contest-remarks.ts";
import { Sides } from "./contest-sides.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Payout } from "./outcomes.ts";
import { spanOf, takeWhen, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const MAX_LEGS = 8;
const HEADING = `^ [${LEAGUES} [[and | + | &] ${LEAGUES}]] parlay`;
const ALL_WIN =
  "^ [will] [both | all of] {list: ([the] <name>)+ and [the] <name>} [both | all | each] [to] win [their [respective] (game | games)] $";
const ANY_LOSES =
  "^ (either | any) [of (the | these)] (team | teams) (loses | lose) [(its | their) game] $";
const SERIES_GAME = "in game <amount> [of (their series | theirs | the <name>)]";
const LINKS = wordSet("while");

class ParlayBuilder implements PlanBuilder {
  readonly boilerplate = assertNoSideBet;
  readonly #setting: Setting;
  readonly #edges: Edges;
  readonly #backed: Sides;
  readonly #opponents = new Map<string[], Sides>();
  #when: When = { from: {}, zones: [] };

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#edges = new Edges(setting);
    question.take(HEADING);
    const names = this.#winnersIn(question);
    if (names.length > MAX_LEGS) unparsed("It has too many legs.");
    this.#backed = new Sides(names.length);
    this.#assertAllBacked(names);
  }

  rule(condition: Clause, payout: Payout): void {
    const { yes, no } = this.#setting.outcomes;
    if (this.#edges.takeRule(condition, payout)) return;
    const isLoss = condition.has(ANY_LOSES);
    if (!isLoss) this.#assertAllBacked(this.#winnersIn(condition));
    if (payout.outcome !== (isLoss ? no : yes))
      unparsed("The title and the rules pay different outcomes.");
  }

  statement(sentence: Clause): void {
    this.#takeDay(sentence);
    const meetings = sentence.takeAll(`${MEETING} [${SERIES_GAME}]`);
    if (meetings.length === 0 || !sentence.isSpent(LINKS)) unparsed("No grammar accounts for it.");
    for (const { side, other } of meetings) this.#meet(side?.text ?? "", other?.text ?? "");
  }

  finish(otherwise: string | undefined): ContestPlan {
    const { near, outcomes } = this.#setting;
    const { yes, no } = outcomes;
    if (!yes || !no || (otherwise ?? no) !== no)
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
    if (!clause.has("win")) unparsed("It is no parlay.");
    this.#takeDay(clause);
    const list = clause.take(ALL_WIN)?.list ?? unparsed("No grammar accounts for its condition.");
    return list.takeAll("<name>").map(({ all }) => all.text);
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
