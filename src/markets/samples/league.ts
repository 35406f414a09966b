// An invented league for the sample competition. Its results are only in the pages that Assay reads.
import { DAY, isoDay, timestamp } from "../../shared/calendar.ts";
import type { Definition } from "../definition/definition.ts";

export const LEAGUE = "Estuary League";

export const TEAMS = ["Northquay", "Eastmarsh", "Southferry", "Westdock"] as const;

export interface Fixture {
  day: string;
  /** The day in words. */
  date: string;
  home: (typeof TEAMS)[number];
  away: (typeof TEAMS)[number];
}

const FIRST_DAY = Date.UTC(2026, 7, 1);
const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** Every team hosts every other, one match a week. */
export const FIXTURES: readonly Fixture[] = [1, 2, 3]
  .flatMap((gap) =>
    TEAMS.map((home, at) => ({ home, away: TEAMS[(at + gap) % TEAMS.length] ?? home })),
  )
  .map((teams, week) => {
    const time = FIRST_DAY + week * 7 * DAY;
    return { ...teams, day: isoDay(time), date: LONG_DATE.format(time) };
  });

export const reportUrls = ({ day }: Fixture) => ({
  official: `https://estuaryleague.example/results/${day}`,
  feed: `https://matchwire.example/matches/${day}.json`,
  table: `https://tidetables.example/${day}.csv`,
  radio: `https://quayradio.example/bulletins/${day}.txt`,
});

/** A match's market, to be read from `start` on. */
export const fixtureMarket = (fixture: Fixture, start: number): Definition => ({
  prompt: `Who won the ${LEAGUE} match between ${fixture.home} and ${fixture.away} on ${fixture.date}?`,
  answer_type: "string",
  expected_results: [fixture.home, fixture.away],
  comparison_operator: "==",
  source_urls: Object.values(reportUrls(fixture)),
  min_agreement: 3,
  resolution_start: timestamp(start),
  resolution_end: timestamp(start + 2 * DAY),
});
