// A sheet with one entrant in each row.
import type { Result } from "../../facts.ts";
import { isOn } from "../cells/states.ts";
import { columnNamed, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { type Spot, textIn } from "../sheets/sheet.ts";
import { bareName, isSomebody, type Namer, namerOf, spotOf, withOtherNames } from "./names.ts";
import type { Occasion } from "./occasion.ts";

export interface Field {
  layout: Layout;
  namer: Namer;
  /** The column that marks the winner. */
  tick: KnownColumn | undefined;
}

/** Reads the rows of one contest. */
export type ContestReader = (rows: readonly number[], occasion: Occasion) => Result | undefined;

const WON = /^(?:winner|won|elected|re-?elected|w)$/i;
const PERSON =
  /\b(?:player|athlete|driver|rider|runner|horse|candidate|nominee|competitor|entrant)\b|^(?:full )?name$|^(?:first|last|given|family)\b/;

/** In one side's own list of games, a "W" beside an opponent is that opponent's loss. */
const OPPONENT = /\b(?:opponents?|opp|opposition|against|vs?|versus)\b/;

const SCORELINE = /^\d{1,3} ?[-–] ?\d{1,3}$/;

const plainOf = ({ plain }: KnownColumn): string => plain;

/** The first column of words that differs in every row. */
function unnamedNamer(layout: Layout): Namer | undefined {
  const column = ownColumns(layout, "entity", "country", "title", "text").find(
    ({ sample }) => new Set(sample).size === sample.length,
  );
  return (
    column && { columns: [column], at: (row) => [bareName(textIn(column, row))].filter(isSomebody) }
  );
}

/** Where a list has people and their teams, the entrants are the people. */
export function fieldOf(layout: Layout): Field | undefined {
  const own = layout.columns.filter(({ depth, plain }) => depth === 0 && plain);
  if (own.some(({ kind, plain }) => kind !== "figure" && OPPONENT.test(plain))) return undefined;
  const people = own.filter(({ plain }) => PERSON.test(plain));
  const namer = namerOf(people, plainOf) ?? namerOf(own, plainOf) ?? unnamedNamer(layout);
  const outcome = columnNamed(layout, /^(?:result|outcome|status)$/);
  const marksWinner = outcome?.sample.some((cell) => WON.test(String(cell)));
  const [tick = marksWinner ? outcome : undefined] = ownColumns(layout, "winner");
  // Scores beside a single name are of games against somebody, whose result may be told from either side.
  if (tick && own.some(({ sample }) => SCORELINE.test(String(sample[0])))) return undefined;
  return namer && { layout, namer: withOtherNames(namer, own), tick };
}

export const hasWon = ({ tick, namer }: Field, row: number): boolean =>
  isOn(tick?.at(row)) || WON.test(textIn(tick, row)) || /[✓✔]/.test(textIn(namer.columns[0], row));

export const nameSpots = ({ namer }: Field, rows: readonly number[]): Spot[] =>
  rows.map((row) => spotOf(namer, row));
