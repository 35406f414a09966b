import { reviewListing } from "../../src/markets/review/review.ts";
import { loadListings, MARKET_SETS } from "../fit-risk/markets.ts";
import { seededRandom } from "../fit-risk/random.ts";

const SAMPLE_SIZE = 100;

/** Prints a seeded draw of findings on real markets, as JSON lines, for a reader to judge. */
export function printFindingSample(data: string): void {
  const random = seededRandom();
  const drawn = MARKET_SETS.flatMap((set) => loadListings(data, set))
    .flatMap((listing) =>
      reviewListing(listing).findings.map((finding) => ({ finding, listing, place: random() })),
    )
    .sort((a, b) => a.place - b.place)
    .slice(0, SAMPLE_SIZE);
  for (const { finding, listing } of drawn) console.log(JSON.stringify({ finding, listing }));
}
