import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { definitionSchema } from "../../../src/markets/definition/definition.ts";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { queryOf } from "../../../src/markets/documents/query.ts";
import { addedFindings } from "../../../src/markets/mending/fix.ts";
import { mendDefinition, mendListing } from "../../../src/markets/mending/mend.ts";
import { methodOf, planMarket } from "../../../src/markets/plans/planning.ts";
import { findingsOf } from "../../../src/markets/rating/criteria.ts";
import { grade } from "../../../src/markets/rating/grade.ts";
import { noteSource } from "../../../src/markets/rating/outlook/note-source.ts";
import { LISTING_LIMITS, listingSchema } from "../../../src/markets/review/listing.ts";
import { reviewListing } from "../../../src/markets/review/review.ts";
import { DAY, MINUTE, timestamp } from "../../../src/shared/calendar.ts";
import { hostOf, providerOf } from "../../../src/shared/url.ts";
import "../../support/seed.ts";

const codes = (list) => list.map(({ code }) => code);
const site = (at) => `https://news${at}.example/final`;
const definition = (fields) =>
  definitionSchema.parse({
    prompt: "Who won the Glacier Cup final on 6 March 2027?",
    answer_type: "string",
    expected_results: ["Northport", "Southbay"],
    source_urls: [0, 1, 2].map(site),
    min_agreement: 3,
    resolution_start: "2027-03-07T06:00:00Z",
    resolution_end: "2027-03-09T06:00:00Z",
    ...fields,
  });
const mend = (fields) => mendDefinition(definition(fields));
const MATCH = "Who won the league match between Northport and Southbay on 6 March 2027?";
const OPEN_FIELD = "Which club won the Glacier League in 2026?";

describe("a definition", () => {
  it("is left alone when sound", () => {
    expect(mend({})).toEqual({ mended: definition({}), changes: [], diff: "", remaining: [] });
  });

  it.each([
    [{ prompt: MATCH }, { expected_results: ["Draw", "Northport", "Southbay"] }],
    [
      { prompt: OPEN_FIELD, expected_results: ["Eastfield", "Northport", "Southbay"] },
      { expected_results: ["Eastfield", "Northport", "Other", "Southbay"] },
    ],
    [
      { expected_results: ["NORTHPORT", "Northport", "Southbay", "The Southbay"] },
      { expected_results: ["Northport", "Southbay"] },
    ],
    [{ source_urls: [0, 1, 2, 3, 4].map(site), min_agreement: 1 }, { min_agreement: 4 }],
    [{ source_urls: [site(0), `${site(0)}/2`, site(1)], min_agreement: 2 }, { min_agreement: 3 }],
    [
      { resolution_start: "2027-03-01T00:00:00Z", resolution_end: "2027-03-03T00:00:00Z" },
      { resolution_start: "2027-03-07T01:00:00Z", resolution_end: "2027-03-09T01:00:00Z" },
    ],
    [{ resolution_end: "2027-03-07T06:10:00Z" }, { resolution_end: "2027-03-08T06:00:00Z" }],
  ])("%j becomes %j", (fields, mended) => {
    expect(mend(fields)).toMatchObject({ mended, remaining: [] });
  });

  it.each([
    "http://news0.example/final",
    "https://www.news0.example/final/",
    "https://news0.example/final?utm_source=mail&fbclid=1",
  ])("loses %s, a second address of one page", (twin) => {
    const { mended } = mend({ source_urls: [site(0), site(1), twin], min_agreement: 1 });
    expect(mended).toMatchObject({ source_urls: [site(0), site(1)], min_agreement: 2 });
  });

  it("keeps pages that differ in a real parameter, and outcomes that differ in a sign", () => {
    const source_urls = [`${site(0)}?id=1`, `${site(0)}?id=2`, site(1)];
    const expected_results = ["A", "A+", "A-", "1.5", "15", "Other"];
    expect(mend({ source_urls, expected_results }).changes).toEqual([]);
  });

  it("lists a duplicate whose removal could cost points", () => {
    const { changes, remaining } = mend({ source_urls: [site(0), `${site(0)}/`, site(1)] });
    expect([changes, codes(remaining)]).toEqual([[], ["DUPLICATE_SOURCE"]]);
  });

  it("adds no outcome past the limit, or under !=", () => {
    const expected_results = Array.from({ length: 200 }, (_, at) => `Town n${at}`);
    const full = mend({ prompt: OPEN_FIELD, expected_results });
    expect([full.changes, codes(full.remaining)]).toEqual([[], ["NO_CATCH_ALL"]]);
    expect(mend({ prompt: MATCH, comparison_operator: "!=" }).changes).toEqual([]);
  });

  it("shows each change, and a diff", () => {
    const { changes, diff } = mend({ min_agreement: 1 });
    expect(changes).toMatchObject([{ field: "min_agreement", before: 1, after: 3 }]);
    expect(diff).toMatch(/^--- given\n\+\+\+ mended\n@@.*\n-min_agreement: 1\n\+min_agreement: 3/s);
  });
});

