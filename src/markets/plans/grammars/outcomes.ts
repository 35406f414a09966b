import type { Clause } from "../../../shared/text/clause.ts";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { parseRange } from "../../../shared/text/ranges.ts";
import { inDigits } from "../../../shared/text/spelled-numbers.ts";
import { fold } from "../../../shared/text/strings.ts";
import { isCatchAll } from "../../definition/outcomes.ts";
import type { Bounds, Edge } from "../plan.ts";
import { unitOfQuantity } from "./comparison.ts";
import { unparsed } from "./unparsed.ts";

export type Bracket = Bounds & { outcome: string };
export type Payout = Pick<Edge, "gives" | "outcome">;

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
    const outcome = this.named(keyOf(words.text));
    if (outcome) return { gives: "outcome", outcome };
    if (/^50\D{1,3}50$/.test(words.text)) return { gives: "split" };
    if (words.has("^ (void | n/a | invalid | annulled | ambiguous) $")) return { gives: "void" };
    return unparsed(`"${words.text}" is not a listed outcome.`);
  }

  /** Undefined unless every outcome but a catch-all is a range of numbers. */
  brackets(): { brackets: Bracket[]; unit?: string } | undefined {
    const brackets: Bracket[] = [];
    const units = new Set<string | undefined>();
    for (const outcome of this.labels.filter((label) => !isCatchAll(label))) {
      const range = parseRange(inDigits(outcome));
      // "25 bps cut" is no range from 25 to 25.
      if (
        !range ||
        /\b(?:cut|hike|increase|decrease|rise|fall|drop|up|down|loss|gain)s?$/i.test(
          outcome.replace(/(?:and|or) up$/i, ""),
        )
      )
        return undefined;
      const { low, high } = range;
      brackets.push({
        outcome,
        ...(low.value > -Infinity && { [low.inclusive ? "at_least" : "above"]: low.value }),
        ...(high.value < Infinity && { [high.inclusive ? "at_most" : "below"]: high.value }),
      });
      for (const quantity of findQuantities(outcome)) units.add(unitOfQuantity(quantity));
    }
    units.delete(undefined);
    return brackets.length > 0 && units.size <= 1 ? { brackets, unit: [...units][0] } : undefined;
  }
}

/** Gives each shared boundary to one of its two brackets. */
export function withBoundariesTo(
  side: "higher" | "lower",
  brackets: readonly Bracket[],
): Bracket[] {
  return brackets.map(({ at_least, at_most, ...rest }) => {
    const yieldsTop =
      side === "higher" &&
      brackets.some((other) => other.at_least === at_most && other.outcome !== rest.outcome);
    const yieldsFoot =
      side === "lower" &&
      brackets.some((other) => other.at_most === at_least && other.outcome !== rest.outcome);
    return {
      ...rest,
      ...(at_least !== undefined && { [yieldsFoot ? "above" : "at_least"]: at_least }),
      ...(at_most !== undefined && { [yieldsTop ? "below" : "at_most"]: at_most }),
    };
  });
}
