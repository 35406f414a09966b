import { addedFindings } from "../../src/markets/mending/fix.ts";
import { mendListing } from "../../src/markets/mending/mend.ts";
import type { Listing } from "../../src/markets/review/listing.ts";
import { reviewListing } from "../../src/markets/review/review.ts";
import { loadListings, MARKET_SETS } from "../fit-risk/markets.ts";
import { reportShare } from "../support/report.ts";

function trial(listing: Listing) {
  const { mended, changes } = mendListing(listing);
  const [before, after] = [reviewListing(listing), reviewListing(mended)];
  const found = before.findings.map(({ code }) => code);
  return {
    found,
    removed: found.filter((code) => !after.findings.some((left) => left.code === code)),
    changed: changes.map(({ code }) => code),
    gainedFinding: addedFindings(before.findings, after.findings).length > 0,
    gainedRisk: after.dispute_risk.score > before.dispute_risk.score,
    changesAgain: mendListing(mended).changes.length > 0,
  };
}

function evaluateSet(listings: readonly Listing[]): void {
  const trials = listings.map(trial);
  const all = (key: "found" | "removed" | "changed") => trials.flatMap((each) => each[key]);
  const [found, removed, changed] = [all("found"), all("removed"), all("changed")];
  reportShare("  findings removed", removed.length, found.length);
  for (const code of [...new Set([...removed, ...changed])].sort()) {
    const among = (codes: string[]): number => codes.filter((each) => each === code).length;
    if (among(found) > 0) reportShare(`    ${code}`, among(removed), among(found));
    else console.log(`      ${code}, which no review rule reports: ${among(changed)} changed`);
  }
  const markets = (label: string, test: (each: ReturnType<typeof trial>) => boolean, most?: 0) =>
    reportShare(
      `  markets ${label}`,
      trials.filter(test).length,
      trials.length,
      most === undefined ? undefined : { atMost: most },
    );
  markets("changed", (each) => each.changed.length > 0);
  markets("with a new finding", (each) => each.gainedFinding, 0);
  markets("with more dispute risk", (each) => each.gainedRisk, 0);
  markets("that a second mending changes", (each) => each.changesAgain, 0);
}

/** Mends every real market as a listing, and reviews it before and after. */
export function evaluateMending(data: string): void {
  for (const set of MARKET_SETS) {
    console.log(`  ${set}`);
    evaluateSet(loadListings(data, set));
  }
}
