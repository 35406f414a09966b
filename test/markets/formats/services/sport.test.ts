import { describe, expect, it } from "vitest";
import { read } from "./reading.ts";

const JUNE_4 = "2025-06-04/2025-06-05";

describe("ESPN", () => {
  const side = (name, score, rest = {}) => ({
    team: { id: name, location: "Lakeside", name, displayName: `Lakeside ${name}` },
    score,
    ...rest,
  });
  const game = (name, rest = {}, type = {}) => ({
    date: "2025-06-05T01:00Z",
    competitors: [side("Owls", "2", { winner: true }), side("Foxes", "1")],
    status: { type: { name, state: "post", completed: /FINAL|FULL|FORFEIT/.test(name), ...type } },
    ...rest,
  });
  const results = async (slug, games, path?) =>
    (
      await read(
        {
          leagues: [{ slug }],
          events: games.map((each) => ({ name: "Sample Open", competitions: [each] })),
        },
        path,
      )
    ).results;
  const lines = (...values) => ({ linescores: values.map((value) => ({ value })) });

  it.each([
    ["STATUS_FINAL", "final", { score: 2, rank: 1 }],
    ["STATUS_POSTPONED", "postponed", {}],
    ["STATUS_CANCELED", "cancelled", {}],
    ["STATUS_SUSPENDED", "live", { score: 2 }],
    ["STATUS_FORFEIT", "provisional", { score: 2 }],
  ])("reads %s as %s, on New York's day", async (name, status, entrant) => {
    const [result] = await results("mlb", [game(name)]);
    expect(result).toMatchObject({ status, period: JUNE_4, startsAt: Date.UTC(2025, 5, 5, 1) });
    expect(result.entrants[0]).toEqual({ names: ["Lakeside Owls", "Owls"], ...entrant });
    expect(result.decidedIn).toBeUndefined();
  });

  it.each([
    ["20250604", JUNE_4],
    ["20250601-20250607", undefined],
  ])("dates other leagues by dates=%s", async (dates, period) => {
    expect((await results("eng.1", [game("STATUS_FULL_TIME")], `/?dates=${dates}`))[0].period).toBe(
      period,
    );
  });

  it("numbers a double-header, and finds a make-up day", async () => {
    const pair = await results("mlb", [
      game("STATUS_FINAL"),
      game("STATUS_FINAL", { date: "2025-06-04T17:00Z" }),
    ]);
    expect(pair.map(({ gameNumber }) => gameNumber)).toEqual([2, 1]);
    const [moved] = await results("mlb", [
      game("STATUS_POSTPONED", { notes: [{ headline: "Rain - Makeup date July 2" }] }),
    ]);
    expect(moved).toMatchObject({
      movedTo: "2025-07-02/2025-07-03",
      gameNumber: undefined,
      labels: [],
    });
  });

  it("keeps a shoot-out and extra time out of football's earlier scores", async () => {
    const goal = (id, displayValue, shootout = false) => ({
      scoringPlay: true,
      shootout,
      team: { id },
      clock: { displayValue },
    });
    const competitors = [
      side("Owls", "2", { shootoutScore: 3 }),
      side("Foxes", "2", { shootoutScore: 4, winner: true }),
    ];
    const details = [
      goal("Owls", "45'+2'"),
      goal("Foxes", "90'+4'"),
      goal("Owls", "95'"),
      goal("Foxes", "118'"),
      goal("Foxes", "120'", true),
    ];
    expect(
      await results("fifa.world", [game("STATUS_FINAL_PEN", { competitors, details })]),
    ).toMatchObject([
      {
        decidedIn: "shootout",
        regulation: [1, 1],
        firstHalf: [1, 0],
        entrants: [
          { score: 2, rank: 2 },
          { score: 2, rank: 1 },
        ],
      },
    ]);
  });

  it("adds up a summary's quarters", async () => {
    const competitors = [
      side("Owls", "23", lines(7, 3, 0, 10, 3)),
      side("Foxes", "20", lines(0, 6, 7, 7, 0)),
    ];
    const header = {
      league: { slug: "nfl", abbreviation: "NFL" },
      competitions: [game("STATUS_FINAL", { competitors })],
    };
    expect((await read({ header })).results).toMatchObject([
      { decidedIn: "overtime", regulation: [20, 20], firstHalf: [10, 6], labels: ["event:NFL"] },
    ]);
  });

  it("gives golfers on one score one place", async () => {
    const competitors = ["-9", "-7", "-7", "-1"].map((score, at) => ({
      order: at + 1,
      score,
      athlete: { displayName: `Player ${at}` },
    }));
    const [{ kind, entrants }] = await results("pga", [game("STATUS_FINAL", { competitors })]);
    expect([kind, entrants.map(({ rank }) => rank)]).toEqual(["ranking", [1, 2, 2, 4]]);
  });
});

describe("MLB", () => {
  const teams = {
    away: { team: { name: "Owls" }, score: 3, isWinner: true },
    home: { team: { name: "Foxes" }, score: 1 },
  };

  it.each([
    ["F", { doubleHeader: "N", gameNumber: 1 }, { status: "final", gameNumber: undefined }],
    ["F", { doubleHeader: "S", gameNumber: 2 }, { gameNumber: 2 }],
    ["O", {}, { status: "provisional" }],
    [
      "D",
      { rescheduleGameDate: "2025-08-01" },
      { status: "postponed", movedTo: "2025-08-01/2025-08-02" },
    ],
  ])("reads state %s with %j", async (codedGameState, rest, expected) => {
    const game = {
      gamePk: 7,
      officialDate: "2025-08-01",
      status: { abstractGameState: "Final", codedGameState },
      teams,
      ...rest,
    };
    const { results } = await read({ dates: [{ date: "2025-06-04", games: [game] }] });
    expect(results).toMatchObject([{ id: "7", period: JUNE_4, ...expected }]);
  });

  it("reads a live feed", async () => {
    const gameData = {
      game: { pk: 7 },
      datetime: { officialDate: "2025-06-04" },
      status: { codedGameState: "F" },
      teams: { away: teams.away.team, home: teams.home.team },
    };
    const linescore = {
      currentInning: 10,
      scheduledInnings: 9,
      teams: { away: { runs: 4 }, home: { runs: 5 } },
    };
    expect((await read({ gameData, liveData: { linescore } })).results).toMatchObject([
      { period: JUNE_4, decidedIn: "overtime", entrants: [{ score: 4 }, { score: 5 }] },
    ]);
  });
});

describe("NHL", () => {
  it.each([
    [{}, { status: "final", decidedIn: undefined, regulation: undefined }],
    [{ gameOutcome: { lastPeriodType: "SO" } }, { decidedIn: "shootout", regulation: [2, 2] }],
    [{ gameState: "CRIT" }, { status: "live" }],
    [{ gameScheduleState: "PPD" }, { status: "postponed" }],
    [{ gameScheduleState: "SUSP" }, { status: "live" }],
  ])("reads a game with %j", async (rest, expected) => {
    const team = (name, score) => ({ name: { default: name }, abbrev: name.toUpperCase(), score });
    const game = {
      id: 1,
      gameDate: "2025-06-04",
      gameState: "OFF",
      awayTeam: team("Owls", 3),
      homeTeam: team("Foxes", 2),
      ...rest,
    };
    for (const body of [game, { games: [game] }])
      expect((await read(body)).results).toMatchObject([{ period: JUNE_4, ...expected }]);
  });
});
