import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { definitionSchema } from "../../../src/markets/definition/definition.ts";
import { importedMarketSchema, readPayload } from "../../../src/markets/platforms/imported.ts";
import { planImport } from "../../../src/markets/platforms/plan-import.ts";
import { Refusal } from "../../../src/shared/refusal.ts";
import * as made from "../../support/payloads.ts";

const importAll = (payload) => readPayload(payload).map((found) => planImport(found, 0));
const importOne = (payload) => importAll(payload)[0];
const standing = ({ status, outcome, payouts }) =>
  [status, outcome, payouts].filter((part) => part !== undefined);

describe("each platform is detected, and gives a definition from its own words", () => {
  it.each([
    ["polymarket", made.gamma(), { Yes: 0.3, No: 0.7 }],
    ["polymarket", made.clob(), { Yes: 0.3, No: 0.7 }],
    ["kalshi", { market: made.kalshi() }, { Yes: 0.3, No: 0.7 }],
    ["metaculus", made.metaculus(), { Yes: 0.3, No: 0.7 }],
    ["manifold", made.manifold(), { Yes: 0.3, No: 0.7 }],
    ["blockforecast", { success: true, data: made.blockforecast() }, { Yes: 0.3, No: 0.7 }],
    ["polypump", [made.polypump()], { Yes: 0.3, No: 0.7 }],
    ["forecastbench", made.forecastbench(), null],
    ["afp", made.afp(), null],
  ])("%s", (platform, payload, prices) => {
    const market = importOne(payload);
    expect(importedMarketSchema.safeParse(market).error).toBeUndefined();
    expect(market).toMatchObject({ platform, prices, status: "open", outcome: null });
    expect(market.definition.source_urls).toEqual([made.SOURCE]);
    expect(market.definition.prompt).not.toContain("{");
    expect(definitionSchema.parse(market.definition)).toEqual(market.definition);
  });
});

describe("times", () => {
  it("a noon-UTC end date is a whole day, so a day's weather is not read at breakfast", () => {
    const { listing, definition, notes, review } = importOne(
      made.gamma({ endDate: "2027-07-15T12:00:00Z" }),
    );
    expect(listing.close_time).toBe("2027-07-15");
    expect(Date.parse(definition.resolution_start)).toBeGreaterThan(
      Date.parse("2027-07-15T23:59:00-10:00"),
    );
    expect(notes.join()).toContain("marks a day");
    expect(review.findings.map(({ code }) => code)).not.toContain("RESOLVES_BEFORE_EVENT");
  });

  it("Kalshi closes at close_time, not a week later at expiration_time", () => {
    const { listing, definition } = importOne(
      made.kalshi({ title: "Will the gauge pass 30 °C?", rules_primary: `Per ${made.SOURCE}` }),
    );
    expect([listing.close_time, definition.resolution_start]).toEqual([
      "2027-07-15T20:00:00Z",
      "2027-07-15T21:05:00Z",
    ]);
  });

  it.each([
    ["March 13, 2027", "2027-03-14T05:59:00Z"],
    ["March 14, 2027", "2027-03-15T04:59:00Z"],
  ])("11:59 PM ET on %s follows daylight saving", (day, opens) => {
    const description = `Yes if the bridge opens by ${day}, 11:59 PM ET, per ${made.SOURCE}.`;
    expect(
      importOne(made.gamma({ question: "Will the bridge open?", description, endDate: null }))
        .definition.resolution_start,
    ).toBe(opens);
  });
});

