export const MARCH_6 = { start: "2027-03-06T00:00", end: "2027-03-07T00:00" };

/** What the prompt of `market()` says. */
export const cupPlan = (fields = {}) => ({
  family: "contest",
  version: 1,
  event: "Glacier Cup final",
  sides: [],
  when: MARCH_6,
  operation: { type: "rank", rank: 1 },
  decision: {
    type: "names",
    entrants: ["Northport", "Southbay"].map((outcome) => ({ outcome, names: [outcome] })),
  },
  edges: [],
  ...fields,
});

export const yesIf = (bounds) => ({
  type: "brackets",
  brackets: [{ ...bounds, outcome: "Yes" }],
  otherwise: "No",
});

export const CLOSE_PROMPT = "Will Orvane close above $40 on 6 March 2027?";

/** What CLOSE_PROMPT says. */
export const closePlan = (fields = {}) => ({
  family: "series",
  version: 1,
  subject: { names: [["Orvane"]] },
  measure: { terms: [], field: "close", unit: "$" },
  when: MARCH_6,
  operation: { type: "value" },
  decision: yesIf({ above: 40 }),
  edges: [],
  ...fields,
});

/** No grammar accounts for it. */
export const ODD_CLAUSE = "The harbourmaster has the last word.";
