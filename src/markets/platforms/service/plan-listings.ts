import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import type { Listing } from "../../review/listing.ts";
import { type PlannedListing, planListing } from "../plan-listing.ts";

export async function planForCaller(
  context: Context,
  caller: Caller,
  listing: Listing,
): Promise<PlannedListing> {
  await admit(context, caller, "cheap");
  return planListing(listing, Date.now(), Boolean(context.model));
}
