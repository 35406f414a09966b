// Markets on a figure over time: prices, weather, statistics and counts.
import { isoDay } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { isField, termsOf } from "../../../shared/text/measures.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { pairNamed } from "../../../shared/text/names/instruments.ts";
import { type Bounds, type Decision, type Edge, PLAN_VERSION, type SeriesPlan } from "../plan.ts";
import type { Mentions } from "./boilerplate.ts";
import { boundsOf, isSameLine, quantitiesIn } from "./comparison.ts";
import type { Family, PlanBuilder, Setting } from "./family.ts";
import { FIRST_RELEASE, KNOWN_VENUES, type Measurement, takeMeasurement } from "./measurement.ts";
import { type Bracket, type Payout, withBoundariesTo } from "./outcomes.ts";
import { RESOLVES } from "./rules.ts";
import { readSeriesClaim, type SeriesClaim } from "./series-claim.ts";
import { assertSameTime, mergeMeasurements } from "./series-merge.ts";
import { type Working, workingOf } from "./series-operation.ts";
import { endOfWhen, isDated, takeWhen } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

const CENT = 0.01;
const BOUNDARY = "(on a boundary | between <amount> (brackets | ranges))";
const TO_BRACKET = "[to] the {side: higher | lower} [range] (bracket | range)";
const LEVELS = "[first] (reach | hit) {levels: <amount> or <amount>} [first]";

const negated = ({ above, at_least, below, at_most }: Bounds): Bounds =>
  JSON.parse(
    JSON.stringify({
      below: above && -above,
      at_most: at_least && -at_least,
      above: below && -below,
      at_least: at_most && -at_most,
    }),
  );

const levelOf = (bounds: Bounds = {}): number | undefined =>
  Object.values(bounds).find((level) => level !== undefined);

class SeriesBuilder implements PlanBuilder {
  readonly #setting: Setting;
  readonly #title: SeriesClaim;
  /** What every clause so far says of the figure. */
  #figure: Measurement;
  readonly #rules: { claim: SeriesClaim; outcome: string }[] = [];
  readonly #edges: Edge[] = [];
  readonly #mentions: Mentions[] = [];
  #levels: number[] = [];
  #boundary?: "higher" | "lower";
  #measure: Pick<SeriesPlan["measure"], "decimals" | "release" | "released_on"> = {};
  #waitsForEnd?: true;

