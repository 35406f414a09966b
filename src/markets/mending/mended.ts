import * as z from "zod";
import { definitionFields } from "../definition/definition.ts";
import { type Finding, findingSchema } from "../review/finding.ts";
import { listingSchema } from "../review/listing.ts";

const fieldValue = z
  .union([z.string(), z.number(), z.array(z.union([z.string(), z.number()]))])
  .nullable();

const changeSchema = z
  .object({
    code: z.string().describe("The flaw that this change removes."),
    field: z.string(),
    before: fieldValue.describe("The whole field; null if it was absent."),
    after: fieldValue,
    reason: z.string(),
  })
  .meta({ id: "Change" });

export type Change = z.infer<typeof changeSchema>;

export interface Mended<Market> {
  mended: Market;
  changes: Change[];
  diff: string;
  remaining: Finding[];
}

const mendedSchema = <Market extends z.ZodType>(market: Market) =>
  z.object({
    mended: market,
    changes: z.array(changeSchema).describe("In the order applied."),
    diff: z.string().describe("A unified diff; empty if nothing changed."),
    remaining: z.array(findingSchema).describe("The flaws that need a person."),
  });

export const mendedDefinitionSchema = mendedSchema(definitionFields).meta({
  id: "MendedDefinition",
});
export const mendedListingSchema = mendedSchema(listingSchema).meta({ id: "MendedListing" });
