import { describe, expect, it } from "vitest";
import { describeMarket, readPayload } from "../../../src/markets/platforms/imported.ts";
import * as made from "../../support/payloads.ts";

const importOne = (payload) => readPayload(payload).map(describeMarket)[0];
const SOURCE_LINE = `The source is ${made.SOURCE}.`;
const NAMES = ["Ada Brook", "Ben Cole", "Cy Dunn"];

function event(rulesOf, names = NAMES) {
  const markets = names.map((name, at) =>
    made.gamma({ id: at, groupItemTitle: name, description: `${rulesOf(name)}\n\n${SOURCE_LINE}` }),
  );
  const { description } = markets[0];
  return { id: 9, title: "Who will be mayor?", negRisk: true, description, markets };
}

describe("a joined event", () => {
  const elected = (name) =>
    `It resolves to “Yes” if ${name} is elected. Otherwise, it resolves to “No”.`;

  it("restates each market's Yes as its outcome, and says what they share once", () => {
    const { definition, notes } = importOne(event(elected));
    expect(definition.prompt.split("\n\n")).toEqual([
      "Who will be mayor?",
      ...NAMES.map((name) => `It resolves to "${name}" if ${name} is elected.`),
      SOURCE_LINE,
    ]);
    expect(notes.join()).toContain("each Yes restated");
  });

  it("keeps a market's No, and a remark, to the outcome that they are about", () => {
    const extra = " If she withdraws, it resolves to No. Her maiden name counts.";
    const { listing } = importOne(
      event((name) => elected(name) + (name === NAMES[0] ? extra : "")),
    );
    expect(listing.rules).toContain('it resolves to an outcome other than "Ada Brook".');
    expect(listing.rules).toContain('For "Ada Brook": Her maiden name counts.');
  });

  it("keeps rules that are already about the whole", () => {
    const rules = "It resolves to the winner of the election.";
    expect(importOne(event(() => rules)).listing.rules).toBe(`${rules}\n\n${SOURCE_LINE}`);
  });

  it.each([
    ["leave the candidate to the title", () => 'It resolves to "Yes" if this person wins.'],
    ["name a candidate but no verdict", (name) => `It pays out when ${name} wins.`],
  ])("has no definition where the markets' rules %s", (_, rulesOf) => {
    const { definition, listing, notes } = importOne(event(rulesOf));
    expect([definition, listing.rules]).toEqual([null, SOURCE_LINE]);
    expect(notes.join()).toContain("cannot be restated");
  });

  it("has no definition that would leave some outcomes' rules out", () => {
    const crowd = Array.from({ length: 90 }, (_, at) => `Candidate ${at}`);
    const { definition, notes } = importOne(event(elected, crowd));
    expect(definition).toBeNull();
    expect(notes.join()).toContain("too long for one prompt");
  });

  it("is restated for Kalshi too", () => {
    const markets = ["$5 or less", "Above $5"].map((side) =>
      made.kalshi({
        ticker: side,
        yes_sub_title: side,
        rules_primary: `If the fare is ${side}, then the market resolves to Yes.`,
      }),
    );
    const { listing } = importOne({
      event_ticker: "E",
      title: "Fare?",
      mutually_exclusive: true,
      markets,
    });
    expect(listing.rules).toContain(
      'If the fare is Above $5, then the market resolves to "Above $5".',
    );
    expect(listing.rules).not.toContain("Yes");
  });
});

describe("a source with a name and no link", () => {
  const rules = "Yes if the high is above 30 °C.";

  it.each([
    made.gamma({ description: `${rules} The Coast Herald decides.` }),
    made.gamma({ description: rules, resolutionSource: "Coast Herald" }),
    {
      market: made.kalshi({ rules_primary: rules }),
      settlement_sources: [{ name: "Coast Herald" }],
    },
  ])("is a source to the review, and is named in the notes (%#)", (payload) => {
    const { review, notes, definition } = importOne(payload);
    expect(review.findings.map(({ code }) => code)).not.toContain("NO_SOURCE");
    expect(notes.join()).toContain("Coast Herald");
    expect(definition).toBeNull();
  });
});

describe("a window", () => {
  const opening = (question, rules, endDate, more = {}) =>
    importOne(made.gamma({ question, description: `${SOURCE_LINE} ${rules}`, endDate, ...more }))
      .definition?.resolution_start;
  const game = "The game is scheduled for July 15 at 7:00 PM ET.";
  const meeting = "Will the bank cut at its March 2028 meeting?";

  // biome-ignore format: a table
  it.each([
    ["a game", "Herons vs. Otters", game, "2027-07-15T23:00:00Z", "2027-07-16T05:00:00Z"],
    ["a meeting's month", meeting, "", "2027-07-15T20:00:00Z", "2028-04-01T13:00:00Z"],
    ["a meeting's day", meeting, "It is scheduled for March 14-15, 2028.", "2027-07-15T20:00:00Z", "2028-03-16T13:00:00Z"],
    ["a month that is measured", "How many ships dock in August 2027?", "", "2027-08-10T20:00:00Z", "2027-09-01T13:00:00Z"],
    ["a deadline in the rules", "Will it open?", "Yes if it opens by 3 August 2027, 18:00 UTC.", "2027-07-15T20:00:00Z", "2027-08-03T19:00:00Z"],
    ["a year", "Will it open before 2029?", "", "2027-07-15T20:00:00Z", "2029-01-01T13:00:00Z"],
  ])("waits for %s", (_, question, rules, closes, opens) => {
    expect(opening(question, rules, closes)).toBe(opens);
  });

  it("waits for a game whose start only the platform gives", () => {
    const gameStartTime = "2027-07-15 20:00:00+00";
    expect(opening("Herons vs. Otters", "", "2027-07-15T20:00:00Z", { gameStartTime })).toBe(
      "2027-07-16T02:00:00Z",
    );
  });

  // biome-ignore format: a table
  it.each([
    ["after the game", "Herons vs. Otters", game, "2027-07-16T03:00:00Z"],
    ["within the meeting's month", meeting, "", "2028-03-15T19:00:00Z"],
    ["at a local new year", "Will it open by the end of 2027?", "", "2027-12-31T22:00:00Z"],
    ["before a postponement's limit", "Will it open?", "If it is postponed beyond 3 May 2028, No.", "2027-07-15T20:00:00Z"],
    ["before an edition's year", "Will Ada Brook enter the 2029 race?", "", "2027-07-15T20:00:00Z"],
  ])("follows a close %s", (_, question, rules, closes) => {
    expect(Date.parse(opening(question, rules, closes)) - Date.parse(closes)).toBe(3_600_000);
  });

  it("is not put in a year that nothing gives", () => {
    expect(opening("Will it open by July 15?", "", null)).toBeUndefined();
  });
});

it("a question that closes after its resolve time says so", () => {
  const notesAt = (time) =>
    importOne(made.metaculus({ scheduled_resolve_time: time })).notes.join();
  expect(notesAt("2027-07-01T00:00:00Z")).toContain("after its resolve time");
  expect(notesAt("2027-07-16T00:00:00Z")).not.toContain("after its resolve time");
});
