// Markets on who wins, and by how much.
import { timestamp } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { compareAliases, compareNames } from "../../../shared/text/names/compare.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import { type ContestPlan, type Decision, type Edge, PLAN_VERSION } from "../plan.ts";
import { instantsOf } from "../span.ts";
import { isSameLine, quantitiesIn } from "./comparison.ts";
import { type ContestClaim, GAME, placeOf, REGULATION, readContestClaim } from "./contest-claim.ts";
import { edgesIn } from "./contest-edges.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Bracket, Payout } from "./outcomes.ts";
import { assertSameTime } from "./series-merge.ts";
import { fillWhen, isDated, spanOf, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

const isAlike = (names: readonly string[], name: string): boolean =>
  ["same", "short"].includes(compareAliases(names, [name]));

/** Outcomes that say what became of the contest, and so name nobody. */
const NOBODY = /^(?:void|no contest|push|over|under|home|away|cancell?ed|postponed|n\/a)$/i;

/** It says what hockey's final score means anyway. */
const SHOOTOUT_GOAL =
  "^ in the event of a shootout <amount> goal will be added to the winning team 's score [for the purpose of resolution] $";

const PARTS = [
  [
    "whole",
    "^ [the result (will be | is) (determined | decided) [based] (on | by) the final score] (including | includes) [any] (overtime | extra time | extra innings) [periods] [and (shootouts | penalties)] $",
  ],
  [
    "whole",
    "^ (overtime | extra time | extra innings) [and (shootouts | penalties)] (counts | count | (is | are) included) $",
  ],
  [
    "regulation",
    `^ [this market refers only to the (outcome | result) within] ${REGULATION} [only] $`,
  ],
  ["regulation", "^ (extra time | overtime) [and (penalties | shootouts)] (do | does) not count $"],
  ["first_half", "^ only [goals | points] [scored] [in] the first half (count | counts) $"],
] as const;

class ContestBuilder implements PlanBuilder {
  readonly #setting: Setting;
  readonly #title: ContestClaim;
  /** Each side's names, as they are met. */
  readonly #sides: string[][] = [];
  readonly #rules: { claim: ContestClaim; outcome: string }[] = [];
  readonly #edges: Edge[] = [];
  #event = "";
  #when: When = { from: {}, zones: [] };
  #game?: number;
  #part?: ContestPlan["part"];
  #push?: { margin: number; outcome?: string };
  #soleScorer?: string;

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#title = this.#read(question);
    if (!this.#title.operation && this.#sides.length < 2) unparsed("It asks for no result.");
  }

  rule(condition: Clause, payout: Payout): void {
    const limit = this.#edges.findLast(({ beyond }) => beyond)?.beyond;
    const edges = edgesIn(condition, payout, this.#setting.near, limit);
    if (edges) {
      this.#edges.push(...edges);
      return;
    }
    const claim = this.#read(condition);
    if (claim.isDraw) this.#edges.push({ case: "tie", ...payout });
    else if (claim.operation && payout.outcome)
      this.#rules.push({ claim, outcome: payout.outcome });
    else unparsed("No grammar accounts for its condition.");
  }

  statement(sentence: Clause): void {
    const part = PARTS.find(([, phrase]) => sentence.has(phrase))?.[0];
    const game = sentence.take(
      "^ if <amount> games are played [on] that day the {place: first | second} (one | game | <amount>) counts $",
    );
    const push = sentence.take(
      "^ a win by exactly {margin: <amount>} (point | points | goal | goals | run | runs) is a {outcome: ...} $",
    );
    const sole = sentence.take(
      "^ this market is based solely on the {side: <name>} ['s] score not the combined score of both teams $",
    );
    if (part) this.#part = agreed(this.#part, part, "part of the game");
    else if (game) this.#game = agreed(this.#game, placeOf(game.place), "game");
    else if (push?.outcome)
      this.#push = {
        margin: quantitiesIn(push.margin)[0]?.value ?? 0,
        ...this.#setting.outcomes.payoutOf(push.outcome),
      };
    else if (sole) this.#soleScorer = sole.side?.text;
    else if (
      sentence.has(`^ (in the upcoming | this market refers to) ... ${GAME}`) ||
      sentence.has(`^ in the upcoming ${GAME}`)
    ) {
      if (this.#read(sentence).operation) unparsed("No grammar accounts for it.");
    } else if (!sentence.has(SHOOTOUT_GOAL)) unparsed("No grammar accounts for it.");
  }

  boilerplate(): void {}

  finish(otherwise: string | undefined): ContestPlan {
    const { near, outcomes } = this.#setting;
    const claims = this.#rules.length > 0 ? this.#rules.map(({ claim }) => claim) : [this.#title];
    const operation = claims[0]?.operation ?? ({ type: "rank", rank: 1 } as const);
    for (const claim of claims) agreed(operation, claim.operation, "result");
    const asked = this.#title.operation;
    // "Only if they win by two goals" narrows a win.
    const narrowsWin =
      asked?.type === "rank" &&
      asked.rank === 1 &&
      !this.#title.isDraw &&
      (operation.type === "margin" ||
        operation.type === "exact_score" ||
        (operation.type === "rank" && operation.rank === 1));
    if (!narrowsWin) agreed(asked, operation, "result");
    const isByName = operation.type === "rank" || operation.type === "loser";
    const side =
      (isByName ? undefined : claims.find((claim) => claim.side)?.side) ?? this.#title.side;
    if (
      !isByName &&
      [this.#title, ...claims].some(
        (claim) => claim.side && side && this.#sideOf(claim.side) !== this.#sideOf(side),
      )
    )
      unparsed("Its clauses are about different sides.");
    if (
      this.#soleScorer &&
      (operation.type !== "score" || this.#sideOf(this.#soleScorer) !== this.#sideOf(side ?? ""))
    )
      unparsed("Its clauses are about different sides.");
    const first = side ? this.#sideOf(side) : undefined;
    if (!first && ["score", "margin", "exact_score"].includes(operation.type))
      unparsed("It does not say whose score it is.");
    const decision = isByName ? this.#byName(otherwise) : this.#byNumber(otherwise);
    const { from, to, zones } = this.#when;
    // A contest "by" a date is one of several that might be won.
    if (this.#when.deadline) unparsed("It gives a deadline, and no date.");
    const when = isDated(this.#when)
      ? spanOf(
          { from: { date: from.date }, to: to && { date: to.date }, zones: zones.slice(0, 1) },
          near,
        )
      : undefined;
    if (!when && !this.#event && this.#sides.length < 2)
      unparsed("It does not say which contest is meant.");
    const isTimed = when?.zone && from.minute !== undefined && !to;
    const draw = outcomes.labels.find(isDraw);
    const hasTie = this.#edges.some((edge) => edge.case === "tie");
    const tie = this.#title.isDraw
      ? outcomes.yes
      : this.#title.side && decision.type === "names"
        ? (draw ?? decision.otherwise)
        : (draw ?? (this.#rules.length > 0 ? otherwise : undefined));
    return {
      family: "contest",
      version: PLAN_VERSION,
      event: this.#event,
      sides: first ? [first, ...this.#sides.filter((each) => each !== first)] : this.#sides,
      when,
      starts_at: isTimed
        ? timestamp(instantsOf(spanOf({ from, zones: zones.slice(0, 1) }, near)).start)
        : undefined,
      game: this.#game,
      part: this.#part,
      operation,
      decision,
      edges:
        isByName && tie && !hasTie
          ? [...this.#edges, { case: "tie", gives: "outcome", outcome: tie }]
          : this.#edges,
    };
  }

  /** Reads a claim, and notes what it says of which contest this is. */
  #read(clause: Clause): ContestClaim {
    const claim = readContestClaim(clause, this.#entrants().length > 0);
    for (const name of [...claim.sides, ...(claim.side ? [claim.side] : [])]) {
      const side = this.#sideOf(name);
      if (side && !side.includes(name)) side.push(name);
      else if (!side && this.#sides.push([name]) > 2) unparsed("It names a third side.");
    }
    for (const side of this.#sides) side.sort((a, b) => b.length - a.length);
    const [known, added] = [termsOf(this.#event), termsOf(claim.event)];
    if (known.every((term) => added.includes(term))) this.#event = claim.event;
    else if (!added.every((term) => known.includes(term)))
      unparsed("It names another event than an earlier clause.");
    assertSameTime(
      this.#when,
      { ...claim.when, from: { date: claim.when.from.date } },
      this.#setting.near,
    );
    this.#when = fillWhen(claim.when, this.#when);
    this.#game = agreed(this.#game, claim.game, "game");
    this.#part = agreed(this.#part, claim.part, "part of the game");
    return claim;
  }

  #sideOf(name: string): string[] | undefined {
    const exact = this.#sides.find((side) =>
      side.some((each) => compareNames(each, name) === "same"),
    );
    const alike = this.#sides.filter((side) => isAlike(side, name));
    return exact ?? (alike.length === 1 ? alike[0] : undefined);
  }

  #entrants(): string[] {
    return this.#setting.outcomes.labels.filter(
      (label) => ![isYesOrNo, isDraw, isCatchAll].some((is) => is(label)) && !NOBODY.test(label),
    );
  }

  #byName(otherwise: string | undefined): Decision {
    const { outcomes } = this.#setting;
    const { yes, no } = outcomes;
    const entrants = new Map<string, string[]>();
    for (const outcome of this.#entrants()) {
      const side = this.#sideOf(outcome);
      const isOnlyOne =
        side && this.#entrants().filter((other) => this.#sideOf(other) === side).length === 1;
      if (isOnlyOne && !side.includes(outcome))
        side.splice(outcome.length > (side[0]?.length ?? 0) ? 0 : side.length, 0, outcome);
      entrants.set(outcome, isOnlyOne ? side : [outcome]);
    }
    const title = this.#title.side && yes ? [{ claim: this.#title, outcome: yes }] : [];
    for (const { claim, outcome } of [...title, ...this.#rules]) {
      const side =
        this.#sideOf(claim.side || (this.#title.side ?? "")) ??
        unparsed("It does not say who must win.");
      if (entrants.has(outcome) && !isAlike(side, entrants.get(outcome)?.[0] ?? ""))
        unparsed(`It pays "${outcome}" for another side's win.`);
      entrants.set(outcome, side);
    }
    if (this.#title.isDraw && yes && no) return { type: "names", entrants: [], otherwise: no };
    if (entrants.size === 0 || (this.#title.side && !yes))
      unparsed("Nothing says how the result becomes one of the outcomes.");
    if (
      this.#sides.length === 2 &&
      [...entrants.values()].filter((names) => this.#sides.includes(names)).length === 0
    )
      unparsed("No listed outcome is one of its sides.");
    return {
      type: "names",
      entrants: Array.from(entrants, ([outcome, names]) => ({ outcome, names })),
      otherwise: otherwise ?? (title.length > 0 ? (no ?? "No") : outcomes.catchAll),
    };
  }

  #byNumber(otherwise: string | undefined): Decision {
    const { outcomes } = this.#setting;
    const { bounds, line, side } = this.#title;
    if (outcomes.labels.length === 0)
      return (bounds ?? line) === undefined && this.#rules.length === 0
        ? { type: "number" }
        : unparsed("It asks for a yes or no, but the answer must be a number.");
    const brackets: Bracket[] = this.#rules.map(({ claim, outcome }) => ({
      ...(claim.bounds ?? unparsed("It compares the score with nothing.")),
      outcome,
    }));
    const [over, under] = [outcomes.named("over"), outcomes.named("under")];
    const own = side
      ? this.#entrants().find((label) => this.#sideOf(label) === this.#sideOf(side))
      : undefined;
    const asked = bounds ?? (line === undefined ? undefined : { above: line });
    const wanted = over ?? own ?? outcomes.yes;
    const ruled = brackets.find(({ outcome }) => outcome === wanted);
    // Scores are whole, so "above 44.5" is "45 or more".
    const whole = ({ above, at_least, below, at_most }: typeof bounds & {}) => ({
      at_least: above === undefined ? at_least && Math.ceil(at_least) : Math.floor(above) + 1,
      at_most: below === undefined ? at_most : Math.ceil(below) - 1,
    });
    if (asked && ruled && !isSameLine(whole(asked), whole(ruled), 0))
      unparsed("The title and the rules give different thresholds.");
    if (asked && wanted && !ruled) brackets.push({ ...asked, outcome: wanted });
    if (this.#push?.outcome)
      brackets.push({
        at_least: this.#push.margin,
        at_most: this.#push.margin,
        outcome: this.#push.outcome,
      });
    const opposite =
      under ??
      outcomes.no ??
      (own && this.#entrants().length === 2
        ? this.#entrants().find((label) => label !== own)
        : undefined);
    // On the line itself it is a push, which only the market can decide.
    if (line !== undefined && opposite && !otherwise) {
      if (!brackets.some(({ outcome }) => outcome === opposite))
        brackets.push({ below: line, outcome: opposite });
      return { type: "brackets", brackets };
    }
    const listed = brackets.length === 0 ? outcomes.brackets()?.brackets : brackets;
    return {
      type: "brackets",
      brackets: listed ?? unparsed("Nothing says how the score becomes one of the outcomes."),
      otherwise: otherwise ?? opposite ?? outcomes.catchAll,
    };
  }
}

export const contestFamily: Family = (question, setting) => new ContestBuilder(question, setting);
