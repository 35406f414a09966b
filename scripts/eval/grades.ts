import { join } from "node:path";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Definition } from "../../src/markets/definition/definition.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { withoutFragment } from "../../src/shared/url.ts";
import { readJsonLines } from "../support/files.ts";
import { reportShare } from "../support/report.ts";
import { noWeb, withService } from "../support/service.ts";

interface GradeCase {
  id: string;
  kind: string;
  expect: keyof typeof BARS;
  definition: Definition;
  pages: Record<string, { type: string; body: string }>;
}

const BARS = {
  sound: { name: "graded A or better", atLeast: 1, holds: (score: number) => score >= 70 },
  doubtful: { name: "under 70", atLeast: 0.8, holds: (score: number) => score < 70 },
  broken: { name: "under 50", atLeast: 0.9, holds: (score: number) => score < 50 },
};

/** Rates labelled definitions through the API, with no model. */
export function evaluateGrades(data: string): Promise<void> {
  const cases = readJsonLines<GradeCase>(join(data, "cases", "grades.jsonl"));
  // Cases share hosts, so only the one being rated is served.
  let served: GradeCase["pages"] = {};
  const outbound: Outbound = (request) => {
    const [, page] =
      Object.entries(served).find(([url]) => withoutFragment(url) === request.url) ?? [];
    return page
      ? new Response(page.body, { headers: { "content-type": page.type } })
      : noWeb(request);
  };
  return withService({ outbound }, async ({ call }) => {
    for (const [label, { name, atLeast, holds }] of Object.entries(BARS)) {
      const own = cases.filter(({ expect }) => expect === label);
      let right = 0;
      for (const { id, kind, definition, pages } of own) {
        served = pages;
        const reply = await call<Rating | { rating: Rating }>("/v0/ratings/markets", definition);
        const { final_score } = "rating" in reply ? reply.rating : reply;
        if (holds(final_score)) right++;
        else console.log(`    ${id} (${kind}): scored ${final_score}`);
      }
      reportShare(`${label} definitions ${name}`, right, own.length, { atLeast });
    }
  });
}
