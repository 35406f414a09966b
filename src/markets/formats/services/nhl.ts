import * as z from "zod";
import type { Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOf, instantOf } from "./clock.ts";
import { leagueDayOf } from "./leagues.ts";
import { beforeSuddenDeath, matchOf, scoresOf } from "./matches.ts";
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
  valueAt,
} from "./values.ts";

const Name = maybe(z.object({ default: z.string() }).transform((name) => name.default));
const Team = z.object({
  name: Name,
  commonName: Name,
  placeName: Name,
  abbrev: z.string(),
  score: maybeNumber,
});

const Game = z.object({
  id: z.number(),
  gameType: maybeNumber,
  gameDate: maybeText,
  startTimeUTC: maybeText,
  gameState: z.string(),
  gameScheduleState: z.string().default("OK"),
  awayTeam: Team,
  homeTeam: Team,
  gameOutcome: maybe(z.object({ lastPeriodType: maybeText })),
  periodDescriptor: maybe(z.object({ periodType: maybeText })),
});

type Statuses = Record<string, Result["status"]>;
const STATES: Statuses = { OFF: "final", FINAL: "final", FUT: "scheduled", PRE: "scheduled" };
const SCHEDULE_STATES: Statuses = { PPD: "postponed", CNCL: "cancelled", TBD: "scheduled" };
const ENDINGS: Record<string, Result["decidedIn"]> = {
  REG: "regulation",
  OT: "overtime",
  SO: "shootout",
};
const STAGES: Record<string, string> = { 1: "Preseason", 3: "Stanley Cup Playoffs" };

function namesOf({ name, commonName = name, placeName, abbrev }: z.infer<typeof Team>): string[] {
  const hasPlace = !placeName || !commonName || commonName.startsWith(placeName);
  return distinct(hasPlace ? undefined : `${placeName} ${commonName}`, name, commonName, abbrev);
}

function resultOf({ value, path }: Item): Result[] {
  const game = Game.safeParse(value).data;
  if (!game) return [];
  const isOn = game.gameScheduleState === "OK";
  const status =
    (isOn ? entryOf(STATES, game.gameState) : entryOf(SCHEDULE_STATES, game.gameScheduleState)) ??
    "live";
  const sides = (["awayTeam", "homeTeam"] as const).map((side) => ({
    names: namesOf(game[side]),
    score: game[side].score,
    scorePath: [...path, side, "score"],
  }));
  const lastPeriod = game.gameOutcome?.lastPeriodType ?? game.periodDescriptor?.periodType;
  const decidedIn = status === "final" ? entryOf(ENDINGS, lastPeriod) : undefined;
  const scores = decidedIn && scoresOf(sides.map(({ score }) => score));
  return [
    {
      ...matchOf(sides, status, [...path, isOn ? "gameState" : "gameScheduleState"]),
      labels: labelsOf(
        "event",
        "National Hockey League",
        "NHL",
        entryOf(STAGES, `${game.gameType}`),
      ),
      id: String(game.id),
      period: dayOf(game.gameDate),
      startsAt: instantOf(game.startTimeUTC),
      decidedIn,
      regulation: scores && (decidedIn === "regulation" ? scores : beforeSuddenDeath(scores)),
    },
  ];
}

export const nhl: Format = {
  name: "NHL scores or gamecenter",
  locate(plan) {
    const day = leagueDayOf(plan, "nhl");
    if (!day) return undefined;
    return {
      url: `https://api-web.nhle.com/v1/score/${day}`,
      note: "The score is read from the NHL's own feed.",
    };
  },
  read(document) {
    const root: Item = { value: bodyOf(document) ?? null, path: [] };
    if (isEmptyList(valueAt(root.value, "games")) && valueAt(root.value, "currentDate")) return {};
    const listed = valueAt(root.value, "games", 0);
    const first = listed ?? root.value;
    if (!valueAt(first, "gameState") || !valueAt(first, "homeTeam", "abbrev")) return undefined;
    return { results: () => (listed ? itemsOf(root, "games") : [root]).flatMap(resultOf) };
  },
};
