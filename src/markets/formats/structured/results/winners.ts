// Winners that a source simply names: in a field, or in a list by year or category.
import type { Entrant, Label, Result } from "../../facts.ts";
import { doubtIn, stateNamed, statusOf, weakest } from "../cells/states.ts";
import { columnsOf, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { plainName, roleOf } from "../sheets/roles.ts";
import { cite, rowsOf, textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import {
  bareName,
  doubtOfName,
  isSomebody,
  type Namer,
  namerOf,
  spotOf,
  withOtherNames,
} from "./names.ts";
import { occasionsOf } from "./occasion.ts";

interface Podium {
  /** The winner's column, and then the runner-up's. */
  places: readonly Namer[];
  labels: readonly Label[];
}

const MAX_WINNERS = 20_000;
const OF_WINNERS = /\b(?:winners|laureates|champions|recipients|roll of honou?r)\b/i;
const NOT_A_NAME =
  /^(?:x|y|n|w|draw|tie|tied|home|away|win|won|loss|lost|winner|nominee|nominated|passed|failed)$/i;

const cellNamer = (column: KnownColumn): Namer => ({
  columns: [column],
  at: (row) => [textIn(column, row)],
});

const holdsNames = ({ sample }: KnownColumn): boolean =>
  sample.some(
    (cell) =>
      typeof cell === "string" &&
      isSomebody(cell) &&
      !NOT_A_NAME.test(cell) &&
      !/\d ?[-–:] ?\d/.test(cell),
  );

function podiumsOf(layout: Layout): Podium[] {
  const [winner] = ownColumns(layout, "winner").filter(holdsNames);
  const [second] = ownColumns(layout, "runnerUp").filter(holdsNames);
  const own = layout.columns.filter(({ depth }) => depth === 0);
  if (winner && second) return [{ places: [winner, second].map(cellNamer), labels: [] }];
  // In a table, the title beside a winner is the work's. In a record, it is the contest's.
  if (winner)
    return [
      {
        places: [
          withOtherNames(
            cellNamer(winner),
            layout.item === undefined && layout.size > 1 ? own : [],
          ),
        ],
        labels: [],
      },
    ];
  if (
    ownColumns(layout, "winner", "rank").length > 0 ||
    layout.columns.some(({ plain }) => /^(?:result|outcome)$/.test(plain))
  )
    return [];

  const [key = ""] = layout.keys;
  const isList = roleOf(key) === "winner" || OF_WINNERS.test(plainName(key));
  const [nearest = ""] = layout.headings;
  const isYearly =
    ownColumns(layout, "time", "event").length > 0 &&
    OF_WINNERS.test(nearest) &&
    !/nomin|finalist|runner|league/i.test(nearest);
  if (!isList && !isYearly) return [];
  const namer = namerOf(own, ({ plain }) => plain);
  if (namer) return [{ places: [withOtherNames(namer, own)], labels: [] }];
  // With no column for a name, each column is a category.
  return ownColumns(layout, "text").map((column) => ({
    places: [cellNamer(column)],
    labels: [{ role: "event", text: column.name.replace(/\s*\[.*$/, "") }],
  }));
}

/** Those who share a prize are listed in one cell. */
function entrantsOf(names: readonly string[], rank: number): Entrant[] {
  const [first = ""] = names;
  const shared = first.split(/; | \/ /).map((name) => [name]);
  return (shared.length > 1 ? shared : [names])
    .map((each) => ({
      names: each
        .map(bareName)
        .filter((name) => isSomebody(name) && !NOT_A_NAME.test(name) && !stateNamed(name)),
      rank,
    }))
    .filter((entrant) => entrant.names.length > 0);
}

export function* namedWinners(layout: Layout): Generator<Result> {
  const podiums = podiumsOf(layout);
  if (podiums.length === 0 || podiums.length * layout.size > MAX_WINNERS) return;
  const occasionAt = occasionsOf(layout, [
    ...podiums.flatMap(({ places }) => places.flatMap(({ columns }) => columns)),
    ...(podiums.length > 1 ? columnsOf(layout, "text") : []),
  ]);
  const progress = progressOf(layout);
  const doubts = titlesAbove(layout).map(doubtIn);
  for (const row of rowsOf(layout)) {
    const occasion = occasionAt(row);
    if (!occasion) continue;
    for (const { places, labels } of podiums) {
      const entrants = places.flatMap((namer, at) => entrantsOf(namer.at(row), at + 1));
      const [column] = places[0]?.columns ?? [];
      if (!column || entrants[0]?.rank !== 1) continue;
      const doubt = doubtOfName(textIn(column, row), layout.notes);
      yield {
        ...occasion,
        kind: "ranking",
        labels: [...labels, ...occasion.labels],
        entrants,
        status: statusOf(weakest([...doubts, progress(row), doubt])),
        evidence: cite(
          layout,
          places.map((namer) => spotOf(namer, row)),
        ),
      };
    }
  }
}
