import * as z from "zod";
import {
  BOARD_METHOD,
  boardCost,
  boardMethodOptions,
  scoreBoard,
} from "../metaculus/board-method.ts";
import { defineMethod } from "../method.ts";

export const peerMethod = defineMethod({
  ...BOARD_METHOD,
  key: "peer",
  name: "Peer score",
  summary:
    "Metaculus's logarithmic score against the other forecasters, averaged over time and summed over questions.",
  options: boardMethodOptions.extend({
    board: z
      .enum(["tournament", "global", "global_legacy"])
      .default("tournament")
      .describe("Global boards divide by coverage, or by questions, and have no prizes."),
  }),
  cost: (job) => boardCost(job),
  score: (job) => scoreBoard(job, "peer", `peer_${job.options.board}`),
});
