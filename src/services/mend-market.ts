import * as z from "zod";
import { type Definition, definitionSchema } from "../market/definition.ts";
import { expected } from "../market/fields.ts";
import { invalid } from "../market/refusal.ts";
import { type Mended, mendDefinition, mendListing } from "../mending/mend.ts";
import { type Listing, listingSchema } from "../review/listing.ts";
import { admit, type Caller } from "./access.ts";
import type { Context } from "./context.ts";

/** A copy without its name, which JSON Schema spells out: MCP clients do not all follow a $ref. */
const inlined = <Schema extends z.ZodType>(schema: Schema): Schema => z.clone(schema, schema.def);

export const mendRequestSchema = z.object(
  {
    definition: inlined(definitionSchema).nullish(),
    listing: inlined(listingSchema)
      .nullish()
      .describe("A market as prose, in place of definition."),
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
