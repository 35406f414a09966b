// The domain trusts its input to be checked already. These check it first, and refuse it as the API would.
import type * as z from "zod";
import * as badges from "../../markets/badges/badge.ts";
import { type BadgeOptions, badgeOptionsSchema } from "../../markets/badges/options.ts";
import {
  type Definition,
  definitionSchema,
  type Operator,
} from "../../markets/definition/definition.ts";
import * as identity from "../../markets/definition/identity.ts";
import * as mending from "../../markets/mending/mend.ts";
import { planMarket } from "../../markets/plans/planning.ts";
import type { Settlement } from "../../markets/plans/settlement.ts";
import { type ImportedMarket, readGivenPayload } from "../../markets/platforms/imported.ts";
import { planImport } from "../../markets/platforms/plan-import.ts";
import * as listings from "../../markets/platforms/plan-listing.ts";
import { BANDS, GRADES, type Grade, gradeSchema } from "../../markets/rating/bands.ts";
import type { Rating } from "../../markets/rating/rating.ts";
import { unratedSettlement } from "../../markets/rating/unrated.ts";
import { type Listing, listingSchema } from "../../markets/review/listing.ts";
import * as reviews from "../../markets/review/review.ts";
import type { RubricId } from "../../markets/review/rule.ts";
import { RULES as CHECKS } from "../../markets/review/rules.ts";
import { describeIssues } from "../../shared/fields.ts";
import { invalid, Refusal } from "../../shared/refusal.ts";
import { AssayError } from "./error.ts";

export type DefinitionInput = Omit<Definition, "comparison_operator"> & {
  comparison_operator?: Operator;
};

export interface RuleDescription {
  code: string;
  rubric: RubricId;
  summary: string;
}

/** Every code that a review's finding can have. */
export const RULES: readonly RuleDescription[] = CHECKS.map(({ code, rubric, summary }) => ({
  code,
  rubric,
  summary,
}));

function checked<Value>(schema: z.ZodType<Value>, input: unknown, name = "body"): Value {
  const result = schema.safeParse(input);
  if (result.error) throw new AssayError(invalid(describeIssues(result.error, name)).body);
  return result.data;
}

/** A definition's one canonical form. */
export const parseDefinition = (input: unknown): Definition => checked(definitionSchema, input);

export const parseListing = (input: unknown): Listing => checked(listingSchema, input);

/** The id that every Assay server gives this definition. */
export const identify = async (definition: DefinitionInput): Promise<identity.MarketIdentity> =>
  identity.identify(parseDefinition(definition));

/** How a definition will settle: its rating's `settlement` on a server that has no model, with no source read. */
export function planDefinition(definition: DefinitionInput): Settlement {
  const parsed = parseDefinition(definition);
  return unratedSettlement(parsed, planMarket(parsed), false, Date.now());
}

/** What POST /v0/plans gives, on a server that has no model. */
export const planListing = (listing: Listing): listings.PlannedListing =>
  listings.planListing(parseListing(listing), Date.now());

/** The review that POST /v0/reviews gives. */
export const reviewListing = (listing: Listing): reviews.Review =>
  reviews.reviewListing(parseListing(listing));

/** The markets in what a platform's API returned, given parsed or as JSON text. */
export function importPayload(
  payload: unknown,
  options: { platform?: string } = {},
): ImportedMarket[] {
  try {
    const text = typeof payload === "string" ? payload : JSON.stringify(payload ?? null);
    return readGivenPayload(text, options.platform).map((found) => planImport(found, Date.now()));
  } catch (error) {
    throw error instanceof Refusal ? new AssayError(error.body) : error;
  }
}

const rankOf = (grade: Grade): number => GRADES.indexOf(checked(gradeSchema, grade, "grade"));

/** Whether a grade is as good as `minimum`, or better. */
export const meetsGrade = (grade: Grade, minimum: Grade): boolean =>
  rankOf(grade) <= rankOf(minimum);

/** A rating's badge, as SVG. */
export const marketBadge = (
  { final_score, watch }: Pick<Rating, "final_score" | "watch">,
  options: Partial<BadgeOptions> = {},
): string =>
  badges.marketBadge(
    { score: final_score, onWatch: Boolean(watch) },
    checked(badgeOptionsSchema, options, "options"),
  );

/** A grade's badge, as SVG. */
export const bandBadge = (grade: Grade, options: Partial<BadgeOptions> = {}): string =>
  badges.bandBadge(
    // BANDS and GRADES are in the same order.
    BANDS[rankOf(grade)] as (typeof BANDS)[number],
    checked(badgeOptionsSchema, options, "options"),
  );

/** The definition with every safe fix made, as POST /v0/mends gives it. */
export const mendDefinition = (definition: DefinitionInput): mending.Mended<Definition> =>
  mending.mendDefinition(parseDefinition(definition));

export const mendListing = (listing: Listing): mending.Mended<Listing> =>
  mending.mendListing(parseListing(listing));
