import type { Clause } from "../../../shared/text/clause.ts";
import { isSameOrMisspelt } from "../../../shared/text/names/compare.ts";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { parseRange } from "../../../shared/text/ranges.ts";
import { inDigits } from "../../../shared/text/spelled-numbers.ts";
import { fold } from "../../../shared/text/strings.ts";
import { isCatchAll } from "../../definition/outcomes.ts";
import type { Bounds, Edge } from "../plan.ts";
import { negated, unitOfQuantity } from "./comparison.ts";
import { unparsed } from "./unparsed.ts";

export type Bracket = Bounds & { outcome: string };
export type Payout = Pick<Edge, "gives" | "outcome">;

interface Ladder {
  brackets: Bracket[];
  unit?: string;
  /** Its outcomes are moves up and down, so it is a ladder of changes. */
  isSigned: boolean;
}

const MOVE =
  /\b(?:(?<falls>cut|decrease|fall|drop|down|loss)|hike|raise|increase|rise|(?<!(?:and|or) )up|gain)(?:e?s)?\b(?: (?:by|of)\b)?/i;
const NO_MOVE = /^(?:no change|unchanged|hold|flat)$/i;

const keyOf = (label: string): string => fold(label).replace(/[^\p{L}\d+<>]/gu, "");

/** A market's listed outcomes, by the part that each plays. */
export class Outcomes {
  readonly labels: readonly string[];

  constructor(labels: readonly string[]) {
    this.labels = labels;
  }

  /** The one that is any of some words. */
  named(...words: string[]): string | undefined {
    return this.labels.find((label) => words.includes(keyOf(label)));
  }

  get yes(): string | undefined {
    return this.named("yes", "true");
  }

  get no(): string | undefined {
    return this.named("no", "false");
  }

  get catchAll(): string | undefined {
    return this.labels.find(isCatchAll);
  }

  /** What a rule says that the market resolves to. */
  payoutOf(words: Clause): Payout {
    return this.payoutNamed(words) ?? unparsed(`"${words.text}" is not a listed outcome.`);
  }

  payoutNamed(words: Clause): Payout | undefined {
    const outcome = this.named(keyOf(words.text));
    if (outcome) return { gives: "outcome", outcome };
    if (/^50\D{1,3}50$/.test(words.text)) return { gives: "split" };
    if (words.has("^ (void | n/a | invalid | annulled | ambiguous) $")) return { gives: "void" };
    const [meant, rival] = this.labels.filter(
      (label) => !/\d/.test(label) && isSameOrMisspelt(label, words.text),
    );
    return meant && !rival ? { gives: "outcome", outcome: meant } : undefined;
  }

  /** Undefined unless every outcome but a catch-all is a range of numbers. */
  brackets(): Ladder | undefined {
    const labels = this.labels.filter((label) => !isCatchAll(label) || NO_MOVE.test(label));
    const isSigned = labels.some((label) => MOVE.test(label) && /\d/.test(label));
    const brackets = labels.flatMap((outcome) => {
      const bounds = isSigned ? moveOf(outcome) : rangeOf(outcome);
      return bounds ? { outcome, ...bounds } : [];
    });
    const units = new Set(
      labels
        .flatMap((label) => findQuantities(label))
        .flatMap((each) => unitOfQuantity(each) ?? []),
    );
    const isWhole = brackets.length > 0 && brackets.length === labels.length && units.size <= 1;
    return isWhole ? { brackets, unit: [...units][0], isSigned } : undefined;
  }
}

function rangeOf(label: string): Bounds | undefined {
  const { low, high } = parseRange(inDigits(label)) ?? {};
  if (!low || !high) return undefined;
  return {
    ...(low.value > -Infinity && { [low.inclusive ? "at_least" : "above"]: low.value }),
    ...(high.value < Infinity && { [high.inclusive ? "at_most" : "below"]: high.value }),
  };
}

/** "25 bps cut" is a change of -25. */
function moveOf(label: string): Bounds | undefined {
  if (NO_MOVE.test(label)) return { at_least: 0, at_most: 0 };
  const move = MOVE.exec(label);
  const amount = label.replace(MOVE, "").trim();
  const size = amount ? rangeOf(amount) : {};
  if (!move || !size) return undefined;
  const bounds = (size.above ?? size.at_least) === undefined ? { ...size, above: 0 } : size;
  return move.groups?.falls ? negated(bounds) : bounds;
}

/** Gives each value at which two brackets meet to one of them. */
export function withBoundariesTo(
  side: "higher" | "lower",
  brackets: readonly Bracket[],
): Bracket[] {
  return brackets.map(({ outcome, ...own }) => {
    const others = brackets.filter((other) => other.outcome !== outcome);
    const [foot, top] = [own.above ?? own.at_least, own.below ?? own.at_most];
    const sharesFoot = others.some((other) => (other.below ?? other.at_most) === foot);
    const sharesTop = others.some((other) => (other.above ?? other.at_least) === top);
    const hasFoot = sharesFoot ? side === "higher" : own.above === undefined;
    const hasTop = sharesTop ? side === "lower" : own.below === undefined;
    return { outcome, [hasFoot ? "at_least" : "above"]: foot, [hasTop ? "at_most" : "below"]: top };
  });
}
