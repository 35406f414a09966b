// Invented pages on reserved hosts, so that Assay can be tried anywhere, even with no network.
import { EXCHANGE_URL, exchangeReply } from "./exchange.ts";
import { LEAGUE_SOURCES } from "./league-pages.ts";

const page = (title: string, body: string): [string, string] => [
  "text/html; charset=utf-8",
  `<!doctype html><html lang="en"><title>${title}</title><nav><a href="/">Home</a></nav><main>${body}</main></html>`,
];

const json = (value: object): [string, string] => [
  "application/json",
  JSON.stringify(value, null, 2),
];

const SOURCES: Record<string, [contentType: string, body: string]> = {
  ...LEAGUE_SOURCES,
  "https://harbourcup.example/2026/final": page(
    "Harbour Cup final 2026",
    `<h1>Harbour Cup final, 14 November 2026</h1>
    <table><caption>Full time</caption>
      <tr><th>Team</th><th>First half</th><th>Second half</th><th>Final</th></tr>
      <tr><td>Lakeside Rovers</td><td>0</td><td>2</td><td>2</td></tr>
      <tr><td>Hillcrest United</td><td>1</td><td>0</td><td>1</td></tr>
    </table>
    <p>Winner: Lakeside Rovers</p>
    <p>Attendance: 18,412</p>`,
  ),
  "https://coastgazette.example/sport/2026-11-14": page(
    "Rovers come from behind to take the Harbour Cup",
    `<h1>Rovers come from behind to take the Harbour Cup</h1>
    <p>Published 14 November 2026</p>
    <p>Lakeside Rovers beat Hillcrest United 2-1 in the Harbour Cup final on 14 November 2026,
    with both of their goals coming in the last quarter of an hour.</p>
    <p>The attendance at the final was 18,412, the largest that the old ground has held.</p>`,
  ),
  "https://scorefeed.example/matches/2026-11-14.json": json({
    matches: [
      {
        competition: "Harbour Cup",
        round: "Final",
        date: "2026-11-14",
        status: "finished",
        attendance: 18412,
        home: { name: "Lakeside Rovers", score: 2, winner: true },
        away: { name: "Hillcrest United", score: 1, winner: false },
      },
    ],
  }),
  "https://cupstats.example/2026.csv": [
    "text/csv",
    `date,competition,round,home,away,score,winner,attendance
2026-10-31,Harbour Cup,Semi-final,Lakeside Rovers,Ferry Athletic,3-0,Lakeside Rovers,9120
2026-11-01,Harbour Cup,Semi-final,Hillcrest United,Saltmarsh Town,1-0,Hillcrest United,8745
2026-11-14,Harbour Cup,Final,Lakeside Rovers,Hillcrest United,2-1,Lakeside Rovers,18412
`,
  ],
  "https://portradio.example/bulletins/2026-11-14.txt": [
    "text/plain",
    `Port Radio evening bulletin, 14 November 2026

Lakeside Rovers won the Harbour Cup final this afternoon. Hillcrest United had led at the break.
Attendance at the Harbour Cup final: 18,412.
`,
  ],
  "https://tideledger.example/sport/harbour-cup": page(
    "Inside the Harbour Cup final",
    `<h1>Inside the Harbour Cup final</h1>
    <p>Nobody in the north stand had expected what came after the interval…</p>
    <p>Subscribe to continue reading.</p>`,
  ),
};

export const SAMPLE_HOSTS = new Set(
  [...Object.keys(SOURCES), EXCHANGE_URL].map((url) => new URL(url).hostname),
);

/** The reply of a sample host; undefined for any other host. Only the exchange reads a query. */
export function sampleSource(url: string): Response | undefined {
  const { hostname, pathname, searchParams } = new URL(url);
  if (!SAMPLE_HOSTS.has(hostname)) return undefined;
  const address = `https://${hostname}${pathname}`;
  if (address === EXCHANGE_URL) return exchangeReply(searchParams);
  const [contentType, body] = SOURCES[address] ?? ["text/plain"];
  return new Response(body, { status: body ? 200 : 404, headers: { "content-type": contentType } });
}
