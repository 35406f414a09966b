import { runParts } from "../support/report.ts";
import { benchCompetitions } from "./competitions.ts";
import { benchCost } from "./cost.ts";
import { benchDrain } from "./drain.ts";
import { benchMemory } from "./memory.ts";
import { benchPlans } from "./plans.ts";
import { benchRating } from "./rating.ts";
import { benchReview } from "./review.ts";
import { benchScale } from "./scale.ts";
import { benchScoring } from "./scoring.ts";
import { benchServing } from "./serving.ts";
import { benchStartup } from "./startup.ts";

await runParts(
  {
    serving: benchServing,
    startup: benchStartup,
    scale: benchScale,
    memory: benchMemory,
    cost: benchCost,
    rating: benchRating,
    review: benchReview,
    plans: benchPlans,
    drain: benchDrain,
    competitions: benchCompetitions,
    scoring: benchScoring,
  },
  process.argv.slice(2),
);
