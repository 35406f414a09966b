import { contains, DAY, type Period } from "../../../shared/calendar.ts";
import { endOfWhen, fillWhen, isDated, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

function daysOf({ from, to }: When, near: number): Period {
  const first = { date: from.date ?? to?.date };
  return {
    start: endOfWhen({ from: {}, to: first, deadline: "before", zones: [] }, near),
    end: endOfWhen({ from: { date: to?.date ?? from.date }, zones: [] }, near),
  };
}

/** Joins what two clauses say of when a contest is. The narrower stands, and must lie in the wider. */
export function mergeDays(known: When, added: When, near: number): When {
  if (!isDated(known) || !isDated(added)) return fillWhen(added, known);
  const [before, now] = [daysOf(known, near), daysOf(added, near)];
  // A title may date an evening game by UTC.
  const isEveOf =
    added.from.minute !== undefined && before.start === now.end && before.end === now.end + DAY;
  if (contains(before, now) || isEveOf) return fillWhen(added, known);
  return contains(now, before)
    ? fillWhen(known, added)
    : unparsed("It gives another date than an earlier clause.");
}
