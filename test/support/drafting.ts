import { RUBRIC_IDS } from "../../src/markets/drafting/ballots.ts";

export const SOURCES = [0, 1, 2, 3, 4].map((at) => `https://news${at}.example/2027-03-06/final`);

export const draftOf = (fields) => ({
  title: "Who wins the 2027 Glacier Cup final?",
  summary: "The winner of the Glacier Cup final.",
  prompt: "Who won the Glacier Cup final on 6 March 2027?",
  outcomes: ["Northport", "Southbay", "Other"].map((name) => ({
    name,
    wins_if: `${name} is named the winner.`,
    checked_by: "Read the published result.",
  })),
  rules: ["The result of the final on 6 March 2027, after any extra time and penalties, decides."],
  edge_cases: [
    {
      condition: "If the final is cancelled, or no source reports it by 9 March 2027, 06:00 UTC",
      outcome: "Other",
    },
  ],
  source_urls: SOURCES,
  start: "2027-03-01T00:00:00Z",
  end: "2027-03-06T23:59:59Z",
  resolution_start: "2027-03-07T06:00:00Z",
  resolution_end: "2027-03-09T06:00:00Z",
  ...fields,
});

export const CLAIMS = [
  { id: "claim.question.0", category: "question", text: "Who wins the final?" },
  {
    id: "claim.timestamp.end",
    category: "timestamp",
    text: "Trading closes at 2027-03-06T23:59:59Z.",
  },
  { id: "claim.source.0", category: "source", text: `The result is at ${SOURCES[0]}.` },
];

export const each = (value, exceptions = {}) =>
  Object.fromEntries(RUBRIC_IDS.map((id) => [id, exceptions[id] ?? value]));

export const ballot = (verdicts, criticisms = []) => ({
  prose: "My view of it.",
  votes: Object.fromEntries(
    Object.entries(each("yes", verdicts)).map(([id, verdict]) => [
      id,
      { rationale: "Because.", verdict },
    ]),
  ),
  criticisms: criticisms.map(([claim_id, severity]) => ({
    claim_id,
    severity,
    rationale: `A ${severity} point.`,
  })),
});

const SMOOTH = {
  draft: draftOf(),
  update: draftOf(),
  claims: { claims: CLAIMS },
  entailment: { verdicts: CLAIMS.map(({ id }) => ({ claim_id: id, verdict: "entailed" })) },
  review: ballot(),
  judge: { rationale: "Weighed.", decisions: each("pass") },
  risk: { reasoning: "Open until the day.", level: "low" },
  title: { title: "Who wins the Glacier Cup?" },
  ideas: {
    ideas: [
      {
        idea: "Who wins the 2099 Glacier Cup?",
        outcomes: ["Northport", "Other"],
        end: "2099-03-06",
        why: "It is close.",
      },
    ],
  },
  prompt_subjectivity: { reasoning: "Fine.", score: 100, fix: null },
  temporal_soundness: { reasoning: "Fine.", score: 100, fix: null },
  source_relevancy: {
    reasoning: "Fine.",
    fix: null,
    scores: Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`source_${at + 1}`, 100])),
  },
};

/** A model's answers by task. A list is given in turn, its last entry for ever; a task left out goes smoothly. */
export function scripted(script = {}) {
  const turns = {};
  return ({ name }) => {
    const answers = [script[name] ?? SMOOTH[name]].flat();
    turns[name] = (turns[name] ?? -1) + 1;
    const answer = answers[Math.min(turns[name], answers.length - 1)];
    return answer instanceof Function ? answer() : answer;
  };
}
