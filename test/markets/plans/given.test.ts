import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { identify, mendDefinition, parseDefinition, planDefinition } from "../../../src/index.ts";
import { damaged } from "../../support/damage.ts";
import {
  CLOSE_PROMPT,
  closePlan,
  cupPlan,
  MARCH_6,
  ODD_CLAUSE,
  yesIf,
} from "../../support/plans.ts";
import { runs } from "../../support/seed.ts";

const CUP = {
  prompt: "Who won the Glacier Cup final on 6 March 2027?",
  answer_type: "string",
  expected_results: ["Northport", "Southbay"],
  source_urls: ["https://one.example/final", "https://two.example/final"],
  min_agreement: 2,
  resolution_start: "2027-03-07T06:00:00Z",
  resolution_end: "2027-03-09T06:00:00Z",
};
const CLOSE = { ...CUP, prompt: CLOSE_PROMPT, expected_results: ["Yes", "No"] };
const MARCH_5 = { start: "2027-03-05T00:00", end: "2027-03-06T00:00" };

const odd = (market) => ({ ...market, prompt: `${market.prompt} ${ODD_CLAUSE}` });
const planned = (market, settlement_plan) => planDefinition({ ...market, settlement_plan });
const paying = (names) => ({
  type: "names",
  entrants: Object.entries(names).map(([outcome, list]) => ({ outcome, names: list })),
});

function faultsOf(market, settlement_plan) {
  try {
    parseDefinition({ ...market, settlement_plan });
    return [];
  } catch (error) {
    return error.details;
  }
}

describe("a settlement_plan", () => {
  it("joins the identity only when it is present", async () => {
    const ids = await Promise.all(
      [undefined, null, cupPlan()].map((settlement_plan) => identify({ ...CUP, settlement_plan })),
    );
    const plain = await identify(CUP);
    expect(ids.map(({ id }) => id === plain.id)).toEqual([true, true, false]);
    expect(parseDefinition({ ...CUP, settlement_plan: null })).not.toHaveProperty(
      "settlement_plan",
    );
  });

  it("has one identity, however it is ordered and whatever goes without saying", async () => {
    const respelt = cupPlan({
      edges: undefined,
      operation: { by_votes: false, rank: 1, type: "rank" },
      decision: paying({ Southbay: ["Southbay"], Northport: ["Northport"] }),
    });
    expect(await identify({ ...CUP, settlement_plan: respelt })).toEqual(
      await identify({ ...CUP, settlement_plan: cupPlan() }),
    );
  });

  it.each([
    [CUP, "the winner", /^settlement_plan: /],
    [CUP, cupPlan({ version: 2 }), /^settlement_plan\.version: /],
    [CUP, cupPlan({ venue: "Ice Bowl" }), /^settlement_plan: .*venue/],
    [CUP, cupPlan({ when: { ...MARCH_6, zone: "Mars/Olympus" } }), /when\.zone: must be an IANA/],
    [
      CUP,
      cupPlan({ decision: paying({ Eastvale: ["Eastvale"] }) }),
      /entrants\[0\]\.outcome: "Eastvale" is not in/,
    ],
    [
      CUP,
      cupPlan({ edges: [{ case: "tie", gives: "outcome", outcome: "Draw" }] }),
      /edges\[0\]\.outcome: "Draw" is not in/,
    ],
    [
      CUP,
      cupPlan({ edges: [{ case: "tie", gives: "outcome" }] }),
      /edges\[0\]\.outcome: must be given/,
    ],
    [CUP, cupPlan({ operation: { type: "total" } }), /decision\.type: cannot be "names"/],
    [CLOSE, closePlan({ decision: { type: "number" } }), /decision\.type: cannot be "number"/],
    [
      CLOSE,
      closePlan({ decision: { ...yesIf({ above: 40 }), otherwise: "Nay" } }),
      /otherwise: "Nay"/,
    ],
    [CLOSE, closePlan({ decision: yesIf({}) }), /brackets\[0\]: has no limit/],
    [CLOSE, closePlan({ decision: yesIf({ above: 40, at_least: 41 }) }), /two limits/],
    [CLOSE, closePlan({ decision: yesIf({ above: 40, at_most: 40 }) }), /holds no number/],
    [{ ...CLOSE, answer_type: "number", expected_results: [40] }, closePlan(), /must be "number"/],
  ])("is refused with the place and the fault: case %#", (market, plan, fault) => {
    expect(faultsOf(market, plan)).toContainEqual(expect.stringMatching(fault));
  });

  it("however damaged is refused, or else is canonical and can be planned", () => {
    const given = fc.oneof(
      fc.tuple(fc.constantFrom(CUP, odd(CUP)), damaged(fc.constant(cupPlan()))),
      fc.tuple(fc.constantFrom(CLOSE, odd(CLOSE)), damaged(fc.constant(closePlan()))),
    );
    fc.assert(
      fc.property(given, ([market, settlement_plan]) => {
        if (faultsOf(market, settlement_plan).length > 0) return;
        const definition = parseDefinition({ ...market, settlement_plan });
        expect(parseDefinition(definition)).toEqual(definition);
        expect(planDefinition(definition).summary).not.toContain("[object");
      }),
      runs(1000),
    );
  });

  it("is kept by mending, which then leaves its outcomes alone", () => {
    const flawed = {
      ...CUP,
      prompt: "Who won the league match between Northport and Southbay on 6 March 2027?",
      min_agreement: 1,
    };
    expect(mendDefinition(flawed).mended.expected_results).toContain("Draw");
    const { mended, diff } = mendDefinition({ ...flawed, settlement_plan: cupPlan() });
    expect(mended).toMatchObject({ expected_results: CUP.expected_results, min_agreement: 2 });
    expect(mended.settlement_plan).toEqual(cupPlan());
    expect(diff).not.toContain("[object");
  });
});

