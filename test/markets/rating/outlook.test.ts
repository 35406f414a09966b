import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { queryOf } from "../../../src/markets/documents/query.ts";
import { compile } from "../../../src/markets/plans/compile.ts";
import { moveAddress, planEndingBy } from "../../../src/markets/rating/outlook/earlier.ts";
import { noteSource } from "../../../src/markets/rating/outlook/note-source.ts";

const NOW = Date.UTC(2027, 1, 10, 12);
const question = (prompt, expected_results) => ({
  prompt,
  expected_results,
  answer_type: typeof expected_results[0],
  comparison_operator: typeof expected_results[0] === "number" ? ">" : "==",
  min_agreement: 1,
  resolution_start: "2027-06-20T06:00:00Z",
  resolution_end: "2027-06-25T06:00:00Z",
});
const CLOSE = question(
  "What is the closing price of Tindra Marine (TNDM) on 18 June 2027, in US dollars?",
  [30],
);
const FINAL = question(
  "Who wins the Glacier Cup final between Northport and Southbay on 19 June 2027?",
  ["Northport", "Southbay"],
);
const MAYOR = question("Who wins the 2027 Eastmoor mayoral election?", [
  "Ida Brandt",
  "Omar Reyes",
]);
const RAIN = question(
  "How many inches of precipitation are measured at Denver Mesa Field on June 18, 2027?",
  [1],
);
const JOBS = question("What is Finland's unemployment rate for April 2027, in percent?", [8]);
const GAME = question(
  "Who wins the MLB game between the Boston Red Sox and the New York Yankees on June 19, 2027?",
  ["Boston Red Sox", "New York Yankees"],
);

async function outlookOf(asked, address, body, finalUrl) {
  const url = new URL(address, "https://site.example").href;
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const { document } = await parseSource(new TextEncoder().encode(text), "", (each) => each);
  const definition = { ...asked, source_urls: [url] };
  const market = {
    definition,
    query: queryOf(definition),
    plan: compile(definition).plan,
    now: NOW,
  };
  return noteSource({ url, finalUrl: finalUrl ?? url, document }, market).outlook;
}

const page = (title, body, head = "", lang = "en") =>
  `<!doctype html><html lang="${lang}"><head><title>${title}</title>${head}</head><body><h1>${title}</h1>${body}</body></html>`;
const paragraphs = (...texts) => texts.map((text) => `<p>${text}</p>`).join("");
const table = (...rows) =>
  `<table>${rows
    .map(
      (row, at) =>
        `<tr>${row
          .split("|")
          .map((cell) => (at ? `<td>${cell}</td>` : `<th>${cell}</th>`))
          .join("")}</tr>`,
    )
    .join("")}</table>`;
const prices = (symbol, month = "2027-02") => ({
  symbol,
  currency: "USD",
  rows: ["03", "04", "05"].map((day, at) => ({ date: `${month}-${day}`, close: 31.5 + at })),
});
const weather = (station, column) =>
  `station,date,${column}\n${station},2027-02-07,0.4\n${station},2027-02-08,0.2\n`;
const jobs = (country) =>
  `country,period,unemployment rate (%)\n${country},2026-11,7.7\n${country},2026-12,7.9\n`;
const ballot = (year, ...names) =>
  page(
    `${year} Eastmoor mayoral election results`,
    paragraphs(`Polling day: 9 September ${year}.`) +
      table("Candidate|Votes", ...names.map((name) => `${name}|0`)),
  );
const schedule = (date, ...games) => ({
  totalGames: games.length,
  dates: games.slice(0, 1).map(() => ({
    date,
    games: games.map(([away, home], at) => ({
      gamePk: at + 1,
      gameDate: `${date}T23:05:00Z`,
      officialDate: date,
      status: { codedGameState: "S", abstractGameState: "Preview", detailedState: "Scheduled" },
      teams: { away: { team: { name: away } }, home: { team: { name: home } } },
    })),
  })),
});

describe("a rehearsal in the same document", () => {
  it.each([
    ["an earlier day", CLOSE, "/eod", prices("TNDM"), { when: "on 5 February 2027", value: 33.5 }],
    [
      "an earlier month",
      JOBS,
      "/labour.csv",
      jobs("Finland"),
      { when: "in December 2026", value: 7.9 },
    ],
    [
      "a pinned path",
      CLOSE,
      "/eod#$.rows[?@.date=='2027-06-18'].close",
      prices("TNDM"),
      { when: "2027-02-05", value: 33.5 },
    ],
    [
      "an earlier round",
      FINAL,
      "/glacier-cup/fixtures",
      page(
        "2027 Glacier Cup results",
        table(
          "Date|Round|Home|Score|Away|Status",
          "6 February 2027|Semi-final|Northport|4-2|Westfold|FT",
          "19 June 2027|Final|Northport|-|Southbay|Scheduled",
        ),
      ),
      { value: "Northport" },
    ],
  ])("proves a source by %s, and quotes what it read", async (_, asked, url, body, rehearsal) => {
    const outlook = await outlookOf(asked, url, body);
    expect(outlook).toMatchObject({ outlook: "proven", rehearsal });
    expect(outlook.rehearsal.quote).toContain(String(rehearsal.value));
  });
});

