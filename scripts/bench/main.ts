import { runParts } from "../support/report.ts";
import { benchDrain } from "./drain.ts";
import { benchRating } from "./rating.ts";
import { benchReview } from "./review.ts";

await runParts(
  { rating: benchRating, review: benchReview, drain: benchDrain },
  process.argv.slice(2),
);
