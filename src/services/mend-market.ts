import * as z from "zod";
import { type Definition, definitionSchema } from "../market/definition.ts";
import { expected } from "../market/fields.ts";
import { invalid } from "../market/refusal.ts";
import { type Mended, mendDefinition, mendListing } from "../mending/mend.ts";
import { type Listing, listingSchema } from "../review/listing.ts";
import { admit, type Caller } from "./access.ts";
import type { Context } from "./context.ts";

export const mendRequestSchema = z.object(
  {
    definition: definitionSchema.nullish(),
    listing: listingSchema.nullish().describe("A market as prose, in place of definition."),
  },
  expected('a JSON object with "definition" or "listing"'),
);

export async function mendMarket(
  context: Context,
  caller: Caller,
  { definition, listing }: z.output<typeof mendRequestSchema>,
): Promise<Mended<Definition> | Mended<Listing>> {
  await admit(context, caller, "cheap");
  if (definition && !listing) return mendDefinition(definition);
  if (listing && !definition) return mendListing(listing);
  throw invalid(['body: give either "definition" or "listing"']);
}
