import { isoDay } from "../../shared/calendar.ts";
import type { Context } from "../context.ts";
import { spendCalls } from "./store/usage.ts";

/** How much of the day's budget may be gone before each kind of work stops using the model. */
const CEILINGS = { anonymous: 0.5, anonymousResolution: 0.7, keyed: 0.8, keyedResolution: 1 };

export type Priority = keyof typeof CEILINGS;

export function reserveModelCalls(
  { db, settings }: Context,
  priority: Priority,
  calls: number,
): Promise<boolean> {
  return spendCalls(
    db,
    isoDay(Date.now()),
    calls,
    Math.floor(settings.MODEL_DAILY_CALLS * CEILINGS[priority]),
  );
}
