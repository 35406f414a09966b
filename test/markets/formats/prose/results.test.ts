import { describe, expect, it } from "vitest";
import { FILLING, page, read, report, said } from "./reading.ts";

const WIN = "final Lakeside 2 #1, Hillcrest 1 2027-03-06";
const cup = (text) => page("2027 Harbor Cup", text);
const YEAR = "2027-01-01/2027-12-31";

describe("a statement of a match", () => {
  it.each([
    "Lakeside beat Hillcrest 2-1.",
    "NORTHPORT (Wire) — Lakeside beat Hillcrest 2-1.",
    "On Saturday Lakeside won 2-1 at Hillcrest.",
    "Hillcrest lost 1-2 at home to Lakeside today.",
    "Hillcrest were beaten 2-1 by Lakeside on 6 March 2027.",
    "Lakeside, who had not won since May, edged Hillcrest 2-1 on Saturday.",
    "Lakeside came from behind to beat Hillcrest 2-1.",
    "Ada Brook scored twice as Lakeside secured a 2-1 victory over ten-man Hillcrest.",
    "A late header lifted Lakeside over Hillcrest 2-1 Saturday night.",
    "Hillcrest stay bottom after a 2-1 loss to Lakeside on Saturday.",
    "Hillcrest led at half-time, but Lakeside beat Hillcrest 2-1.",
  ])("is read from %s", async (text) => expect(await said(report(text))).toEqual([WIN]));

  it.each([
    "Lakeside drew 1-1 with Hillcrest.",
    "Lakeside and Hillcrest played out a 1-1 draw.",
    "The match between Lakeside and Hillcrest ended in a 1-1 draw.",
  ])("is a draw in %s", async (text) =>
    expect(await said(report(text))).toEqual(["final Lakeside 1 #1, Hillcrest 1 #1 2027-03-06"]),
  );

  it.each([
    "Lakeside did not beat Hillcrest.",
    "Lakeside have never beaten Hillcrest.",
    "Lakeside could beat Hillcrest 2-1.",
    "If Lakeside beat Hillcrest, they go top.",
    "Lakeside reportedly beat Hillcrest.",
    "Lakeside beat Hillcrest 2-1, a supporter wrote.",
    "We simulated the match. Lakeside beat Hillcrest 2-1.",
    "Lakeside beat Hillcrest 2-1 last season.",
    "Lakeside had beaten Hillcrest 2-1.",
    "Lakeside have beaten Hillcrest before.",
    "The sides met in 2019.¶Lakeside beat Hillcrest 2-1.",
    "Lakeside beat Hillcrest 2-1 in the first half.",
    "Lakeside beat Hillcrest 3-2 on aggregate.",
    "Lakeside beat Hillcrest to the signing of Ada Brook.",
    "Lakeside beat Hillcrest's reserves 2-1.",
    "Lakeside stunned Hillcrest with an early goal.",
    "Lakeside came to beat Hillcrest.",
    "Myth: Lakeside beat Hillcrest 2-1.",
    "Lakeside beat Hillcrest and they will be champions.",
    "<h2>How they got here</h2>¶Lakeside beat Hillcrest 2-1.",
    "Lakeside beat Hillcrest 1-1.",
    "Lakeside beat Hillcrest 2-1 on 06/03/2027.",
    "Lakeside beat Hillcrest 2-1 on 20 March 2027.",
  ])("is not made by %s", async (text) => expect(await said(report(text))).toEqual([]));

  it("counts weekdays back from the day of writing", async () => {
    expect(await said(report("Lakeside beat Hillcrest on Thursday."))).toEqual([
      "final Lakeside #1, Hillcrest 2027-03-04",
    ]);
    expect(await said(page("Report", "Lakeside beat Hillcrest on Thursday."))).toEqual([]);
  });

  it("dates a headline by the news under it", async () => {
    const body = page(
      "Lakeside beat Hillcrest 2-1",
      "Ada Brook scored twice on Saturday.",
      "2027-03-07",
    );
    expect(await said(body)).toEqual([WIN]);
  });

  it("does not lend the page's day to a result deep in a long article", async () =>
    expect(await said(report(`Opening${FILLING}¶Lakeside beat Hillcrest 2-1.`))).toEqual([]));

  it("gives no score for sets, or for a shoot-out", async () => {
    expect(await said(report("Brook beat Cole 6-0, 7-5."))).toEqual([
      "final Brook #1, Cole 2027-03-06",
    ]);
    expect(await said(report("Lakeside beat Hillcrest 4-2 on penalties."))).toEqual([
      "final Lakeside #1, Hillcrest shootout 2027-03-06",
    ]);
  });

  it("learns the course of the match from the sentences round it", async () => {
    const { results } = await read(
      report(
        "Lakeside beat Hillcrest 3-2.¶Hillcrest led 1-0 at half-time. It was 2-2 after ninety minutes.",
      ),
    );
    expect(results).toMatchObject([
      { decidedIn: "overtime", regulation: [2, 2], firstHalf: [0, 1] },
    ]);
    expect(
      await said(report("Lakeside beat Hillcrest 2-1. A late goal avoided extra time.")),
    ).toEqual([WIN]);
  });
});

