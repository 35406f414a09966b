import { join } from "node:path";
import { LISTING_LIMITS, type Listing, listingSchema } from "../../src/markets/review/listing.ts";
import { readListing } from "../../src/markets/review/reading.ts";
import { FEATURE_NAMES, FEATURES } from "../../src/markets/review/risk/features.ts";
import { applyRules } from "../../src/markets/review/rule.ts";
import { RULES } from "../../src/markets/review/rules.ts";
import { readJsonLines } from "../support/files.ts";

interface Row {
  platform: string;
  group: string;
  label: "troubled" | "clean";
  title: string;
  rules: string | null;
  source_urls: string[] | null;
}

export interface Market {
  platform: string;
  /** Joins markets written from one template. */
  group: string;
  troubled: boolean;
  /** A group's markets of one label weigh 1 together. */
  weight: number;
  listing: Listing;
  /** The title and the rules as they stood before any trouble. */
  wording: { title: string; rules: string };
  features: number[];
}

/** A note added after trading began would give the label away. */
const AFTERTHOUGHT =
  /(?:^|\n)[\s*_[(]{0,6}(?:update[ds]?|edit(?:ed)?|clarifications?|additional context)\b/i;

function featuresOf(wording: Listing): number[] {
  const reading = readListing(wording);
  const findings = applyRules(RULES, reading);
  return FEATURE_NAMES.map((name) => FEATURES[name].measure(reading, findings));
}

const rowsOf = (data: string, set: string): Row[] =>
  readJsonLines<Row>(join(data, "markets", `${set}.jsonl`));

const listingIn = (row: Row): Listing =>
  listingSchema.parse({
    ...row,
    rules: row.rules?.slice(0, LISTING_LIMITS.rulesLength),
    source_urls: row.source_urls?.slice(0, LISTING_LIMITS.urls),
  });

export const MARKET_SETS = ["labelled", "unlabelled"];

export const loadListings = (data: string, set: string): Listing[] =>
  rowsOf(data, set).map(listingIn);

export const loadPlatformListings = (data: string): { platform: string; listing: Listing }[] =>
  MARKET_SETS.flatMap((set) => rowsOf(data, set)).map((row) => ({
    platform: row.platform,
    listing: listingIn(row),
  }));

export function loadMarkets(data: string): Market[] {
  const rows = rowsOf(data, "labelled");
  const cellOf = ({ group, label }: Row): string => `${group} ${label}`;
  const cells = Map.groupBy(rows, cellOf);
  return rows.map((row) => {
    const listing = listingIn(row);
    // Which other fields are filled in depends on how a market was collected, so none is used.
    const wording = { title: listing.title, rules: listing.rules?.split(AFTERTHOUGHT, 1)[0] ?? "" };
    return {
      platform: row.platform,
      group: row.group,
      troubled: row.label === "troubled",
      weight: 1 / (cells.get(cellOf(row))?.length ?? 1),
      listing,
      wording,
      features: featuresOf(wording),
    };
  });
}
