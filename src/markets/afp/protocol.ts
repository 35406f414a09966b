// Import this on first use: its schemas and codecs would slow the start of every isolate.
export { checksummed } from "../../shared/address.ts";
export { encodeMetadata } from "./cid.ts";
export { productSchema } from "./product.ts";
export { brokenRules, FALLBACK_DELAY } from "./rules.ts";
export { validateProduct } from "./validate.ts";
