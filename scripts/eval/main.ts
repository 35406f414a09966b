import { existsSync } from "node:fs";
import { runParts } from "../support/report.ts";
import { evaluateContract } from "./contract.ts";
import { evaluateExcerpts } from "./excerpts.ts";
import { evaluateForesight } from "./foresight.ts";
import { evaluateGrades } from "./grades.ts";
import { evaluateImports } from "./imports.ts";
import { evaluateMending } from "./mending.ts";
import { evaluatePlans, printPlanSample } from "./plans.ts";
import { evaluateRating } from "./rating.ts";
import { evaluateReplay } from "./replay.ts";
import { evaluateReview } from "./review.ts";
import { printFindingSample } from "./review-sample.ts";
import { evaluateScoring } from "./scoring.ts";
import { evaluateVerdicts } from "./verdicts.ts";

const [data, ...wanted] = process.argv.slice(2);
if (!data || !existsSync(data)) {
  console.error(
    "Usage: npm run eval -- DATA [PART…]\ndocs/measurements.md describes the DATA folder.",
  );
  process.exit(2);
}

await runParts(
  {
    contract: () => evaluateContract(data),
    rating: () => evaluateRating(data),
    grades: () => evaluateGrades(data),
    review: () => evaluateReview(data),
    // The samples measure nothing and print a great deal, so they run only when asked for.
    ...(wanted.includes("findings") && { findings: () => printFindingSample(data) }),
    mending: () => evaluateMending(data),
    verdicts: () => evaluateVerdicts(data),
    replay: () => evaluateReplay(data),
    foresight: () => evaluateForesight(data),
    plans: () => evaluatePlans(data),
    ...(wanted.includes("plan-sample") && { "plan-sample": () => printPlanSample(data) }),
    excerpts: () => evaluateExcerpts(data),
    imports: () => evaluateImports(data),
    scoring: () => evaluateScoring(data),
  },
  wanted,
);
