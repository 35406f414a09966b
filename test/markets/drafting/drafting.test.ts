import { expect, it } from "vitest";
import { toFortyTwo } from "../../../src/markets/drafting/exports.ts";
import { nextStep } from "../../../src/markets/drafting/plan.ts";
import { draftRequestSchema } from "../../../src/markets/drafting/request.ts";
import { draftOf } from "../../support/drafting.ts";

it("the first source is the primary one, however it is spelt", () => {
  const draft = draftOf({ source_urls: ["https://Zinc.example", "https://alum.example/"] });
  expect(toFortyTwo(draft).resolutionDescriptionMarkdown).toContain(
    "- Primary: <https://zinc.example/>\n- Secondary: <https://alum.example/>",
  );
});

it("early resolution is judged from the latest stage, not from when a reopened run began", () => {
  const checked = { claims: null, assessment: {}, routing: {}, aggregation: null };
  const { name, task } = nextStep({
    created_at: "2027-01-01T00:00:00Z",
    request: draftRequestSchema.parse({ idea: "Who wins the final?" }),
    stages: [{ finished_at: "2027-03-06T20:00:00Z" }],
    rounds: [{ draft: draftOf(), ballots: [], ...checked }],
  });
  expect(name).toBe("early resolution");
  expect(task.input).toMatch(/^Now: 2027-03-06T20:00:00Z/);
});
