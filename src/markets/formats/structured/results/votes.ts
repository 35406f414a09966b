// A count of votes with a row for each candidate.
import type { Entrant } from "../../facts.ts";
import { statusOf, weakest } from "../cells/states.ts";
import { readerOf } from "../series/values.ts";
import { ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { cite, textIn } from "../sheets/sheet.ts";
import { type ContestReader, type Field, hasWon, nameSpots } from "./field.ts";
import { markedWinners } from "./rankings.ts";
import { tallyStatus, VOTES, wordsAround } from "./tally.ts";

const SUM_ROW =
  /^(?:(?:grand )?totals?|total \w+(?: \w+)?|turnout|majority|margin|(?:valid|registered) \w+|electorate)$/i;
const ONLY_SOME =
  /\b(?:top|leading|main|major) (?:\w+ ){0,3}(?:candidates|parties)\b|\btop \d|\b(?:exclud\w+|not includ\w+) (?:\S+ ){0,3}(?:ballots|votes)\b/i;
const SHARE = /%|\b(?:pct|percent|percentage|share)\b/;
/** Shares are rounded, so a whole field's may fall a little short of a hundred. */
const WHOLE_SHARE = 99;

/** Whether the shares, where there are any, leave nobody out. */
function sharesAddUp({ layout }: Field, rows: readonly number[]): boolean {
  const column = ownColumns(layout, "figure").find(({ plain }) => SHARE.test(plain));
  const shares = rows.map((row) => Number.parseFloat(textIn(column, row).replace(",", ".")) || 0);
  const sum = shares.reduce((total, share) => total + share, 0);
  return !column || (sum <= 1.01 ? sum * 100 : sum) >= WHOLE_SHARE;
}

export function votes(field: Field): ContestReader | undefined {
  const { layout, namer } = field;
  const column = ownColumns(layout, "figure").find(({ plain }) => VOTES.test(plain));
  if (!column) return undefined;
  const read = readerOf(layout, column, { terms: ["vote"] });
  const [tally, progress] = [tallyStatus(layout), progressOf(layout)];
  const declared = markedWinners(field);
  const isCut = wordsAround(layout).some((text) => ONLY_SOME.test(text));
  const entrantAt = (row: number): Entrant => {
    const { value, unit, exponent } = read(row);
    const score = value === undefined || unit || exponent ? undefined : Number(value);
    return { names: namer.at(row), score, rank: hasWon(field, row) ? 1 : undefined };
  };
  return (all, occasion) => {
    const rows = all.filter((row) => !SUM_ROW.test(textIn(namer.columns[0], row)));
    const entrants = rows.map(entrantAt);
    const status = statusOf(weakest(rows.flatMap((row) => [progress(row), tally(row)])));
    // A winner may be declared long before the count ends.
    if (status !== "final" && entrants.some(({ rank }) => rank)) return declared(rows, occasion);
    const scores = entrants.flatMap(({ score }) => score ?? []);
    const areDistinct = new Set(entrants.map(({ names }) => names[0])).size === rows.length;
    const isWholeField =
      !isCut &&
      rows.length > 1 &&
      areDistinct &&
      scores.length === rows.length &&
      sharesAddUp(field, rows);
    const most = Math.max(...scores);
    const leader = rows[entrants.findIndex(({ score }) => score === most)] ?? all[0] ?? 0;
    const evidence = cite(layout, [...nameSpots(field, [leader]), [column, leader]]);
    return { ...occasion, kind: "vote", entrants, status, isWholeField, evidence };
  };
}
