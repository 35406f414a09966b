import { DAY, MINUTE, type Period, SECOND } from "../../shared/calendar.ts";
import type { Definition } from "../definition/definition.ts";

const LONGEST_READING = 366 * DAY;
const LAST_CALL = 20 * SECOND;

/** When a market is read: its window from the time that it was scheduled, for a year at most. */
export function readingPeriod(
  { resolution_start, resolution_end }: Pick<Definition, "resolution_start" | "resolution_end">,
  scheduledAt: number,
): Period {
  const start = Math.max(Date.parse(resolution_start), scheduledAt);
  return { start, end: Math.min(Date.parse(resolution_end), start + LONGEST_READING) };
}

/**
 * When to look again after an attempt at `now`. Each pause is half the time waited so far, which
 * bounds the attempts at 40. One comes just before the end; the time after that is the end itself.
 * Until a plan's answer is `due`, a pause is a day at most, and the count then starts afresh.
 */
export function nextAttempt({ start, end }: Period, now: number, due = start): number {
  const tenth = Math.max(SECOND, (end - start) / 10);
  const lastCall = Math.ceil(end - Math.min(LAST_CALL, tenth));
  if (now >= lastCall) return end;
  const waited = now - (now < due ? start : Math.max(start, due));
  const next = now + Math.max(Math.min(MINUTE, tenth), waited / 2);
  return Math.min(lastCall, Math.ceil(now < due ? Math.min(next, now + DAY, due) : next));
}
