import { describe, expect, it } from "vitest";
import {
  answer,
  CLOSE,
  expectAnswers,
  FINAL,
  final,
  H,
  L,
  MATCH,
  market,
  onDay,
  read,
  table,
} from "./reader-cases.ts";

const json = JSON.stringify;
const unix = (time: string) => Date.parse(time) / 1000;

describe("series", () => {
  const times = [unix("2027-03-05T23:00Z"), unix("2027-03-06T23:00Z")];
  const chart = (meta: object) =>
    json({ result: [{ meta, timestamp: times, quote: [{ close: [4, 5] }] }] });
  expectAnswers(CLOSE, [
    [chart({ currency: "USD" }), null],
    [chart({ gmtoffset: 39_600 }), 4],
    [chart({ symbol: "ZETA" }), null],
    [json({ close: times.map((time, at) => [time * 1000, at + 4]) }), null],
    [json({ columns: ["date", "open", "close"], data: [["2027-03-06", 3, 4]] }), 4],
    [json({ close: [["2027-03-06", 3, 4]] }), null],
    [`<h1>Acme forecast</h1>${table("Date|Close", "6 March 2027|9")}`, null],
  ]);
  const monthly = "date,ozone\n2027-01-01,1\n2027-02-01,2\n2027-03-01,3\n2027-04-01,4\n";
  expectAnswers(market("What was the average ozone level in March 2027?"), [[monthly, 3]]);
  expectAnswers(market("What was the ozone level on 1 March 2027?"), [[monthly, null]]);
  expectAnswers(market("What was the ozone level in March 2027?"), [
    [`<h1>Ozone</h1>${table("Year|Jan|Feb|Mar", "2026|1|2|3", "2027|4|5|6")}`, 6],
  ]);

  it("infers no unit from the size of a number", async () => {
    const year = (high: number) =>
      `date,temp_max\n${Array.from({ length: 31 }, (_, at) => `2027-03-${at + 1},${high}`).join("\n")}`;
    const asked = (unit: string) =>
      market(`What was the highest temperature in ${unit} on 6 March 2027?`);
    expect(await answer(year(20), asked("°C"))).toBeNull();
    expect(await answer(year(20), asked("°F"))).toBeNull();
    expect(await answer(year(70), asked("°F"))).toBeNull();
    expect(await answer(year(70), asked("°C"))).toBeNull();
  });
});

describe("names of what is measured", () => {
  expectAnswers(market("What was the EUR/USD rate on 6 March 2027?"), [
    [json({ pair: "EURUSD", rate: 1.1 }), null],
    [json({ date: "2027-03-06", pair: "EURUSD", rate: 1.1 }), 1.1],
    [json({ date: "2027-03-06", pair: "USD/EUR", rate: 0.9 }), null],
    [json({ base: "USD", rates: { EUR: 0.9 } }), null],
  ]);
  expectAnswers(market("What was the closing level of the Quay 50 on 6 March 2027?"), [
    ["<p>The Quay 50 closed at 812.5.</p>", null],
    ["<p>The Quay 50 closed at 812.5 on 6 March 2027.</p>", 812.5],
    ["<p>The Quay 250 closed at 812.5 on 6 March 2027.</p>", null],
  ]);
  expectAnswers(market("What was the price of Acme in USD on 6 March 2027?"), [
    ["<p>The final price was $12.50.</p>", null],
    ["<h1>Acme price</h1><p>$12.50</p>", null],
    ["12.5", null],
    ["<p>Acme closed at $12.50 on 6 March 2027.</p>", 12.5],
  ]);
});

