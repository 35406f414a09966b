import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { evaluate } from "../../../src/markets/plans/evaluate/evaluate.ts";
import { DAY } from "../../../src/shared/calendar.ts";

const YES_NO = ["Yes", "No"];
const dayOf = (day) => ({ start: Date.UTC(2026, 4, day), end: Date.UTC(2026, 4, day) + DAY });
const at = (day, hour, minute = 0) => Date.UTC(2026, 4, day, hour, minute);
const league = (text) => [{ role: "event", text }];

/** A game on a day of May 2026, which may be counted back into April. */
const game = (day, scores, fields = {}) => ({
  kind: "match",
  method: "record",
  labels: [],
  headings: [],
  status: "final",
  period: dayOf(day),
  entrants: Object.entries(scores).map(([name, score]) => ({ names: [name], score })),
  evidence: "",
  ...fields,
});

function settle(prompt, outcomes, results) {
  const { plan, unparsed } = compileText(prompt, outcomes, at(1, 0));
  expect(unparsed).toEqual([]);
  const found = evaluate(plan, { results: () => results }, Date.UTC(2026, 9, 1));
  return found.status === "none" ? found.code : (found.value ?? "void");
}

describe("a game of baseball", () => {
  const winner = (results, rules = "If the game is postponed, it will remain open.") =>
    settle(`Mets vs. Cubs on May 6 at 2:00 PM ET\n${rules}`, ["Mets", "Cubs"], results);
  const first = (fields) =>
    game(
      6,
      { Mets: 3, Cubs: 1 },
      { id: "a", gameNumber: 1, isCarriedOver: false, startsAt: at(6, 18), ...fields },
    );
  const second = (fields) =>
    game(
      6,
      { Mets: 0, Cubs: 2 },
      { id: "b", gameNumber: 2, isCarriedOver: false, startsAt: at(6, 23), ...fields },
    );
  const putOff = (day, to) =>
    game(
      day,
      { Mets: 0, Cubs: 0 },
      { id: "b", status: "postponed", gameNumber: 2, movedTo: dayOf(to) },
    );
  const madeUp = (day) => second({ period: dayOf(day), startsAt: at(day, 23) });

  it("is told from its twin by its start", () => {
    expect(winner([first(), second()])).toBe("Mets");
    expect(winner([first(), second({ startsAt: at(6, 18, 5) })])).toBe("several_games");
  });

  it("is not another day's make-up", () => {
    expect(winner([first(), second({ startsAt: at(6, 18, 5), isCarriedOver: true })])).toBe("Mets");
    expect(winner([first({ isCarriedOver: undefined }), second()])).toBe("several_games");
    expect(winner([first({ isCarriedOver: true }), second()])).toBe("several_games");
  });

  it("is followed through its postponements", () => {
    expect(
      winner([putOff(6, 7), first({ period: dayOf(7), startsAt: at(7, 18) }), madeUp(7)]),
    ).toBe("Cubs");
    expect(winner([putOff(6, 7), putOff(7, 9)])).toBe("not_final");
    expect(winner([putOff(6, 7), putOff(7, 9), madeUp(9)])).toBe("Cubs");
  });

  it("is split if it is resumed too late", () => {
    const rules =
      "If the game is suspended, the market will remain open until May 8, at which point if it has not been resumed, the market will resolve 50-50.";
    expect(winner([first({ resumedOn: dayOf(8) })], rules)).toBe("Mets");
    expect(winner([first({ resumedOn: dayOf(9) })], rules)).toBe("void");
  });
});

describe("an opponent's name", () => {
  const prompt = "Northport vs. Southbay Sporting on May 6 at 2:00 PM ET";
  const winner = (name, hour) =>
    settle(
      prompt,
      ["Northport", "Southbay Sporting"],
      [game(6, { Northport: 0, [name]: 1 }, { startsAt: at(6, hour) })],
    );

  it("may be unknown at the stated start only, and never different", () => {
    expect(winner("Southbay Atletico", 18)).toBe("Southbay Sporting");
    expect(winner("Southbay Atletico", 22)).toBe("other_subject");
    expect(winner("Eastvale", 18)).toBe("other_subject");
  });
});

