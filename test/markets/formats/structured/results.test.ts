import { describe, expect, it } from "vitest";
import { resultsIn, table } from "./reading.ts";

const JUNE_12 = "2027-06-12/2027-06-13";
const SIDES = { date: "2027-06-12", home: "Herons", away: "Otters" };
const GAME = { ...SIDES, home_score: 2, away_score: 1 };
const onDay = (html) => `<h1>Results, 12 June 2027</h1>${html}`;
const only = async (body) => {
  const results = await resultsIn(body);
  expect(results).toHaveLength(1);
  return results[0];
};

describe("a match", () => {
  it.each([
    [GAME],
    [{ ...SIDES, score: "2-1 (1-0)", winner: "Herons" }],
    [
      {
        date: "2027-06-12",
        games: [{ home: { name: "Herons", score: 2 }, away: { name: "Otters", score: 1 } }],
      },
    ],
    [{ date: "2027-06-12", match: "Herons v Otters", score: "2-1" }],
    [
      {
        date: "2027-06-12",
        status: "final",
        teams: [
          { name: "Herons", score: 2 },
          { name: "Otters", score: 1 },
        ],
      },
    ],
    ["date,home_team,away_team,home_goals,away_goals\n2027-06-12,Herons,Otters,2.0,1.0"],
    [{ date: "2027-06-12", scores: { Herons: 2, Otters: 1 } }],
    ["date,winner,loser,score\n2027-06-12,Herons,Otters,1-2"],
    [onDay(table("Home|Score|Away|Score", "Herons|2|Otters|1"))],
    [onDay("<table><tr><td>Herons<td>2 - 1<td>Otters</table>")],
    [onDay(table("Team|1|2|Final", "Herons|0|2|2", "Otters|1|0|1"))],
  ])("%j is won by the first side", async (body) =>
    expect(await only(body)).toMatchObject({
      kind: "match",
      status: "final",
      period: JUNE_12,
      field: "Herons 2 #1, Otters 1 #2",
    }),
  );

  it.each([
    [{ ...GAME, status: "2H" }, "live"],
    [{ ...GAME, completed: false }, "live"],
    [{ ...GAME, inning: 7 }, "live"],
    [{ ...GAME, time: "67'" }, "live"],
    [{ ...GAME, status: 2 }, "provisional"],
    [{ ...GAME, note: "Awarded to the visitors" }, "provisional"],
    [{ ...GAME, winner: "Otters" }, "provisional"],
    [{ ...GAME, doubleheader: true }, "provisional"],
    [{ ...SIDES, score: "0-0" }, "provisional"],
    [{ ...SIDES, score: "20:45" }, "scheduled"],
    [{ ...SIDES, score: "P-P" }, "postponed"],
    [{ predictions: [GAME] }, "forecast"],
    [onDay(table("Team|1|2|3|T", "Herons|0|2|0|2", "Otters|1|0|0|1")), "provisional"],
  ])("%j is %s", async (body, status) => expect((await only(body)).status).toBe(status));

  it.each([
    [{ ...GAME, status: "Final" }, { decidedIn: undefined }],
    [{ ...GAME, status: "FT" }, { decidedIn: "regulation" }],
    [{ ...GAME, status: "FT", extra_time: true }, { decidedIn: "overtime" }],
    [
      { ...GAME, status: "AET", regulation: { home: 1, away: 1 }, halftime: { home: 0, away: 1 } },
      { regulation: [1, 1], firstHalf: [0, 1] },
    ],
    [
      { ...SIDES, score: "1-1 (2-4 pens)" },
      { decidedIn: "shootout", field: "Herons 1 #2, Otters 1 #1" },
    ],
    [
      { ...SIDES, score: "6-4 3-6 2-6", winner: "Otters" },
      { status: "final", field: "Herons #2, Otters #1" },
    ],
    [{ ...GAME, status: "Postponed" }, { field: "Herons, Otters" }],
    [
      { ...GAME, doubleheader: true, game_number: 2 },
      { gameNumber: 2, status: "final" },
    ],
    [
      { ...GAME, date: "2027-06-13T01:30Z" },
      { period: "undated", startsAt: Date.UTC(2027, 5, 13, 1, 30) },
    ],
  ])("%j has %j", async (body, details) => expect(await only(body)).toMatchObject(details));

  it("must be asked for by a subheading that is no competition's", async () => {
    const under = (heading) =>
      only(onDay(`<h2>${heading}</h2>${table("Home|Score|Away", "Herons|7-1|Otters")}`));
    expect((await under("Corners")).labels).toEqual(["breakdown:Corners"]);
    expect((await under("Coast League")).labels).toEqual(["other:Coast League"]);
  });
});

