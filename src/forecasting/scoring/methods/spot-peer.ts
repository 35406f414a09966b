import {
  BOARD_METHOD,
  boardCost,
  boardMethodOptions,
  scoreBoard,
} from "../metaculus/board-method.ts";
import { defineMethod } from "../method.ts";

export const spotPeerMethod = defineMethod({
  ...BOARD_METHOD,
  key: "spot_peer",
  name: "Spot peer score",
  summary: "The peer score at one moment of each question, summed over questions.",
  options: boardMethodOptions,
  cost: (job) => boardCost(job),
  score: (job) => scoreBoard(job, "spot_peer", "spot_peer_tournament"),
});
