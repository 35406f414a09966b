// A table of entrants, ranked afresh by each of its figures: goals, seats, the share of the vote.
import { termsOf } from "../../../../shared/text/measures.ts";
import type { Result } from "../../facts.ts";
import { statusOf, weakest } from "../cells/states.ts";
import { readerOf } from "../series/values.ts";
import { type KnownColumn, ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { cite } from "../sheets/sheet.ts";
import { type Field, nameSpots } from "./field.ts";
import type { Occasion } from "./occasion.ts";
import { isSaidFinished } from "./tally.ts";

const MAX_ROWS = 500;
const MAX_COLUMNS = 20;
const SHARE = /%|\b(?:pct|percent|percentage|share)\b/g;
/** The totals of a "Cup final" are one game's, and not the cup's. */
const OF_THE_FINAL = /\w(?<!election|season|league) final\b/i;

/** The most votes are the largest share of them. No other share says as much of its count. */
function termsOfColumn({ name, plain }: KnownColumn): readonly string[] {
  const counted = termsOf(plain.replace(SHARE, " "));
  const isShare = name.search(SHARE) >= 0 || plain.search(SHARE) >= 0;
  return isShare && counted.some((term) => term !== "vote") ? [...counted, "share"] : counted;
}

/** Totals look the same before their end as after, so the source must say that they are final. */
export function* leadersIn(
  field: Field,
  rows: readonly number[],
  occasion: Occasion,
): Generator<Result> {
  const { layout, namer } = field;
  if (rows.length < 2 || rows.length > MAX_ROWS || !isSaidFinished(layout)) return;
  if (occasion.headings.some((heading) => OF_THE_FINAL.test(heading))) return;
  if (new Set(rows.map((row) => namer.at(row)[0])).size < rows.length) return;
  const status = statusOf(weakest(rows.map(progressOf(layout))));
  for (const column of ownColumns(layout, "figure").slice(0, MAX_COLUMNS)) {
    const rankedBy = termsOfColumn(column);
    const figures = rows.map(readerOf(layout, column, { terms: [...rankedBy] }));
    const scores = figures.map(({ value, exponent }) => (exponent ? Number.NaN : Number(value)));
    if (rankedBy.length === 0 || scores.some(Number.isNaN)) continue;
    const entrants = rows.map((row, at) => ({ names: namer.at(row), score: scores[at] }));
    const leader = rows[scores.indexOf(Math.max(...scores))] ?? 0;
    const evidence = cite(layout, [...nameSpots(field, [leader]), [column, leader]]);
    yield { ...occasion, kind: "ranking", rankedBy, entrants, status, evidence };
  }
}