describe("matches in feeds", () => {
  expectAnswers(market("What was the final attendance at the 2027 Quay Regatta?"), [
    ["<h1>2027 Quay Regatta</h1><p>The attendance was 900.</p>", 900],
  ]);
  const game = (fields: object) =>
    json({ home: "Lakeside", away: "Hillcrest", score: "2-1", ...fields });
  expectAnswers(MATCH, [
    [game({ date: "2027-03-07T01:30Z" }), null],
    [game({ date: "2027-03-06T01:30Z" }), null],
    [json({ status: "final", scores: { Lakeside: 0, Hillcrest: 2 } }), H],
    [json({ match: "Hillcrest vs Lakeside", final_score: "2-1" }), H],
    ["date,home_team,away_team,home_score,away_score\n2027-03-06,Lakeside,Hillcrest,3,1\n", L],
  ]);
  expectAnswers(market("How many goals did Hillcrest score against Lakeside on 6 March 2027?"), [
    [game({}), 1],
    [onDay("<p>Lakeside beat Hillcrest 4-2.</p>"), 2],
    [onDay("<p>Hillcrest lost 2-4 to Lakeside.</p>"), 2],
  ]);
  expectAnswers(market("What was the attendance on 6 March 2027?"), [
    [json({ attendance: 0 }), null],
  ]);

  it("abstains on a draw whose scores no one quote can hold", async () => {
    const side = (name: string) => ({ name, score: 1, notes: "x ".repeat(300) });
    const body = json({ status: "final", sides: [side(L), side(H)] });
    expect(await read(body, MATCH)).toMatchObject({ status: "no_answer" });
  });
});

describe("a side that is listed under another name", () => {
  const won = json({
    date: "2027-03-06",
    status: "final",
    home: "Quay",
    away: "Lyonel",
    score: "0-1",
  });
  expectAnswers(market("Who won Quay vs. Lyonel on 6 March 2027?", ["Quay", "Harbor Sporting"]), [
    [won, null],
  ]);
  expectAnswers(market("Will Marl win the 2027 Harbor Cup final?", ["Yes", "No"]), [
    [final("<p>Marlborough beat Hillcrest 2-1 in the final.</p>"), null],
  ]);
});

describe("a remark in the winner's place", () => {
  const winners = (cell) =>
    `<h1>Harbor Prize</h1>${table("Year|Winner", "2026|Ada Brook", `2027|${cell}`)}`;
  expectAnswers(market("Who won the 2027 Harbor Prize?", ["Ada Brook", "Other"]), [
    [winners("Ben van Cole"), "Other"],
    [winners("To be announced 17 June 2027"), null],
    [winners("Ceremony 17 June"), null],
    [winners("Jury still sitting"), null],
  ]);
});

describe("votes", () => {
  const count = (title: string, third = 5) =>
    `<h1>2027 Quayside mayoral election: ${title}</h1>${table("Candidate|Votes", "Ada Brook|40", "Cy Dunn|60", `Eve Ford|${third}`)}`;
  expectAnswers(market("Who won the 2027 Quayside mayoral election?", ["Ada Brook", "Cy Dunn"]), [
    [count("final results"), "Cy Dunn"],
    [count("final results", 30), null],
    [count("80% counted"), null],
    [count("final results, North Ward"), null],
    ["<p>Voters elected Cy Dunn as mayor of Quayside.</p>", "Cy Dunn"],
    ["<p>Officials declared Cy Dunn the winner.</p>", "Cy Dunn"],
    ["<p>Supporters declared Cy Dunn the winner.</p>", null],
  ]);
  expectAnswers(
    market("How many votes did Cy Dunn receive in the 2027 Quayside mayoral election?"),
    [
      [count("100% counted"), 60],
      [count("80% counted"), null],
    ],
  );
  expectAnswers(market("Did Measure 4 pass on 6 March 2027?", ["Yes", "No"]), [
    ["<p>Measure 4 passed with 61% of the vote.</p>", "Yes"],
    ["<p>Voters rejected Measure 4.</p>", "No"],
    ["<p>Measure 5 passed.</p>", null],
    ["<p>Measure 4 passed the committee.</p>", null],
  ]);
});

describe("what looks like a result", () => {
  expectAnswers(MATCH, [
    [onDay("<p>Coast League: Lakeside 2-1 Hillcrest</p>"), L],
    [onDay("<p>A header gave Hillcrest a 1-0 win over Lakeside.</p>"), H],
    [onDay("<p>Offsides: Lakeside 2-1 Hillcrest</p>"), null],
    [onDay("<p>End of 3rd: Lakeside 60, Hillcrest 51</p>"), null],
    ["<p>Fans remember Lakeside's 3-0 win over Hillcrest.</p>", null],
    ["<p>Lakeside have beaten Hillcrest four times this season.</p>", null],
    ["<p>Lakeside beat Hillcrest to the signing.</p>", null],
  ]);
  expectAnswers(FINAL, [
    [final("<p>The final ended in a 2-0 victory for Hillcrest.</p>"), H],
    [final("<p>In a charity game the Rovers beat Hillcrest.</p>"), null],
  ]);
});
