// How a figure becomes one of the outcomes: by the rules, else by the title, else by the outcomes' own ranges.
import { TERM } from "../../../shared/text/measures.ts";
import { outcomesAt } from "../brackets.ts";
import type { Bounds, Decision } from "../plan.ts";
import { isSameLine, levelsIn, negated } from "./comparison.ts";
import { type Bracket, type Outcomes, withBoundariesTo } from "./outcomes.ts";
import type { SeriesClaim } from "./series-claim.ts";
import type { SeriesRule } from "./series-rules.ts";
import type { Provisions } from "./series-statements.ts";
import { unparsed } from "./unparsed.ts";

interface Market {
  title: SeriesClaim;
  rules: readonly SeriesRule[];
  /** For each rule, or else for the title: whether it put the earlier figure first. */
  reversals: readonly (boolean | undefined)[];
  provisions: Provisions;
  outcomes: Outcomes;
  otherwise: string | undefined;
}

const CENT = 0.01;
const DISAGREEMENT = "The title and the rules give different thresholds.";

const oriented = (bounds: Bounds = {}, isReversed = false): Bounds =>
  isReversed ? negated(bounds) : bounds;

function assertTitleLevels({ title, outcomes }: Market, ruled: readonly Bracket[]): void {
  const { bounds, levels, isApproached, figure } = title;
  if (levels && !ruled.flatMap(levelsIn).every((level) => levels.includes(level)))
    unparsed(DISAGREEMENT);
  if (!bounds) return;
  const [level = 0] = levelsIn(bounds);
  const tick = figure.isCount ? 1 : Math.min(CENT, Math.abs(level) * CENT);
  // "Hit $80" leaves it to the rules to say from which side.
  const readings = isApproached ? [bounds, { at_most: level }] : [bounds];
  const isAsked = (bracket: Bracket): boolean =>
    bracket.outcome !== outcomes.yes || readings.some((each) => isSameLine(each, bracket, tick));
  if (!ruled.every(isAsked)) unparsed(DISAGREEMENT);
}

/** A title that is one bracket of a ladder shares its ends with neighbours that are not listed. */
function askedBounds({ title, provisions, reversals }: Market): Bounds {
  const { boundary, decimals } = provisions;
  const bounds = oriented(title.bounds, reversals[0]);
  if (title.isBareLevel && decimals === undefined)
    unparsed("It does not say how near to the level the figure must be.");
  if (!boundary) return bounds;
  const [foot, top] = [bounds.above ?? bounds.at_least, bounds.below ?? bounds.at_most];
  // Steps such as 1.10-1.14 and 1.15-1.19 share no value, and only a price is sure to have none.
  if (foot === top || !title.figure.terms.every((term) => term === TERM.price))
    unparsed("It does not show where the next bracket starts.");
  return boundary === "higher" ? { at_least: foot, below: top } : { above: foot, at_most: top };
}

function directionsOf({ title, outcomes, otherwise }: Market): Bracket[] {
  const [up, down] = [outcomes.named("up", "higher"), outcomes.named("down", "lower")];
  if (title.kind !== "change" || !up || !down) return [];
  const directions = [
    { above: 0, outcome: up },
    { below: 0, outcome: down },
  ];
  return directions.filter(({ outcome }) => outcome !== otherwise);
}

function listedDecision({ title, outcomes, provisions, otherwise }: Market): Decision {
  const listed = title.bounds ? undefined : outcomes.brackets();
  if (!listed || (listed.isSigned && title.kind !== "change"))
    unparsed("Nothing says how the figure becomes one of the outcomes.");
  const { boundary } = provisions;
  return {
    type: "brackets",
    brackets: boundary ? withBoundariesTo(boundary, listed.brackets) : listed.brackets,
    otherwise: otherwise ?? outcomes.catchAll,
  };
}

/** A rule that takes back part of another is a further condition. */
function assertApart(brackets: Bracket[]): void {
  const levels = brackets.flatMap(levelsIn).sort((a, b) => a - b);
  const samples = levels.flatMap((level, at) => [
    level - 1,
    level,
    (level + (levels[at + 1] ?? level + 1)) / 2,
  ]);
  if (samples.some((value) => outcomesAt(value, { type: "brackets", brackets }).length > 1))
    unparsed("Two of its rules give different outcomes for one figure.");
}

export function decisionOf(market: Market): Decision {
  const { title, rules, reversals, outcomes, otherwise } = market;
  const { yes, no = "No", labels } = outcomes;
  if (labels.length === 0)
    return title.bounds || rules.length > 0
      ? unparsed("It asks for a yes or no, but the answer must be a number.")
      : { type: "number" };
  const ruled = rules.map(({ claim, outcome }, at) => ({
    ...oriented(claim.bounds, reversals[at]),
    outcome,
  }));
  assertTitleLevels(market, ruled);
  const isUnruled = (outcome: string): boolean => ruled.every((each) => each.outcome !== outcome);
  const asked = title.bounds && yes && isUnruled(yes) && { ...askedBounds(market), outcome: yes };
  const implied = asked ? [asked] : directionsOf(market);
  const brackets = [...ruled, ...implied.filter(({ outcome }) => isUnruled(outcome))];
  if (brackets.length === 0) return listedDecision(market);
  assertApart(brackets);
  const isYesNo = labels.length <= 2 && brackets.some(({ outcome }) => outcome === yes);
  return { type: "brackets", brackets, otherwise: otherwise ?? (isYesNo ? no : undefined) };
}
