import { HOUR, timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import { surelyOverAt } from "../../review/event-end.ts";
import { resolvesBeforeEvent } from "../../review/rules/resolves-before-event.ts";
import { type Fix, hasFinding } from "../fix.ts";

export const windowAfterEvent: Fix<Definition> = {
  code: resolvesBeforeEvent.code,
  propose({ market, reading, findings }) {
    if (!hasFinding({ findings }, resolvesBeforeEvent.code)) return undefined;
    const length = Date.parse(market.resolution_end) - Date.parse(market.resolution_start);
    // The question may hold several dates, and only the rule knows which of them bind.
    const edit = reading.moments
      .filter(({ sentence }) => sentence === reading.title)
      .map((moment) => surelyOverAt(moment) + HOUR)
      .sort((a, b) => a - b)
      .map((opens) => ({
        resolution_start: timestamp(opens),
        resolution_end: timestamp(opens + length),
      }))
      .find(
        (window) =>
          !resolvesBeforeEvent.check({ ...reading, definition: { ...market, ...window } }),
      );
    const reason = "Resolution opened before the event was over. The window keeps its length.";
    return edit && { edit, reason };
  },
};
