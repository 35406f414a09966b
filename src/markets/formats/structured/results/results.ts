// The results in a sheet, whether each takes one row or several.
import type { Result } from "../../facts.ts";
import { type Layout, ownColumns } from "../sheets/layout.ts";
import { resultScope } from "../sheets/scope.ts";
import { rowsOf } from "../sheets/sheet.ts";
import { boxScores } from "./box-scores.ts";
import { fieldOf } from "./field.ts";
import { leadersIn } from "./leaders.ts";
import { matchRows } from "./match-rows.ts";
import { occasionsOf } from "./occasion.ts";
import { finishingOrders, markedWinners } from "./rankings.ts";
import { isSaidFinished } from "./tally.ts";
import { votes } from "./votes.ts";
import { namedWinners } from "./winners.ts";

const MAX_ENTRANT_ROWS = 20_000;

/** Rows of entrants are one contest if they share a list, a time and every label. */
function* contestsIn(layout: Layout): Generator<Result> {
  const field = layout.size <= MAX_ENTRANT_ROWS ? fieldOf(layout) : undefined;
  if (!field) return;
  const read = votes(field) ?? finishingOrders(field) ?? boxScores(field);
  const readMarked = field.tick && markedWinners(field);
  if (!read && !readMarked && !isSaidFinished(layout)) return;
  const occasionAt = occasionsOf(layout, [
    ...field.namer.columns,
    ...ownColumns(layout, "text", "entity"),
  ]);
  const keyOf = (row: number): string => {
    const { period, labels } = occasionAt(row) ?? {};
    return JSON.stringify([layout.listOf?.(row), period, labels]);
  };
  for (const rows of Map.groupBy(rowsOf(layout), keyOf).values()) {
    const occasion = occasionAt(rows[0] ?? 0);
    const result = occasion && (read?.(rows, occasion) ?? readMarked?.(rows, occasion));
    if (result?.entrants[0]?.names[0]) yield result;
    if (!occasion) continue;
    // A count of votes is ranked by them already.
    for (const table of leadersIn(field, rows, occasion))
      if (result?.kind !== "vote" || table.rankedBy?.join() !== "vote") yield table;
  }
}

export function resultsIn(layout: Layout): Result[] {
  const results = matchRows(layout) ?? [...namedWinners(layout), ...contestsIn(layout)];
  return [...Map.groupBy(results, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const scope = resultScope(layout, kind);
    return scope.length === 0
      ? ofKind
      : ofKind.map((result) => ({ ...result, labels: [...result.labels, ...scope] }));
  });
}
