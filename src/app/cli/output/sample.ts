import { FRAC64 } from "../../../forecasting/competitions/maths/emissions.ts";
import type { Played } from "../sample/play.ts";
import { colours, printable } from "./terminal.ts";

const NAME_WIDTH = 24;

const row = (rank: number | string, name: string, ...figures: string[]): string =>
  [
    String(rank).padStart(4),
    printable(name).padEnd(NAME_WIDTH),
    ...figures.map((figure) => figure.padStart(13)),
  ].join("  ");

export const renderSample = ({ board, checkpoint, page }: Played): string[] => [
  `${colours.bold("Leaderboard")} ${colours.dim(`(${board.direction} is better)`)}`,
  colours.dim(row("Rank", "Entrant", "Brier score", "Forecasts")),
  ...board.leaderboard.map(({ rank, name, kind, value, windows }) =>
    row(
      rank ?? "–",
      kind === "push" ? name : `${name} (${kind})`,
      value?.toFixed(3) ?? "–",
      String(windows[board.window].count),
    ),
  ),
  "",
  `${colours.bold("Checkpoint")} ${colours.dim(printable(`(${checkpoint.id}, ${checkpoint.status})`))}`,
  colours.dim(row("Rank", "Entrant", "Share", "Of 10⁹")),
  ...checkpoint.awards.map(({ rank, name, share }) =>
    row(rank, name, `${((100 * share) / FRAC64).toFixed(2)}%`, String(share)),
  ),
  "",
  `See it at ${printable(page)}`,
];
