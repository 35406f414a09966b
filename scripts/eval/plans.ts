import { type PlannedListing, planListing } from "../../src/markets/platforms/plan-listing.ts";
import type { Listing } from "../../src/markets/review/listing.ts";
import { clip } from "../../src/shared/text/strings.ts";
import { loadPlatformListings } from "../fit-risk/markets.ts";
import { seededRandom } from "../fit-risk/random.ts";
import { reportShare } from "../support/report.ts";

interface Planned extends PlannedListing {
  platform: string;
  listing: Listing;
}

const CLAUSES_SHOWN = 15;
const SAMPLE_SIZE = 100;

const planAll = (data: string): Planned[] =>
  loadPlatformListings(data).map((each) => ({ ...each, ...planListing(each.listing, Date.now()) }));

const hasPlan = ({ settlement }: Planned): boolean => settlement.plan !== null;

/** Clauses that differ only in their figures count as one. */
function printCommonestClauses(markets: readonly Planned[]): void {
  const clauses = markets.flatMap(({ settlement }) =>
    settlement.unparsed.map(({ clause }) => clause.replace(/\d+(?:[,.:]\d+)*/g, "#")),
  );
  const commonest = [...Map.groupBy(clauses, String)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, CLAUSES_SHOWN);
  console.log("  the commonest unparsed clauses:");
  for (const [clause, { length }] of commonest) console.log(`    ${length} × ${clip(clause, 160)}`);
}

export function evaluatePlans(data: string): void {
  const markets = planAll(data);
  const planned = markets.filter(hasPlan);
  reportShare("listings with an exact plan", planned.length, markets.length);
  for (const [platform, own] of Map.groupBy(markets, (market) => market.platform))
    reportShare(`  on ${platform}`, own.filter(hasPlan).length, own.length);
  const defined = planned.filter(({ definition }) => definition);
  reportShare("plans that also have a definition", defined.length, planned.length);
  printCommonestClauses(markets);
}

/** Prints a seeded draw of the plans of real markets, as JSON lines, for a reader to judge. */
export function printPlanSample(data: string): void {
  const random = seededRandom();
  // Every listing draws a place, so that a new grammar leaves the rest of the sample as it was.
  const drawn = planAll(data)
    .map((market) => ({ ...market, place: random() }))
    .filter(hasPlan)
    .sort((a, b) => a.place - b.place)
    .slice(0, SAMPLE_SIZE);
  for (const { platform, listing, settlement } of drawn)
    console.log(
      JSON.stringify({ platform, listing, summary: settlement.summary, plan: settlement.plan }),
    );
}
