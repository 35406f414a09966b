import * as z from "zod";
import { isoDay } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import type { Label, Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOf, instantOf } from "./clock.ts";
import { leagueDayOf } from "./leagues.ts";
import { matchOf } from "./matches.ts";
import {
  bodyOf,
  distinct,
  entryOf,
  type Item,
  isEmptyList,
  itemsOf,
  labelsOf,
  maybe,
  maybeNumber,
  maybeText,
  numberOf,
  textAt,
  valueAt,
  withQuery,
} from "./values.ts";

const SCHEDULE = "https://statsapi.mlb.com/api/v1/schedule";
const SIDES = ["away", "home"] as const;

/** By `codedGameState`, since `abstractGameState` calls a postponed game "Final" too. */
// biome-ignore format: a table
const STATUSES: Record<string, Result["status"]> = {
  F: "final", O: "provisional", Q: "provisional", R: "provisional", D: "postponed", C: "cancelled",
  S: "scheduled", P: "scheduled",
};

const Status = z
  .object({ codedGameState: z.string() })
  .transform(({ codedGameState }) => entryOf(STATUSES, codedGameState) ?? "live");
const Names = z
  .object({ name: z.string(), clubName: maybeText, teamName: maybeText, abbreviation: maybeText })
  .transform((team) => distinct(team.name, team.clubName, team.teamName, team.abbreviation));
const Numbering = z.object({ doubleHeader: maybeText, gameNumber: maybeNumber });
const Side = z.object({ team: Names, score: maybeNumber, isWinner: maybe(z.boolean()) });

const Listed = Numbering.extend({
  gamePk: z.number(),
  gameDate: maybeText,
  rescheduleGameDate: maybeText,
  rescheduledFrom: maybeText,
  resumeGameDate: maybeText,
  resumedFrom: maybeText,
  seriesDescription: maybeText,
  status: Status,
  teams: z.object({ away: Side, home: Side }),
});

const GameData = z.object({
  game: Numbering.extend({ pk: z.number() }),
  datetime: z.object({ dateTime: maybeText, officialDate: maybeText }),
  status: Status,
  teams: z.object({ away: Names, home: Names }),
});

const gameNumberOf = (game: z.infer<typeof Numbering>): number | undefined =>
  game.doubleHeader === "Y" || game.doubleHeader === "S" ? game.gameNumber : undefined;

/** The minor leagues come from the same service, under other ids. */
const leagueOf = (sportId: Json | undefined): Label[] =>
  (numberOf(sportId ?? 1) ?? 0) === 1 ? labelsOf("event", "Major League Baseball", "MLB") : [];

function endingOf(status: Result["status"], linescore: Json | undefined): Result["decidedIn"] {
  const played = numberOf(valueAt(linescore, "currentInning"));
  const scheduled = numberOf(valueAt(linescore, "scheduledInnings"));
  if (status !== "final" || !played || !scheduled) return undefined;
  return played > scheduled ? "overtime" : "regulation";
}

function listedResult({ value, path }: Item, date: string | undefined, url: URL): Result[] {
  const game = Listed.safeParse(value).data;
  if (!game) return [];
  const sides = SIDES.map((side) => {
    const { team, score, isWinner } = game.teams[side];
    return { names: team, score, isWinner, scorePath: [...path, "teams", side, "score"] };
  });
  const series = game.seriesDescription === "Regular Season" ? undefined : game.seriesDescription;
  return [
    {
      ...matchOf(sides, game.status, [...path, "status", "codedGameState"]),
      labels: [...leagueOf(url.searchParams.get("sportId")), ...labelsOf("event", series)],
      id: String(game.gamePk),
      period: dayOf(date),
      startsAt: instantOf(game.gameDate),
      gameNumber: gameNumberOf(game),
      isCarriedOver: Boolean(game.rescheduledFrom ?? game.resumedFrom),
      resumedOn: dayOf(game.resumeGameDate),
      movedTo: game.status === "postponed" ? dayOf(game.rescheduleGameDate) : undefined,
      decidedIn: endingOf(game.status, valueAt(value, "linescore")),
    },
  ];
}

function feedResult(body: Json): Result[] {
  const data = GameData.safeParse(valueAt(body, "gameData")).data;
  if (!data) return [];
  const sides = SIDES.map((side) => {
    const scorePath = ["liveData", "linescore", "teams", side, "runs"];
    return { names: data.teams[side], score: numberOf(valueAt(body, ...scorePath)), scorePath };
  });
  return [
    {
      ...matchOf(sides, data.status, ["gameData", "status", "codedGameState"]),
      labels: leagueOf(valueAt(body, "gameData", "teams", "home", "sport", "id")),
      id: String(data.game.pk),
      period: dayOf(data.datetime.officialDate),
      startsAt: instantOf(data.datetime.dateTime),
      gameNumber: gameNumberOf(data.game),
      decidedIn: endingOf(data.status, valueAt(body, "liveData", "linescore")),
    },
  ];
}

export const mlb: Format = {
  name: "MLB schedule or live feed",
  locate(plan) {
    const day = leagueDayOf(plan, "mlb");
    if (!day) return undefined;
    return {
      url: `${SCHEDULE}?sportId=1&date=${day}`,
      note: "The score is read from MLB's own schedule.",
    };
  },
  // A postponed game's make-up is on the schedule of its new day.
  follow: (_, { asked: [first], missing }) =>
    first.searchParams.has("date")
      ? missing.map(({ start }) => withQuery(first, { date: isoDay(start) }))
      : [],
  read(document, url) {
    const body = bodyOf(document) ?? null;
    if (valueAt(body, "gameData", "status", "codedGameState"))
      return { results: () => feedResult(body) };
    if (isEmptyList(valueAt(body, "dates")) && valueAt(body, "totalGames") === 0) return {};
    if (!valueAt(body, "dates", 0, "games", 0, "status", "codedGameState")) return undefined;
    return {
      results: () =>
        itemsOf({ value: body, path: [] }, "dates").flatMap((day) =>
          itemsOf(day, "games").flatMap((game) =>
            listedResult(game, textAt(day.value, "date"), url),
          ),
        ),
    };
  },
};