describe("an outcome is given only when final", () => {
  const resolved = { closed: true, umaResolutionStatus: "resolved" };
  const half = { Yes: 0.5, No: 0.5 };
  const answers = [
    { id: "a", text: "Ash" },
    { id: "b", text: "Elm" },
  ];

  it.each([
    [made.gamma({ ...resolved, outcomePrices: '["0", "1"]' }), ["resolved", "No"]],
    [
      made.gamma({
        closed: true,
        resolutionStatus: "resolved",
        outcomes: ["Ash", "Elm"],
        outcomePrices: ["1", "0"],
      }),
      ["resolved", "Ash"],
    ],
    [made.gamma({ closed: true, outcomePrices: '["0.9999", "0.0001"]' }), ["closed", null]],
    [
      made.gamma({ closed: true, umaResolutionStatus: "disputed", outcomePrices: '["1", "0"]' }),
      ["closed", null],
    ],
    [made.gamma({ ...resolved, outcomePrices: '["0.5", "0.5"]' }), ["split", "split", half]],
    [made.clob({ closed: true, is_50_50_outcome: true }), ["split", "split", half]],
    [made.kalshi({ status: "determined", result: "yes" }), ["closed", null]],
    [made.kalshi({ status: "finalized", result: "yes" }), ["resolved", "Yes"]],
    [
      made.kalshi({ status: "finalized", result: "scalar", settlement_value_dollars: "0.5000" }),
      ["split", "split", half],
    ],
    [made.metaculus({ resolution: "no" }), ["resolved", "No"]],
    [made.metaculus({ resolution: "annulled" }), ["void", "void"]],
    [made.metaculus({ type: "numeric", resolution: "ambiguous" }), ["void", "void"]],
    [
      made.metaculus({ type: "numeric", resolution: "above_upper_bound" }),
      ["resolved", "above_upper_bound"],
    ],
    [made.metaculus({ type: "discrete", resolution: "0" }), ["resolved", 0]],
    [{ id: 1, title: "Old?", possibilities: { type: "binary" }, resolution: -2 }, ["void", "void"]],
    [
      { id: 1, title: "Old?", possibilities: { type: "binary" }, resolution: 0 },
      ["resolved", "No"],
    ],
    [made.manifold({ resolution: "CANCEL" }), ["void", "void"]],
    [made.manifold({ resolution: "MKT", resolutionProbability: 0.5 }), ["split", "split", half]],
    [
      made.manifold({ outcomeType: "MULTIPLE_CHOICE", answers, resolution: "b" }),
      ["resolved", "Elm"],
    ],
    [
      made.blockforecast({
        status: "resolved",
        resolution: { outcome: "YES" },
        hasActiveAppeal: true,
      }),
      ["closed", null],
    ],
    [made.blockforecast({ status: "cancelled" }), ["void", "void"]],
    [made.polypump({ status: "resolved", winningOutcome: "Yes" }), ["resolved", "Yes"]],
  ])("case %#", (payload, expected) => {
    expect(standing(importOne(payload))).toEqual(expected);
  });
});

describe("several markets in one", () => {
  it("outcomes packed in a string are unpacked, commas and all", () => {
    expect(
      importOne(made.gamma({ outcomes: '["Over 1,000", "Under \\"1,000\\""]' })).listing.outcomes,
    ).toEqual(["Over 1,000", 'Under "1,000"']);
  });

  it("a neg-risk event is reviewed as one question, which shows the gap between its markets", () => {
    const markets = ["<10", "10-19", "30+"].map((groupItemTitle, id) =>
      made.gamma({ id, groupItemTitle }),
    );
    const placeholder = made.gamma({ id: 9, groupItemTitle: "Person A", active: false });
    const [whole, ...legs] = importAll({
      id: 7,
      title: "How many hot days in 2027?",
      negRisk: true,
      markets: [...markets, placeholder],
    });
    expect(whole.listing.outcomes).toEqual(["<10", "10-19", "30+"]);
    expect(whole.review.findings.map(({ code }) => code)).toContain("OUTCOMES_GAP");
    expect(legs.map(({ parent_id }) => parent_id)).toEqual(Array(3).fill(whole.external_id));
  });

  it("a Metaculus group gives each question, and a conditional both branches", () => {
    const { question } = made.metaculus({ resolution_criteria: "" });
    const group_of_questions = {
      resolution_criteria: made.RULES,
      questions: [
        { ...question, label: "North" },
        { ...question, id: 8, label: "South" },
      ],
    };
    expect(
      importAll({ id: 5, title: "Heat?", group_of_questions }).map(({ listing }) => [
        listing.title,
        listing.source_urls,
      ]),
    ).toEqual([
      ["Heat? (North)", [made.SOURCE]],
      ["Heat? (South)", [made.SOURCE]],
    ]);
    const conditional = {
      condition: { ...question, title: "Drought?" },
      condition_child: made.metaculus().question,
      question_yes: question,
      question_no: question,
    };
    const branches = importAll({ id: 6, title: "If", conditional });
    expect(branches.map(({ listing }) => listing.rules.split(";")[0])).toEqual([
      'This applies only if "Drought?" resolves Yes',
      'This applies only if "Drought?" resolves No',
    ]);
    expect(branches[0].definition).toBeNull();
  });

  it("Manifold's independent answers are each a market", () => {
    const answers = [
      { id: "a", text: "Ash", resolution: "YES" },
      { id: "b", text: "Elm", probability: 0.2 },
    ];
    expect(
      importAll(
        made.manifold({ outcomeType: "MULTIPLE_CHOICE", shouldAnswersSumToOne: false, answers }),
      ).map(standing),
    ).toEqual([
      ["resolved", "Yes"],
      ["open", null],
    ]);
  });
});

