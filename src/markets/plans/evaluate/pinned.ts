import type Big from "big.js";
import { DAY, intersects } from "../../../shared/calendar.ts";
import type { PinnedFact } from "../../formats/fact-at.ts";
import type { Plan } from "../plan.ts";
import { onClockOf } from "../span.ts";
import { isWholeDays } from "./clock.ts";
import { type Gap, gap } from "./evaluation.ts";
import { statusByClock } from "./finality.ts";
import { amountOf, isPrice } from "./measure.ts";
import { rounded } from "./value.ts";

/** A pinned number in the plan's unit, unless what the formats know of it rules it out. */
export function pinnedFigure(
  plan: Plan | null,
  { status, figure }: PinnedFact,
  written: Big | undefined,
  now: number,
): { status: "checked"; figure?: Big } | Gap {
  if (status !== "final") return gap("not_final", { found: status });
  const asked = plan?.family === "series" ? plan : undefined;
  // A feed that does not know a symbol often prices it at zero.
  if (asked?.operation.type === "value" && isPrice(asked) && written?.eq(0))
    return gap("missing_value");
  if (!figure || !written) return { status: "checked", figure: written };
  const { series, point, period } = figure;
  // Feeds mark a missing figure with a zero or a negative number.
  if (point.value === undefined && written.lte(0)) return gap("missing_value");
  const byClock = period ? statusByClock(asked, series, period, now) : "final";
  if (byClock !== "final") return gap("not_final", { found: byClock });
  if (!asked) return { status: "checked", figure: written };
  // The path's author may know better which of two days a time belongs to, but no more than that.
  const window = asked.when && onClockOf(series.zone, asked.when);
  if (window && period) {
    const slack = isWholeDays(window) && isWholeDays(period) ? 0 : DAY;
    if (!intersects({ start: window.start - slack, end: window.end + slack }, period))
      return gap("other_time");
  }
  const hasUnit = (point.unit ?? series.unit) !== undefined;
  const amount = hasUnit
    ? amountOf(asked, series, { ...point, value: point.value ?? written.toFixed() })?.value
    : written;
  return amount ? { status: "checked", figure: rounded(asked, amount) } : gap("other_unit");
}
