import * as z from "zod";
import {
  BOARD_METHOD,
  boardCost,
  boardMethodOptions,
  scoreBoard,
} from "../metaculus/board-method.ts";
import { defineMethod } from "../method.ts";

export const baselineMethod = defineMethod({
  ...BOARD_METHOD,
  key: "baseline",
  name: "Baseline score",
  summary:
    "Metaculus's logarithmic score against chance, averaged over time and summed over questions.",
  options: boardMethodOptions.extend({
    board: z
      .enum(["tournament", "global"])
      .default("tournament")
      .describe("A global board has no prizes."),
  }),
  cost: (job) => boardCost(job),
  score: (job) => scoreBoard(job, "baseline", `baseline_${job.options.board}`),
});
