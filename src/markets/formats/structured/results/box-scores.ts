// A match with a row for each side.
import { scoresOf } from "../../services/matches.ts";
import { type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { cite, type Spot, textIn } from "../sheets/sheet.ts";
import { type ContestReader, type Field, hasWon } from "./field.ts";
import { matchJudge, type Showing, scoreOf } from "./match.ts";
import { isStandings } from "./tally.ts";

const FINAL = /^(?:final|f|final score)$/;
const TOTAL = /^(?:total|t|r|score|goals|runs)$/;
const PART = /^(?:[qpht] )?\d+(?: (?:st|nd|rd|th))?$|half$/;
const EXTRA_PART = /^(?:\d )?(?:ot|et)(?: \d)?$/;
/** "X" is an inning that did not need to be played. */
const PLAYED = /^(?:\d+|x)$/i;

function totalOf(layout: Layout): KnownColumn | undefined {
  if (isStandings(layout) || ownColumns(layout, "rank").length > 0) return undefined;
  const named = (name: RegExp) =>
    ownColumns(layout, "figure").find(({ plain }) => name.test(plain));
  // In a table, "Points" are as often a league's.
  return (
    named(FINAL) ?? named(TOTAL) ?? (layout.item === undefined ? undefined : named(/^points$/))
  );
}

export function boxScores(field: Field): ContestReader | undefined {
  const { layout, namer } = field;
  const total = totalOf(layout);
  if (!total) return undefined;
  const parts = ownColumns(layout, "figure").filter(({ plain }) => PART.test(plain));
  const extra = ownColumns(layout, "figure").filter(({ plain }) => EXTRA_PART.test(plain));
  const said = FINAL.test(total.plain) ? "final" : undefined;
  const judge = matchJudge(layout);
  return (rows, occasion) => {
    const [first, second, third] = rows;
    if (first === undefined || second === undefined || third !== undefined) return undefined;
    const [winner, rival] = ([0, 1] as const).filter((at) => hasWon(field, rows[at] ?? first));
    const isFilled = parts.every((part) => rows.every((row) => PLAYED.test(textIn(part, row))));
    const showing: Showing = {
      names: [namer.at(first), namer.at(second)],
      scores: scoresOf(rows.map((row) => scoreOf(total.at(row)))),
      hadExtraTime: extra.some((part) => textIn(part, first) !== ""),
      winner: rival ? "unknown" : winner,
      state: isFilled ? said : "live",
      needsWord: layout.item === undefined,
    };
    const spots = rows.map((row): Spot => [total, row]);
    return { ...judge(showing, occasion, first), evidence: cite(layout, spots) };
  };
}
