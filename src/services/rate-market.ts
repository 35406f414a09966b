import type { Definition } from "../market/definition.ts";
import { identify } from "../market/identity.ts";
import { invalid, Refusal } from "../market/refusal.ts";
import { maskUrl } from "../market/secrets.ts";
import { hostOf } from "../market/source-url.ts";
import { guardUrl, type UrlPolicy } from "../market/url-guard.ts";
import { gateFailures, type Rating } from "../rating/rating.ts";
import { appendRating, findCurrentRating, isTakenDown } from "../store/ratings.ts";
import { MINUTE } from "../text/calendar.ts";
import { admit, type Caller } from "./access.ts";
import { assessMarket } from "./assess-market.ts";
import { type Context, fetchPolicyOf } from "./context.ts";
import { forgetStanding } from "./standing.ts";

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

/** Rates a definition and stores the rating. One that failed a gate is returned too, not thrown. */
export async function rateMarket(
  context: Context,
  caller: Caller,
  definition: Definition,
): Promise<Rating> {
  const { db } = context;
  const policy = fetchPolicyOf(context);
  assertFetchable(definition, policy);
  const identity = await identify(definition);
  await admit(context, caller);

  const [current, takenDown, entries] = await Promise.all([
    findCurrentRating(db, identity.id),
    isTakenDown(db, identity.id),
    Promise.all(definition.source_urls.map((url) => policy.blockedBy(hostOf(url)))),
  ]);
  if (takenDown) throw removed();
  // Unlike a bad fetch, a listed domain is no accident: it fails the market at once.
  const listed = entries.some(Boolean);
  const freshAfter = Date.now() - REUSE_PERIOD;
  if (current?.passed && !listed && Date.parse(current.rating.rated_at) > freshAfter)
    return current.rating;

  const priority = caller.role === "anonymous" ? "anonymous" : "keyed";
  const rating = await assessMarket(context, { identity, definition }, policy, priority);
  const stored = await appendRating(db, { rating, definition, confirmed: listed, freshAfter });
  forgetStanding(identity.id);
  if (!stored) throw removed();
  return gateFailures(rating).length > 0 ? rating : stored.rating;
}
