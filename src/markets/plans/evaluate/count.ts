// How many things happened in a period, from a list of them.
import Big from "big.js";
import { contains, intersects, type Period } from "../../../shared/calendar.ts";
import type { EventList } from "../../formats/facts.ts";
import type { Bounds, SeriesPlan } from "../plan.ts";
import { onClockOf, type TimeSpan, wallPeriodOf } from "../span.ts";
import { liesIn, placeOf, sharesClock, WIDEST_OFFSET } from "./clock.ts";
import { decideEarly, decideNumber, isWithin } from "./decide.ts";
import { type Evaluation, type Gap, gap, isGap, restingOn } from "./evaluation.ts";
import { Subject } from "./subject.ts";

type Events = EventList["events"];

/** The events of the period, so long as each is surely inside it and surely the asked subject's. */
function eventsIn(plan: SeriesPlan, span: TimeSpan, window: Period, list: EventList): Events | Gap {
  const subject = new Subject(plan);
  const match = subject.match(list);
  if (!match) return gap("other_subject");
  const { terms } = plan.measure;
  const stated = [...list.terms, ...match.labelled, ...match.headed];
  const isAsked =
    terms.every((term) => stated.includes(term)) &&
    list.terms.every((term) => terms.includes(term));
  if (!isAsked) return gap("other_measure");
  const events = list.events.filter(
    ({ period }) => liesIn(window, period) || intersects(window, period),
  );
  const isPlaced = ({ period }: Events[number]): boolean =>
    liesIn(window, period) && sharesClock(period, list.zone, span, wallPeriodOf(span));
  if (!events.every(isPlaced)) return gap("too_little_detail");
  const isOwn = ({ labels = [] }: Events[number]): boolean =>
    subject.match({ ...list, labels: [...list.labels, ...labels] }) !== undefined;
  return events.every(isOwn) ? events : gap("unknown_name");
}

function leavesNoneOut({ complete, floor }: EventList, window: Period, size: Bounds = {}): boolean {
  const least = size.above ?? size.at_least ?? Number.NEGATIVE_INFINITY;
  return complete !== undefined && contains(complete, window) && least >= (floor ?? least);
}

export function evaluateCount(
  plan: SeriesPlan,
  size: Bounds | undefined,
  list: EventList,
  now: number,
): Evaluation {
  const span = plan.when;
  if (!span) return gap("other_time");
  const window = onClockOf(list.zone, span);
  const events = eventsIn(plan, span, window, list);
  if (isGap(events)) return events;
  if (size && events.some((event) => event.size === undefined)) return gap("too_little_detail");
  const counted = events.filter((event) => !size || isWithin(new Big(event.size ?? 0), size));
  const sure = counted.filter(({ status }) => status === "final");
  // A count of none rests on the list itself.
  const grounds = (sure.length > 0 ? sure : list.events.slice(0, 1)).map(({ evidence }) => ({
    method: list.method,
    page: list.page,
    evidence,
  }));
  const end = placeOf(window, list.zone, span).end + (span.zone ? 0 : WIDEST_OFFSET);
  const isWhole = leavesNoneOut(list, window, size) && end <= now;
  const count = new Big(sure.length);
  if (isWhole && sure.length === counted.length)
    return restingOn(decideNumber(plan.decision, count), grounds);
  const early = plan.waits_for_end ? undefined : decideEarly(plan.decision, count, 1, {});
  return early ? restingOn(early, grounds) : gap(isWhole ? "not_final" : "not_covered");
}
