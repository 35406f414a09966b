// Finishing orders, and nominees with a winner among them.
import { doubtIn, type State, statusOf, weakest } from "../cells/states.ts";
import { type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { cite, textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import { type ContestReader, type Field, hasWon, nameSpots } from "./field.ts";
import { scoreOf } from "./match.ts";
import { doubtOfName } from "./names.ts";
import { tallyStatus, wordsAround } from "./tally.ts";

const PODIUM = 3;
const NO_FINISH =
  /\b(?:(?:start|entry) list|starting|grid|entries|seed(?:s|ings?)|qualifying|practice|draw|line-?up|power rankings?|after|split|lap \d+|halfway)\b/i;
const PART_WAY =
  /\b(?:standings|leaders?|positions|order) (?:after|at)\b|\bafter (?:stage|lap|round|day|\d)/i;
const FINISH = /\b(?:results?|classification|finishers|chart|box office|medall?ists)\b/i;
const NO_PLACE = /^(?:DS?Q|DN[FS])$/;
/** "T3", "=3", "3rd" and "3." */
const AROUND_RANK = /^[T=]|(?:st|nd|rd|th|[.=])$/g;

const progressWithout = (
  layout: Layout,
  column: KnownColumn | undefined,
): ((row: number) => State | undefined) =>
  progressOf({ ...layout, columns: layout.columns.filter((each) => each !== column) });

export function markedWinners(field: Field): ContestReader {
  const { layout, namer, tick } = field;
  const progress = progressWithout(layout, tick);
  const doubts = wordsAround(layout).map(doubtIn);
  return (rows, occasion) => {
    const winners = rows.filter((row) => hasWon(field, row));
    if (winners.length === 0) return undefined;
    const entrants = winners.map((row) => ({ names: namer.at(row), rank: 1 }));
    const status = statusOf(weakest([...doubts, ...winners.map(progress)]));
    const evidence = cite(layout, nameSpots(field, winners));
    return { ...occasion, kind: "ranking", entrants, status, evidence };
  };
}

export function finishingOrders(field: Field): ContestReader | undefined {
  const { layout, namer } = field;
  const ranks = ownColumns(layout, "rank");
  const column = ranks.find(({ plain }) => plain !== "#") ?? ranks[0];
  const titles = [...titlesAbove(layout), ...layout.keys];
  if (!column || titles.some((title) => NO_FINISH.test(title))) return undefined;
  // An entrant's own status says how they finished, and not whether the race did.
  const [fate] = ownColumns(layout, "status");
  const [tally, progress] = [tallyStatus(layout), progressWithout(layout, fate)];
  const unsaid = titles.some((title) => FINISH.test(title)) ? "final" : "provisional";
  const doubts = wordsAround(layout).map((text) => (PART_WAY.test(text) ? "live" : doubtIn(text)));
  const rankAt = (row: number) => scoreOf(textIn(column, row).replace(AROUND_RANK, ""));
  const isStruckOff = (row: number): boolean =>
    rankAt(row) !== undefined && layout.columns.some((each) => NO_PLACE.test(textIn(each, row)));
  const doubtAt = (row: number): State | undefined =>
    doubtOfName(textIn(namer.columns[0], row), layout.notes) ??
    doubtIn(textIn(fate, row)) ??
    (isStruckOff(row) ? "provisional" : undefined);
  return (rows, occasion) => {
    // Under "#" may stand the numbers that entrants wear.
    if (column.plain === "#" && rows.some((row, at) => rankAt(row) !== at + 1)) return undefined;
    const podium = rows.slice(0, PODIUM);
    const said = podium.flatMap((row) => [progress(row), tally(row), doubtAt(row)]);
    const status = statusOf(weakest([...doubts, ...said]) ?? unsaid);
    const entrants = rows.map((row) => ({ names: namer.at(row), rank: rankAt(row) }));
    const evidence = cite(layout, nameSpots(field, podium));
    return { ...occasion, kind: "ranking", entrants, status, evidence };
  };
}