  constructor(question: Clause, setting: Setting) {
    this.#setting = setting;
    const isRace = this.#takeLevels(question);
    this.#title = isRace
      ? { kind: "first", figure: takeMeasurement(question) }
      : readSeriesClaim(question);
    this.#figure = this.#title.figure;
    if (this.#figure.terms.length + this.#figure.fields.length + this.#figure.names.length === 0)
      unparsed("It does not say what is measured.");
  }

  rule(condition: Clause, payout: Payout): void {
    const isTie = condition.take(
      "(for both [of these] candles is | (both | the <amount>) (prices | closes) are | it is) [exactly] (equal | the same | unchanged)",
    );
    const neither = condition.take("neither ... nor ... $")?.all;
    if (isTie || neither) {
      this.#mentions.push({ names: [], words: takeMeasurement(condition).fields });
      if (neither && quantitiesIn(neither).some(({ value }) => !this.#levels.includes(value)))
        unparsed("It gives another level than an earlier clause.");
      this.#edges.push({ case: isTie ? "tie" : "neither", ...payout });
      return;
    }
    const claim = readSeriesClaim(condition);
    if (claim.titleRelation)
      claim.bounds = boundsOf(
        claim.titleRelation,
        levelOf(this.#title.bounds) ?? unparsed("The title gives no level."),
      );
    if (!claim.bounds) unparsed("It compares the figure with nothing.");
    if (payout.outcome) this.#rules.push({ claim, outcome: payout.outcome });
    else if (claim.kind === "change" && claim.bounds.at_least === 0 && claim.bounds.at_most === 0)
      this.#edges.push({ case: "tie", ...payout });
    else unparsed("Only a tie may void a market on a figure.");
  }

  statement(sentence: Clause): void {
    const side = sentence.take(
      `^ (a figure | a value | if the [reported] (value | figure)) [falls | is | lands] [exactly] ${BOUNDARY} (goes | ${RESOLVES}) ${TO_BRACKET} $`,
    )?.side;
    if (side) this.#boundary = side.words[0] === "higher" ? "higher" : "lower";
    else if (
      sentence.take(
        "^ this market (can not | cannot | will not) resolve [to yes] until [all] data for this (date | day) (has been | is) finalized $",
      )
    )
      this.#waitsForEnd = true;
    else if (!this.#takeRelease(sentence) && !this.#takeRounding(sentence)) this.#refine(sentence);
  }

  boilerplate(mentions: Mentions): void {
    this.#mentions.push(mentions);
  }

  finish(otherwise: string | undefined): SeriesPlan {
    const { near, outcomes } = this.#setting;
    const claims =
      this.#rules.length > 0
        ? this.#rules.map(({ claim }) => this.#complete(claim))
        : [{ ...this.#title, figure: this.#figure }];
    const workings = claims.map((claim) => workingOf(claim, near));
    const [{ figure } = unparsed("It has no rule.")] = claims;
    const [working = unparsed("It has no rule.")] = workings;
    const { when, operation, field } = working;
    for (const other of workings)
      agreed([when, operation, field], [other.when, other.operation, other.field], "figure");
    if (when && this.#rules.length > 0 && isDated(this.#title.figure.when)) {
      const lag =
        endOfWhen(this.#title.figure.when, Date.parse(`${when.end}Z`)) - Date.parse(`${when.end}Z`);
      const slack = (figure.candleMinutes ?? 1) * 60_000;
      if (lag < -slack || lag > 86_400_000)
        unparsed("The title and the rules give different dates.");
    }
    const listed = outcomes.brackets();
    const unit = figure.unit ?? (this.#rules.length === 0 ? listed?.unit : undefined);
    if (operation.type !== "first")
      agreed(
        unit === "$" ? undefined : unit,
        listed?.unit === "$" ? undefined : listed?.unit,
        "unit",
      );
    const { names, terms, exponent, candleMinutes, isFirstRelease } = figure;
    return {
      family: "series",
      version: PLAN_VERSION,
      subject: { names: this.#withPair(names), venue: this.#venue(figure, working) },
      measure: {
        terms,
        field,
        unit,
        exponent,
        candle_minutes: candleMinutes,
        ...this.#measure,
        ...(isFirstRelease && { release: "first" }),
      },
      when,
      waits_for_end: this.#waitsForEnd,
      operation,
      decision: this.#decision(workings, otherwise),
      edges: this.#edges,
    };
  }

  #takeLevels(clause: Clause): boolean {
    const levels = clause.has("first")
      ? quantitiesIn(clause.take(LEVELS)?.levels).map(({ value }) => value)
      : [];
    if (levels.length > 0)
      this.#levels =
        agreed(this.#levels[0] === undefined ? undefined : this.#levels, levels, "level") ?? [];
    return levels.length > 0;
  }

  #takeRelease(sentence: Clause): boolean {
    if (
      sentence.take(
        "^ [any] [later | subsequent] revisions ((do | will) not count | (are | will be) ignored | will not be considered) $",
      )
    ) {
      this.#measure.release = "first";
      return true;
    }
    const release =
      sentence.take(
        `^ [use | only] the (figure | value | number) {first: ${FIRST_RELEASE}} [{day: on <date>}] [counts] $`,
      ) ??
      sentence.take(
        `^ (use | only) the ({first: ${FIRST_RELEASE}} | latest (release | revision | revised figure)) [figure | value] [counts] $`,
      );
    if (!release) return false;
    this.#measure.release = release.first ? "first" : "latest";
    if (release.day)
      this.#measure.released_on = isoDay(endOfWhen(takeWhen(release.day), this.#setting.near) - 1);
    return true;
  }

  #takeRounding(sentence: Clause): boolean {
    const rounding =
      sentence.take(
        "^ the resolution source [for this market] measures temperatures to whole {unit: degrees (fahrenheit | celsius)} [(eg | e.g) <amount>] $",
      ) ??
      sentence.take(
        "^ (round | [the (figure | value | answer) (is | will be)] rounded) to (the nearest (whole (number | degree) | integer) | {places: <amount>} decimal (place | places)) $",
      );
    if (!rounding) return false;
    this.#measure.decimals = quantitiesIn(rounding.places)[0]?.value ?? 0;
    if (rounding.unit)
      this.#merge(
        takeMeasurement(rounding.unit),
        rounding.unit.has("celsius") || rounding.all.has("celsius") ? "°C" : "°F",
      );
    return true;
  }

  /** A sentence that only says more exactly which figure is meant. */
  #refine(sentence: Clause): void {
    const { figure, only } =
      sentence.take(
        `^ ${RESOLVES} (according to | based on | on | to the [temperature | price] (range | bracket) that contains) {figure: ...} $`,
      ) ??
      sentence.take(
        "^ (this is a market on whether {figure: ...} | only {only: ...} (count | counts)) $",
      ) ??
      sentence.take("^ {figure: (use | answer in) ...} $") ??
      sentence.take("^ {figure: (<date> | <time> | <zone> | from | to | -)+} $") ??
      unparsed("No grammar accounts for it.");
    const words = figure ?? only ?? sentence;
    words.take("^ answer");
    this.#takeLevels(words);
    const detail = takeMeasurement(words);
    const isKnown = (term: string): boolean =>
      [...this.#figure.terms, "price", "adjusted", "unadjusted", "seasonal"].includes(term);
    if (!detail.terms.every(isKnown) && this.#figure.terms.length + this.#figure.fields.length > 0)
      unparsed("It names another measure than the question.");
    if (!detail.terms.every(isKnown)) unparsed("No grammar accounts for it.");
    assertSameTime(this.#figure.when, detail.when, this.#setting.near);
    // "Only closing prices count" keeps the "highest" of the question.
    const statistic = this.#figure.fields.filter((field) => field !== "open" && field !== "close");
    this.#merge({
      ...detail,
      fields: detail.fields.length > 0 ? [...new Set([...statistic, ...detail.fields])] : [],
    });
  }

  #merge(detail: Measurement, unit = detail.unit): void {
    this.#figure = mergeMeasurements(this.#figure, {
      ...detail,
      terms: unit === detail.unit ? detail.terms : [],
      unit,
    });
  }

  /** A rule's claim, with what it leaves to the title and the other sentences. */
  #complete(claim: SeriesClaim): SeriesClaim {
    const { kind, size, isPercent } = this.#title;
    if (claim.kind !== kind) unparsed("The title and the rules ask different things.");
    const base = typeof claim.base === "object" ? claim.base : undefined;
    // In "the close is above the open for the BTC 1 hour candle", the last words serve both.
    const shared = base
      ? mergeMeasurements(this.#figure, {
          ...base,
          fields: [],
          when:
            isDated(claim.figure.when) || claim.figure.when.from.minute !== undefined
              ? { from: {}, zones: base.when.zones }
              : base.when,
        })
      : this.#figure;
    const isOwnTime =
      base && (isDated(claim.figure.when) || claim.figure.when.from.minute !== undefined);
    const outline = isOwnTime
      ? { ...shared, when: { from: { date: shared.when.from.date }, zones: shared.when.zones } }
      : shared;
    const figure = mergeMeasurements(outline, claim.figure);
    const strange = figure.terms.filter(
      (term) => term !== "price" && !this.#figure.terms.includes(term),
    );
    if (strange.length > 0)
      unparsed(`Its rule is about "${strange.join(" ")}", which the question is not.`);
    return {
      ...claim,
      figure,
      size: agreed(size, claim.size, "size"),
      isPercent: claim.isPercent ?? isPercent,
      isApproached: claim.isApproached && kind !== "first",
    };
  }

  /** The pair that only the sentence on the source names is the coin's alias. */
  #withPair(names: string[][]): string[][] {
    const pairs = this.#mentions.flatMap((each) => each.names.flatMap((name) => name.split(" ")));
    return names.map((aliases) => {
      const own = pairs.filter(
        (pair) => pairNamed(pair) && aliases.some((alias) => compareNames(alias, pair) === "same"),
      );
      return aliases.some(pairNamed) ? aliases : [...aliases, ...own.slice(0, 1)];
    });
  }

  /** Checks what the boilerplate mentions, and gives the one venue that is named anywhere. */
  #venue({ venue, names }: Measurement, { field, operation }: Working): string | undefined {
    const used = [
      field,
      operation.type === "change" && operation.from_field,
      ...({ max: ["high"], record: ["high"], min: ["low"], first: ["high", "low"] }[
        operation.type as string
      ] ?? []),
    ];
    const stray = this.#mentions
      .flatMap(({ words }) => termsOf(words.join(" ")))
      .find((term) => isField(term) && !used.includes(term));
    if (stray) unparsed(`Its source is given for the ${stray}, which the rules do not use.`);
    const venues = new Set(venue ? [venue] : []);
    for (const word of this.#mentions
      .flatMap((each) => each.names)
      .flatMap((name) => name.split(" "))) {
      if (KNOWN_VENUES.has(word.toLowerCase())) venues.add(word);
      else if (pairNamed(word) && !names.flat().some((name) => compareNames(name, word) === "same"))
        unparsed(`Its source is given for ${word}, which the rules do not use.`);
    }
    if (new Set([...venues].map((each) => each.toLowerCase())).size > 1)
      unparsed("It names two venues.");
    return [...venues][0];
  }

