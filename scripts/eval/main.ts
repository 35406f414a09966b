import { existsSync } from "node:fs";
import { runParts } from "../support/report.ts";
import { evaluateContract } from "./contract.ts";
import { evaluateImports } from "./imports.ts";
import { evaluateMending } from "./mending.ts";
import { evaluateRating } from "./rating.ts";
import { evaluateReading } from "./reading.ts";
import { evaluateReview } from "./review.ts";
import { printFindingSample } from "./review-sample.ts";
import { evaluateScoring } from "./scoring.ts";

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
    reading: () => evaluateReading(data),
    imports: () => evaluateImports(data),
    scoring: () => evaluateScoring(data),
  },
  wanted,
);
