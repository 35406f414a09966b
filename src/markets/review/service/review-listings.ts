import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { describeIssues } from "../../../shared/fields.ts";
import { type ErrorBody, invalid } from "../../../shared/refusal.ts";
import { type Listing, listingSchema } from "../listing.ts";
import { type Review, reviewListing } from "../review.ts";

export async function review(context: Context, caller: Caller, listing: Listing): Promise<Review> {
  await admit(context, caller, "cheap");
  return reviewListing(listing);
}

/** One listing that cannot be read at all never fails the others: its place holds the reason. */
export async function reviewMany(
  context: Context,
  caller: Caller,
  listings: readonly unknown[],
): Promise<(Review | { error: ErrorBody })[]> {
  await admit(context, caller, "cheap");
  return listings.map((given) => {
    const { data: listing, error } = listingSchema.safeParse(given);
    return listing
      ? reviewListing(listing)
      : { error: invalid(describeIssues(error, "listing")).body };
  });
}