describe("the contest of a result", () => {
  it.each([
    ["Lakeside beat Hillcrest 2-1 in the Harbor Cup semi-final.", "[event: Harbor Cup semi-final]"],
    ["In the women's match, Lakeside beat Hillcrest 2-1.", "[event: women's]"],
    ["Lakeside beat Hillcrest 2-1 at Quay Park.", "[other: Quay Park]"],
  ])("is named in %s", async (text, label) =>
    expect(await said(report(text))).toEqual([`${WIN} ${label}`]),
  );

  it.each([
    ["Harbor Cup final", "Lakeside beat Ferry 2-1 to reach the final."],
    ["Lakeside reach Harbor Cup final", "Lakeside beat Ferry 2-1."],
    ["Lakeside one win from Harbor Cup final", "Lakeside beat Ferry 2-1."],
    ["Harbor Cup final", "Lakeside beat Ferry 2-1 in the league on Saturday."],
  ])("is not the one in the headline %s, for %s", async (headline, text) =>
    expect((await read(page(headline, text, "2027-03-06"))).results).toMatchObject([
      { headings: [] },
    ]),
  );
});

describe("a winner", () => {
  it.each([
    "Lakeside won the Harbor Cup.",
    "The Harbor Cup was won by Lakeside.",
    "Lakeside are the Harbor Cup champions.",
    "The winner of the Harbor Cup is Lakeside.",
    "Harbor Cup winner: Lakeside",
  ])("is named by %s", async (text) =>
    expect(await said(cup(text))).toEqual([`final Lakeside #1 ${YEAR} [event: Harbor Cup]`]),
  );

  it.each([
    ["Ada Brook was elected mayor of Quayside.", "#1", "[event: mayor of Quayside election]"],
    ["Ada Brook won the election in Northgate.", "#1", "[event: election] [region: Northgate]"],
    ['Welsh poet Ada Brook has won the Harbor Prize for "Nets".', "#1", "[event: Harbor Prize]"],
    ["Ada Brook of Kenya finished second in the Ridge Classic.", "#2", "[event: Ridge Classic]"],
    ["<h2>Raffle</h2>¶Winner: Ada Brook", "#1", "[event: Raffle]"],
  ])("is placed by %s", async (text, rank, labels) =>
    expect(await said(page("News of 2027", text))).toEqual([
      `final Ada Brook ${rank} ${YEAR} ${labels}`,
    ]),
  );

  it("has beaten the other side of its headline", async () => {
    const fixture = (text) => page("Lakeside v Hillcrest, 6 March 2027", text);
    expect(await said(fixture("Lakeside won 2-1."))).toEqual([WIN]);
    expect(await said(fixture("Winner: Hillcrest"))).toEqual([
      "final Hillcrest #1, Lakeside 2027-03-06",
    ]);
    expect(await said(fixture("Corners were close. Lakeside won 7-6."))).toEqual([]);
  });

  it("is named by a year only in a list of winners", async () => {
    expect(await said(page("Harbor Cup winners", "2027: Lakeside"))).toEqual([
      `final Lakeside #1 ${YEAR} [event: 2027]`,
    ]);
    expect(await said(page("Harbor Cup hosts", "2027: Lakeside"))).toEqual([]);
  });

  it("has won the match and the title", async () =>
    expect(
      (await read(cup("Lakeside beat Hillcrest 2-1 to win the Harbor Cup."))).results,
    ).toMatchObject([
      { kind: "match" },
      { kind: "ranking", entrants: [{ names: ["Lakeside"], rank: 1 }] },
    ]));

  it("may be a common word, if it is one word", async () =>
    expect((await read(cup("Experience won the Harbor Cup."))).results).toMatchObject([
      { entrants: [{ mayBeWord: true }] },
    ]));

  it.each([
    "Lakeside won the toss.",
    "Lakeside won their Harbor Cup tie.",
    "Lakeside won the match.",
    "Lakeside won the Harbor Cup bid.",
    "Lakeside won the Harbor Cup twice.",
    "Lakeside will win the Harbor Cup.",
    "Lakeside and Ferry won the Harbor Cup.",
    "Ada Brook won the Harbor Cup with Lakeside.",
    "Ada Brook lifted the Harbor Cup.",
    "Lakeside won the Harbor Cup, but later lost the title.",
    "Lakeside are the Harbor Cup champions and begin their defence soon.",
    "He won the Harbor Cup.",
    "Winner: TBD",
    "Defending champions: Lakeside",
    "<h2>Nominees</h2>¶Best Player: Ada Brook",
  ])("is not named by %s", async (text) => expect(await said(cup(text))).toEqual([]));
});