describe("a definition", () => {
  it.each([
    ["names only a body", "Per the weather office.", /no usable source/],
    ["cites a blocklisted site", "Per https://weather.gov/ash.", /is blocklisted/],
    [
      "cites another market",
      "As https://manifold.markets/someone/heat resolves.",
      /market's own page/,
    ],
  ])("is null for a market that %s", (_name, description, note) => {
    const { definition, notes } = importOne(made.gamma({ description }));
    expect(definition).toBeNull();
    expect(notes.join()).toMatch(note);
  });

  it("pins an AFP product's public oracle by its JSONPath", () => {
    const evaluation_api_spec = {
      url: "https://api.example/heat",
      value_path: "$.days[?(@.date=='{observation.reference_date}')].high",
    };
    const { definition } = importOne({ ...made.afp(), oracle_config: { evaluation_api_spec } });
    expect(decodeURIComponent(definition.source_urls[0])).toBe(
      "https://api.example/heat#$.days[?(@.date=='2027-07-15')].high",
    );
    expect(definition).toMatchObject({ answer_type: "number", expected_results: [10, 25] });
  });
});

it.each([
  [{ hello: "world" }, "UNKNOWN_PLATFORM", /no known platform/],
  [[], "NOT_A_MARKET", /empty list/],
  [made.manifold({ outcomeType: "POLL" }), "NOT_A_MARKET", /poll/],
  [{ id: 1, title: "Essay", notebook: {} }, "NOT_A_MARKET", /notebook/],
  [{ series: { settlement_sources: [] } }, "NOT_A_MARKET", /series/],
  [made.gamma({ outcomes: "Yes or no" }), "INVALID_REQUEST", /Polymarket's, outcomes:/],
])("refusal %# names its cause", (payload, code, cause) => {
  expect(() => readPayload(payload)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(cause) }),
  );
});

it("a payload with any one field replaced imports or is refused, and never crashes", () => {
  const payloads = fc.constantFrom(
    ...Object.values(made)
      .filter((make) => make instanceof Function)
      .map((make) => make()),
  );
  fc.assert(
    fc.property(
      payloads,
      fc.nat(),
      fc.oneof(
        fc.jsonValue({ maxDepth: 2 }),
        fc.constantFrom("", "9999-12-31T23:59:59Z", "2027-13-45", 1e300),
      ),
      (payload, pick, value) => {
        const keys = Object.keys(payload);
        let markets = [];
        try {
          markets = importAll({ ...payload, [keys[pick % keys.length]]: value });
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
        for (const market of markets)
          expect(importedMarketSchema.safeParse(market).error).toBeUndefined();
      },
    ),
    { numRuns: 1000 },
  );
});

it.each([1e308, 30, -0.3])("a price of %d is no probability, and is left out", (Yes) => {
  expect(importOne(made.polypump({ odds: { Yes, No: 0.7 } })).prices).toEqual({ No: 0.7 });
});

it("prose that starts with a date is no closing time", () => {
  const endDate = `2027-07-15${", or later".repeat(20)}`;
  expect(importOne(made.gamma({ endDate })).listing.close_time).toBeUndefined();
  const set = made.forecastbench();
  set.questions[0].resolution_dates = [endDate];
  expect(importOne(set).listing.close_time).toBeUndefined();
});

it.each([made.gamma({ id: "x\udfff" }), made.kalshi({ ticker: "x\udfff" })])(
  "half a surrogate pair in an id does not stop an import",
  (payload) => expect(importOne(payload).external_id).toBe("x\udfff"),
);

it("rich text gives only the strings in it", () => {
  const odd = { toString: 1, valueOf: 1 };
  const description = { content: [{ text: "Yes if hot." }, { text: odd, href: odd }] };
  const { listing } = importOne(made.manifold({ textDescription: undefined, description }));
  expect(listing.rules).toBe("Yes if hot.");
});

describe("a payload that is not quite right", () => {
  it("has its faulty item named", () => {
    expect(() => importAll([made.manifold(), made.manifold({ question: 7 })])).toThrow(
      /^payload, item 2: as Manifold's, question/,
    );
  });

  it("gets no rule from half of an AFP fallback", () => {
    const { listing } = importOne({ ...made.afp(), oracle_fallback: { fallback_fsp: "1" } });
    expect(listing.rules).not.toContain("If no value is available");
  });
});