describe("one game", () => {
  const results = [game(6, { Bucks: 99, Magic: 90 }, { labels: league("NBA") })];

  it("settles a market on that game, and none on the title", () => {
    expect(settle("Will the Bucks win their NBA game on May 6?", YES_NO, results)).toBe("Yes");
    expect(
      settle(
        "Will the Bucks beat the Magic in Game 2 of the NBA Finals on May 6?",
        YES_NO,
        results,
      ),
    ).toBe("Yes");
    expect(
      settle("Will the Bucks beat the Magic in the NBA Finals on May 6?", YES_NO, results),
    ).toBe("other_subject");
  });
});

describe("a playoff series", () => {
  const prompt =
    'Bucks vs. Magic: Playoff Series Winner\nIf the Bucks win the series, it resolves "Bucks". Otherwise, "Magic".';
  const winner = (...results) => settle(prompt, ["Bucks", "Magic"], results);
  const wins = (...days) => days.map((day) => game(day, { Bucks: 99, Magic: 90 }));

  it("goes to the first side with four wins", () => {
    expect(winner(...wins(1, 3, 5, 9), game(7, { Bucks: 80, Magic: 90 }))).toBe("Bucks");
  });

  it("counts no game twice, and none of the regular season", () => {
    expect(winner(...wins(1, 3, 5, 5))).toBe("not_final");
    expect(winner(...wins(-20, 1, 3, 5))).toBe("not_final");
  });
});

describe("a parlay", () => {
  const answer = (...results) =>
    settle("Will the Bucks and Kraken both win on May 6?", YES_NO, results);
  const won = game(6, { Bucks: 99, Magic: 90 });

  it("needs every win, but only one loss", () => {
    expect(answer(won, game(6, { Kraken: 2, Sabres: 1 }))).toBe("Yes");
    expect(answer(won)).toBe("other_subject");
    expect(answer(game(6, { Kraken: 1, Sabres: 2 }))).toBe("No");
  });
});

describe("a ranking", () => {
  const places = { "Ada Brook": 1, "Cy Dunn": 2, "Eve Frost": 2, "Gus Hale": 4 };
  const entrants = Object.entries(places).map(([name, rank]) => ({ names: [name], rank }));
  const results = [game(6, {}, { kind: "ranking", labels: league("Ridge Classic"), entrants })];
  const isTop = (name) =>
    settle(`Will ${name} finish in the top 3 at the 2026 Ridge Classic?`, YES_NO, results);

  it("says who is among the first few", () => {
    expect(["Ada Brook", "Eve Frost", "Gus Hale", "Ivy Jones"].map(isTop)).toEqual([
      "Yes",
      "Yes",
      "No",
      "unknown_name",
    ]);
  });

  it("says nothing where it has none of the listed names", () => {
    expect(settle("Who won the 2026 Ridge Classic?", ["Team Kestrel", "Other"], results)).toBe(
      "unknown_name",
    );
  });
});

describe("a total without the shoot-out", () => {
  it.each([
    [{ Sabres: 2, Bruins: 3 }, "shootout", 4],
    [{ Sabres: 2, Bruins: 2 }, "shootout", 4],
    [{ Sabres: 2, Bruins: 3 }, "overtime", 5],
    [{ Sabres: 1, Bruins: 3 }, undefined, 4],
    [{ Sabres: 2, Bruins: 3 }, undefined, "too_little_detail"],
  ])("of %j, decided in %s, is %s", (scores, decidedIn, total) => {
    const prompt = "Total goals in Sabres at Bruins on May 6? Shootout goals do not count.";
    expect(settle(prompt, [], [game(6, scores, { decidedIn })])).toBe(total);
  });
});