const PAGES = [
  "Northport beat Southbay 3-1 in the Glacier Cup final on 6 March 2027.",
  "Northport won the Glacier League in 2026, lifting the trophy on 9 May 2026.",
  "The club that won the Glacier League in 2027 is crowned on 20 December 2027.",
  "Proof the dough overnight, then bake it for forty minutes.",
];
const TWINS = [
  (url) => url,
  (url) => url.replace("https", "http"),
  (url) => url.replace("//", "//www."),
  (url) => `${url}/`,
  (url) => `${url}?utm_medium=feed`,
  (url) => `${url}/2027-03-06`,
];

const definitions = fc
  .record({
    prompt: fc.constantFrom(
      MATCH,
      OPEN_FIELD,
      "Which club won the Glacier League in 2027?",
      "Who won the Glacier Cup final at 18:00 ET on 6 March 2027?",
      "Who scored the most goals in the Glacier Cup by March 2027?",
      "Which club was the most impressive last weekend?",
    ),
    expected_results: fc.subarray(
      ["Northport", "northport", "Southbay", "The Southbay", "Eastfield", "Draw", "Other", "Yes"],
      { minLength: 1 },
    ),
    comparison_operator: fc.constantFrom("==", "==", "==", "!="),
    sources: fc.array(fc.tuple(fc.nat(4), fc.constantFrom(...TWINS)), {
      minLength: 1,
      maxLength: 8,
    }),
    quorum: fc.nat(7),
    opens: fc.integer({ min: -100, max: 100 }),
    length: fc.constantFrom(10 * MINUTE, 2 * DAY),
  })
  .map(({ sources, quorum, opens, length, ...fields }) => {
    const source_urls = [...new Set(sources.map(([at, twin]) => twin(site(at))))];
    const start = Date.UTC(2027, 2, 6) + (opens * DAY) / 4;
    return definition({
      ...fields,
      source_urls,
      min_agreement: 1 + (quorum % source_urls.length),
      resolution_start: timestamp(start),
      resolution_end: timestamp(start + length),
    });
  });

it("mending a definition is idempotent, and never lowers its score", async () => {
  const documents = await Promise.all(
    PAGES.map(async (text) => {
      const parsed = await parseSource(new TextEncoder().encode(text), "text/plain", (it) => it);
      return parsed.document;
    }),
  );
  const scoreOf = (market, pages) => {
    const query = queryOf(market);
    const sources = market.source_urls.map((url) => ({
      url,
      provider: providerOf(hostOf(url)),
      notes: noteSource(
        { url, finalUrl: url, document: pages[/news(\d)/.exec(url)[1]] },
        { definition: market, query, plan: null, now: Date.UTC(2027, 0) },
      ),
    }));
    const seen = { definition: market, query, sources, findings: findingsOf(market) };
    const settlement = methodOf(market, planMarket(market), false);
    return grade({}, { ...seen, settlement, history: new Map(), now: Date.UTC(2027, 0) })
      .final_score;
  };
  const pages = fc.array(fc.constantFrom(...documents), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(definitions, pages, (given, served) => {
      const { mended } = mendDefinition(given);
      expect(definitionSchema.parse(mended)).toEqual(mended);
      expect(mendDefinition(mended)).toMatchObject({ mended, changes: [], diff: "" });
      expect(scoreOf(mended, served)).toBeGreaterThanOrEqual(scoreOf(given, served));
    }),
  );
});

