import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ruleReference } from "../../../scripts/docs/rules.ts";
import { LISTING_LIMITS, listingSchema } from "../../../src/markets/review/listing.ts";
import { reviewListing, reviewSchema } from "../../../src/markets/review/review.ts";
import { RULES } from "../../../src/markets/review/rules.ts";
import { describeIssues } from "../../../src/shared/fields.ts";

const SOUND = {
  title: "Will gold close above $4,000 on 2 May 2028?",
  rules:
    "Yes if the 16:00 UTC price on 2 May 2028 at https://metals.example/gold is above $4,000. " +
    "If no price is published by 9 May 2028, the market is void.",
  outcomes: ["Yes", "No"],
  close_time: "2028-05-02T16:00:00Z",
};
const MURKY = {
  title: "Will Norland make a major attack on Sudland before 2029?",
  rules: "Yes if reliable outlets report a major attack before 2029. Drills do not count.",
};

describe("a listing", () => {
  it("is tidied as platforms really send it", () => {
    const sent = {
      title: " Who wins? ",
      rules: null,
      outcomes: '["Ferry", 2, null]',
      open_time: "2028-05-02",
      close_time: "2028-05-09 18:00+02:00",
    };
    expect(listingSchema.parse(sent)).toEqual({
      title: "Who wins?",
      outcomes: ["Ferry", "2"],
      open_time: "2028-05-02",
      close_time: "2028-05-09T16:00:00Z",
    });
  });

  it.each([
    [{ close_time: "soonish" }, "DATE_CONFLICT major"],
    [{ close_time: "2028-05-02T25:00:00Z" }, "DATE_CONFLICT major"],
    [{ open_time: "2028-06-01" }, "DATE_CONFLICT blocker"],
    [{ source_urls: ["not a link"] }, "NO_SOURCE minor"],
    [{ source_urls: ["not a link"], rules: null }, "NO_SOURCE major"],
  ])("with %j is accepted, and has %s", (fields, finding) => {
    const { findings } = reviewListing(listingSchema.parse({ ...SOUND, ...fields }));
    expect(findings.map(({ code, severity }) => `${code} ${severity}`)).toContain(finding);
  });

  it.each([
    [{ title: undefined }, "title: is missing"],
    [{ rules: "x".repeat(LISTING_LIMITS.rulesLength + 1) }, "rules: is too long"],
    [{ outcomes: "Yes, No" }, "outcomes: must be a list"],
  ])("is refused for a wrong type or size, case %#", (fields, message) => {
    const { error } = listingSchema.safeParse({ ...SOUND, ...fields });
    expect(error && describeIssues(error)[0]).toContain(message);
  });
});

describe("a review", () => {
  it("passes a sound listing on every item", () => {
    const { findings, rubric, dispute_risk } = reviewListing(SOUND);
    expect(findings).toEqual([]);
    expect(rubric.map(({ verdict }) => verdict)).toEqual(Array(6).fill("yes"));
    expect(dispute_risk).toMatchObject({ level: "low", drivers: [] });
  });

  it("puts the worst finding first, and is unsure where there is only a minor one", () => {
    const review = reviewListing({ title: 'Will the host say "otter"?' });
    expect(review.findings.map(({ severity }) => severity)).toEqual(["blocker", "major", "minor"]);
    expect(review.rubric).toContainEqual({ id: "timing_unambiguous", verdict: "no" });
    expect(review.rubric).toContainEqual({ id: "manipulation_resistant", verdict: "unsure" });
  });

  it("says what drives a high risk", () => {
    const { dispute_risk } = reviewSchema.parse(reviewListing(MURKY));
    expect(dispute_risk.level).toBe("high");
    expect(dispute_risk.drivers).toContain("Unnamed press reports can decide it.");
  });
});

it("has 25 rules, and a current reference to them (npm run docs)", () => {
  expect(new Set(RULES.map(({ code }) => code)).size).toBe(25);
  expect(readFileSync("docs/rules.md", "utf8")).toBe(ruleReference());
});
