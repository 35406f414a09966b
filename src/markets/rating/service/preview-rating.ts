import { admit, type Caller, isAnonymous } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import type { Definition } from "../../definition/definition.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import type { Rating } from "../rating.ts";
import { assertFetchable, prepareRating } from "./rate-market.ts";

/** The rating that `rateMarket` would give now, under the same limits, with none of its writes. */
export async function previewRating(
  context: Context,
  caller: Caller,
  definition: Definition,
): Promise<Rating> {
  assertFetchable(definition, sourcePolicyOf(context));
  await admit(context, caller);
  const { rating } = await prepareRating(context, definition, isAnonymous(caller));
  return rating;
}
