// From a checked reply to a reading.
import Big from "big.js";
import { DAY } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import { decideEarly } from "../../plans/evaluate/decide.ts";
import { evaluate } from "../../plans/evaluate/evaluate.ts";
import { type Ground, isGap, type Working } from "../../plans/evaluate/evaluation.ts";
import type { Plan } from "../../plans/plan.ts";
import { extractionOf, reasonOf } from "../explain.ts";
import type { Extraction } from "../extraction.ts";
import { checkAgainstExactReading } from "./checks/exact-reading.ts";
import type { Excerpt } from "./excerpt.ts";
import type { Quote } from "./quote.ts";
import type { Inputs } from "./reader.ts";
import type { NamedOutcome } from "./readers/outcome.ts";
import { reject } from "./rejection.ts";

export interface Claim {
  extraction: Extraction;
  /** Set if it stands only once a second reading of these quotes agrees. */
  unconfirmed?: readonly Quote[];
}

/** A figure that is only waiting for its day to end everywhere waits no longer than this. */
const LONGEST_WAIT = 2 * DAY;

export const noAnswer = (reason: string): Extraction => ({
  method: "model",
  status: "no_answer",
  reason,
});

/** Whether a high or a low that was picked from several figures could be outdone by one in a gap. */
function needsEveryFigure({ operation, decision }: Plan, working: Working): boolean {
  const { figure, count, isEarly } = working;
  if (!["max", "min", "record", "first"].includes(operation.type)) return false;
  const isStated = count === 1;
  if (isEarly || isStated) return false;
  const direction = operation.type === "min" ? -1 : 1;
  return (
    !figure || operation.type === "first" || !decideEarly(decision, new Big(figure), direction, {})
  );
}

export function claimFromInputs(
  { facts, quotes, restsOnWording }: Inputs,
  excerpt: Excerpt,
  definition: Definition,
  plan: Plan,
  now: number,
): Claim {
  const evaluation = evaluate(plan, facts, now);
  if (isGap(evaluation)) {
    // A reading whose method is "model" is kept for as long as its source is unchanged.
    const method = isGap(evaluate(plan, facts, now + LONGEST_WAIT)) ? "model" : "built_in";
    return { extraction: { ...noAnswer(reasonOf(evaluation)), method } };
  }
  if (excerpt.hasGaps && needsEveryFigure(plan, evaluation.working))
    reject("The model was shown only part of the source, so it may have missed a figure.");
  const grounds = [
    ...evaluation.grounds,
    ...quotes.map(({ citation }): Ground => ({ method: "statement", evidence: citation })),
  ];
  const cited = new Set(grounds.map(({ evidence }) => String(evidence)));
  const citations = Array.from(cited, (quote) => ({ quote }));
  const extraction = {
    ...extractionOf({ ...evaluation, grounds }, plan, () => citations),
    method: "model",
  };
  checkAgainstExactReading(extraction, quotes, excerpt, definition, plan, now);
  return { extraction, unconfirmed: restsOnWording ? quotes : undefined };
}

export function claimFromOutcome(
  { value, quote }: NamedOutcome,
  excerpt: Excerpt,
  definition: Definition,
  now: number,
): Claim {
  const extraction: Extraction = {
    method: "model",
    status: "answer",
    value,
    quote: quote.citation,
    citations: [{ quote: quote.citation }],
    working: `A model read the source as ${JSON.stringify(value)}, and a second reading of the quote alone agreed.`,
  };
  checkAgainstExactReading(extraction, [quote], excerpt, definition, null, now);
  return { extraction, unconfirmed: [quote] };
}
