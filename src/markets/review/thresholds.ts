import type { Quantity } from "../../shared/text/quantities.ts";
import { textAfter, textBefore } from "../../shared/text/strings.ts";
import type { Sentence } from "./sentence.ts";

const UPWARD =
  /(?:above|over|exceed(?:s|ing)?|(?:more|greater|higher) than|at least|surpass(?:es)?|[>≥]=?)(?: or equal to)? ?#|#(?:\+|(?: \w{2,12})? or (?:more|higher|above|greater))/i;
const DOWNWARD =
  /(?:below|under|(?:less|fewer|lower) than|at most|[<≤]=?)(?: or equal to)? ?#|#(?: \w{2,12})? or (?:less|fewer|lower|below)/i;
const TARGET =
  /\b(?:reach(?:es)?|hits?|pass(?:es)?|wins?|sells?|scores?|to|by|tops?) #|# (?:[a-z]{3,14}s|people|staff|children)\b/i;

function directionOf(context: string): Threshold["direction"] | undefined {
  if (/(?:\bno|\bnot|n't|\bnever)\b[^#]{0,30}#/i.test(context)) return "at";
  if (UPWARD.test(context)) return "up";
  if (DOWNWARD.test(context)) return "down";
  return TARGET.test(context) ? "at" : undefined;
}

/** A number that a sentence sets as a bar. */
export interface Threshold extends Quantity {
  direction: "up" | "down" | "at";
  isStrict: boolean;
}

const STRICT = /(?:above|over|exceed(?:s|ing)?|than|below|under|surpass(?:es)?|[<>]) ?#/i;

export function thresholdsIn({ text, quantities }: Sentence): Threshold[] {
  return quantities.flatMap((quantity) => {
    const context = `${textBefore(text, quantity, 30)}#${textAfter(text, quantity, 24)}`;
    const direction = directionOf(context) ?? (quantity.unit === null ? undefined : "at");
    return direction ? { ...quantity, direction, isStrict: STRICT.test(context) } : [];
  });
}

/** "10 or more" is also written "more than 9" or "over 9.5", and "above $150k" as "150,000.01". */
export function isSameLine(a: Threshold, b: Threshold): boolean {
  const gap = Math.abs(Math.abs(a.value) - Math.abs(b.value));
  const nextStep = a.unit === null && b.unit === null ? 1 : Math.min(a.step, b.step) * 1.001;
  const isHalfLine = nextStep === 1 && gap === 0.5 && Math.min(a.value, b.value) % 1 === 0.5;
  return (
    isHalfLine || gap <= Math.abs(a.value) * 1e-3 || (a.isStrict !== b.isStrict && gap <= nextStep)
  );
}
