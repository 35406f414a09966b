import type { Listing } from "../../src/markets/review/listing.ts";
import { reviewListing } from "../../src/markets/review/review.ts";
import { median, report, reportRatio } from "../support/report.ts";
import { HOSTILE_FRAGMENTS, hostileListing } from "./hostile-listings.ts";

const LISTINGS = 2000;
const RUNS = 7;

/** About as long as a typical market on a large platform. */
const ordinaryListing = (serial: number): Listing => ({
  title: `Will Norco deliver more than ${1000 + serial} vans by 30 June 2028?`,
  rules: `Norco opened its Ashby plant in 2024. Resolves Yes if it delivers more than ${1000 + serial} vans
between 1 January and 30 June 2028, 23:59 UTC, and No otherwise. A van counts once its buyer has taken
it; vans that are leased to Norco's own subsidiaries do not count. The source is the table of deliveries
at https://norco.example/deliveries, though reliable press reports can also be used. If the table has
not been updated by 31 July 2028, the last figure shown decides. Later corrections are ignored.`,
  outcomes: ["Yes", "No"],
  close_time: "2028-07-01T00:00:00Z",
});

function millisecondsFor(listings: readonly Listing[]): number {
  const start = performance.now();
  for (const listing of listings) reviewListing(listing);
  return performance.now() - start;
}

/** The fastest run is the one least disturbed by the rest of the machine. */
const bestTime = (listings: readonly Listing[]): number =>
  Math.min(...Array.from({ length: RUNS }, () => millisecondsFor(listings)));

export function benchReview(): void {
  const listings = Array.from({ length: LISTINGS }, (_, serial) => ordinaryListing(serial));
  millisecondsFor(listings.slice(0, 200));
  report("listings a second", (LISTINGS * 1000) / millisecondsFor(listings), (rate) =>
    rate.toFixed(0),
  );

  const timings = HOSTILE_FRAGMENTS.flatMap((fragment) =>
    [false, true].map((manyOutcomes) => {
      const small = bestTime(Array(10).fill(hostileListing(fragment, 0.1, manyOutcomes))) / 10;
      const full = bestTime([hostileListing(fragment, 1, manyOutcomes)]);
      return { full, ratio: full / small };
    }),
  );
  const ratios = timings.map(({ ratio }) => ratio);
  const slowest = Math.max(...timings.map(({ full }) => full));
  // Linear work gives 10, and quadratic 100.
  reportRatio(
    "time for hostile text ten times as long, worst case",
    Math.max(...ratios),
    { atMost: 25 },
    `median ${median(ratios).toFixed(1)} ×; slowest listing at the size limit ${slowest.toFixed(0)} ms`,
  );
}
