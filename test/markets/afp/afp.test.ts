import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { afpProductsOf } from "../../../src/markets/afp/build.ts";
import { encodeMetadata } from "../../../src/markets/afp/cid.ts";
import { metadataSchema } from "../../../src/markets/afp/components.ts";
import { dayReader } from "../../../src/markets/afp/days.ts";
import { plainDecimal } from "../../../src/markets/afp/decimal.ts";
import { NETWORKS } from "../../../src/markets/afp/networks.ts";
import { afpOptionsSchema } from "../../../src/markets/afp/options.ts";
import { fillPlaceholders } from "../../../src/markets/afp/placeholders.ts";
import { SAMPLE_PRODUCT } from "../../../src/markets/afp/sample.ts";
import { settlementOf } from "../../../src/markets/afp/settlement.ts";
import { symbolSuffix } from "../../../src/markets/afp/symbol.ts";
import { validateProduct } from "../../../src/markets/afp/validate.ts";
import { checksummed } from "../../../src/shared/address.ts";
import "../../support/seed.ts";

const SPEC = "oracle_config.evaluation_api_spec";
const FSP = "oracle_fallback.fallback_fsp";

function edited(edits) {
  const document = structuredClone(SAMPLE_PRODUCT);
  for (const [path, value] of Object.entries(edits)) {
    const keys = path.split(".");
    keys.slice(0, -1).reduce((inner, key) => inner[key], document)[keys.at(-1)] = value;
  }
  return document;
}
const validate = (edits = {}, now = 0) => validateProduct(edited(edits), now);
const cidOf = (edits) => validate(edits).extended_metadata;
const warned = (edits, now) => validate(edits, now).warnings.map(({ code }) => code);

describe("validation", () => {
  it("passes a sound product", () => {
    expect(validate()).toEqual({
      valid: true,
      errors: [],
      warnings: [],
      product_id: expect.stringMatching(/^0x[\da-f]{64}$/),
      extended_metadata: expect.stringMatching(/^bafyrei[a-z2-7]{52}$/),
    });
  });

  it.each([
    ["product.minPrice", "40.0"],
    ["product.maxPrice", undefined],
    ["product.base.startTime", "2026-11-15T00:00:00Z"],
    ["product.base.startTime", "2026-11-02T00:00:00"],
    ["product.base.startTime", -1],
    ["product.base.startTime", 1_793_577_600_000],
    ["product.base.pointValue", "-1"],
    ["product.base.pointValue", "NaN"],
    ["product.base.priceDecimals", 1.5],
    ["product.base.extendedMetadata", "bafy"],
    ["product.base.collateralAsset", "0x12"],
    ["product.base.oracleSpec.fsvCalldata", "0x1"],
    ["product.base.metadata.symbol", "CROWD15X26"],
    ["outcome_point.fsp_type", "binary"],
    ["outcome_point.observation.release_date", "2026-02-30"],
    ["outcome_space.base_case.condition", "{units}"],
    ["outcome_space.base_case.condition", "{fsp_type.length}"],
    ["outcome_space.description", "\ud800"],
    ["oracle_fallback.fallback_time", "2026-11-21T23:59:59Z"],
    [FSP, "40.000000000000000000001"],
    ["outcome_space.frequency", "hourly"],
    ["outcome_space.source_uri", "/relative"],
    [`${SPEC}.auth_param_location`, null],
    [`${SPEC}.max_pages`, 0],
    [`${SPEC}.headers`, { "/": "a", bytes: "a" }],
    ["initial_builder_stake", "-5"],
  ])("names %s when it is %j", (field, value) => {
    const { valid, errors } = validate({ [field]: value });
    expect([valid, errors[0].split(": ")[0]]).toEqual([false, field]);
  });

  it("reports faults in one section beside broken rules in others, and still gives the CID", () => {
    const edits = { "product.minPrice": "low", "outcome_space.base_case.condition": "{x}" };
    expect(validate(edits)).toMatchObject({
      errors: { length: 2 },
      extended_metadata: expect.any(String),
    });
  });

  it("answers for any JSON in any place", () => {
    const places = fc.constantFrom(
      ...Object.keys(SAMPLE_PRODUCT),
      ...[SPEC, FSP, `${SPEC}.headers`, "product.base.startTime", "outcome_space.edge_cases"],
    );
    fc.assert(fc.property(places, fc.jsonValue(), (at, value) => void validate({ [at]: value })));
    expect(validate({ "product.base.startTime": { toString: 1 } }).valid).toBe(false);
  });

  it.each([
    ["weekly", "2027-01-01", "53W27"],
    ["fortnightly", "2025-12-29", "01W25"],
    ["semimonthly", "2027-02-16", "2G27"],
    ["quarterly", "2027-10-05", "V27"],
    ["yearly", "2027-10-05", "2027"],
  ])("ends a %s symbol for %s in %s", (frequency, day, suffix) => {
    expect(symbolSuffix(frequency, day)).toBe(suffix);
  });

  it.each([
    ["UNKNOWN_ORACLE", { "product.base.oracleSpec.oracleAddress": `0x${"2".repeat(40)}` }],
    ["WRONG_COLLATERAL", { "product.base.collateralAsset": NETWORKS.mainnet.collateral }],
    ["STAKE_UNCHECKED", { initial_builder_stake: 5 }],
    ["BAD_CHECKSUM", { "product.base.metadata.builder": `0x${"aB".repeat(20)}` }],
    ["STALE_CID", { "product.base.extendedMetadata": cidOf({ [FSP]: "1" }) }],
    ["DIGITS_CUT", { "product.base.oracleSpec.fspBeta": "0.5" }],
    ["UNQUOTED_DECIMAL", { [FSP]: JSON.parse("4.40") }],
    ["SPEC_UNUSABLE", { [`${SPEC}.date_format_type`]: "custom" }],
    ["KEY_DROPPED", { [`${SPEC}.time_zone`]: "Asia/Tokyo" }],
  ])("warns of %s", (code, edits) => {
    expect([validate(edits).valid, warned(edits)]).toEqual([true, [code]]);
  });

  it("asks for two working days before a Monday start, on mainnet alone", () => {
    const mainnet = {
      "product.base.oracleSpec.oracleAddress": NETWORKS.mainnet.oracle.toLowerCase(),
      "product.base.collateralAsset": NETWORKS.mainnet.collateral,
    };
    const [thursday, friday] = [Date.UTC(2026, 9, 29, 23), Date.UTC(2026, 9, 30)];
    expect([warned(mainnet, thursday), warned(mainnet, friday), warned({}, friday)]).toEqual([
      [],
      ["SHORT_NOTICE"],
      [],
    ]);
  });
});

