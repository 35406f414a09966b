// What became of the contest: played, put off or called off.
import { DAY, intersects } from "../../../shared/calendar.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";
import { instantsOf, wallPeriodOf, wallTimeOf } from "../span.ts";
import { isWholeDays, lengthOf, WIDEST_OFFSET } from "./clock.ts";
import { decideEdge, unanimous } from "./decide.ts";
import { type Evaluation, gap, isGap, restingOn } from "./evaluation.ts";
import { findResults, sidesIn, withOpponentNamed } from "./fixture.ts";
import { decideResult } from "./result.ts";
import { isRankedAsAsked } from "./standing.ts";

function evaluatePlayed(plan: ContestPlan, result: Result): Evaluation {
  if (result.status === "cancelled") return restingOn(decideEdge(plan, "cancelled"), [result]);
  if (result.status !== "final") return gap("not_final", { found: result.status });
  const limit = plan.edges.find((edge) => edge.case === "suspended")?.beyond;
  const isLate = limit && result.resumedOn && isBeyond(plan, limit, { period: result.resumedOn });
  return restingOn(isLate ? decideEdge(plan, "suspended") : decideResult(plan, result), [result]);
}

/** A make-up may be put off in its turn. */
function lastPostponement(postponed: Result, all: readonly Result[]): Result {
  const dayOf = ({ movedTo }: Result): number => movedTo?.start ?? 0;
  return all
    .filter(({ id }) => id !== undefined && id === postponed.id)
    .reduce((last, each) => (dayOf(each) > dayOf(last) ? each : last), postponed);
}

function makeUpOf(
  plan: ContestPlan,
  postponed: Result,
  all: readonly Result[],
): Result | undefined {
  const { id, movedTo } = postponed;
  const later = all.filter(
    (each) => each.status !== "postponed" && sidesIn(plan, each) === plan.sides.length,
  );
  const byId = later.filter((each) => id !== undefined && each.id === id);
  const byDay = later.filter(({ period }) => movedTo && period && intersects(movedTo, period));
  const [only, other] = byId.length > 0 ? byId : byDay;
  return other || (byId.length === 0 && only?.gameNumber) ? undefined : only;
}

/** Undefined where the limit falls within a day that is known only as a day. */
function isBeyond(
  plan: ContestPlan,
  limit: string,
  { period, startsAt }: Partial<Result>,
): boolean | undefined {
  if (startsAt !== undefined && plan.when?.zone)
    return startsAt >= instantsOf({ start: limit, end: limit, zone: plan.when.zone }).start;
  if (!period) return undefined;
  if (period.start >= wallTimeOf(limit)) return true;
  return period.end <= wallTimeOf(limit) ? false : undefined;
}

function evaluatePostponed(
  plan: ContestPlan,
  postponed: Result,
  all: readonly Result[],
): Evaluation {
  const edges = plan.edges.filter((edge) => edge.case === "postponed");
  const limit = edges.find(({ beyond }) => beyond)?.beyond;
  const ruled = restingOn(decideEdge(plan, "postponed"), [postponed]);
  if (!limit && !edges.some(({ gives }) => gives === "wait")) return ruled;
  const makeUp = makeUpOf(plan, postponed, all);
  const isLate = limit ? isBeyond(plan, limit, makeUp ?? { period: postponed.movedTo }) : false;
  if (isLate) return ruled;
  if (!makeUp || isLate === undefined)
    return gap("not_final", {
      found: postponed.status,
      missing: postponed.movedTo && [postponed.movedTo],
    });
  const played = evaluatePlayed(plan, makeUp);
  return isGap(played) ? played : restingOn(played, [makeUp, postponed]);
}

/** A page may give a score for a day that has not come, but it is no result. */
function isYetToCome({ when }: ContestPlan, now: number): boolean {
  const asked = when && wallPeriodOf(when);
  return (
    asked !== undefined &&
    isWholeDays(asked) &&
    lengthOf(asked) < 28 * DAY &&
    asked.start - WIDEST_OFFSET > now
  );
}

export function evaluateContest(
  plan: ContestPlan,
  given: readonly Result[],
  now: number,
): Evaluation {
  const all = given
    .filter((result) => isRankedAsAsked(plan, result))
    .map((result) => withOpponentNamed(plan, result));
  const results = findResults(plan, all);
  if (isGap(results)) return results;
  if (isYetToCome(plan, now)) return gap("not_final", { found: "scheduled" });
  return unanimous(
    results.map((result) =>
      result.status === "postponed"
        ? evaluatePostponed(plan, lastPostponement(result, all), all)
        : evaluatePlayed(plan, result),
    ),
  );
}
