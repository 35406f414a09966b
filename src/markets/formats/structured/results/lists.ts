// Results with one entrant in each row: box scores, votes, finishing orders, and nominees with a winner among them.
import type { Entrant, Result } from "../../facts.ts";
import { scoresOf } from "../../services/matches.ts";
import { doubtIn, isOn, statusOf, weakest } from "../cells/states.ts";
import { readerOf } from "../series/values.ts";
import { columnNamed, type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { cite, rowsOf, type Spot, textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";
import { matchJudge, scoreOf } from "./match.ts";
import { bareName, isSomebody, type Namer, namerOf } from "./names.ts";
import { type Occasion, occasionsOf } from "./occasion.ts";
import { isStandings, tallyStatus, VOTES, wordsAround } from "./tally.ts";

interface Field {
  layout: Layout;
  namer: Namer;
  /** The column that marks the winner. */
  tick: KnownColumn | undefined;
}

type ListReader = (rows: number[], occasion: Occasion) => Result | undefined;

const MAX_ROWS = 20_000;
const WON = /^(?:winner|won|elected|re-?elected|w)$/i;
const TOTAL = /^(?:final|total|t|f|r|score|final score|goals|runs)$/;
const SUM_ROW =
  /^(?:(?:grand )?totals?|total \w+(?: \w+)?|turnout|majority|margin|(?:valid|registered) \w+|electorate)$/i;
const PERSON =
  /\b(?:player|athlete|driver|rider|runner|horse|candidate|nominee|competitor|entrant)\b/;
const NO_FINISH =
  /\b(?:(?:start|entry) list|starting|grid|entries|seed(?:s|ings?)|qualifying|practice|draw|line-?up|power rankings?|after|split|lap \d+|halfway)\b/i;
const PART_WAY =
  /\b(?:standings|leaders?|positions|order) (?:after|at)\b|\bafter (?:stage|lap|round|day|\d)/i;
const FINISH = /\b(?:results?|classification|finishers|chart|box office|medall?ists)\b/i;

/** Where a list has people and their teams, the entrants are the people. */
function entrantsIn(layout: Layout): Namer | undefined {
  const own = layout.columns.filter(({ depth }) => depth === 0);
  const people = own.filter(
    ({ plain }) =>
      PERSON.test(plain) || /^(?:full )?name$|^(?:first|last|given|family)\b/.test(plain),
  );
  const named =
    namerOf(people, ({ plain }) => plain) ??
    namerOf(
      own.filter(({ plain }) => plain),
      ({ plain }) => plain,
    );
  const [other] = ownColumns(layout, "entity", "country", "title", "text").filter(
    ({ sample }) => new Set(sample).size === sample.length,
  );
  const ofOther = other && {
    columns: [other] as const,
    at: (row: number) => [bareName(textIn(other, row))].filter(isSomebody),
  };
  return named ?? ofOther;
}

const hasWon = ({ tick, namer }: Field, row: number): boolean =>
  isOn(tick?.at(row)) || WON.test(textIn(tick, row)) || /[✓✔]/.test(textIn(namer.columns[0], row));

const nameSpots = ({ namer }: Field, rows: readonly number[]): Spot[] =>
  rows.map((row) => [namer.columns[0], row]);

function boxScores(field: Field): ListReader | undefined {
  const { layout, namer } = field;
  const figures = ownColumns(layout, "figure");
  const total =
    figures.find(({ plain }) => /^final/.test(plain)) ??
    figures.find(
      ({ plain }) => TOTAL.test(plain) || (plain === "points" && layout.item !== undefined),
    );
  if (!total || isStandings(layout) || ownColumns(layout, "rank").length > 0) return undefined;
  const extra = figures.filter(({ plain }) => /^(?:\d )?(?:ot|et)(?: \d)?$/.test(plain));
  const parts = figures.filter(({ plain }) =>
    /^(?:[qpht] )?\d+(?: (?:st|nd|rd|th))?$|half$/.test(plain),
  );
  const judge = matchJudge(layout);
  return ([first, second, third], occasion) => {
    if (first === undefined || second === undefined || third !== undefined) return undefined;
    const rows = [first, second];
    const winners = rows.filter((row) => hasWon(field, row));
    const isFilled = parts.every((column) =>
      rows.every((row) => /^(?:\d+|x)$/i.test(textIn(column, row))),
    );
    // A line score is drawn the same while the game goes on.
    const isSaidFinal = /^f/.test(total.plain) || undefined;
    const match = judge(
      {
        names: [namer.at(first), namer.at(second)],
        scores: scoresOf(rows.map((row) => scoreOf(total.at(row)))),
        hadExtraTime: extra.some((column) => textIn(column, first) !== ""),
        winner: winners.length === 1 ? (winners[0] === first ? 0 : 1) : undefined,
        state: isFilled ? isSaidFinal && "final" : "live",
      },
      occasion,
      first,
    );
    return {
      ...match,
      evidence: cite(
        layout,
        rows.map((row) => [total, row]),
      ),
    };
  };
}

function votes(field: Field): ListReader | undefined {
  const { layout, namer } = field;
  const column = ownColumns(layout, "figure").find(({ plain }) => VOTES.test(plain));
  if (!column) return undefined;
  const read = readerOf(layout, column, { terms: ["vote"] });
  const [tally, progress] = [tallyStatus(layout), progressOf(layout)];
  const isCut = wordsAround(layout).some((text) =>
    /\b(?:top|leading|main|major) (?:\w+ )?(?:candidates|parties|\d+)\b/i.test(text),
  );
  return (all, occasion) => {
    const rows = all.filter((row) => !SUM_ROW.test(textIn(namer.columns[0], row)));
    const entrants = rows.map((row): Entrant => {
      const { value, unit, exponent } = read(row);
      const isCount = value !== undefined && !unit && !exponent;
      return {
        names: namer.at(row),
        score: isCount ? Number(value) : undefined,
        rank: hasWon(field, row) ? 1 : undefined,
      };
    });
    const status = statusOf(weakest(rows.flatMap((row) => [progress(row), tally(row)])));
    // A winner may be declared long before the count ends.
    if (status !== "final" && entrants.some(({ rank }) => rank))
      return markedWinners(field)?.(rows, occasion);
    const isWholeField =
      !isCut &&
      new Set(entrants.map(({ names }) => names[0])).size === Math.max(2, rows.length) &&
      entrants.every(({ score }) => score !== undefined);
    const top =
      rows[
        entrants.indexOf(
          entrants.reduce(
            (best, each) => ((each.score ?? 0) > (best.score ?? 0) ? each : best),
            entrants[0] ?? { names: [] },
          ),
        )
      ] ?? 0;
    return {
      ...occasion,
      kind: "vote",
      entrants,
      status,
      isWholeField,
      evidence: cite(layout, [...nameSpots(field, [top]), [column, top]]),
    };
  };
}

function markedWinners(field: Field): ListReader | undefined {
  const { layout, namer } = field;
  const progress = progressOf({
    ...layout,
    columns: layout.columns.filter((column) => column !== field.tick),
  });
  const doubts = [...titlesAbove(layout), ...layout.notes].map(doubtIn);
  return (rows, occasion) => {
    const winners = rows.filter((row) => hasWon(field, row));
    if (winners.length === 0) return undefined;
    const entrants = winners.map((row) => ({ names: namer.at(row), rank: 1 }));
    const status = statusOf(weakest([...doubts, ...winners.map(progress)]));
    return {
      ...occasion,
      kind: "ranking",
      entrants,
      status,
      evidence: cite(layout, nameSpots(field, winners)),
    };
  };
}

function finishingOrders(field: Field): ListReader | undefined {
  const { layout, namer } = field;
  const ranks = ownColumns(layout, "rank");
  const column = ranks.find(({ plain }) => plain !== "#") ?? ranks[0];
  const titles = [...titlesAbove(layout), ...layout.keys];
  if (!column || titles.some((title) => NO_FINISH.test(title))) return undefined;
  const tally = tallyStatus(layout);
  // An entrant's own status says how they finished, and not whether the race did.
  const progress = progressOf({
    ...layout,
    columns: layout.columns.filter(({ depth, kind }) => depth > 0 || kind !== "status"),
  });
  const [fate] = ownColumns(layout, "status");
  const isFinish = titles.some((title) => FINISH.test(title));
  const doubts = wordsAround(layout).map((text) => (PART_WAY.test(text) ? "live" : doubtIn(text)));
  return (rows, occasion) => {
    const rankAt = (row: number): number | undefined =>
      scoreOf(textIn(column, row).replace(/^[T=]|(?:st|nd|rd|th|[.=])$/g, ""));
    // Under "#" may stand the numbers that entrants wear.
    if (column.plain === "#" && rows.some((row, at) => rankAt(row) !== at + 1)) return undefined;
    const [row = 0] = rows;
    const isQueried = rows
      .slice(0, 3)
      .some((each) => /[*†]$/.test(textIn(namer.columns[0], each)) || doubtIn(textIn(fate, each)));
    const said =
      weakest([...doubts, progress(row), tally(row), isQueried ? "provisional" : undefined]) ??
      (isFinish ? "final" : "provisional");
    const entrants = rows.map((each) => ({ names: namer.at(each), rank: rankAt(each) }));
    return {
      ...occasion,
      kind: "ranking",
      entrants,
      status: statusOf(said),
      evidence: cite(layout, nameSpots(field, rows.slice(0, 3))),
    };
  };
}

export function* listedResults(layout: Layout): Generator<Result> {
  const namer = entrantsIn(layout);
  if (!namer || layout.size > MAX_ROWS) return;
  const outcome = columnNamed(layout, /^(?:result|outcome|status)$/);
  const tick =
    ownColumns(layout, "winner")[0] ??
    (outcome?.sample.some((cell) => WON.test(String(cell))) ? outcome : undefined);
  const field = { layout, namer, tick };
  const readers = [
    votes(field) ?? finishingOrders(field) ?? boxScores(field),
    tick && !columnNamed(layout, VOTES) ? markedWinners(field) : undefined,
  ];
  if (!readers.some(Boolean)) return;
  const occasionAt = occasionsOf(layout, [
    ...namer.columns,
    ...ownColumns(layout, "text", "entity"),
  ]);
  const keyOf = (row: number): string => {
    const { period, labels } = occasionAt(row) ?? {};
    return JSON.stringify([layout.listOf?.(row), period, labels]);
  };
  for (const rows of Map.groupBy(rowsOf(layout), keyOf).values()) {
    const occasion = occasionAt(rows[0] ?? 0);
    const result = occasion && (readers[0]?.(rows, occasion) ?? readers[1]?.(rows, occasion));
    if (result) yield result;
  }
}
