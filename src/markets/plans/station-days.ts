import type { Period } from "../../shared/calendar.ts";
import { identitiesOf } from "../../shared/text/names/compare.ts";
import { STATIONS, type Station } from "../../shared/text/names/stations.ts";
import type { Plan } from "./plan.ts";
import { wallPeriodOf } from "./span.ts";

interface StationDays {
  station: Station;
  /** On the station's own clock. */
  days: Period;
  unit?: string;
  /** In lower case. */
  venue?: string;
}

/** What a plan for one known station's temperature asks for. */
export function stationDaysOf(plan: Plan): StationDays | undefined {
  if (plan.family !== "series" || !plan.when || plan.measure.terms.join() !== "temperature")
    return undefined;
  const known = plan.subject.names.flat().flatMap((name) => identitiesOf(name));
  const [station, other] = STATIONS.filter(({ code }) => known.includes(`station:${code}`));
  if (!station || other || (plan.when.zone ?? station.zone) !== station.zone) return undefined;
  const venue = plan.subject.venue?.toLowerCase();
  return { station, days: wallPeriodOf(plan.when), unit: plan.measure.unit, venue };
}
