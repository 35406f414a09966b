import { type Period, yearOf } from "../../../shared/calendar.ts";
import type { Json } from "../../../shared/json.ts";
import { monthNames } from "../../../shared/text/month-names.ts";
import type { Path } from "../../documents/records.ts";
import type { Result } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayIn, dayOn, instantOf, NEW_YORK } from "./clock.ts";
import { Competition, courseOf, type Game, Status, statusOf } from "./espn-competition.ts";
import { namesOf, standingsOf } from "./espn-entrants.ts";
import { followScoreboard, locateScoreboard } from "./espn-pages.ts";
import { matchOf } from "./matches.ts";
import {
  bodyOf,
  cite,
  distinct,
  type Item,
  isEmptyList,
  itemsOf,
  labelsOf,
  numberOf,
  textAt,
  valueAt,
} from "./values.ts";

const US_LEAGUE = /^(?:w?nba|nfl|mlb|nhl|usa\.1)$|college/;

function dayAsked(url: URL): Period | undefined {
  const [, year, month, day] =
    /^(\d{4})(\d\d)(\d\d)(?:-\1\2\3)?$/.exec(url.searchParams.get("dates") ?? "") ?? [];
  return dayOn(Number(year), Number(month), Number(day));
}

function makeUpDay(notes: string, listed: Period | undefined): Period | undefined {
  const [, name = "", day] = /makeup date ([a-z]+)\.? (\d\d?)\b/.exec(notes.toLowerCase()) ?? [];
  const month = name ? monthNames().get(name) : undefined;
  if (!month || !listed) return undefined;
  return [0, 1]
    .map((years) => dayOn(yearOf(listed.start) + years, month, Number(day)))
    .find((period) => period && period.start >= listed.start);
}

function resultOf(item: Item, event: Item, league: Json | undefined, url: URL): Result[] {
  const competition = Competition.safeParse(item.value).data;
  const state = competition?.status ?? Status.safeParse(valueAt(event.value, "status")).data;
  if (!competition || !state) return [];
  const game: Game = { ...competition, status: state };
  const status = statusOf(game);
  const holder = competition.status ? item : event;
  const statusPath: Path = [
    ...holder.path,
    "status",
    "type",
    state.type.name ? "name" : "completed",
  ];
  const slug = textAt(league, "slug") ?? /\/sports\/[^/]+\/([^/]+)/.exec(url.pathname)?.[1] ?? "";
  const startsAt = instantOf(game.date ?? textAt(event.value, "date"));
  const period = US_LEAGUE.test(slug) ? dayIn(NEW_YORK, startsAt) : dayAsked(url);
  const notes = distinct(...(game.notes ?? []).map(({ headline }) => headline), game.altGameNote);
  const rounds = notes.filter((note) => !/makeup|resume|doubleheader/i.test(note));
  const stage = /^(?!regular)[a-z][a-z\d-]*$/.exec(
    textAt(event.value, "season", "slug") ?? "",
  )?.[0];
  const titles = [
    textAt(league, "name"),
    textAt(league, "abbreviation"),
    stage?.replaceAll("-", " "),
    ...rounds,
  ];
  const common = { id: game.id ?? textAt(event.value, "id"), startsAt };

  if (game.competitors.length > 2) {
    // A race weekend lists its practice and qualifying sessions too.
    const hasSessions = valueAt(event.value, "competitions", 1) !== undefined;
    if (hasSessions && game.type?.abbreviation !== "Race") return [];
    const [first, last] = [dayIn(NEW_YORK, startsAt), dayIn(NEW_YORK, instantOf(game.endDate))];
    const at = game.competitors.findIndex(({ order }) => order === 1);
    const leader = game.competitors[at];
    const kind = leader?.team ? "team" : "athlete";
    if (!leader?.[kind]?.displayName) return [];
    return [
      {
        ...common,
        kind: "ranking",
        method: "record",
        labels: labelsOf("event", textAt(event.value, "name"), ...titles),
        headings: [],
        entrants: standingsOf(game),
        status,
        period: first && last ? { start: first.start, end: last.end } : period,
        evidence: cite([...item.path, "competitors", at, kind, "displayName"], statusPath),
      },
    ];
  }

  const sides = game.competitors.map((competitor, at) => ({
    names: namesOf(competitor),
    score: numberOf(competitor.score),
    scorePath: [...item.path, "competitors", at, "score"],
    isWinner: competitor.winner,
  }));
  return [
    {
      ...common,
      ...matchOf(sides, status, statusPath),
      ...(status === "final" && courseOf(game, slug)),
      labels: labelsOf("event", ...titles),
      period,
      gameNumber: numberOf(/doubleheader\W+game (\d)/i.exec(notes.join(" "))?.[1]),
      isCarriedOver: /makeup (?:from|of)|resum/i.test(notes.join(" ")) || undefined,
      movedTo: status === "postponed" ? makeUpDay(notes.join(" "), period) : undefined,
    },
  ];
}

/** Numbers the games that the same sides play on one day, by their starts. */
function numberGames(results: Result[]): Result[] {
  const meetings = Map.groupBy(
    results.filter(({ kind, period }) => kind === "match" && period),
    ({ period, entrants }) => `${period?.start} ${entrants.map(({ names }) => names[0]).sort()}`,
  );
  for (const games of meetings.values()) {
    const starts = games.map(({ startsAt }) => startsAt);
    if (games.length !== 2 || starts.includes(undefined) || starts[0] === starts[1]) continue;
    games.sort((a, b) => (a.startsAt ?? 0) - (b.startsAt ?? 0));
    for (const [at, game] of games.entries()) game.gameNumber ??= at + 1;
  }
  return results;
}

export const espn: Format = {
  name: "ESPN scoreboard or summary",
  locate: locateScoreboard,
  follow: followScoreboard,
  read(document, url) {
    const body = bodyOf(document) ?? null;
    if (isEmptyList(valueAt(body, "events")) && valueAt(body, "leagues")) return {};
    const header = valueAt(body, "header");
    const first = header ?? valueAt(body, "events", 0);
    if (!Array.isArray(valueAt(first, "competitions"))) return undefined;
    const league = valueAt(header, "league") ?? valueAt(body, "leagues", 0);
    return {
      results: () =>
        numberGames(
          itemsOf({ value: body, path: [] }, header ? "header" : "events").flatMap((event) =>
            itemsOf(event, "competitions").flatMap((item) => resultOf(item, event, league, url)),
          ),
        ),
    };
  },
};
