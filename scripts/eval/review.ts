import { join } from "node:path";
import { listingSchema } from "../../src/markets/review/listing.ts";
import { reviewListing } from "../../src/markets/review/review.ts";
import { byFeatures, byRuleLength, byTfIdf } from "../fit-risk/learners.ts";
import { loadMarkets, type Market } from "../fit-risk/markets.ts";
import { auc, crossValidate, interval, type Scores } from "../fit-risk/validation.ts";
import { readJsonLines } from "../support/files.ts";
import { report, reportShare } from "../support/report.ts";

interface Twins {
  code: string;
  defective: unknown;
  mended: unknown;
}

function evaluateTwins(data: string): void {
  const twins = readJsonLines<Twins>(join(data, "markets", "defects.jsonl"));
  const has = (listing: unknown, code: string): boolean =>
    reviewListing(listingSchema.parse(listing)).findings.some((found) => found.code === code);
  const missed = twins.filter(({ code, defective }) => !has(defective, code));
  const flagged = twins.filter(({ code, mended }) => has(mended, code));
  for (const { code } of missed) console.log(`    ${code}: missed`);
  for (const { code } of flagged) console.log(`    ${code}: found in the mended twin`);
  const all = twins.length;
  reportShare("defective listings that get their code", all - missed.length, all, { atLeast: 1 });
  reportShare("mended twins that do not", all - flagged.length, all, { atLeast: 1 });
}

function reportEstimate(
  label: string,
  markets: readonly Market[],
  statistic: (sample: readonly Market[]) => number,
): void {
  const format = (value: number): string => value.toFixed(3);
  const note = `95%: ${interval(markets, statistic).map(format).join(" to ")}`;
  report(label, statistic(markets), format, undefined, note);
}

function describe(markets: readonly Market[]): string {
  const troubled = new Set(markets.filter((market) => market.troubled).map(({ group }) => group));
  return `${markets.length} markets, ${troubled.size} troubled groups`;
}

function evaluateRisk(markets: readonly Market[]): void {
  const risk = crossValidate(markets, byFeatures);
  console.log(`  Polymarket, cross-validated by group (${describe(markets)})`);
  reportEstimate("  AUC of dispute_risk", markets, (sample) => auc(sample, risk));
  for (const [name, learner] of [
    ["rule length", byRuleLength],
    ["TF-IDF", byTfIdf],
  ] as const) {
    const baseline = crossValidate(markets, learner);
    reportEstimate(`  AUC of ${name}`, markets, (sample) => auc(sample, baseline));
    const lead = (sample: readonly Market[]): number => auc(sample, risk) - auc(sample, baseline);
    reportEstimate(`  lead over ${name}`, markets, lead);
  }
}

function evaluateTransfer(platform: string, markets: readonly Market[]): void {
  const scores: Scores = new Map(
    markets.map((market) => [market, reviewListing(market.wording).dispute_risk.score]),
  );
  const label = `AUC of dispute_risk on ${platform} (${describe(markets)})`;
  reportEstimate(label, markets, (sample) => auc(sample, scores));
}

export function evaluateReview(data: string): void {
  evaluateTwins(data);
  const byPlatform = Map.groupBy(loadMarkets(data), ({ platform }) => platform);
  const polymarket = byPlatform.get("polymarket") ?? [];
  const clean = polymarket.filter(({ troubled }) => !troubled);
  const blocked = clean.filter(
    ({ listing }) => reviewListing(listing).findings[0]?.severity === "blocker",
  );
  reportShare("clean Polymarket markets with a blocker", blocked.length, clean.length, {
    atMost: 0.03,
  });
  evaluateRisk(polymarket);
  for (const [platform, markets] of byPlatform)
    if (platform !== "polymarket") evaluateTransfer(platform, markets);
}
