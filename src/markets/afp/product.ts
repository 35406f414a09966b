import type * as z from "zod";
import { COMPONENTS, section } from "./components.ts";
import { decimal, unsignedDecimal } from "./decimal.ts";
import { address, calldata, cid, freeText, moment, orNull, symbol, wholeNumber } from "./fields.ts";

const terms = section({
  base: section({
    metadata: section({
      builder: address(),
      symbol: symbol(),
      description: freeText("a description"),
    }),
    oracleSpec: section({
      oracleAddress: address(),
      fsvDecimals: wholeNumber(0, 255),
      fspAlpha: decimal(),
      fspBeta: decimal(),
      fsvCalldata: calldata(),
    }),
    collateralAsset: address(),
    startTime: moment(),
    pointValue: unsignedDecimal(),
    priceDecimals: wholeNumber(0, 255),
    extendedMetadata: orNull(cid()),
  }),
  expirySpec: section({ earliestFSPSubmissionTime: moment(), tradeoutInterval: wholeNumber(0) }),
  minPrice: decimal(),
  maxPrice: decimal(),
});

/** Every field's own rule. Those between fields are in `rules.ts`. */
export const productSchema = section({
  product: terms,
  ...COMPONENTS,
  initial_builder_stake: unsignedDecimal().default("0"),
});

export type Product = z.output<typeof productSchema>;

/** The sections that are sound, so that a fault in one hides no fault among the others. */
export function soundSections(document: Record<string, unknown>): Partial<Product> {
  const sections = Object.entries<z.ZodType>(productSchema.shape).map(([key, schema]) => [
    key,
    schema.safeParse(document[key]).data,
  ]);
  return Object.fromEntries(sections);
}
