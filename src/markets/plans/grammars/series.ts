// Markets on a figure over time: prices, weather, statistics and counts.
import type { Clause } from "../../../shared/text/clause.ts";
import type { Token } from "../../../shared/text/tokens.ts";
import { type Edge, PLAN_VERSION, type SeriesPlan } from "../plan.ts";
import { boilerplateIn, type Mentions } from "./boilerplate.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import type { Measurement } from "./measurement.ts";
import type { Payout } from "./outcomes.ts";
import type { SeriesClaim } from "./series-claim.ts";
import {
  isNoChange,
  isOfNeitherLevel,
  isOfTie,
  readCondition,
  readSeriesClaim,
} from "./series-conditions.ts";
import { decisionOf } from "./series-decision.ts";
import { isOutside, readEllipsis, readRival } from "./series-ellipsis.ts";
import { assertSameFigure, assertTitleTime, refineFigure } from "./series-merge.ts";
import { type Check, restatementIn } from "./series-restatements.ts";
import { agreedWorking, assertRefined, completeRules, type SeriesRule } from "./series-rules.ts";
import { withSource } from "./series-source.ts";
import { type Provisions, readStatement } from "./series-statements.ts";
import { measureOfFigure, releaseOf } from "./series-units.ts";
import { isDated, takeWhen, type When } from "./time.ts";
import { periodBetween, takeLooseTime, takeStaying } from "./title-time.ts";
import { agreed, unparsed } from "./unparsed.ts";

const isJoint = ({ aside, word }: Token): boolean => Boolean(aside) && /^(?:and|so)$/.test(word);

