import Big from "big.js";
import { checksummed } from "../../shared/address.ts";
import { DAY } from "../../shared/calendar.ts";
import { clip } from "../../shared/text/strings.ts";
import { truncate } from "./decimal.ts";
import { NETWORKS } from "./networks.ts";
import type { Product } from "./product.ts";
import type { Note } from "./reports.ts";
import { ALPHA_DECIMALS } from "./settlement.ts";
import { type Fields, isFields, valueAt } from "./shapes.ts";
import { jsonPathSpecOf, specFaults } from "./spec-faults.ts";

const NOTICE_DAYS = 2;

const warning = (code: string, field: string, message: string): Note => ({
  code,
  message: `${field}: ${message}`,
});

/** The start of the second Monday-to-Friday date after today. */
function firstDayWithNotice(now: number): number {
  let day = Math.floor(now / DAY) * DAY;
  for (let working = 0; working < NOTICE_DAYS; ) {
    day += DAY;
    if (new Date(day).getUTCDay() % 6 !== 0) working++;
  }
  return day;
}

function* forecastathon(sections: Partial<Product>, now: number): Generator<Note> {
  if (!sections.product) return;
  const { oracleSpec, collateralAsset, startTime } = sections.product.base;
  const [name, network] =
    Object.entries(NETWORKS).find(
      ([, { oracle }]) => oracle === checksummed(oracleSpec.oracleAddress),
    ) ?? [];
  if (!network) {
    const fix = `use ${NETWORKS.mainnet.oracle} on mainnet or ${NETWORKS.bakerloo.oracle} on bakerloo`;
    const field = "product.base.oracleSpec.oracleAddress";
    yield warning("UNKNOWN_ORACLE", field, `is not Forecastathon's oracle; ${fix}`);
  } else if (network.collateral !== checksummed(collateralAsset)) {
    const message = `is not Forecastathon's on ${name}; use ${network.collateral}`;
    yield warning("WRONG_COLLATERAL", "product.base.collateralAsset", message);
  }
  if (name === "mainnet" && Date.parse(startTime) < firstDayWithNotice(now)) {
    const message = "is under two working days away, the notice that Forecastathon asks for";
    yield warning("SHORT_NOTICE", "product.base.startTime", message);
  }
  if (Big(sections.initial_builder_stake ?? 0).gt(0)) {
    const message = "must be covered by the builder's margin capital, which is not checked here";
    yield warning("STAKE_UNCHECKED", "initial_builder_stake", message);
  }
}

function* slipsInTerms({ product }: Partial<Product>, cid: string | null): Generator<Note> {
  if (!product) return;
  const { metadata, oracleSpec, priceDecimals, pointValue, extendedMetadata } = product.base;
  const builder = metadata.builder.replace(/^0x/, "");
  if (/[a-f]/.test(builder) && /[A-F]/.test(builder) && checksummed(builder) !== `0x${builder}`) {
    const message = "fails its checksum; look for a mistyped digit";
    yield warning("BAD_CHECKSUM", "product.base.metadata.builder", message);
  }
  if (cid && extendedMetadata && extendedMetadata !== cid) {
    const message = `is not this metadata's CID; set it to ${cid}`;
    yield warning("STALE_CID", "product.base.extendedMetadata", message);
  }
  if (Big(pointValue).eq(0))
    yield warning("WORTHLESS", "product.base.pointValue", "is zero, so no position gains or loses");
  for (const [field, value, decimals] of [
    ["base.oracleSpec.fspAlpha", oracleSpec.fspAlpha, ALPHA_DECIMALS],
    ["base.oracleSpec.fspBeta", oracleSpec.fspBeta, oracleSpec.fsvDecimals],
    ["minPrice", product.minPrice, priceDecimals],
    ["maxPrice", product.maxPrice, priceDecimals],
  ] as const) {
    const cut = truncate(value, decimals);
    if (!cut.eq(value))
      yield warning("DIGITS_CUT", `product.${field}`, `becomes ${cut.toFixed()} on chain`);
  }
}

function* slipsInMetadata(document: Fields, sections: Partial<Product>): Generator<Note> {
  const price = sections.oracle_fallback?.fallback_fsp;
  if (price && typeof valueAt(document, "oracle_fallback.fallback_fsp") === "number") {
    const message = `is a JSON number, which has no trailing zeros, so it is hashed as "${price}"; put it in quotes to keep every digit`;
    yield warning("UNQUOTED_DECIMAL", "oracle_fallback.fallback_fsp", message);
  }
  const spec = jsonPathSpecOf(sections.oracle_config);
  for (const message of spec ? specFaults(spec) : []) yield { code: "SPEC_UNUSABLE", message };
}

/** A misspelt optional key would otherwise vanish without a word, and its default be hashed. */
function* droppedKeys(given: unknown, kept: unknown, path: string): Generator<Note> {
  if (Array.isArray(given) && Array.isArray(kept))
    for (const [at, item] of given.entries()) yield* droppedKeys(item, kept[at], `${path}[${at}]`);
  if (!isFields(given) || !isFields(kept)) return;
  for (const [key, value] of Object.entries(given)) {
    const field = `${path}${path && "."}${clip(key, 60)}`;
    if (Object.hasOwn(kept, key)) yield* droppedKeys(value, kept[key], field);
    else if (value !== null)
      yield warning("KEY_DROPPED", field, "is not a field of this type, so it is left out");
  }
}

export const warningsOf = (
  document: Fields,
  sections: Partial<Product>,
  cid: string | null,
  now: number,
): Note[] => [
  ...forecastathon(sections, now),
  ...slipsInTerms(sections, cid),
  ...slipsInMetadata(document, sections),
  ...droppedKeys(document, sections, ""),
];
