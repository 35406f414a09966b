import { existsSync } from "node:fs";
import { runParts } from "../support/report.ts";
import { evaluateContract } from "./contract.ts";
import { evaluateExcerpts } from "./excerpts.ts";
import { evaluateImports } from "./imports.ts";
import { evaluateMending } from "./mending.ts";
import { evaluateRating } from "./rating.ts";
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
    review: () => evaluateReview(data),
    // It measures nothing and prints a great deal, so it runs only when asked for.
    ...(wanted.includes("findings") && { findings: () => printFindingSample(data) }),
    mending: () => evaluateMending(data),
    verdicts: () => evaluateVerdicts(data),
    excerpts: () => evaluateExcerpts(data),
    imports: () => evaluateImports(data),
    scoring: () => evaluateScoring(data),
  },
  wanted,
);
