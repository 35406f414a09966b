// The columns that belong to each side of a match.
import type { KnownColumn, Layout } from "../sheets/layout.ts";
import { type Namer, namerOf } from "./names.ts";

export interface Side {
  namer: Namer;
  score?: KnownColumn;
  firstHalf?: KnownColumn;
  regulation?: KnownColumn;
  shootout?: KnownColumn;
  extraTime: KnownColumn[];
  won?: KnownColumn;
}

/** The words for a match's first side and its second. */
const SIDE_WORDS: readonly (readonly [RegExp, RegExp])[] = [
  [
    /\b(?:home|hosts?)(?:team)?\b|^(?:ft|ht)(?=hg$)/,
    /\b(?:away|visitors?|visiting|guests?|road)(?:team)?\b|^(?:ft|ht)(?=ag$)/,
  ],
  [/(?<=^(?:team|player|side|score) )(?:1|a)\b/, /(?<=^(?:team|player|side|score) )(?:2|b)\b/],
  [/^(?:winner|winning|champions?)\b/, /^(?:loser|losing|runners? up)\b/],
];

const SCORE =
  /^(?:(?:final|total|full ?time|ft|current|display) )?(?:scores?|points|pts|goals|runs|final|total)(?: (?:final|total|full ?time|ft|current|scored))?$/;
const FIRST_HALF = /^(?:(?:score|goals) )?(?:half ?time|ht|first half)(?: (?:score|goals))?$/;
const REGULATION = /^(?:score )?(?:regulation|(?:regular|normal) time|90)(?: score)?$/;
const SHOOTOUT = /\b(?:penalt(?:y|ies)|pens?|shoot ?out)\b/;
const EXTRA_TIME = /\b(?:ot|overtime|extra ?time)\b/;
/** The names in football-data.co.uk's files, which many others copy. */
const SHORT_NAMES = new Map([
  ["fthg", "score"],
  ["ftag", "score"],
  ["hthg", "half time"],
  ["htag", "half time"],
]);

function sideOf({ columns }: Layout, word: RegExp): Side | undefined {
  const own = columns.filter(({ plain, depth }) => depth === 0 && word.test(plain));
  const rest = ({ plain }: KnownColumn): string =>
    SHORT_NAMES.get(plain) ??
    plain
      .replace(word, "")
      .replace(/\b(?:teams?|str|int)\b/g, "")
      .replace(/ +/g, " ")
      .trim();
  const figures = own.filter(({ kind }) => kind === "figure");
  const figure = (name: RegExp): KnownColumn | undefined =>
    figures.find((column) => name.test(rest(column)));
  const namer = namerOf(own, rest);
  if (!namer) return undefined;
  // "Home, Score, Away, Score"
  const next = columns[columns.indexOf(namer.columns[0]) + 1];
  const isShared = columns.filter(({ plain }) => plain === next?.plain).length === 2;
  return {
    namer,
    score: figure(SCORE) ?? (isShared && SCORE.test(next?.plain ?? "") ? next : undefined),
    firstHalf: figure(FIRST_HALF),
    regulation: figure(REGULATION),
    shootout: figure(SHOOTOUT),
    extraTime: figures.filter((column) => EXTRA_TIME.test(rest(column))),
    won: own.find((column) => /^(?:is )?(?:winner|won|win)$/.test(rest(column))),
  };
}

const VERSUS = / (?:vs?\.?|versus|[-–]) /i;

/** "Lakeside v Hillcrest" in one cell. With "at", which side a score gives first is not sure. */
function sidesOfFixture({ columns }: Layout): [Side, Side] | undefined {
  const column = columns.find(
    ({ plain, sample, depth }) =>
      depth === 0 &&
      /^(?:match|game|fixture|teams|matchup)$/.test(plain) &&
      sample.every((cell) => String(cell).split(VERSUS).length === 2),
  );
  if (!column) return undefined;
  const side = (at: number): Side => ({
    namer: {
      columns: [column],
      at: (row) =>
        String(column.at(row) ?? "")
          .split(VERSUS)
          .slice(at, at + 1),
    },
    extraTime: [],
  });
  return [side(0), side(1)];
}

/** "Lakeside | 2-1 | Hillcrest", in a table with no header. */
function sidesAroundScore({ columns }: Layout): [Side, Side] | undefined {
  const at = columns.findIndex(({ sample }) =>
    sample.some((cell) => /^\d+ ?[-–] ?\d+$/.test(String(cell))),
  );
  if (columns.some(({ name }) => name)) return undefined;
  const [first, second] = [columns[at - 1], columns[at + 1]].map(
    (column) => column && namerOf([column], () => ""),
  );
  return (
    first &&
    second && [
      { namer: first, extraTime: [] },
      { namer: second, extraTime: [] },
    ]
  );
}

/** `scores: { Lakeside: 2, Hillcrest: 1 }`, where the keys are the names. */
function sidesOfScores({ columns }: Layout): [Side, Side] | undefined {
  const [first, second, third] = columns.flatMap((score): Side[] => {
    const [, name] = /^(?:final_?)?scores? (\p{Lu}.+)$/u.exec(score.name) ?? [];
    return name && score.depth === 0
      ? [{ namer: { columns: [score], at: () => [name] }, score, extraTime: [] }]
      : [];
  });
  return first && second && !third ? [first, second] : undefined;
}

export function sidesOf(
  layout: Layout,
): { sides: [Side, Side]; isWinnerFirst: boolean } | undefined {
  for (const [at, words] of SIDE_WORDS.entries()) {
    const [first, second] = words.map((word) => sideOf(layout, word));
    if (first && second)
      return { sides: [first, second], isWinnerFirst: at === SIDE_WORDS.length - 1 };
  }
  const sides = sidesOfFixture(layout) ?? sidesAroundScore(layout) ?? sidesOfScores(layout);
  return sides && { sides, isWinnerFirst: false };
}
