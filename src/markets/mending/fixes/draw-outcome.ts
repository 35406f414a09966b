import { isHeadToHead } from "../../review/contest.ts";
import { tieUnhandled } from "../../review/rules/tie-unhandled.ts";
import { hasFinding } from "../fix.ts";
import type { OutcomeFix } from "../outcome-fix.ts";

export const drawOutcome: OutcomeFix = {
  code: tieUnhandled.code,
  propose({ reading, findings }) {
    const canEndLevel = hasFinding({ findings }, tieUnhandled.code);
    if (!canEndLevel || reading.kind !== "choice" || !isHeadToHead(reading)) return undefined;
    return {
      outcomes: [...reading.outcomes, "Draw"],
      reason: 'The two sides can finish level, which now has the outcome "Draw".',
    };
  },
};
