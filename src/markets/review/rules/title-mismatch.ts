import { otherEvent, otherWayRound, termMissingFromTitle } from "../mismatches/event.ts";
import { otherLevel, otherLine } from "../mismatches/line.ts";
import { otherObject, otherPlace, otherSubject } from "../mismatches/name.ts";
import { otherThreshold } from "../mismatches/threshold.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";

const otherClaim = (reading: ParsedListing): Flaw | undefined =>
  otherThreshold(reading) ??
  otherSubject(reading) ??
  otherPlace(reading) ??
  otherWayRound(reading) ??
  otherObject(reading) ??
  otherEvent(reading) ??
  termMissingFromTitle(reading);

export const titleMismatch: Rule = {
  code: "TITLE_MISMATCH",
  rubric: "atomic_claims",
  summary: "The rules test another threshold, subject or event than the title asks about.",
  check: (reading) =>
    (reading.kind === "binary" ? otherClaim(reading) : undefined) ??
    (reading.outcomes.length > 2 ? undefined : (otherLine(reading) ?? otherLevel(reading))),
};
