// The invented league's match reports, in four formats.
import { FIXTURES, type Fixture, LEAGUE, reportUrls } from "./league.ts";

type Source = [contentType: string, body: string];

/** Home goals first, in the order of the fixtures. The league has no draws. */
const SCORES = ["2-0", "1-2", "3-1", "0-2", "4-1", "2-1", "1-3", "1-0", "3-0", "0-1", "1-2", "0-2"];

function reportsOf(fixture: Fixture, score: string): [url: string, Source][] {
  const { day, date, home, away } = fixture;
  const [homeGoals = 0, awayGoals = 0] = score.split("-").map(Number);
  const [winner, loser] = homeGoals > awayGoals ? [home, away] : [away, home];
  const margin = `${Math.max(homeGoals, awayGoals)}-${Math.min(homeGoals, awayGoals)}`;
  const story = `${winner} beat ${loser} ${margin} in their ${LEAGUE} match on ${date}.`;
  const title = `${LEAGUE}: ${home} v ${away}, ${date}`;
  const match = {
    competition: LEAGUE,
    date: day,
    status: "finished",
    home: { name: home, score: homeGoals, winner: winner === home },
    away: { name: away, score: awayGoals, winner: winner === away },
  };
  const { official, feed, table, radio } = reportUrls(fixture);
  return [
    [
      official,
      [
        "text/html; charset=utf-8",
        `<!doctype html><html lang="en"><title>${title}</title><main><h1>${title}</h1><p>${story}</p><p>Winner: ${winner}</p></main></html>`,
      ],
    ],
    [feed, ["application/json", JSON.stringify({ matches: [match] })]],
    [
      table,
      [
        "text/csv",
        `date,competition,home,away,score,winner\n${day},${LEAGUE},${home},${away},${score},${winner}\n`,
      ],
    ],
    [radio, ["text/plain", `Quay Radio sports bulletin, ${date}\n\n${story}\n`]],
  ];
}

export const LEAGUE_SOURCES: Record<string, Source> = Object.fromEntries(
  FIXTURES.flatMap((fixture, at) => reportsOf(fixture, SCORES[at] ?? "")),
);
