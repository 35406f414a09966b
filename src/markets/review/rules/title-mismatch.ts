import { otherEvent, otherWayRound, termMissingFromTitle } from "../mismatches/event.ts";
import { otherObject, otherPlace, otherSubject } from "../mismatches/name.ts";
import { otherThreshold } from "../mismatches/threshold.ts";
import type { Rule } from "../rule.ts";

export const titleMismatch: Rule = {
  code: "TITLE_MISMATCH",
  rubric: "atomic_claims",
  summary: "The rules test another threshold, subject or event than the title asks about.",
  check: (reading) =>
    reading.kind === "binary"
      ? (otherThreshold(reading) ??
        otherSubject(reading) ??
        otherPlace(reading) ??
        otherWayRound(reading) ??
        otherObject(reading) ??
        otherEvent(reading) ??
        termMissingFromTitle(reading))
      : undefined,
};
