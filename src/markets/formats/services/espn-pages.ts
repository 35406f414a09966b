// The scoreboards that hold a plan's games.
import { isoDay } from "../../../shared/calendar.ts";
import type { Plan } from "../../plans/plan.ts";
import type { Address, Search } from "../format.ts";
import { gameDaysOf, leagueOf } from "./leagues.ts";
import { withQuery } from "./values.ts";

const HOST = "https://site.api.espn.com";
const SCOREBOARD = /\/sports\/[^/]+\/[^/]+\/scoreboard$/;
/** A league's playoffs have fewer games than this. */
const MAX_GAMES = "200";

const compact = (day: string): string => day.replaceAll("-", "");

/** A parlay may need one for each leg. */
function scoreboardsOf(plan: Plan, host: string): URL[] {
  const days = plan.family === "contest" && gameDaysOf(plan);
  if (!days) return [];
  const { operation, event, sides } = plan;
  const [first, last] = days;
  if (first !== last && operation.type !== "best_of") return [];
  const games = operation.type === "all_win" ? operation.legs : [sides];
  const leagues = games.flatMap((each) => (each.length > 0 && leagueOf(event, each)) || []);
  const query: Record<string, string> =
    first === last
      ? { dates: compact(first) }
      : { dates: days.map(compact).join("-"), limit: MAX_GAMES };
  return leagues.length < games.length
    ? []
    : leagues.map((league) => withQuery(`${host}/apis/site/v2/sports/${league}/scoreboard`, query));
}

export function locateScoreboard(plan: Plan): Address | undefined {
  const [first] = scoreboardsOf(plan, HOST);
  return (
    first && {
      url: first.href,
      note: "ESPN's scoreboard is a stand-in for the league's own record of the score. It is reported to refuse requests from Cloudflare's addresses.",
    }
  );
}

export function followScoreboard(plan: Plan, { asked: [first], missing }: Search): URL[] {
  if (!SCOREBOARD.test(first.pathname)) return [];
  if (plan.operation.type === "all_win") return scoreboardsOf(plan, first.origin);
  return missing.map(({ start }) => withQuery(first, { dates: compact(isoDay(start)) }));
}