describe("beside a prompt that compiles, a plan", () => {
  const bothSides = [
    { above: 40, outcome: "Yes" },
    { at_most: 40, outcome: "No" },
  ];

  it.each([
    ["says the same", CUP, cupPlan()],
    [
      "adds a rule for a cancellation",
      CUP,
      cupPlan({ edges: [{ case: "cancelled", gives: "void" }] }),
    ],
    ["adds a zone", CLOSE, closePlan({ when: { ...MARCH_6, zone: "America/New_York" } })],
    [
      "names the dollar",
      CLOSE,
      closePlan({ measure: { terms: ["price"], field: "close", unit: "USD" } }),
    ],
    [
      "has other brackets that pay alike",
      CLOSE,
      closePlan({ decision: { type: "brackets", brackets: bothSides } }),
    ],
  ])("stands if it %s", (_how, market, plan) => {
    const { settlement_plan } = parseDefinition({ ...market, settlement_plan: plan });
    expect(planned(market, plan)).toMatchObject({ method: "exact", plan: settlement_plan });
  });

  it.each([
    ["time", CUP, cupPlan({ when: MARCH_5 })],
    ["time", CUP, cupPlan({ when: undefined })],
    ["event", CUP, cupPlan({ event: "Glacier Cup semi-final" })],
    ["operation", CUP, cupPlan({ operation: { type: "loser" } })],
    ["game", CUP, cupPlan({ part: "first_half" })],
    [
      "way",
      CUP,
      cupPlan({ decision: paying({ Northport: ["Southbay"], Southbay: ["Northport"] }) }),
    ],
    [
      "way",
      CUP,
      cupPlan({
        decision: paying({ Northport: ["Northport", "Eastvale"], Southbay: ["Southbay"] }),
      }),
    ],
    ["way", CLOSE, closePlan({ decision: yesIf({ at_least: 40 }) })],
    ["way", CLOSE, closePlan({ decision: yesIf({ below: 40 }) })],
    ["way", CLOSE, closePlan({ decision: yesIf({ above: 40, below: 900 }) })],
    ["subject", CLOSE, closePlan({ subject: { names: [["Orvane", "Tessaly"]] } })],
    ["subject", CLOSE, closePlan({ subject: { names: [] } })],
    ["measure", CLOSE, closePlan({ measure: { terms: [], field: "open", unit: "$" } })],
    [
      "measure",
      CLOSE,
      closePlan({ measure: { terms: [], field: "close", unit: "$", decimals: 0 } }),
    ],
    ["unit", CLOSE, closePlan({ measure: { terms: [], field: "close", unit: "USc" } })],
    ["kind", CLOSE, cupPlan({ operation: { type: "total" }, decision: yesIf({ above: 40 }) })],
    ["rule", { ...CUP, expected_results: ["Northport", "Southbay", "Draw"] }, cupPlan()],
  ])("settles nothing if it has a different %s: case %#", (part, market, plan) => {
    expect(planned(market, plan)).toMatchObject({
      method: "none",
      plan: null,
      summary: expect.stringContaining(`it has a different ${part}`),
    });
  });
});