const FIXTURE = "Will Northport beat Southbay in the league match on 6 March 2027?";
const RESULTS = "The source is https://league.example/results.";

describe("a listing", () => {
  it.each([
    ["NO_SOURCE_FALLBACK", FIXTURE, RESULTS, /unavailable.*"No"/],
    ["CANCELLATION_UNHANDLED", FIXTURE, undefined, /cancelled.*"No"/],
    ["TIE_UNHANDLED", FIXTURE, undefined, /tie.*"No"/],
    ["NO_TIME_ZONE", "Will the ferry sail by 6 pm on 6 March 2027?", undefined, /UTC/],
    ["REVISION_UNSPECIFIED", "Will Norland's GDP grow 2% in 2027?", undefined, /first published/],
    ["EVENT_VS_DISCLOSURE", "Will Acme sell any gold by 1 June 2027?", undefined, /public.*"No"/],
    ["NO_DEFAULT_OUTCOME", "Will it snow?", "Resolves Yes if it snows in Northport.", /"No"/],
  ])("gets a clause for %s", (code, title, rules, clause) => {
    const { mended, changes, remaining } = mendListing({ title, rules });
    expect(codes(changes)).toContain(code);
    expect(codes(remaining)).not.toContain(code);
    expect(mended.rules).toMatch(clause);
    expect(mended.rules.startsWith(rules ?? "")).toBe(true);
  });

  it("names the market's own outcome, and none if every outcome is a side", () => {
    const title = "Who will win the Glacier Cup final on 6 March 2027?";
    const among = (...outcomes) => mendListing({ title, rules: RESULTS, outcomes });
    expect(among("Northport", "Southbay", "Neither").mended.rules).toContain('to "Neither"');
    expect(among("Northport", "Southbay").changes).toEqual([]);
    expect(codes(among("Northport", "Southbay").remaining)).toContain("CANCELLATION_UNHANDLED");
  });

  it("stays within the length limit", () => {
    const rules = "The pitch is green. ".repeat(LISTING_LIMITS.rulesLength / 20).trim();
    expect(mendListing({ title: FIXTURE, rules }).changes).toEqual([]);
  });
});

const listings = fc.record(
  {
    title: fc.constantFrom(
      FIXTURE,
      "Northport vs. Southbay: who wins the league match on 6 March 2027?",
      "Which club will score the most goals in 2027?",
      "Will Norland's GDP grow by more than 2% in 2027?",
      "Will Acme sell any gold by 5 pm on 1 June 2027?",
    ),
    rules: fc
      .shuffledSubarray([
        RESULTS,
        "Resolves Yes if it happens by 6 pm on 6 March 2027.",
        "The match is scheduled for 6 March 2027.",
        "A significant margin is needed.",
        "Acme's quarterly filings will be used.",
        "A consensus of credible reporting may be used.",
        "Northport is a lively town.",
        "Otherwise it resolves No.",
      ])
      .map((sentences) => sentences.join(" ")),
    outcomes: fc.oneof(
      fc.constantFrom(["Yes", "No"], ["TRUE", "FALSE"], ["Yes", "yes", "No"]),
      fc.subarray(["Northport", "northport", "Southbay", "Eastfield", "Draw", "Void", "Other"]),
    ),
    source_urls: fc.subarray([site(0), `${site(0)}/`, site(1), "not a url"]),
    close_time: fc.constantFrom("2027-03-06", "2027-12-31T23:00:00Z"),
  },
  { requiredKeys: ["title"] },
);

it("mending a listing is idempotent, adds no finding or risk, and names only its outcomes", () => {
  fc.assert(
    fc.property(listings.map(listingSchema.parse), (given) => {
      const { mended } = mendListing(given);
      const [before, after] = [reviewListing(given), reviewListing(mended)];
      expect(listingSchema.parse(mended)).toEqual(mended);
      expect(mendListing(mended)).toMatchObject({ mended, changes: [], diff: "" });
      expect(addedFindings(before.findings, after.findings)).toEqual([]);
      expect(after.dispute_risk.score).toBeLessThanOrEqual(before.dispute_risk.score);
      for (const [, outcome] of mended.rules?.matchAll(/resolves to "(.+)"/g) ?? [])
        expect(mended.outcomes?.length ? mended.outcomes : ["No"]).toContain(outcome);
    }),
  );
});
