// How a contest's result becomes one of a market's outcomes.
import { compareAliases } from "../../../shared/text/names/compare.ts";
import type { Bounds, Decision } from "../plan.ts";
import { isSameLine } from "./comparison.ts";
import type { Asked } from "./contest-results.ts";
import { entrantsOf, type Sides } from "./contest-sides.ts";
import type { Bracket, Outcomes } from "./outcomes.ts";
import { unparsed } from "./unparsed.ts";

export type Rule = Asked & { outcome: string };

/** All that a market says of who is paid. */
export interface Payouts {
  title: Asked;
  rules: readonly Rule[];
  otherwise: string | undefined;
  outcomes: Outcomes;
  sides: Sides;
}

/** Each outcome that is a name, with all the names of the side that it alone stands for. */
function listedEntrants({ outcomes, sides }: Payouts): Map<string, string[]> {
  const labels = entrantsOf(outcomes);
  const found = labels.map((label) => sides.find(label));
  return new Map(
    labels.map((label, at) => {
      const isOnlyOne = found[at] && found.filter((side) => side === found[at]).length === 1;
      return [label, isOnlyOne ? sides.add(label) : [label]];
    }),
  );
}

/** Between two sides, an outcome that is neither's name is a code for the one that a rule gives it to. */
function mayStandFor(names: string[], side: string[], { all }: Sides): boolean {
  if (all.includes(names)) return names === side;
  return all.length === 2 || ["same", "short"].includes(compareAliases(side, names));
}

function drawDecision({ rules, otherwise, outcomes: { no } }: Payouts): Decision {
  if (!no || [...rules, { outcome: otherwise ?? no }].some(({ outcome }) => outcome !== no))
    unparsed("Nothing says how the result becomes one of the outcomes.");
  return { type: "names", entrants: [], otherwise: no };
}

export function decisionByName(payouts: Payouts): Decision {
  const { title, rules, otherwise, outcomes, sides } = payouts;
  if (title.isDraw) return drawDecision(payouts);
  const entrants = listedEntrants(payouts);
  const asked = title.side && outcomes.yes ? [{ ...title, outcome: outcomes.yes }] : [];
  for (const { side: name, outcome } of [...asked, ...rules]) {
    const side = sides.find(name || title.side || "") ?? unparsed("It does not say who must win.");
    const listed = entrants.get(outcome);
    if (listed && !mayStandFor(listed, side, sides))
      unparsed(`It pays "${outcome}" for another side's win.`);
    entrants.set(outcome, side);
  }
  if (entrants.size === 0 || (title.side && !outcomes.yes))
    unparsed("Nothing says how the result becomes one of the outcomes.");
  const paid = [...entrants.values()];
  if (new Set(paid).size < paid.length) unparsed("It pays two outcomes for one side's win.");
  if (sides.all.length === 2 && !paid.some((names) => sides.all.includes(names)))
    unparsed("No listed outcome is one of its sides.");
  return {
    type: "names",
    entrants: Array.from(entrants, ([outcome, names]) => ({ outcome, names })),
    otherwise: otherwise ?? (asked.length > 0 ? (outcomes.no ?? "No") : outcomes.catchAll),
  };
}

/** Scores are whole, so "above 44.5" is "45 or more". */
const inWholeScores = ({ above, at_least, below, at_most }: Bounds): Bounds => ({
  at_least: above === undefined ? at_least && Math.ceil(at_least) : Math.floor(above) + 1,
  at_most: below === undefined ? at_most && Math.floor(at_most) : Math.ceil(below) - 1,
});

/** The outcome that the title asks for, and its opposite. */
function sidesOfLine({ title, outcomes, sides }: Payouts): (string | undefined)[] {
  const entrants = entrantsOf(outcomes);
  const side = title.side ? sides.find(title.side) : undefined;
  const own = side && entrants.find((label) => sides.find(label) === side);
  const rival = own && entrants.length === 2 ? entrants.find((label) => label !== own) : undefined;
  return [
    outcomes.named("over") ?? own ?? outcomes.yes,
    outcomes.named("under") ?? outcomes.no ?? rival,
  ];
}

function withTitle(
  brackets: Bracket[],
  { bounds, line }: Asked,
  outcome: string | undefined,
): Bracket[] {
  const asked = bounds ?? (line === undefined ? undefined : { above: line });
  if (!asked || !outcome) return brackets;
  const ruled = brackets.find((bracket) => bracket.outcome === outcome);
  if (ruled && !isSameLine(inWholeScores(asked), inWholeScores(ruled), 0))
    unparsed("The title and the rules give different thresholds.");
  return ruled ? brackets : [...brackets, { ...asked, outcome }];
}

export function decisionByNumber(payouts: Payouts, pushes: readonly Bracket[]): Decision {
  const { title, rules, otherwise, outcomes } = payouts;
  if (outcomes.labels.length === 0)
    return (title.bounds ?? title.line) === undefined && rules.length === 0
      ? { type: "number" }
      : unparsed("It asks for a yes or no, but the answer must be a number.");
  const ruled = rules.map(({ bounds, outcome }) => ({
    ...(bounds ?? unparsed("It compares the score with nothing.")),
    outcome,
  }));
  const [wanted, opposite] = sidesOfLine(payouts);
  const brackets = [...withTitle(ruled, title, wanted), ...pushes];
  // On the line itself it is a push, which only the market can decide.
  const isRuled = brackets.some(({ outcome }) => outcome === opposite);
  const isTwoWay = title.line !== undefined || (isRuled && title.operation?.type !== "margin");
  if (isTwoWay && opposite && !otherwise) {
    const rest = isRuled ? [] : [{ below: title.line, outcome: opposite }];
    return { type: "brackets", brackets: [...brackets, ...rest] };
  }
  const listed = brackets.length === 0 ? outcomes.brackets()?.brackets : brackets;
  const rest = otherwise ?? opposite ?? outcomes.catchAll;
  if (!listed || listed.every(({ outcome }) => outcome === rest))
    unparsed("Nothing says how the score becomes one of the outcomes.");
  return { type: "brackets", brackets: listed, otherwise: rest };
}