class SeriesBuilder implements PlanBuilder {
  readonly #setting: Setting;
  readonly #title: SeriesClaim;
  readonly #leansOnRules: boolean;
  readonly #staying?: "max" | "min";
  /** What every clause so far says of the figure. */
  #figure: Measurement;
  #provisions: Provisions = {};
  #otherwise?: string;
  #closes?: When;
  readonly #rules: SeriesRule[] = [];
  readonly #edges: Edge[] = [];
  readonly #mentions: Mentions[] = [];
  readonly #details: Measurement[] = [];
  readonly #checks: Check[] = [];

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    this.#leansOnRules = takeLooseTime(question);
    this.#staying = takeStaying(question);
    this.#title = readSeriesClaim(question);
    this.#figure = this.#title.figure;
    const { terms, fields, names } = this.#figure;
    if (terms.length + fields.length + names.length === 0)
      unparsed("It does not say what is measured.");
  }

  rule(condition: Clause, payout: Payout): void {
    const title = { ...this.#title, figure: this.#figure };
    if (condition.has("^ neither ... by (<date> | <time>)")) this.#closes = takeWhen(condition);
    const before = this.#rules.at(-1)?.claim;
    const leaning = before && (readEllipsis(condition, before) ?? readRival(condition, before));
    if (leaning) this.#addRule(leaning, payout);
    else if (before && payout.outcome && isOutside(condition, before))
      this.#otherwise = payout.outcome;
    else if (isOfTie(condition, title, this.#mentions))
      this.#edges.push({ case: "tie", ...payout });
    else if (isOfNeitherLevel(condition, title)) this.#edges.push({ case: "neither", ...payout });
    else if (condition.take("^ no")) this.#deny(readCondition(condition, title), payout);
    else this.#addRule(readCondition(condition, title), payout);
  }

  /** "This, and that" is two statements, where the second changes nothing. */
  statement(sentence: Clause): void {
    const [head, tail] = sentence.splits(isJoint).at(-1) ?? [];
    const second = tail?.take("^ (and | so) {rest: ...} $")?.rest;
    const first = head && second && this.#remark(second) ? head : sentence;
    if (!this.#remark(first)) this.#provide(first);
  }

  #remark(sentence: Clause): boolean {
    const check = restatementIn(sentence);
    const mentions = check ? undefined : boilerplateIn(sentence);
    if (check) this.#checks.push(check);
    if (mentions) this.#mentions.push(mentions);
    return Boolean(check ?? mentions);
  }

  #provide(sentence: Clause): void {
    const { detail, levels, mentions, ...provisions } = readStatement(sentence, this.#setting);
    if (mentions) this.#mentions.push(mentions);
    if (levels) agreed(this.#title.levels ?? [], levels, "level");
    if (detail) {
      this.#figure = refineFigure(this.#figure, detail, this.#setting.near);
      this.#details.push(detail);
    }
    for (const [key, value] of Object.entries(provisions))
      agreed(Reflect.get(this.#provisions, key), value, key);
    this.#provisions = { ...this.#provisions, ...provisions };
  }

  boilerplate(mentions: Mentions): void {
    this.#mentions.push(mentions);
  }

  finish(otherwise: string | undefined): SeriesPlan {
    const plan = this.#staying && this.#rules.length === 0 ? undefined : this.#plan(otherwise);
    if (!plan || (this.#staying && plan.operation.type !== this.#staying))
      unparsed("It asks about every moment of a period.");
    if (!this.#checks.every((holds) => holds(plan)))
      unparsed("A remark in its rules is not true of the rest of them.");
    return plan;
  }

  #plan(otherwise: string | undefined): SeriesPlan {
    const { near, outcomes } = this.#setting;
    const period = periodBetween(this.#provisions.opens, this.#closes);
    if (period && isDated(this.#figure.when)) unparsed("It gives its period twice.");
    const outline = { ...this.#figure, when: period ?? this.#figure.when };
    const { title, rules } = completeRules({ ...this.#title, figure: outline }, this.#rules);
    const [claim = title, ...others] = rules.map((rule) => rule.claim);
    // Where the title alone says what is Yes, the rules must be about its figure.
    const givesYes = [otherwise, ...rules.map(({ outcome }) => outcome)].includes(outcomes.yes);
    if (title.bounds && outcomes.yes && rules.length > 0 && !givesYes) others.push(title);
    const { when, operation, field, reversals } = agreedWorking(claim, others, near);
    const asked = this.#title.figure.when;
    if (this.#leansOnRules && (!when || (isDated(asked) && rules.length === 0)))
      unparsed("Nothing says exactly when.");
    if (when && rules.length > 0) assertTitleTime(asked, when, claim.figure);
    if (rules.length > 0) for (const detail of this.#details) assertRefined(claim, detail, near);
    const { release, released_on, waitsForEnd } = this.#provisions;
    const decimals = agreed(this.#provisions.decimals, claim.figure.decimals, "rounding");
    const figure = withSource(claim.figure, this.#mentions, { field, operation });
    const listed = rules.length === 0 ? outcomes.brackets() : undefined;
    return {
      family: "series",
      version: PLAN_VERSION,
      subject: { names: figure.names, venue: figure.venue },
      measure: {
        ...measureOfFigure(figure, operation, listed?.unit),
        field,
        decimals,
        release: releaseOf(figure, release),
        released_on,
      },
      when,
      waits_for_end: waitsForEnd,
      operation,
      decision: decisionOf({
        title,
        rules,
        reversals,
        provisions: { ...this.#provisions, decimals },
        outcomes,
        otherwise: agreed(otherwise, this.#otherwise, "default"),
      }),
      edges: this.#edges,
    };
  }

  /** "If no close is above it" is the "otherwise" of "if any close is above it". */
  #deny({ bounds, figure }: SeriesClaim, { outcome }: Payout): void {
    const [rule, other] = this.#rules;
    if (!rule?.claim.figure.isAnyTime || other || !outcome)
      unparsed("It denies nothing that an earlier rule says.");
    assertSameFigure(rule.claim.figure, figure);
    agreed([rule.claim.bounds, rule.claim.figure.fields], [bounds, figure.fields], "level");
    this.#otherwise = outcome;
  }

  #addRule(claim: SeriesClaim, payout: Payout): void {
    if (payout.outcome) this.#rules.push({ claim, outcome: payout.outcome });
    else if (isNoChange(claim)) this.#edges.push({ case: "tie", ...payout });
    else unparsed("Only a tie may void a market on a figure.");
  }
}

export const seriesFamily: Family = (question, setting) => new SeriesBuilder(question, setting);
