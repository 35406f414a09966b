import * as z from "zod";
import { describeIssues } from "../../shared/fields.ts";
import { encodeMetadata } from "./cid.ts";
import { metadataSchema } from "./components.ts";
import { address, symbol } from "./fields.ts";
import { productSchema, soundSections } from "./product.ts";
import { productIdOf } from "./product-id.ts";
import type { Validation } from "./reports.ts";
import { brokenRules } from "./rules.ts";
import { type Fields, valueAt } from "./shapes.ts";
import { warningsOf } from "./warnings.ts";

const MAX_REMARKS = 100;
const identitySchema = z.object({ builder: address(), symbol: symbol() });

/** Checks a product document by every rule that needs no network, and works out its identifiers. */
export function validateProduct(document: Fields, now: number): Validation {
  const { error } = productSchema.safeParse(document);
  const sections = soundSections(document);
  const errors = [...(error ? describeIssues(error) : []), ...brokenRules(sections)];
  const identity = identitySchema.safeParse(valueAt(document, "product.base.metadata")).data;
  const metadata = metadataSchema.safeParse(document).data;
  const cid = metadata ? encodeMetadata(metadata).cid : null;
  return {
    valid: errors.length === 0,
    errors: errors.slice(0, MAX_REMARKS),
    warnings: warningsOf(document, sections, cid, now).slice(0, MAX_REMARKS),
    product_id: identity ? productIdOf(identity.builder, identity.symbol) : null,
    extended_metadata: cid,
  };
}
