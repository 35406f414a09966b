import { admit, type Caller, isAnonymous } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { commit, commitRepeatable, type Statement } from "../../../infra/database/database.ts";
import { MINUTE } from "../../../shared/calendar.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { guardUrl, type UrlPolicy } from "../../../shared/url-guard.ts";
import { forgetBadgeState } from "../../badges/service/badge-state.ts";
import type { Definition } from "../../definition/definition.ts";
import { identify } from "../../definition/identity.ts";
import { maskUrl } from "../../definition/secrets.ts";
import { findClosedReason } from "../../definition/store/markets.ts";
import { findFrozenPlan } from "../../plans/store/plans.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import { gateFailures, type Rating } from "../rating.ts";
import { appendRating, findCurrentRating } from "../store/ratings.ts";
import { assess, isListed, observe } from "./assess-market.ts";
import { completeRating } from "./browse-ratings.ts";
import { followUp } from "./follow-up.ts";

const REUSE_PERIOD = 10 * MINUTE;

const removed = (): Refusal =>
  new Refusal(
    "MARKET_REMOVED",
    "The operator has taken this market down, and it cannot be rated again.",
  );

export function assertFetchable({ source_urls }: Definition, policy: UrlPolicy): void {
  const problems = source_urls.flatMap((url) => {
    const problem = guardUrl(url, policy);
    return problem ? `source_urls: ${maskUrl(url)} ${problem}` : [];
  });
  if (problems.length > 0) throw invalid(problems);
}

/** The rating that a definition gets now, and the writes that would store it. */
export async function prepareRating(
  context: Context,
  definition: Definition,
  anonymous: boolean,
): Promise<{ rating: Rating; writes: Statement[] }> {
  const { db } = context;
  const policy = sourcePolicyOf(context);
  const identity = await identify(definition);
  const [current, closure, listed] = await Promise.all([
    findCurrentRating(db, identity.id),
    findClosedReason(db, identity.id),
    isListed(definition, policy),
  ]);
  if (closure === "taken_down") throw removed();
  if (current && closure === "resolved")
    return { rating: await completeRating(context, current), writes: [] };
  const freshAfter = Date.now() - REUSE_PERIOD;
  if (current?.passed && !listed && Date.parse(current.rating.rated_at) > freshAfter) {
    const rating = await completeRating(context, current);
    return { rating, writes: anonymous ? [] : followUp(context, rating, [], anonymous) };
  }
  const frozenPlan = current && (await findFrozenPlan(db, identity.id));
  const observation = await observe(context, definition, policy, frozenPlan);
  const rating = await assess(context, identity, observation, anonymous ? "anonymous" : "keyed");
  const writes = [
    ...appendRating(db, { rating, definition, confirmed: listed, freshAfter }),
    ...followUp(context, rating, observation.sources, anonymous),
  ];
  return { rating, writes };
}

/** Rates a definition and stores the rating. One that failed a gate is returned too, not thrown. */
export async function rateMarket(
  context: Context,
  caller: Caller,
  definition: Definition,
): Promise<Rating> {
  assertFetchable(definition, sourcePolicyOf(context));
  await admit(context, caller);
  const { rating, writes } = await prepareRating(context, definition, isAnonymous(caller));
  if (writes.length === 0) return rating;
  const passed = gateFailures(rating).length === 0;
  // A failed rating is always appended, so a second try could store it twice.
  await (passed ? commitRepeatable : commit)(context.db, writes);
  forgetBadgeState(rating.id);
  // Another request may have stored its rating first, and then that one stands.
  const stored = await findCurrentRating(context.db, rating.id);
  if (!stored) throw removed();
  // A market that resolved meanwhile keeps its final rating.
  const stands = passed || (await findClosedReason(context.db, rating.id)) === "resolved";
  return stands ? completeRating(context, stored) : rating;
}
