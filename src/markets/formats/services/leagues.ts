// Which league a plan's game is in, and the day that its feeds file the game under.
import { DAY, isoDay } from "../../../shared/calendar.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";
import { wallTimeIn } from "../../../shared/text/times.ts";
import type { ContestPlan, Plan } from "../../plans/plan.ts";
import { wallPeriodOf } from "../../plans/span.ts";
import { NEW_YORK } from "./clock.ts";

/** By ESPN's path for each. A longer name comes before one that is part of it. */
// biome-ignore format: a table
const LEAGUES: Record<string, string> = {
  "baseball/mlb": "MLB|Major League Baseball", "basketball/nba": "NBA", "basketball/wnba": "WNBA", "football/nfl": "NFL", "hockey/nhl": "NHL|Stanley Cup",
  "soccer/fifa.cwc": "FIFA Club World Cup|Club World Cup", "soccer/fifa.world": "FIFA World Cup",
  "soccer/uefa.champions": "UEFA Champions League", "soccer/uefa.europa": "UEFA Europa League",
  "soccer/eng.1": "English Premier League|EPL|Premier League", "soccer/esp.1": "La Liga|LaLiga", "soccer/ita.1": "Serie A",
  "soccer/ger.1": "Bundesliga", "soccer/fra.1": "Ligue 1", "soccer/usa.1": "MLS",
};

/** These name a round in any of the North American leagues. */
const ROUND_WORDS = termsOf(
  "eastern western conference playoffs finals semifinals first second round game",
);

const leaguesOfSide = (names: readonly string[]): string[] =>
  (names.map((name) => identitiesOf(name)).find((ids) => ids.length > 0) ?? []).flatMap(
    (id) => /^team:(\w+):/.exec(id)?.[1] ?? [],
  );

/** The one that the event names, or else the only one that has all of the sides. */
export function leagueOf(event: string, sides: readonly (readonly string[])[]): string | undefined {
  const words = ` ${termsOf(event).join(" ")} `;
  const paths = Object.keys(LEAGUES);
  const named = paths.filter((path) =>
    LEAGUES[path]?.split("|").some((name) => words.includes(` ${termsOf(name).join(" ")} `)),
  );
  if (named.length === 1) return named[0];
  const [only, other] = paths.filter((path) =>
    sides.every((names) => leaguesOfSide(names).some((league) => path.endsWith(`/${league}`))),
  );
  // Another competition's teams may have the same nicknames.
  const isOther = named.length === 0 && termsOf(event).some((term) => !ROUND_WORDS.includes(term));
  return other || isOther ? undefined : only;
}

/** The first and last day. An evening game in the United States falls on the next day in UTC. */
export function gameDaysOf({ when, starts_at }: ContestPlan): [string, string] | undefined {
  if (!when) return undefined;
  const { start, end } = wallPeriodOf(when);
  const day = starts_at && isoDay(wallTimeIn(NEW_YORK, Date.parse(starts_at)));
  return day ? [day, day] : [isoDay(start), isoDay(end - DAY)];
}

/** The day of a plan's one game, if that is in this league. */
export function leagueDayOf(plan: Plan, league: string): string | undefined {
  if (plan.family !== "contest" || plan.sides.length === 0) return undefined;
  const [first, last] = gameDaysOf(plan) ?? [];
  return first === last && leagueOf(plan.event, plan.sides)?.endsWith(`/${league}`)
    ? first
    : undefined;
}
