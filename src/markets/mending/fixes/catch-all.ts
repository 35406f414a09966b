import { noCatchAll } from "../../review/rules/no-catch-all.ts";
import { hasFinding } from "../fix.ts";
import type { OutcomeFix } from "../outcome-fix.ts";

export const catchAll: OutcomeFix = {
  code: noCatchAll.code,
  propose: (draft) =>
    hasFinding(draft, noCatchAll.code)
      ? {
          outcomes: [...draft.reading.outcomes, "Other"],
          reason: 'An answer that is not listed had no outcome, and now has "Other".',
        }
      : undefined,
};
