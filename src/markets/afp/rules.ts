import Big from "big.js";
import { DAY, timestamp } from "../../shared/calendar.ts";
import { shown } from "../../shared/fields.ts";
import { placeholdersIn, plainValueAt } from "./placeholders.ts";
import type { Product } from "./product.ts";
import { symbolSuffix } from "./symbol.ts";

export const FALLBACK_DELAY = 7 * DAY;

/** Yields one line for each fault, and nothing where a section that it needs is missing. */
type ProductCheck = (sections: Partial<Product>) => Generator<string>;

const ordered: ProductCheck = function* ({ product }) {
  if (!product) return;
  const { minPrice, maxPrice, base, expirySpec } = product;
  if (Big(minPrice).gte(maxPrice))
    yield `product.minPrice: ${minPrice} is not below maxPrice ${maxPrice}; widen the range`;
  const earliest = expirySpec.earliestFSPSubmissionTime;
  if (Date.parse(base.startTime) >= Date.parse(earliest))
    yield `product.base.startTime: is not before earliestFSPSubmissionTime; start before ${earliest}`;
};

const sameType: ProductCheck = function* ({ outcome_space: space, outcome_point: point }) {
  if (space && point && space.fsp_type !== point.fsp_type)
    yield `outcome_point.fsp_type: is ${point.fsp_type}, but outcome_space is ${space.fsp_type}; make them the same`;
};

const fallbackFits: ProductCheck = function* ({ product, oracle_fallback: fallback }) {
  if (!product || !fallback) return;
  const { minPrice, maxPrice, expirySpec } = product;
  const soonest = Date.parse(expirySpec.earliestFSPSubmissionTime) + FALLBACK_DELAY;
  if (Date.parse(fallback.fallback_time) < soonest)
    yield `oracle_fallback.fallback_time: is under 7 days after earliestFSPSubmissionTime; set it to ${timestamp(soonest)} or later`;
  const price = Big(fallback.fallback_fsp);
  if (price.lt(minPrice) || price.gt(maxPrice))
    yield `oracle_fallback.fallback_fsp: ${fallback.fallback_fsp} is outside the price range; give ${minPrice} to ${maxPrice}`;
};

const KNOWN_PLACEHOLDERS = [
  "fsp_type",
  "outcome",
  "observation.reference_date",
  "observation.release_date",
];

const placeholdersResolve: ProductCheck = function* ({
  outcome_space: space,
  outcome_point: point,
}) {
  if (!space || !point) return;
  const resolves = (path: string): boolean => plainValueAt(point, path) !== undefined;
  const offered = KNOWN_PLACEHOLDERS.filter(resolves).map((path) => `{${path}}`);
  for (const [at, clause] of [space.base_case, ...space.edge_cases].entries()) {
    const name = at === 0 ? "base_case" : `edge_cases[${at - 1}]`;
    for (const [field, text] of Object.entries(clause)) {
      for (const path of new Set(placeholdersIn(text))) {
        if (!resolves(path))
          yield `outcome_space.${name}.${field}: ${shown(`{${path}}`)} is not a value in outcome_point; write it out, or use ${offered.join(" or ")}`;
      }
    }
  }
};

const symbolIsDated: ProductCheck = function* ({
  product,
  outcome_space: space,
  outcome_point: point,
}) {
  if (!product || !space || !point || !("frequency" in space) || !("observation" in point)) return;
  const { release_date } = point.observation;
  const suffix = symbolSuffix(space.frequency, release_date);
  if (!new RegExp(`^[A-Z]{1,8}${suffix}$`).test(product.base.metadata.symbol))
    yield `product.base.metadata.symbol: does not fit a ${space.frequency} release on ${release_date}; use 1 to 8 capital letters and then ${suffix}`;
};

const RULES = [ordered, sameType, fallbackFits, placeholdersResolve, symbolIsDated];

/** The faults between fields, each starting with the field to change. */
export const brokenRules = (sections: Partial<Product>): string[] =>
  RULES.flatMap((rule) => [...rule(sections)]);
