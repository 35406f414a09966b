import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { definitionSchema } from "../../../src/markets/definition/definition.ts";
import { identify } from "../../../src/markets/definition/identity.ts";
import { maskUrl } from "../../../src/markets/definition/secrets.ts";
import { bandOf } from "../../../src/markets/rating/bands.ts";
import { agreementScore } from "../../../src/markets/rating/criteria/source-agreement.ts";
import { describeIssues } from "../../../src/shared/fields.ts";

const CLEAN = {
  prompt: "Who won in Málaga?",
  answer_type: "string",
  expected_results: ["A", "B"],
  source_urls: ["https://a.example/", "https://b.example/x"],
  min_agreement: 2,
  resolution_start: "2027-03-07T06:00:00Z",
  resolution_end: "2027-03-08T06:00:00Z",
};
const parse = (fields) => definitionSchema.safeParse({ ...CLEAN, ...fields });

describe("a market's identity", () => {
  it("is the SHA-256 of its canonical JSON", async () => {
    const canonical =
      '{"answer_type":"string","comparison_operator":"==","expected_results":["A","B"],"min_agreement":2,"prompt":"Who won in Málaga?",' +
      '"resolution_end":"2027-03-08T06:00:00Z","resolution_start":"2027-03-07T06:00:00Z","source_urls":["https://a.example/","https://b.example/x"]}';
    const hash = createHash("sha256").update(canonical).digest("hex");
    expect(await identify(parse().data)).toEqual({ id: hash.slice(0, 32), market_hash: hash });
  });

  it.each([
    { prompt: "  Who won in Ma\u0301laga?\n" },
    { answer_type: " String " },
    { comparison_operator: " == " },
    { comparison_operator: null },
    { resolution_start: "7 March 2027 06:00 UTC" },
    { resolution_start: "March 7th, 2027 at 1 a.m. GMT-5" },
    { resolution_start: "2027/03/07 07:00 +01:00" },
    { resolution_start: "2027-3-7 11:30 +0530" },
    { resolution_start: "07-Mar-2027 6:00 AM UTC" },
    { resolution_start: "Sun, 07 Mar 2027 06:00:00 GMT" },
    { resolution_start: "Sat Mar 06 2027 22:00:00 GMT-0800 (Pacific Standard Time)" },
    { resolution_start: "20270307T060000Z" },
    { expected_results: ["B ", "A", "A"] },
    {
      source_urls: [
        " HTTPS://B.example:443/y/../x#top",
        "https://a.example",
        "https://a.example/#again",
      ],
    },
    { resolution_start: "2027-03-07T08:00:00+02:00" },
    { resolution_start: "2027-03-07 01:00-0500" },
    { resolution_start: "2027-03-07t06:00:00.000z" },
    { resolution_start: "2027-03-07 06:00:00 UTC" },
    { note: "an unknown field" },
  ])("is unchanged by %j", (fields) => {
    expect(parse(fields).data).toEqual(parse().data);
  });

  it("keeps a JSONPath, which never makes a second source", () => {
    const source_urls = [
      "https://a.example/d",
      "https://a.example/d#$.close",
      "https://a.example/d#$.open",
    ];
    expect(parse({ source_urls, min_agreement: 1 }).data.source_urls).toEqual([
      "https://a.example/d#$.close",
    ]);
  });

  it("is the same for a definition's own canonical form", () => {
    const url = fc.webUrl({ withFragments: true, withQueryParameters: true });
    const fields = fc.record({
      source_urls: fc.array(url, { minLength: 1 }),
      expected_results: fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), {
        minLength: 1,
      }),
    });
    fc.assert(
      fc.property(fields, (given) => {
        const { data } = parse({ ...given, answer_type: "number", min_agreement: 1 });
        expect(definitionSchema.parse(data)).toEqual(data);
      }),
    );
  });
});

