import { isCatchAll } from "../definition/outcomes.ts";
import type { Listing } from "../review/listing.ts";

const PAYOUT = /\bresolves? (?:to |as )?(?:["“]([^"”\n]{1,100}?)[.,]?["”]|(yes|no)\b)/gi;
const YES_OR_NO = /^(?:yes|no)$/i;
const SPLIT = /^50\W50$/;

/** Pasted text lists no outcomes. Where its rules pay Yes or No, or one of two labels, those are all. */
export function withStatedOutcomes(listing: Listing): Listing {
  if (listing.outcomes) return listing;
  const paid = Array.from(
    (listing.rules ?? "").matchAll(PAYOUT),
    ([, quoted, bare = ""]) => quoted ?? bare,
  );
  const labels = [...new Set(paid)].filter((label) => !SPLIT.test(label));
  if (labels.length > 0 && labels.every((label) => YES_OR_NO.test(label)))
    return { ...listing, outcomes: ["Yes", "No"] };
  return labels.length === 2 && !labels.some(isCatchAll)
    ? { ...listing, outcomes: labels }
    : listing;
}
