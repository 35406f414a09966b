// Few sources flag a period that is not over, so the clock has to.
import type { Period } from "../../../shared/calendar.ts";
import { instantIn } from "../../../shared/text/times.ts";
import type { Series, Status } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";
import { zoneOf } from "../span.ts";
import { WIDEST_OFFSET } from "./clock.ts";
import { isOfOneEvent, isPrice } from "./measure.ts";

/** `period` is on the series' own clock. */
export function statusByClock(
  plan: SeriesPlan | undefined,
  series: Series,
  period: Period,
  now: number,
): Status {
  if (period.start - WIDEST_OFFSET > now) return "forecast";
  // These tell for themselves when a session or an event is over.
  if (series.skipsClosedDays || series.method === "statement" || (plan && isOfOneEvent(plan)))
    return "final";
  const zone = series.zone ?? (plan?.when?.zone ? zoneOf(plan.when.zone) : undefined);
  const end = instantIn(zone ?? 0, period.end);
  // Exchanges close before UTC's midnight, but a local day may end long after it.
  const lag = zone !== undefined || !plan || isPrice(plan) ? 0 : WIDEST_OFFSET;
  return end + lag <= now && end <= (series.asOf ?? end) ? "final" : "live";
}
