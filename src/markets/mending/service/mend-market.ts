import * as z from "zod";
import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { expected } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { type Definition, definitionSchema } from "../../definition/definition.ts";
import { type Listing, listingSchema } from "../../review/listing.ts";
import { type Mended, mendDefinition, mendListing } from "../mend.ts";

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
