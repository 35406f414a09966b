import { admit, type Caller, isAnonymous } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { timestamp } from "../../../shared/calendar.ts";
import type { Definition } from "../../definition/definition.ts";
import { findMarket } from "../../definition/store/markets.ts";
import { unknownMarket } from "../../rating/service/browse-ratings.ts";
import { assertFetchable } from "../../rating/service/rate-market.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import { type Resolution, undecided, withCitations } from "../resolution.ts";
import { readingPeriod } from "../schedule.ts";
import { nextAttemptAt } from "../store/resolutions.ts";

export async function getResolution({ db }: Context, id: string): Promise<Resolution> {
  const [market, next] = await Promise.all([findMarket(db, id), nextAttemptAt(db, id)]);
  if (!market) throw unknownMarket();
  const { definition, resolution } = market;
  if (!resolution)
    return undecided(
      "not_scheduled",
      "The market had no passing rating before its window ended, or has none yet.",
    );
  const { status, verdict, attempts, scheduled_at, closed_at } = resolution;
  const { end } = readingPeriod(definition, scheduled_at);
  return {
    ...undecided(status),
    ...verdict,
    readings: verdict?.readings.map(withCitations) ?? [],
    attempts,
    next_attempt_at: next && next < end && !closed_at ? timestamp(next) : undefined,
    deadline: timestamp(end),
    closed_at: closed_at ? timestamp(closed_at) : undefined,
  };
}

/** What the resolver would read now. It ignores the window, and stores and credits nothing. */
export async function previewResolution(
  context: Context,
  caller: Caller,
  definition: Definition,
): Promise<Resolution> {
  assertFetchable(definition, sourcePolicyOf(context));
  await admit(context, caller);
  // Loaded here, so that looking up a stored resolution does not pay for them.
  const [{ planMarket }, { readMarket }] = await Promise.all([
    import("../../plans/planning.ts"),
    import("./read-market.ts"),
  ]);
  const priority = isAnonymous(caller) ? "anonymous" : "keyed";
  return readMarket(context, definition, planMarket(definition), priority);
}
