// Completes a market's rules from its title, and sees that they are all about one figure.
import { pairNamed } from "../../../shared/text/names/instruments.ts";
import type { Measurement } from "./measurement.ts";
import type { SeriesClaim } from "./series-claim.ts";
import type { Working } from "./series-ends.ts";
import { assertSameMeasure, mergeMeasurements, statisticOf } from "./series-merge.ts";
import { workingOf } from "./series-operation.ts";
import { fillWhen, isTimed, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

export interface SeriesRule {
  claim: SeriesClaim;
  outcome: string;
}

/** In "the close is above the open for the BTC 1 hour candle", the last words serve both figures. */
function sharedWith(figure: Measurement, base: Measurement, own: When): Measurement {
  assertSameMeasure(figure, base);
  if (!isTimed(own)) return mergeMeasurements(figure, { ...base, fields: [] });
  const when = { from: {}, zones: base.when.zones };
  const shared = mergeMeasurements(figure, { ...base, fields: [], when });
  return { ...shared, when: { from: { date: shared.when.from.date }, zones: shared.when.zones } };
}

/** A rule's claim, with what it leaves to the title and the other sentences. */
function completeClaim(claim: SeriesClaim, title: SeriesClaim): SeriesClaim {
  if (claim.kind !== title.kind) unparsed("The title and the rules ask different things.");
  assertSameMeasure(title.figure, claim.figure);
  agreed(statisticOf(title.figure), statisticOf(claim.figure), "kind of figure");
  const { base } = claim;
  const outline =
    typeof base === "object" ? sharedWith(title.figure, base, claim.figure.when) : title.figure;
  return {
    ...claim,
    figure: mergeMeasurements(outline, claim.figure),
    base: base ?? title.base,
    size: agreed(title.size, claim.size, "size"),
    isOfDays: title.isOfDays,
    isPercent: claim.isPercent ?? title.isPercent,
    isApproached: claim.isApproached && title.kind !== "first",
  };
}

/** The rules of an "all time high" may name the price to beat. */
function asRuled(title: SeriesClaim, { kind, bounds, figure }: SeriesClaim): SeriesClaim {
  const isLevel = kind === "figure" && figure.isAnyTime && (bounds?.above ?? bounds?.at_least);
  return title.kind === "record" && isLevel ? { kind, figure: title.figure } : title;
}

export function completeRules(
  asked: SeriesClaim,
  rules: readonly SeriesRule[],
): { title: SeriesClaim; rules: SeriesRule[] } {
  const [first] = rules;
  if (!first) return { title: asked, rules: [] };
  const title = asRuled(asked, first.claim);
  // A race's period need only be given for one of its levels.
  const { when } = title.kind === "first" ? completeClaim(first.claim, title).figure : title.figure;
  const complete = ({ claim, outcome }: SeriesRule): SeriesRule => ({
    claim: completeClaim(claim, { ...title, figure: { ...title.figure, when } }),
    outcome,
  });
  const lead = complete(first);
  // "No if it closes lower" is about the candle that the first rule names.
  const follow = (rule: SeriesRule): SeriesRule =>
    isTimed(rule.claim.figure.when) || title.kind === "first"
      ? complete(rule)
      : { ...rule, claim: completeClaim(rule.claim, { ...title, figure: lead.claim.figure }) };
  return { title, rules: [lead, ...rules.slice(1).map(follow)] };
}

/** `reversals` says of each claim whether it put the earlier figure first. */
export function agreedWorking(
  claim: SeriesClaim,
  others: readonly SeriesClaim[],
  near: number,
): Working & { reversals: (boolean | undefined)[] } {
  const { isReversed, when, operation, field } = workingOf(claim, near);
  const reversals = others.map((each) => {
    const other = workingOf(each, near);
    agreed([when, operation, field], [other.when, other.operation, other.field], "figure");
    assertSameSubject(claim.figure, each.figure);
    return other.isReversed;
  });
  return { when, operation, field, reversals: [isReversed, ...reversals] };
}

function assertSameSubject(first: Measurement, other: Measurement): void {
  agreed(first.venue, other.venue, "venue");
  agreed(first.unit, other.unit, "unit");
  agreed(first.names.flat().find(pairNamed), other.names.flat().find(pairNamed), "pair");
}

/** A rule overrides the title, but not a sentence that says which figure is meant. */
export function assertRefined(claim: SeriesClaim, detail: Measurement, near: number): void {
  const { figure, base } = claim;
  const ruled = [...figure.fields, ...(typeof base === "object" ? base.fields : [])];
  const isOther = ruled.length > 0 && !detail.fields.every((field) => ruled.includes(field));
  if (isOther || (detail.isAtEnd && figure.isAnyTime))
    unparsed("It gives another kind of figure than an earlier clause.");
  if (!isTimed(detail.when)) return;
  if (statisticOf(figure) && !figure.candleMinutes && !detail.when.to && detail.when.from.minute)
    unparsed("One moment has no highest or lowest figure.");
  const refined = { ...claim, figure: { ...figure, when: fillWhen(detail.when, figure.when) } };
  agreed(workingOf(claim, near).when, workingOf(refined, near).when, "time");
}
