import { truncate } from "./decimal.ts";
import type { Product } from "./product.ts";

export const ALPHA_DECIMALS = 18;

export interface SettlementPrice {
  fsv: string;
  fsp: string;
  clamped_fsp?: string;
}

/** FSV × alpha + beta, with each term cut to the digits that the chain keeps of it. */
export function settlementOf(value: string, product: Product["product"]): SettlementPrice {
  const { priceDecimals, oracleSpec } = product.base;
  const { fsvDecimals, fspAlpha, fspBeta } = oracleSpec;
  const fsv = truncate(value, fsvDecimals);
  const exact = fsv.times(truncate(fspAlpha, ALPHA_DECIMALS)).plus(truncate(fspBeta, fsvDecimals));
  const fsp = truncate(exact, priceDecimals);
  const low = truncate(product.minPrice, priceDecimals);
  const high = truncate(product.maxPrice, priceDecimals);
  const bound = fsp.lt(low) ? low : fsp.gt(high) ? high : undefined;
  return {
    fsv: fsv.toFixed(fsvDecimals),
    fsp: fsp.toFixed(priceDecimals),
    clamped_fsp: bound?.toFixed(priceDecimals),
  };
}