describe("beside a prompt that does not compile, a plan", () => {
  const AT_FOUR = { start: "2027-03-06T16:00", end: "2027-03-06T16:00", zone: "America/New_York" };
  const TIMED = { ...CLOSE, prompt: "Will Orvane be above $40 at 4 pm ET on 6 March 2027?" };
  const RANGED = { ...CLOSE, expected_results: ["Under 40", "40 to 50"] };
  const ranges = (below, above) => ({
    type: "brackets",
    brackets: [
      { below: 40, outcome: below },
      { at_least: 40, at_most: 50, outcome: above },
    ],
  });

  it.each([
    [CUP, cupPlan()],
    [CLOSE, closePlan()],
    [TIMED, closePlan({ when: AT_FOUR })],
    [RANGED, closePlan({ decision: ranges("Under 40", "40 to 50") })],
    [
      { ...CLOSE, prompt: "Schließt Orvane am 6. März 2027 über 40,5 $?" },
      closePlan({ decision: yesIf({ above: 40.5 }) }),
    ],
    [
      { ...CLOSE, prompt: "Did Orvane rise on 6 March?" },
      closePlan({
        operation: { type: "change", from: "previous", percent: false },
        decision: yesIf({ above: 0 }),
      }),
    ],
  ])("stands if the market names all that it does: case %#", (market, plan) => {
    expect(planDefinition(odd(market)).method).toBe("none");
    expect(planned(odd(market), plan)).toMatchObject({ method: "exact", unparsed: [] });
  });

  it.each([
    ["no time on 5 March 2027", CUP, cupPlan({ when: MARCH_5 })],
    [
      "no time on 6 March 2026",
      CUP,
      cupPlan({ when: { start: "2026-03-06T00:00", end: "2026-03-07T00:00" } }),
    ],
    ["no time from 1 March", CLOSE, closePlan({ when: { ...MARCH_6, start: "2027-03-01T00:00" } })],
    ["no time at 16:00", CLOSE, closePlan({ when: AT_FOUR })],
    ["prompt's time zone", TIMED, closePlan({ when: { ...AT_FOUR, zone: "UTC" } })],
    ["leaves out the prompt's date", CUP, cupPlan({ when: undefined })],
    [
      "the date 2027-04-01",
      CUP,
      cupPlan({ edges: [{ case: "postponed", gives: "void", beyond: "2027-04-01T00:00" }] }),
    ],
    ["name 45", CLOSE, closePlan({ decision: yesIf({ above: 45 }) })],
    ["name 6", CLOSE, closePlan({ decision: yesIf({ above: 6 }) })],
    ["name 0", CLOSE, closePlan({ decision: yesIf({ above: 0 }) })],
    ["name 50", RANGED, closePlan({ decision: ranges("40 to 50", "Under 40") })],
    ["“Tessaly”", CLOSE, closePlan({ subject: { names: [["Orvane", "Tessaly"]] } })],
    ["“Orv”", CLOSE, closePlan({ subject: { names: [["Orv"]] } })],
    ["“Tundra Cup final”", CUP, cupPlan({ event: "Tundra Cup final" })],
    ["another outcome", CUP, cupPlan({ decision: paying({ Northport: ["Southbay"] }) })],
  ])("settles nothing, and says: %s", (fault, market, plan) => {
    expect(planned(odd(market), plan)).toMatchObject({
      method: "none",
      plan: null,
      summary: expect.stringContaining(fault),
    });
  });
});