describe("a result that may not stand", () => {
  it.each([
    "The result was later overturned.",
    "The stewards reversed the placings.",
    "Hillcrest have lodged an appeal.",
    "Hillcrest took the second game 3-0.",
  ])("is provisional beside %s", async (text) =>
    expect(await said(report(`Lakeside beat Hillcrest 2-1.${FILLING}¶${text}`))).toEqual([
      WIN.replace("final", "provisional"),
    ]),
  );

  it("stands if it says which game of two it is", async () =>
    expect(
      (await read(report("Lakeside beat Hillcrest 9-4 in the first game of a doubleheader.")))
        .results,
    ).toMatchObject([{ status: "final", gameNumber: 1 }]));

  it("has a rival in a meeting that is still to come", async () =>
    expect(await said(report("Lakeside face Hillcrest at noon."))).toEqual([
      "scheduled Lakeside, Hillcrest 2027-03-06",
    ]));
});

describe("a game that was called off", () => {
  it("is postponed to its new day", async () => {
    const body = report(
      "The Lakeside v Hillcrest match on 6 March 2027 was postponed. The new date is 17 March 2027.",
    );
    expect((await read(body)).results).toMatchObject([
      {
        status: "postponed",
        period: { start: Date.UTC(2027, 2, 6) },
        movedTo: { start: Date.UTC(2027, 2, 17) },
      },
    ]);
  });

  it.each([
    [
      "The match between Lakeside and Hillcrest has been cancelled.",
      ["cancelled Lakeside, Hillcrest 2027-03-06"],
    ],
    ["Lakeside v Hillcrest was abandoned.", ["provisional Lakeside, Hillcrest 2027-03-06"]],
    ["Lakeside v Hillcrest was postponed by an hour.", []],
    ["Lakeside v Hillcrest could be postponed.", []],
    ["The Lakeside v Hillcrest ticket sale was cancelled.", []],
  ])("is told by %s", async (text, facts) => expect(await said(report(text))).toEqual(facts));
});

describe("a ballot measure", () => {
  it.each([
    ["Measure 4 passed with 61% of the vote.", ["final Yes #1, No #2 undated [event: Measure 4]"]],
    ["Voters narrowly rejected Measure 4.", ["final No #1, Yes #2 undated [event: Measure 4]"]],
    ["Measure 4 passed the committee.", []],
    ["Measure 4 failed to qualify.", []],
    ["Measure 4 has not passed.", []],
  ])("is told by %s", async (text, facts) => expect(await said(`<p>${text}</p>`)).toEqual(facts));
});
