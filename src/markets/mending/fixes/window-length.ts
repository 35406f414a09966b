import { DAY, HOUR, timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Fix } from "../fix.ts";

export const windowLength: Fix<Definition> = {
  code: "WINDOW_TOO_SHORT",
  propose({ market }) {
    const opens = Date.parse(market.resolution_start);
    if (Date.parse(market.resolution_end) - opens >= HOUR) return undefined;
    return {
      edit: { resolution_end: timestamp(opens + DAY) },
      reason: "A window under an hour left no time for a late source, so it is now a day.",
    };
  },
};
