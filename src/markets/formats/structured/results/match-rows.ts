// Matches that take one row each.
import { compareAliases } from "../../../../shared/text/names/compare.ts";
import type { Result } from "../../facts.ts";
import { type Scores, scoresOf } from "../../services/matches.ts";
import { isOn, stateNamed } from "../cells/states.ts";
import { type KnownColumn, type Layout, ownColumns } from "../sheets/layout.ts";
import { cite, rowsOf, type Spot, textIn } from "../sheets/sheet.ts";
import { matchJudge, type Showing, scoreOf } from "./match.ts";
import { isSomebody, spotOf } from "./names.ts";
import { occasionsOf } from "./occasion.ts";
import { type Side, sidesOf } from "./sides.ts";

const SCORE_NAME = /^(?:(?:final|full time|ft) )?(?:score|result|ft|scoreline)$|^$/;
const HALF_TIME_NAME = /^(?:ht|half ?time)(?: score)?$/;
const SHOOTOUT_NAME = /^(?:pens?|penalties|pso|(?:penalty )?shoot ?out)(?: score)?$/;
const PAIR = /^(\d{1,3}) ?([-–:]) ?(\d{1,3})(?!\d)(.*)$/;
const AFTER_EXTRA_TIME = /\b(?:a\.?e\.?t\b\.?|\d?ot\b)/i;
const ON_PENALTIES =
  /(\d\d?) ?[-–] ?(\d\d?) (?:on )?(?:p|pens?|penalties)\b\.?|\bpens?\b\.?:? (\d\d?) ?[-–] ?(\d\d?)/i;
const SETS = /^\d+[-–]\d+(?: ?\(\d+\))?,? \d+[-–]\d+(?![\d ]*p)/i;
const EARLIER_SCORE = /^ ?\((\d+) ?[-–:] ?(\d+)\)$/;
const NO_WINNER = /^(?:draw|drawn|tie|tied|d|x)$/i;

/** "2-1", "1-1 (4-2 pens)" or "P-P". Anything else after a score, such as a minute, leaves it unfinished. */
function scoreline(text: string): Partial<Showing> {
  const [, first, mark, second = "", rest = ""] = PAIR.exec(text) ?? [];
  // "20:45" is when it starts.
  if (!first || (mark === ":" && second.length > 1)) return { state: stateNamed(text) };
  // Of a list of sets, none is the match's score.
  if (SETS.test(text)) return {};
  const penalties = ON_PENALTIES.exec(rest)?.slice(1).filter(Boolean).map(Number);
  const [earlier = "", a, b] = EARLIER_SCORE.exec(rest) ?? [];
  const isEarlier = Number(a) <= Number(first) && Number(b) <= Number(second) && first !== second;
  const unread = rest
    .replace(isEarlier ? earlier : "", "")
    .replace(ON_PENALTIES, "")
    .replace(AFTER_EXTRA_TIME, "")
    .replace(/[\s(),]/g, "");
  return {
    scores: [Number(first), Number(second)],
    shootout: scoresOf(penalties ?? []),
    hadExtraTime: AFTER_EXTRA_TIME.test(rest),
    state: unread ? (stateNamed(unread) ?? "provisional") : undefined,
  };
}

function winnerNamed(text: string, names: Showing["names"]): Showing["winner"] {
  if (NO_WINNER.test(text)) return "neither";
  if (/^(?:home(?:[ _]team)?|h)$/i.test(text)) return 0;
  if (/^(?:away(?:[ _]team)?|visitor|a)$/i.test(text)) return 1;
  if (!isSomebody(text)) return undefined;
  const [first, second] = names.map((each) =>
    ["same", "short"].includes(compareAliases(each, [text])),
  );
  if (first === second) return "unknown";
  return first ? 0 : 1;
}

function winnerTicked(sides: readonly Side[], row: number): Showing["winner"] {
  const [first, second] = sides.map(({ won }) => isOn(won?.at(row)));
  if (first && second) return "unknown";
  if (first) return 0;
  return second ? 1 : undefined;
}

/** A winner's score may be written first or last. */
const higherFirst = (scores: Scores | undefined): Scores | undefined =>
  scores && [Math.max(...scores), Math.min(...scores)];

export function matchRows(layout: Layout): Result[] | undefined {
  const found = sidesOf(layout);
  if (!found) return undefined;
  const { sides, isWinnerFirst } = found;
  const used = sides.flatMap(({ namer }) => namer.columns);
  const free = layout.columns.filter((column) => column.depth === 0 && !used.includes(column));
  const holdsScores = ({ sample }: KnownColumn): boolean =>
    sample.some((cell) => PAIR.test(String(cell)));
  const line =
    free.find((column) => SCORE_NAME.test(column.plain) && holdsScores(column)) ??
    free.find(({ plain }) => plain === "score");
  // Without a score, a winner and a runner-up may be two of many.
  if (isWinnerFirst && !line && !sides[0].score) return undefined;
  const half = free.find(({ plain }) => HALF_TIME_NAME.test(plain));
  const kicks = free.find(({ plain }) => SHOOTOUT_NAME.test(plain));
  const named = isWinnerFirst
    ? undefined
    : (ownColumns(layout, "winner").find(({ plain }) => !/ id$/.test(plain)) ??
      free.find((column) => /^(?:ftr|score winner)$/.test(column.plain)));
  const verdict = free.find(
    (column) => column !== line && /^(?:result|outcome)$/.test(column.plain),
  );
  const occasionAt = occasionsOf(layout, [...used, line, verdict], true);
  const judge = matchJudge(layout);
  return rowsOf(layout).flatMap((row) => {
    const names = [sides[0].namer.at(row), sides[1].namer.at(row)] as const;
    const occasion = occasionAt(row);
    if (!occasion || names.some((each) => each.length === 0)) return [];
    const pair = (part: "score" | "firstHalf" | "regulation" | "shootout") =>
      scoresOf(sides.map((side) => scoreOf(side[part]?.at(row))));
    const written = scoreline(textIn(line, row));
    const shootout = written.shootout ?? scoreline(textIn(kicks, row)).scores;
    const state = written.state ?? stateNamed(textIn(verdict, row).replace(/^[ar]$/i, ""));
    const showing: Showing = {
      names,
      state,
      scores: pair("score") ?? (isWinnerFirst ? higherFirst(written.scores) : written.scores),
      firstHalf: pair("firstHalf") ?? scoreline(textIn(half, row)).scores,
      regulation: pair("regulation"),
      shootout: isWinnerFirst ? higherFirst(shootout) : (pair("shootout") ?? shootout),
      hadExtraTime:
        written.hadExtraTime ||
        sides.some(({ extraTime }) => extraTime.some((column) => scoreOf(column.at(row)))),
      winner: isWinnerFirst
        ? 0
        : (winnerNamed(textIn(named ?? (state ? undefined : verdict), row), names) ??
          winnerTicked(sides, row)),
    };
    const cited = [
      sides[0].score,
      sides[1].score,
      line,
      named,
      showing.scores ? undefined : spotOf(sides[0].namer, row)[0],
    ];
    const spots = cited.flatMap((column): Spot[] =>
      column && textIn(column, row) ? [[column, row]] : [],
    );
    return { ...judge(showing, occasion, row), evidence: cite(layout, spots) };
  });
}
