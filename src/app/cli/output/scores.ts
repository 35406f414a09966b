import type { Scores } from "../../../forecasting/scoring/methods.ts";
import type { MethodList } from "../../../forecasting/scoring/report/contract.ts";
import { scoreFormat } from "../../../forecasting/scoring/report/figures.ts";
import { clip } from "../../../shared/text/strings.ts";
import { paragraph } from "./layout.ts";
import { colours, printable } from "./terminal.ts";

const MAX_NAME_WIDTH = 48;
const NAME_COLUMN = 1;

export function renderScores(
  { leaderboard, unranked, direction }: Pick<Scores, "leaderboard" | "unranked" | "direction">,
  title: string,
): string[] {
  const format = scoreFormat(leaderboard.map(({ score }) => score));
  const nameOf = (forecaster: string): string => clip(printable(forecaster), MAX_NAME_WIDTH);
  const header = ["Rank", "Forecaster", "Score", "Count"];
  if (leaderboard.some(({ interval }) => interval)) header.push("Interval");
  const rows = [
    ...leaderboard.map(({ rank, forecaster, score, count, interval }) => [
      String(rank),
      nameOf(forecaster),
      format(score),
      String(count),
      interval?.map(format).join(" to ") ?? "",
    ]),
    ...unranked.map(({ forecaster, count }) => ["–", nameOf(forecaster), "–", String(count)]),
  ];
  const widths = header.map(({ length }, column) =>
    rows.reduce((widest, cells) => Math.max(widest, cells[column]?.length ?? 0), length),
  );
  const line = (cells: readonly string[]): string =>
    widths
      .map((width, column) => {
        const cell = cells[column] ?? "";
        return column === NAME_COLUMN ? cell.padEnd(width) : cell.padStart(width);
      })
      .join("  ")
      .trimEnd();
  return [
    `${colours.bold(title)} ${colours.dim(`(${direction} is better)`)}`,
    "",
    colours.dim(line(header)),
    ...rows.map(line),
  ];
}

function renderOption([name, schema]: [string, unknown]): string[] {
  const { description = "", default: usual, enum: choices, anyOf = [] } = Object(schema);
  const words: unknown[] | undefined = choices ?? anyOf[0]?.enum;
  const facts = [words?.join(" | "), usual !== undefined && `default ${JSON.stringify(usual)}`];
  return [
    `  ${colours.bold(name)} ${colours.dim(facts.filter(Boolean).join("; "))}`.trimEnd(),
    ...paragraph(description, 4),
  ];
}

export const renderMethods = ({ methods }: MethodList, { inFull }: { inFull: boolean }): string[] =>
  methods.flatMap(({ key, summary, direction, options }) => [
    `${colours.bold(key)} ${colours.dim(`(${direction} is better)`)}`,
    ...paragraph(summary, 2),
    ...(inFull
      ? ["", ...Object.entries(options).flatMap(renderOption)]
      : paragraph(`Options: ${Object.keys(options).join(", ")}`, 2, colours.dim)),
  ]);