describe("the CID", () => {
  it("hashes canonical CBOR", () => {
    const { data } = encodeMetadata(metadataSchema.parse(SAMPLE_PRODUCT)).components
      .oracle_fallback;
    const block = "\xa2\x6cfallback_fsp\x6515.00\x6dfallback_time\x742026-11-22T00:00:00Z";
    expect(Buffer.from(data.bytes).toString("hex")).toBe(
      `01711220${createHash("sha256").update(block, "latin1").digest("hex")}`,
    );
  });

  it.each([
    { "product.maxPrice": "50" },
    { [`${SPEC}.max_pages`]: 10, "outcome_space.edge_cases": [], "outcome_point.note": "x" },
    { "oracle_fallback.fallback_time": "2026-11-22T02:00:00.9+02:00" },
    { "oracle_fallback.fallback_time": Date.UTC(2026, 10, 22) / 1000 },
    { [FSP]: "+015.00" },
  ])("is the same after %j", (edits) => {
    expect(cidOf(edits)).toBe(cidOf({}));
  });

  it("differs with trailing zeros, and is absent for a faulty component", () => {
    expect(cidOf({ [FSP]: "15.0" })).not.toBe(cidOf({}));
    expect(cidOf({ "outcome_space.frequency": "hourly" })).toBeNull();
  });

  it.each([
    ["0.0000001", "0.0000001"],
    [1e-7, "0.0000001"],
    ["4.40e1", "44.0"],
    ["1E3", "1000"],
    ["-.50", "-0.50"],
    [".", undefined],
    [true, undefined],
  ])("writes %j as %j", (given, plain) => expect(plainDecimal(given)).toBe(plain));
});

