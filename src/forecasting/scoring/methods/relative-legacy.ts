import {
  BOARD_METHOD,
  boardCost,
  boardMethodOptions,
  scoreBoard,
} from "../metaculus/board-method.ts";
import { defineMethod } from "../method.ts";

export const relativeLegacyMethod = defineMethod({
  ...BOARD_METHOD,
  key: "relative_legacy",
  name: "Relative legacy score",
  summary:
    "Metaculus's older score against the community forecast, ranked by coverage × exp(score).",
  options: boardMethodOptions,
  cost: (job) => boardCost(job, 1),
  score: (job) => scoreBoard(job, "relative_legacy", "relative_legacy_tournament"),
});
