import type { Listing } from "../../../markets/review/listing.ts";
import { listingFromText } from "../../../markets/review/pasted.ts";
import { parseListing } from "../../client/offline.ts";

/** Pasted rules as a listing. With a title, all of the text is its rules. */
export const listingOfProse = (text: string, title?: string): Listing =>
  parseListing({ ...listingFromText(text), ...(title && { title, rules: text }) });