it("addresses get their checksum case", () => {
  for (const address of Object.values(NETWORKS).flatMap(Object.values))
    expect(checksummed(address.toLowerCase())).toBe(address);
});

it("filling placeholders cannot multiply a document's size", () => {
  const filled = fillPlaceholders("{a}".repeat(10_000), [{ a: "x".repeat(10_000) }]);
  expect(filled.length).toBeLessThan(100_000);
});

it.each([
  ["1.15", 2, "100", "0", "115.00"],
  ["0.29", 2, "1", "0", "0.29"],
  ["2.999", 3, "1", "0", "2.99"],
  ["-2.999", 3, "1", "0", "-2.99"],
  ["-0.001", 3, "1", "0", "0.00"],
  ["7.9", 0, "1", "0.9", "7.00"],
  ["123456789012345678901", 0, "0.000000001", "1", "123456789013.34"],
])("%s at %i decimals × %s + %s settles at %s", (value, fsvDecimals, fspAlpha, fspBeta, fsp) => {
  const base = { priceDecimals: 2, oracleSpec: { fsvDecimals, fspAlpha, fspBeta } };
  expect(settlementOf(value, { base, minPrice: "0", maxPrice: "1" }).fsp).toBe(fsp);
});

const custom = (date_format_custom) => ({ date_format_type: "custom", date_format_custom });
const unix = { date_format_type: "unix_timestamp", timestamp_scale: 1000 };

it.each([
  ["2027-03", {}, "2027-03-01"],
  ["20270306T233000-0100", {}, "2027-03-07"],
  ["2027-02-30", {}, undefined],
  ["2027-03-06T02:00:00Z", { timezone: "America/Chicago" }, "2027-03-05"],
  ["2027-03-06 02:00:00", { timezone: "America/Chicago" }, "2027-03-06"],
  [Date.UTC(2027, 2, 6, 20), { ...unix, timezone: "Asia/Tokyo" }, "2027-03-07"],
  [1e20, unix, undefined],
  ["6 March 27, 11:30 PM -0100", custom("%-d %B %y, %I:%M %p %z"), "2027-03-07"],
  ["(2027.065)", custom("(%Y.%j)"), "2027-03-06"],
  ["2027-03-06 10:00:00", custom("%F %T"), "2027-03-06"],
])("the date %j under %j is %j", (date, spec, day) => {
  expect(dayReader({ timezone: "UTC", ...spec })(date)).toBe(day);
});

describe("products built from a market", () => {
  const options = afpOptionsSchema.parse({
    builder: `0x${"ab".repeat(20)}`,
    symbol: "glaciercupfinals",
    network: "Mainnet",
  });
  const market = (names, fields) => ({
    title: "Who wins the Glacier Cup?",
    description: "",
    outcomes: names.map((name) => ({ name, condition: `The result is {${name}}.` })),
    edgeCases: [names[0], "void"].map((outcome) => ({ condition: "It snows.", outcome })),
    start: "2027-03-01T00:00:00Z",
    end: "2027-03-07T00:00:00.500Z",
    ...fields,
  });

  it("are one for Yes and No", async () => {
    const [only, ...others] = await afpProductsOf(market(["No", "Yes"]), options);
    expect([only.outcome_point.outcome, others]).toEqual(["Yes", []]);
    expect(only.outcome_space.edge_cases.map((each) => each.fsp_resolution)).toEqual([
      "FSP = 0.",
      "FSP = 0.5 (unresolved).",
    ]);
  });

  it("are valid, and distinct for each outcome", async () => {
    const names = Array.from({ length: 12 }, (_, at) => `Club ${at}`);
    const documents = await afpProductsOf(market(names), options);
    const reports = documents.map((document) => validateProduct(document, 0));
    expect(new Set(reports.map(({ product_id }) => product_id)).size).toBe(12);
    expect(reports).toMatchObject(
      documents.map(({ product }) => ({
        errors: [],
        warnings: [],
        extended_metadata: product.base.extendedMetadata,
      })),
    );
  });

  it("are refused if the market ends before it starts", async () => {
    const backwards = market(["Yes", "No"], { end: "2027-02-01T00:00:00Z" });
    await expect(afpProductsOf(backwards, options)).rejects.toThrow("startTime");
  });
});
