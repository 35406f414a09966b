import * as z from "zod";
import { describeIssues } from "../../shared/fields.ts";
import type { Json } from "../../shared/json.ts";
import { parseJsonInput } from "../../shared/json-input.ts";
import { invalid, Refusal } from "../../shared/refusal.ts";
import { type Definition, definitionFields } from "../definition/definition.ts";
import { settlementSchema } from "../plans/settlement.ts";
import { LISTING_LIMITS, type Listing, listingSchema } from "../review/listing.ts";
import { reviewListing, reviewSchema } from "../review/review.ts";
import { definitionOf } from "./definition.ts";
import { notAMarket, type Platform, type PlatformMarket } from "./platform.ts";
import { marketDataSchema } from "./polymarket-book.ts";
import { itemsOf, PLATFORMS, platformOf, unknownPlatform } from "./registry.ts";

const MAX_IMPORTED_MARKETS = 1000;

const probabilities = z.record(z.string(), z.number());
const notes = z.array(z.string()).describe("What is missing or was assumed.");

export const importedMarketSchema = z
  .object({
    platform: z.string(),
    external_id: z.string(),
    parent_id: z.string().optional().describe("The market that this one is a single outcome of."),
    listing: listingSchema,
    review: reviewSchema,
    prices: probabilities.nullable().describe("Each outcome's probability."),
    status: z.enum(["open", "closed", "resolved", "split", "void"]),
    outcome: z
      .union([z.string(), z.number()])
      .nullable()
      .describe('The winner or value, or "split" or "void"; null until final.'),
    payouts: probabilities.optional().describe("Each outcome's share of a split."),
    market_data: marketDataSchema.optional().describe("For the first outcome."),
    definition: definitionFields.nullable(),
    settlement: settlementSchema,
    planned: z
      .object({ definition: definitionFields, settlement: settlementSchema, notes })
      .optional()
      .describe(
        "A definition to use instead, where the market's own links cannot be read exactly.",
      ),
    notes,
  })
  .meta({ id: "ImportedMarket" });

export type ImportedMarket = z.infer<typeof importedMarketSchema>;

/** A definition, how it settles, and what to know of it. */
export type ImportedPlan = Pick<ImportedMarket, "definition" | "settlement" | "notes">;

/** As the platform states it, before any plan is made. */
export type DescribedMarket = Omit<ImportedMarket, "settlement" | "planned"> & {
  definition: Definition | null;
};

export interface Found {
  platform: Platform;
  market: PlatformMarket;
}

/** The markets in a payload. An item of a list that is no market is skipped, unless none is. */
export function readPayload(payload: Json, given?: Platform): Found[] {
  const found: Found[] = [];
  let skipped: Refusal | undefined;
  const items = itemsOf(payload);
  for (const [at, item] of items.entries()) {
    const field = items.length > 1 ? `payload, item ${at + 1}` : "payload";
    const platform = given ?? platformOf(item);
    if (!platform) throw unknownPlatform(`${field}: has the fields of no known platform.`);
    try {
      for (const market of platform.read(item)) {
        if (market.listing.title.trim()) found.push({ platform, market });
        else
          skipped ??= notAMarket(`a ${platform.name} entry with no question`, "Check the payload.");
      }
    } catch (error) {
      if (error instanceof z.ZodError)
        throw invalid(
          describeIssues(error, "itself").map(
            (issue) => `${field}: as ${platform.name}'s, ${issue}`,
          ),
        );
      if (!(error instanceof Refusal)) throw error;
      skipped ??= error;
    }
    if (found.length > MAX_IMPORTED_MARKETS)
      throw invalid([`payload: holds more than ${MAX_IMPORTED_MARKETS} markets; send it in parts`]);
  }
  if (found.length === 0)
    throw skipped ?? notAMarket("an empty list", "Check the query that it came from.");
  return found;
}

/** A payload as a user gives it: JSON, or its text, and perhaps its platform's key. */
export function readGivenPayload(payload: unknown, key?: string | null): Found[] {
  const platform = PLATFORMS.find((each) => each.key === key?.toLowerCase());
  if (key && !platform) throw unknownPlatform("platform: is not one that Assay knows.");
  const json = typeof payload === "string" ? parseJsonInput(payload, "payload") : payload;
  return readPayload(json as Json, platform);
}

/** A platform's text cannot be sent back for shortening, so it is cut to the review's limits. */
function withinLimits({ title, rules, outcomes, source_urls, ...times }: Listing): Listing {
  return {
    title: title.trim().slice(0, LISTING_LIMITS.titleLength),
    rules: rules?.trim().slice(0, LISTING_LIMITS.rulesLength) || undefined,
    outcomes: outcomes
      ?.slice(0, LISTING_LIMITS.outcomes)
      .map((outcome) => outcome.slice(0, LISTING_LIMITS.outcomeLength)),
    source_urls: source_urls?.slice(0, LISTING_LIMITS.urls),
    ...times,
  };
}

const sizeOf = ({ title, rules, outcomes = [] }: Listing): number =>
  title.trim().length + (rules?.trim().length ?? 0) + outcomes.join("").length;

const isTooLong = (listing: Listing): boolean => sizeOf(withinLimits(listing)) < sizeOf(listing);

export const whyUndefinable = ({ listing, undefinable }: PlatformMarket): string | undefined =>
  isTooLong(listing) ? "its text is too long" : undefinable;

export function describeMarket({ platform, market }: Found): DescribedMarket {
  const { external_id, parent_id, prices = null, settlement } = market;
  const listing = withinLimits(market.listing);
  const drafted = definitionOf({ ...market, listing, undefinable: whyUndefinable(market) });
  const isFinal = settlement.status === "split" || settlement.status === "void";
  return {
    platform: platform.key,
    external_id,
    parent_id,
    listing,
    review: reviewListing(listing),
    prices,
    outcome: isFinal ? settlement.status : null,
    ...settlement,
    definition: drafted.definition,
    notes: [
      ...(market.notes ?? []),
      isTooLong(market.listing) &&
        "It is longer than a listing may be, so only its start was reviewed.",
      ...drafted.notes,
    ].filter((note) => typeof note === "string"),
  };
}
