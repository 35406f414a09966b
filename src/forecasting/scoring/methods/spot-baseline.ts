import {
  BOARD_METHOD,
  boardCost,
  boardMethodOptions,
  scoreBoard,
} from "../metaculus/board-method.ts";
import { defineMethod } from "../method.ts";

export const spotBaselineMethod = defineMethod({
  ...BOARD_METHOD,
  key: "spot_baseline",
  name: "Spot baseline score",
  summary: "The baseline score at one moment of each question, summed over questions.",
  options: boardMethodOptions,
  cost: (job) => boardCost(job),
  score: (job) => scoreBoard(job, "spot_baseline", "spot_baseline_tournament"),
});