describe("a vote", () => {
  const COUNT = table("Candidate|Votes", "Ada Brook|4,100", "Cy Dunn|6,200", "Total|10,300");
  const count = (note, html = COUNT) =>
    only(`<h1>2027 Quayside election</h1><p>${note}</p>${html}`);

  it("has every candidate, and no total", async () =>
    expect(await count("Final results.")).toMatchObject({
      kind: "vote",
      status: "final",
      isWholeField: true,
      field: "Ada Brook 4100, Cy Dunn 6200",
    }));

  it.each([
    ["Polling was on Sunday.", "provisional"],
    ["Results will be certified on Friday.", "live"],
    ["Final results. 12 of 14 precincts reporting.", "live"],
    ["100% of precincts reporting.", "final"],
  ])("under %s is %s", async (note, status) => expect((await count(note)).status).toBe(status));

  it("is not whole if its shares leave somebody out", async () =>
    expect(
      (
        await count(
          "Final results.",
          table("Candidate|Votes|%", "Ada Brook|30|30.0", "Cy Dunn|45|45.0"),
        )
      ).isWholeField,
    ).toBe(false));

  it("says which place it covers", async () => {
    expect((await only(`<h1>Governor: Mesquite County results</h1>${COUNT}`)).labels).toEqual([
      "county:Mesquite County",
    ]);
    expect(
      (await only("town,candidate,votes\nEastgate,Ada Brook,4\nEastgate,Cy Dunn,6")).labels,
    ).toEqual(["county:Eastgate"]);
  });

  it("gives only the declared winner of an unfinished count", async () => {
    const candidates = [
      { first: "Ada", last: "Brook", votes: 4, winner: "X" },
      { first: "Cy", last: "Dunn", votes: 6 },
    ];
    expect(await only({ precinctsReporting: 5, precinctsTotal: 9, candidates })).toMatchObject({
      kind: "ranking",
      status: "final",
      field: "Ada Brook #1",
    });
  });
});

describe("a ranking", () => {
  const ORDER = table("Pos|Team|Rider", "1|Gulls|Ada Brook", "2|Terns|Cy Dunn");

  it.each([
    [`<h1>Ridge Classic results</h1>${ORDER}`, "final"],
    [`<h1>Ridge Classic final standings</h1>${ORDER}`, "final"],
    [`<h1>Ridge Classic standings</h1>${ORDER}`, "provisional"],
    [`<h1>Ridge Classic</h1>${ORDER}`, "provisional"],
    [`<h1>Ridge Classic results</h1><p>Positions after 120 km.</p>${ORDER}`, "live"],
    [`<h1>Ridge Classic results</h1>${ORDER}<p>Brook was later disqualified.</p>`, "provisional"],
  ])("%s is %s", async (body, status) =>
    expect(await only(body)).toMatchObject({ status, field: "Ada Brook #1, Cy Dunn #2" }),
  );

  it.each([
    `<h1>Ridge Classic start list</h1>${ORDER}`,
    `<h1>Results</h1>${table("#|Rider", "7|Ada Brook", "1|Cy Dunn")}`,
    '{"winner":"TBD"}',
    '{"predicted_winner":"Ada Brook"}',
  ])("%s is none", async (body) => expect(await resultsIn(body)).toEqual([]));

  it.each([
    [{ year: 2027, winner: { name: "Cy Dunn" } }],
    [{ year: 2027, laureates: [{ name: "Cy Dunn" }] }],
    [
      {
        year: 2027,
        nominees: [
          { name: "Ada Brook", winner: false },
          { name: "Cy Dunn", winner: true },
        ],
      },
    ],
    [
      `<h1>Harbor Prize</h1><h2>Past winners</h2>${table("Year|Author|Title", "2027|Cy Dunn|Nets")}`,
    ],
    [`<h1>2027 Harbor Prize</h1>${table("Artist|Result", "Ada Brook|Nominee", "Cy Dunn|Winner")}`],
  ])("%j names a year's winner", async (body) =>
    expect(await only(body)).toMatchObject({
      status: "final",
      period: "2027-01-01/2028-01-01",
      field: "Cy Dunn #1",
      labels: [],
    }),
  );

  it("knows an entrant by the work and by its maker", async () => {
    const { entrants } = await only(
      `<h1>Singles chart</h1>${table("Last week|This week|Title|Artist", "3|1|Nets|Ada Brook")}`,
    );
    expect(entrants).toEqual([{ names: ["Ada Brook", "Nets"], rank: 1 }]);
  });

  it("has a winner for each category across the top", async () =>
    expect(
      await resultsIn(
        `<h1>Harbor laureates</h1>${table("Year|Poetry|Physics", "2027|Ada Brook|Cy Dunn; Eve Ford")}`,
      ),
    ).toMatchObject([
      { labels: ["event:Poetry"], field: "Ada Brook #1" },
      { labels: ["event:Physics"], field: "Cy Dunn #1, Eve Ford #1" },
    ]));
});
