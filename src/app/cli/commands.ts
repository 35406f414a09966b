import type { Command } from "commander";
import { backtest } from "./commands/backtest.ts";
import { backup } from "./commands/backup.ts";
import { draft } from "./commands/draft.ts";
import { performance } from "./commands/performance.ts";
import { plan } from "./commands/plan.ts";
import { rate } from "./commands/rate.ts";
import { resolve } from "./commands/resolve.ts";
import { review } from "./commands/review.ts";
import { sampleCompetition } from "./commands/sample-competition.ts";
import { score } from "./commands/score.ts";
import { serve } from "./commands/serve.ts";

/** In the order of --help. */
export const COMMANDS: readonly Command[] = [
  rate,
  review,
  plan,
  resolve,
  draft,
  performance,
  score,
  backtest,
  sampleCompetition,
  serve,
  backup,
];