describe("a source that is not proven", () => {
  const MLB = "/api/v1/schedule?sportId=1&date=2027-06-19";
  const RIVALS = ["Boston Red Sox", "New York Yankees"];
  const KEYWORDS =
    "Glacier Cup final winner, Northport Southbay Glacier Cup final, who wins Glacier Cup final 19 June 2027";
  const posts = ["ann_k", "berto", "cy99"].map((name, at) =>
    paragraphs(
      `${name} wrote on ${at + 1} February 2027`,
      "I have a feeling that Northport take this one.",
    ),
  );

  it.each([
    [
      "likely",
      "a match centre",
      FINAL,
      "/match/77",
      page(
        "Northport v Southbay, Glacier Cup final",
        paragraphs("19 June 2027", "Harbour Ground", "Not started"),
      ),
    ],
    [
      "likely",
      "a results page in another language",
      MAYOR,
      "/wahl/2027",
      page(
        "Bürgermeisterwahl Eastmoor 2027",
        table("Name|Stimmen", "Ida Brandt|0", "Omar Reyes|0"),
        "",
        "de",
      ),
    ],
    [
      "likely",
      "a file that names no subject",
      CLOSE,
      "/export.txt",
      "DAY PX\n2027-02-03 31.5\n2027-02-04 32.5\n2027-02-05 33.5\n2027-02-08 33.1",
    ],
    [
      "likely",
      "a pin into a list that is still empty",
      CLOSE,
      "/eod#$.rows[0].close",
      { symbol: "TNDM", rows: [] },
    ],
    ["likely", "a scoreboard with the game", GAME, MLB, schedule("2027-06-19", RIVALS)],
    ["likely", "an empty scoreboard", GAME, MLB, schedule("2027-06-19")],
    [
      "doubtful",
      "a dated preview",
      FINAL,
      "/story/88",
      page(
        "Glacier Cup final: our tip",
        paragraphs("Northport should edge Southbay on 19 June 2027."),
        '<meta property="article:published_time" content="2027-02-01T09:00:00Z">',
      ),
    ],
    [
      "doubtful",
      "a front page",
      FINAL,
      "/",
      page("The Daily Tide", paragraphs("Ferry fares rise again.", "A new school opens.")),
    ],
    [
      "doubtful",
      "a thread",
      FINAL,
      "/t/4411",
      page("Glacier Cup final, Northport v Southbay", posts.join("")),
    ],
    [
      "doubtful",
      "a live price",
      CLOSE,
      "/quote",
      { symbol: "TNDM", name: "Tindra Marine", price: 31.2 },
    ],
    ["doubtful", "a pinned live price", CLOSE, "/quote#$.price", { symbol: "TNDM", price: 31.2 }],
    ["doubtful", "a series that stopped long ago", CLOSE, "/eod", prices("TNDM", "2024-06")],
    ["never", "another company", CLOSE, "/eod", { ...prices("OKRA"), name: "Okra Foods" }],
    ["never", "another country", JOBS, "/labour.csv", jobs("Estonia")],
    [
      "never",
      "another station of the same city",
      RAIN,
      "/daily.csv",
      weather("Denver Union Yard", "precipitation (in)"),
    ],
    [
      "never",
      "another measure",
      RAIN,
      "/daily.csv",
      weather("Denver Mesa Field", "wind speed (mph)"),
    ],
    [
      "never",
      "an earlier edition",
      MAYOR,
      "/results/2023/mayor",
      ballot(2023, "Ida Brandt", "Omar Reyes"),
    ],
    [
      "never",
      "keyword stuffing",
      FINAL,
      "/glacier-cup-final",
      page("Cheap pills", paragraphs(KEYWORDS, "Order today.")),
    ],
    ["never", "a misspelt pin", CLOSE, "/eod#$.rows[?@.date=='2027-06-18'].cloze", prices("TNDM")],
    ["never", "a pin that fits many", CLOSE, "/eod#$.rows[*].close", prices("TNDM")],
    [
      "never",
      "a scoreboard without the game",
      GAME,
      MLB,
      schedule("2027-06-19", ["Chicago Cubs", "Miami Marlins"]),
    ],
    [
      "never",
      "another day's scoreboard",
      GAME,
      MLB.replace("06-19", "06-18"),
      schedule("2027-06-18"),
    ],
    ["never", "a feed of another kind", CLOSE, "/api/v1/schedule", schedule("2027-02-10", RIVALS)],
  ])("is %s if it is %s", async (outlook, _, asked, url, body) => {
    expect(await outlookOf(asked, url, body)).toMatchObject({ outlook });
  });

  it("tells the announced day, and whether any listed outcome is standing", async () => {
    expect(
      await outlookOf(MAYOR, "/results/mayor", ballot(2027, "Lena Voss", "Piet Kamara")),
    ).toMatchObject({
      announced: Date.UTC(2027, 8, 9),
      entrants: { names: ["Lena Voss", "Piet Kamara"], anyListed: false },
    });
  });
});

describe("an earlier period", () => {
  const earlier = (start, end, zone) =>
    planEndingBy({ when: { start, end, zone }, measure: {}, operation: { type: "value" } }, NOW)
      .when;

  it("is a whole quarter for a quarter, and the same time of day for a minute", () => {
    expect(earlier("2027-07-01T00:00", "2027-10-01T00:00")).toMatchObject({
      start: "2026-10-01T00:00",
      end: "2027-01-01T00:00",
    });
    expect(earlier("2027-06-18T16:00", "2027-06-18T16:01").start).toBe("2027-02-09T16:00");
  });

  it("moves an address's days and instants, across a change of the clocks", () => {
    const when = { start: "2027-06-18T12:00", end: "2027-06-18T13:00", zone: "America/New_York" };
    const address = (day, time) =>
      `https://feed.example/${day}?t=${Date.parse(time) / 1000}&from=${time}`;
    expect(
      moveAddress(
        address("2027-06-18", "2027-06-18T16:00:00Z"),
        when,
        earlier(when.start, when.end, when.zone),
      ),
    ).toBe(address("2027-02-09", "2027-02-09T17:00:00Z"));
  });
});
