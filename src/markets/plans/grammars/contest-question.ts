// The one thing that a market's title, rules and statements all ask of a contest.
import type { Clause } from "../../../shared/text/clause.ts";
import type { ContestPlan } from "../plan.ts";
import { negated, quantitiesIn } from "./comparison.ts";
import type { Rule } from "./contest-decision.ts";
import { elidedIn } from "./contest-ellipsis.ts";
import { type Asked, WINNER } from "./contest-results.ts";
import { entrantsOf, type Sides } from "./contest-sides.ts";
import type { Outcomes } from "./outcomes.ts";
import { agreed, unparsed } from "./unparsed.ts";

type Operation = ContestPlan["operation"];

export const isWin = (operation: Operation | undefined): boolean =>
  operation?.type === "rank" && operation.rank === 1;

export class Question {
  readonly title: Asked;
  readonly rules: Rule[] = [];
  /** What sentences that pay nothing say is asked. */
  readonly stated: Asked[] = [];
  readonly #sides: Sides;
  readonly #outcomes: Outcomes;

  constructor(title: Asked, sides: Sides, outcomes: Outcomes) {
    this.title = title;
    this.#sides = sides;
    this.#outcomes = outcomes;
  }

  ignoreScore(name: string | undefined): void {
    const sides = this.#sides;
    const ignored = name && (sides.find(name) ?? unparsed("It names a third side."));
    const scorer = ignored && sides.all.find((side) => side !== ignored);
    if (name && !scorer) unparsed("It does not say whose score it is.");
    this.stated.push({ operation: { type: "score" }, side: scorer?.[0] });
  }

  noteLine(words: Clause): void {
    const { operation, bounds, line } = this.title;
    if (bounds || (operation?.type !== "total" && operation?.type !== "score"))
      unparsed("No grammar accounts for it.");
    this.title.line = agreed(line, quantitiesIn(words)[0]?.value, "line");
  }

  /** What a condition asks, if it leans on the clauses before it. */
  elided(condition: Clause): Asked | undefined {
    const last = this.rules.at(-1) ?? this.stated.at(-1);
    const claim = elidedIn(condition, {
      ...this.title,
      ...last,
      bounds: last?.bounds ?? this.title.bounds,
    });
    if (claim) this.#sides.addAll([...(claim.side ? [claim.side] : []), ...(claim.others ?? [])]);
    return claim;
  }

  pay(claim: Asked, outcome: string): void {
    const { operation } = this.title;
    if (claim.operation?.type === "loser" && operation?.type === "margin")
      this.rules.push({ ...claim, operation, bounds: { below: 0 }, outcome });
    else if (this.#isAskedLoss(claim)) this.rules.push({ ...this.title, outcome });
    else if (!this.#isImpliedLoss(claim, outcome))
      this.rules.push({ ...this.#forTitleSide(claim), outcome });
  }

  operation(): Operation {
    const { operation: asked, isDraw: asksDraw } = this.title;
    const operation = this.rules[0]?.operation ?? asked ?? WINNER;
    for (const each of [...this.rules, ...this.stated]) agreed(operation, each.operation, "result");
    const { handicap } = this.stated.find((each) => each.handicap !== undefined) ?? {};
    if (handicap !== undefined && this.rules[0]?.bounds?.above !== -handicap)
      unparsed("No rule accounts for its handicap.");
    // "Only if they win by two goals" narrows a win.
    const isNarrower = isWin(operation) || ["margin", "exact_score"].includes(operation.type);
    if (!(isWin(asked) && !asksDraw && isNarrower)) agreed(asked, operation, "result");
    return operation;
  }

  /** The side whose score is asked. A spread may name its opponent only as the other outcome. */
  scorer({ type }: Operation): string[] | undefined {
    const sides = this.#sides;
    const names = [this.title, ...this.rules, ...this.stated].flatMap(({ side }) => side || []);
    const [scorer, other] = new Set(names.map((name) => sides.find(name) ?? []));
    if (other) unparsed("Its clauses are about different sides.");
    if (!scorer && ["score", "margin", "exact_score"].includes(type))
      unparsed("It does not say whose score it is.");
    const entrants = entrantsOf(this.#outcomes);
    const isPair = entrants.length === 2 && entrants.some((label) => sides.find(label));
    if (type === "margin" && isPair && sides.all.length === 1) sides.addAll(entrants);
    return scorer;
  }

  /** One side's win by four is the other's margin of minus four. */
  #forTitleSide(claim: Asked): Asked {
    const { operation, side, bounds } = claim;
    const sides = this.#sides;
    const [own, named] = [this.title.side, side].map((name) => name && sides.find(name));
    const isOpponents = own && named && own !== named;
    return isOpponents && bounds && operation?.type === "margin"
      ? { ...claim, side: this.title.side, bounds: negated(bounds) }
      : claim;
  }

  /** The other side's plain win is the loss that the title asks about. */
  #isAskedLoss({ operation, side }: Asked): boolean {
    const [loser, winner] = [this.title.side, side].map((name) => name && this.#sides.find(name));
    const isPlainWin = JSON.stringify(operation) === JSON.stringify(WINNER);
    const areOpponents = loser && winner && loser !== winner;
    return this.title.operation?.type === "loser" && isPlainWin && Boolean(areOpponents);
  }

  /** "If they lose, No" adds nothing to "Will they win?". */
  #isImpliedLoss({ operation, side }: Asked, outcome: string): boolean {
    const sides = this.#sides;
    const asked = isWin(this.title.operation) && sides.find(this.title.side ?? "");
    const isOwn = asked && (side === "" || sides.find(side ?? "") === asked);
    return Boolean(isOwn) && operation?.type === "loser" && outcome === this.#outcomes.no;
  }
}