describe("a bad definition", () => {
  it.each([
    [{ expected_results: ["A", 2] }, /^expected_results: 2 is not a string.*quotes/],
    [{ answer_type: "number" }, /^expected_results: "A" is not a number/],
    [{ answer_type: "boolean" }, /^answer_type: must be one of string, number/],
    [{ resolution_start: "2027-02-29T00:00:00Z" }, /^resolution_start: .*impossible date/],
    [{ resolution_start: "2027-03-07T06:00:00" }, /^resolution_start: .*no time zone; add Z/],
    [{ resolution_start: "07/03/2027" }, /^resolution_start: must be a date and time with a zone/],
    [{ resolution_end: "2027-03-07T07:00:00+02:00" }, /^resolution_end: must be later/],
    [{ resolution_start: "07/03/2027 06:00 UTC" }, /^resolution_start: .*day first or month first/],
    [{ resolution_start: "07.03.2027 06:00 UTC" }, /^resolution_start: .*day first or month first/],
    [{ resolution_start: "7 March 2027 06:00" }, /^resolution_start: .*no time zone/],
    [{ resolution_start: "7 March 2027 06:00 CST" }, /^resolution_start: .*zone by name/],
    [{ resolution_start: "Monday 7 March 2027 06:00 UTC" }, /^resolution_start: .*impossible/],
    [{ resolution_start: "7 March 2027 13:00 am UTC" }, /^resolution_start: .*impossible/],
    [{ resolution_start: "6-7 March 2027 06:00 UTC" }, /^resolution_start: .*must be a date/],
    [{ resolution_start: "7 March 06:00 UTC" }, /^resolution_start: .*must be a date/],
    [{ resolution_start: "13/02/27 06:00 UTC" }, /^resolution_start: .*must be a date/],
    [{ min_agreement: 3 }, /^min_agreement: 3 is more than the 2 distinct/],
    [
      { source_urls: ["https://a.example/#x", "https://A.example"] },
      /^min_agreement: 2 is more than the 1 distinct/,
    ],
    [{ min_agreement: 1.5 }, /^min_agreement: must be a whole number/],
    [{ comparison_operator: ">" }, /^comparison_operator: > cannot order strings/],
    [{ operator: "!=" }, /"operator" is not a field; rename it/],
    [
      { source_urls: ["https://a.example/", "b.example"] },
      /^source_urls\[1\]: .*starting with https/,
    ],
    [{ source_urls: [] }, /^source_urls: is empty/],
    [{ prompt: undefined }, /^prompt: is missing/],
    [{ prompt: "broken \ud800" }, /^prompt: holds control or broken/],
  ])("%j gets one message", (fields, message) => {
    expect(describeIssues(parse(fields).error)).toEqual([expect.stringMatching(message)]);
  });

  it("never throws, whatever a field holds", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(CLEAN), "comparison_operator"),
        fc.jsonValue(),
        (field, value) => {
          expect(parse({ [field]: value })).toHaveProperty("success");
        },
      ),
    );
    expect(parse({ source_urls: [{ toString: 1 }], resolution_end: { toString: 1 } }).success).toBe(
      false,
    );
  });
});

it.each([
  ["?apikey=demo&symbol=IBM", "?apikey=REDACTED&symbol=IBM"],
  ["?access_token=abc123def456", "?access_token=REDACTED"],
  ["page;jsessionid=0A1B2C3D4E", "page;jsessionid=REDACTED"],
  ["?key=9f8e7d6c5b4a", "?key=REDACTED"],
  ["api_key/0123456789abcdef0123/quote", "api_key/REDACTED/quote"],
  ["?token=bitcoin&session=119&keyword=monkey", "?token=bitcoin&session=119&keyword=monkey"],
])("the URL ending %s is shown as %s", (written, masked) => {
  expect(maskUrl(`https://a.example/${written}`)).toBe(`https://a.example/${masked}`);
});

it("bands go by their lower bound", () => {
  expect([100, 90, 89.9, 49.5, 35, 34.9, 9.9, 0].map((score) => bandOf(score).rating)).toEqual([
    "Aaa",
    "Aaa",
    "Aa",
    "B",
    "B",
    "Caa",
    "C",
    "C",
  ]);
});

it("agreement is Caliber's formula with one URL each, and extra URLs on one site never raise it", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 20 }),
      fc.nat(19),
      fc.nat(5),
      (providers, seed, extra) => {
        const quorum = (seed % providers) + 1;
        const even = Array(providers).fill(1);
        expect(agreementScore(even, quorum)).toBeCloseTo(
          Math.min(100, (((quorum / providers) * 100) / 80) * 100),
        );
        expect(agreementScore(even.with(0, 1 + extra), quorum)).toBeLessThanOrEqual(
          agreementScore(even, quorum),
        );
      },
    ),
  );
});