  #decision(workings: readonly Working[], otherwise: string | undefined): Decision {
    const { outcomes } = this.#setting;
    const { yes, no } = outcomes;
    const asked = this.#title.bounds;
    if (outcomes.labels.length === 0) {
      if (asked || this.#rules.length > 0)
        unparsed("It asks for a yes or no, but the answer must be a number.");
      return { type: "number" };
    }
    const brackets: Bracket[] = this.#rules.map(({ claim, outcome }, at) => ({
      ...(workings[at]?.isReversed ? negated(claim.bounds ?? {}) : claim.bounds),
      outcome,
    }));
    const ruledYes = brackets.find(({ outcome }) => outcome === yes);
    if (asked && ruledYes && !isSameLine(asked, ruledYes, this.#figure.isCount ? 1 : CENT))
      unparsed("The title and the rules give different thresholds.");
    if (
      this.#title.kind === "first" &&
      brackets.some(
        (bracket) =>
          !this.#levels.includes(
            levelOf({ ...bracket, outcome: undefined } as Bounds) ?? Number.NaN,
          ),
      )
    )
      unparsed("The title and the rules give different thresholds.");
    if (asked && yes && !ruledYes)
      brackets.push({ ...(workings[0]?.isReversed ? negated(asked) : asked), outcome: yes });
    const [up, down] = [outcomes.named("up", "higher"), outcomes.named("down", "lower")];
    if (this.#title.kind === "change" && up && down && !otherwise) {
      if (!brackets.some(({ outcome }) => outcome === up)) brackets.push({ above: 0, outcome: up });
      if (!brackets.some(({ outcome }) => outcome === down))
        brackets.push({ below: 0, outcome: down });
    }
    const listed = brackets.length === 0 && !asked ? outcomes.brackets()?.brackets : undefined;
    if (listed)
      return {
        type: "brackets",
        brackets: this.#boundary ? withBoundariesTo(this.#boundary, listed) : listed,
        otherwise: otherwise ?? outcomes.catchAll,
      };
    if (brackets.length === 0) unparsed("Nothing says how the figure becomes one of the outcomes.");
    const isYesNo = brackets.some(({ outcome }) => outcome === yes) && outcomes.labels.length <= 2;
    if (isYesNo && !no && !otherwise) return { type: "brackets", brackets, otherwise: "No" };
    return { type: "brackets", brackets, otherwise: otherwise ?? (isYesNo ? no : undefined) };
  }
}

export const seriesFamily: Family = (question, setting) => new SeriesBuilder(question, setting);
