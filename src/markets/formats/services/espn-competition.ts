// One of ESPN's competitions, and what it tells of how a game went.
import * as z from "zod";
import type { Result } from "../facts.ts";
import { beforeSuddenDeath, type Scores, scoresOf } from "./matches.ts";
import { maybe, maybeNumber, maybeText, numberOf, rawList, textAt, valueAt } from "./values.ts";

const Names = z.object({
  id: maybeText,
  displayName: maybeText,
  name: maybeText,
  nickname: maybeText,
  shortDisplayName: maybeText,
  shortName: maybeText,
  abbreviation: maybeText,
});

const Competitor = z.object({
  team: maybe(Names),
  athlete: maybe(Names),
  order: maybeNumber,
  winner: maybe(z.boolean()),
  score: maybe(z.union([z.string(), z.number()])),
  shootoutScore: maybe(z.union([z.string(), z.number()])),
  linescores: maybe(rawList),
});

export const Status = z.object({
  period: maybeNumber,
  type: z.object({ name: maybeText, state: maybeText, completed: z.boolean(), detail: maybeText }),
});

export const Competition = z.object({
  id: maybeText,
  date: maybeText,
  endDate: maybeText,
  type: maybe(z.object({ abbreviation: maybeText })),
  competitors: z.array(Competitor).min(2),
  status: maybe(Status),
  format: maybe(z.object({ regulation: z.object({ periods: z.number() }) })),
  notes: maybe(z.array(z.object({ headline: maybeText }))),
  altGameNote: maybeText,
  details: maybe(rawList),
});

export type Game = z.infer<typeof Competition> & { status: z.infer<typeof Status> };

export function statusOf({ status: { type } }: Game): Result["status"] {
  const name = type.name ?? "";
  if (/POSTPONED/.test(name)) return "postponed";
  if (/CANCEL/.test(name)) return "cancelled";
  // What these count as is for the league to say.
  if (/ABANDON|FORFEIT|WALKOVER|RETIRED|UNCONTESTED/.test(name)) return "provisional";
  if (type.completed && !/SUSPENDED|DELAY/.test(name)) return "final";
  return type.state === "pre" ? "scheduled" : "live";
}

/** A summary does not say how many periods a game has. */
const PERIODS: readonly [RegExp, number][] = [
  [/^w?nba$|^nfl$|^college-football$|^womens-college-basketball$/, 4],
  [/^nhl$/, 3],
  [/^mlb$/, 9],
  [/^mens-college-basketball$|\./, 2],
];

function endingOf({ status, competitors }: Game, periods: number | undefined): Result["decidedIn"] {
  const words = `${status.type.name} ${status.type.detail}`;
  const hadKicks = competitors.some(({ shootoutScore }) => numberOf(shootoutScore));
  if (hadKicks || /_PEN\b|\bSO\b|\bPens\b/.test(words)) return "shootout";
  if (/AET\b|\b\d*OT\b/.test(words)) return "overtime";
  const lines = Math.max(...competitors.map(({ linescores }) => linescores?.length ?? 0));
  const played = status.period || lines || Number(/Final\/(\d+)/.exec(words)?.[1]);
  // Football and the games of four quarters always name their overtime.
  const isPlain = /FULL_TIME/.test(words) || (periods === 4 && status.type.detail === "Final");
  if (!played || !periods) return isPlain ? "regulation" : undefined;
  return played > periods ? "overtime" : "regulation";
}

/** The score after some periods. Lines that do not add up to the score are sets, or are cut short. */
function afterPeriods({ competitors }: Game, count: number): Scores | undefined {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  return scoresOf(
    competitors.map(({ linescores = [], score, shootoutScore }) => {
      const lines = linescores.map(
        (line) => numberOf(valueAt(line, "value") ?? valueAt(line, "displayValue")) ?? Number.NaN,
      );
      const addsUp = [0, numberOf(shootoutScore) ?? 0].includes(sum(lines) - Number(score));
      return addsUp && lines.length >= count ? sum(lines.slice(0, count)) : undefined;
    }),
  );
}

/** Football's score at a minute, with its added time, where every goal is listed. */
function afterMinutes({ competitors, details }: Game, last: number): Scores | undefined {
  const goals = details?.filter(
    (play) => valueAt(play, "scoringPlay") && !valueAt(play, "shootout"),
  );
  return scoresOf(
    competitors.map(({ team, score }) => {
      const minutes = goals
        ?.filter((goal) => textAt(goal, "team", "id") === team?.id)
        .map((goal) => Number.parseInt(textAt(goal, "clock", "displayValue") ?? "", 10));
      const isWhole = minutes?.length === numberOf(score) && !minutes?.some(Number.isNaN);
      return isWhole ? minutes?.filter((minute) => minute <= last).length : undefined;
    }),
  );
}

/** For a finished game. Only football leagues have a dot in their slug. */
export function courseOf(
  game: Game,
  slug: string,
): Pick<Result, "decidedIn" | "regulation" | "firstHalf"> {
  const periods =
    game.format?.regulation.periods ?? PERIODS.find(([league]) => league.test(slug))?.[1];
  const decidedIn = endingOf(game, periods);
  const scores = scoresOf(game.competitors.map(({ score }) => numberOf(score)));
  if (!periods || !scores) return { decidedIn };
  const after = (count: number): Scores | undefined =>
    afterPeriods(game, count) ?? (slug.includes(".") ? afterMinutes(game, count * 45) : undefined);
  const beforeOvertime = slug === "nhl" ? beforeSuddenDeath(scores) : after(periods);
  return {
    decidedIn,
    regulation: decidedIn && (decidedIn === "regulation" ? scores : beforeOvertime),
    firstHalf: periods === 2 || periods === 4 ? after(periods / 2) : undefined,
  };
}
