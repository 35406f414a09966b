import { describe } from "vitest";
import { CLOSE, expectAnswers, H, L, MATCH, market, table } from "./reader-cases.ts";

const json = JSON.stringify;
const FILLING = `<p>${"The stands were full and the wind came in off the water all afternoon. ".repeat(20)}</p>`;
const report = (day: string, title: string, ...paragraphs: string[]) =>
  `<meta property="article:published_time" content="${day}"><h1>${title}</h1>${paragraphs.map((text) => `<p>${text}</p>`).join("")}${FILLING}`;

describe("the name of a field", () => {
  const SIXTH = Date.UTC(2027, 2, 6);
  expectAnswers(CLOSE, [
    [json({ bars: [{ t: SIXTH, o: 99, h: 104, l: 98, c: 101.5, v: 7000 }] }), 101.5],
    [json({ bars: [{ t: SIXTH, c: 101.5, n: 4 }] }), null],
    ["Date,Price,Open,High,Low\n2027-03-06,101.5,99,104,98\n2027-03-05,99,97,99,96", 101.5],
    ["Date,Close Price after the closing auction has run.\n06-Mar-27,101.5\n05-Mar-27,99", null],
  ]);
  expectAnswers(market("What was the maximum temperature in Northport on 6 March 2027, in °C?"), [
    [json({ address: "Northport", days: [{ date: "2027-03-06", tempmax: 14, tempmin: 3 }] }), null],
    [
      json({ address: "Northport", units: "metric", days: [{ date: "2027-03-06", tempmax: 14 }] }),
      14,
    ],
    [
      json({ address: "Southbay", units: "metric", days: [{ date: "2027-03-06", tempmax: 14 }] }),
      null,
    ],
    [
      `<h1>Northport, March 2027</h1>${table("Day|Max temp (°C)|Min temp (°C)", "05|12|2", "06|14|3")}`,
      14,
    ],
    [
      `<h1>Northport, April 2027</h1>${table("Day|Max temp (°C)|Min temp (°C)", "05|12|2", "06|14|3")}`,
      null,
    ],
  ]);
  expectAnswers(market("How much did Tidewater gross on 6 March 2027, in USD?"), [
    [
      `<h1>6 March 2027</h1>${table("Film|Gross|Total gross", "Tidewater|$900|$5,400", "Gulls|$300|$800")}`,
      900,
    ],
  ]);
  expectAnswers(market("What was Acme's revenue in Q2 2027, in USD?"), [
    [json([{ name: "Acme", year: 2027, period: "Q2", revenue: 5100 }]), 5100],
    [`<h1>Acme</h1>${table("Item|Q2 FY27|Q1 FY27", "Revenue|$5,100|$4,900", "Costs|$9|$8")}`, null],
  ]);
});

describe("a table in millions", () => {
  const accounts = `<h1>Acme</h1>${table("($ in millions, except per share)|Q2 2027|Q1 2027", "Revenue|$5,100|$4,900", "Earnings per share|$1.25|$1.10")}`;
  expectAnswers(market("What was Acme's revenue in Q2 2027, in billions of USD?"), [
    [accounts, 5.1],
  ]);
  expectAnswers(market("What was Acme's EPS in Q2 2027, in USD?"), [[accounts, 1.25]]);
});

describe("a figure for something else", () => {
  expectAnswers(market("What was the maximum temperature in Lisbon on 6 March 2027, in °C?"), [
    [json({ timezone: "Europe/Lisbon", daily: [{ date: "2027-03-06", temp_max_c: 17 }] }), 17],
    [json({ timezone: "Europe/Oslo", daily: [{ date: "2027-03-06", temp_max_c: 2 }] }), null],
    [json({ generated: "2027-03-04", daily: [{ date: "2027-03-06", temp_max_c: 17 }] }), null],
    [json({ daily: [{ date: "2027-03-06", temp_max_c: 17, source: "forecast" }] }), null],
  ]);
  expectAnswers(market("What was the BTC/USD close on Tradehall on 6 March 2027?"), [
    [json({ pair: "BTC/USD", ohlc: [{ date: "2027-03-06", close: 70100 }] }), 70100],
    [json({ pair: "ETH/USD", ohlc: [{ date: "2027-03-06", close: 3100 }] }), null],
  ]);
  const rates = "state,date,unemployment rate\nVirginia,2027-03,3.1\nOhio,2027-03,4.2";
  for (const [whose, value] of [
    ["Virginia's", 3.1],
    ["West Virginia's", null],
    ["Virginia's youth", null],
  ])
    expectAnswers(market(`What was ${whose} unemployment rate in March 2027, in percent?`), [
      [rates, value],
    ]);
  expectAnswers(market("What was Dakota's unemployment rate in March 2027, in percent?"), [
    ["state,date,unemployment rate\nNorth Dakota,2027-03,3.1\nOhio,2027-03,4.2", null],
    ["state,date,unemployment rate\nDakota Ridge,2027-03,3.1\nDakota,2027-03,4.2", 4.2],
  ]);
  expectAnswers(
    market("What was Tidecoin's price in USD in CoinMarketCap's 6 March 2027 snapshot?"),
    [
      [
        `<h1>CoinMarketCap snapshot, 6 March 2027</h1>${table("Name|Market Cap|Price", "Tidecoin|$9,000|$0.56", "Gull|$7,000|$2")}`,
        0.56,
      ],
    ],
  );
  expectAnswers(
    market("What percentage of the vote did Ada Brook get in the 2027 Northport election?"),
    [
      [
        `<h1>2027 Northport election</h1>${table("Candidate|Votes", "Ada Brook|4,100", "Ben Cole|3,900")}`,
        null,
      ],
    ],
  );
  expectAnswers(market("How many points did Lakeside Rovers finish the 2027 Harbor League with?"), [
    [`<h1>2027 Harbor League</h1>${table("Team|W|L|Pts", `${L}|9|2|27`, `${H}|7|4|21`)}`, null],
    [
      `<h1>2027 Harbor League, final table</h1>${table("Team|W|L|Pts", `${L}|9|2|27`, `${H}|7|4|21`)}`,
      27,
    ],
  ]);
});

describe("a match in a table or a feed", () => {
  const game = (home, away) => json([{ date: "2027-03-06", home, away }]);
  expectAnswers(MATCH, [
    [
      "date,home,home_points,away,away_points\n2027-03-06,LAK,21,HIL,17\n2027-03-06,FER,3,SAL,9",
      null,
    ],
    [game({ name: "Lakewood Town", code: "LAK", score: 2 }, { name: H, score: 1 }), null],
    [game({ name: { default: L }, score: 0 }, { name: { default: H }, score: 1 }), H],
    [json([{ date: "2027-03-06", home: L, away: H, score: "2-1", matchEnded: false }]), null],
    [`<h1>Fixtures</h1>${table("Date|Home|Score|Away|Score", `6 March 2027|${L}|18|${H}|22`)}`, H],
    [
      `Date,Home,Away,Result\n05/03/2027,Ferry,Saltmarsh,0-1\n06/03/2027,${L},Hil Utd,2-1\n07/03/2027,Quay,Dock,1-1`,
      null,
    ],
    [
      `<?xml version="1.0"?><Feed><Header/><Body><Match date="2027-03-06" home="${L}" away="${H}" winner="${H}"/></Body></Feed>`,
      H,
    ],
  ]);
});

describe("a list of winners", () => {
  expectAnswers(
    market("Who won Record of the Year at the 2027 Harbor Awards?", ["Ada Brook", "Ben Cole"]),
    [
      [
        `<h1>2027 Harbor Awards</h1><h2>Album of the Year</h2>${table("Title|Artist|Result", "Gulls|Ada Brook|Winner", "Nets|Ben Cole|Nominee")}<h2>Record of the Year</h2>${table("Title|Artist|Result", "Salt|Ada Brook|Nominee", "Rope|Ben Cole|Winner")}`,
        "Ben Cole",
      ],
    ],
  );
  expectAnswers(market("Who won the 2027 Harbor Prize?", ["Ada Brook", "Ben Cole"]), [
    [
      `<h1>Harbor Prize</h1><h2>Past winners</h2>${table("Year|Author|Title", "2026|Ada Brook|Gulls", "2027|Ben Cole|Nets")}`,
      "Ben Cole",
    ],
    [
      `<h1>Harbor Prize</h1><h2>Judges</h2>${table("Year|Author|Title", "2026|Ada Brook|Gulls", "2027|Ben Cole|Nets")}`,
      null,
    ],
    [json({ prize: "Harbor Prize", year: 2027, laureates: [{ name: "Ben Cole" }] }), "Ben Cole"],
    ['<p>Welsh poet Ben Cole has won the 2027 Harbor Prize for "Nets".</p>', "Ben Cole"],
  ]);
  expectAnswers(market("Who took silver in the 2027 Harbor Marathon?", ["Ada Brook", "Ben Cole"]), [
    [
      `<h1>2027 Harbor Marathon results</h1>${table("#|Name|Time", "1|Ada Brook|2:20", "2|Ben Cole|2:21")}`,
      "Ben Cole",
    ],
  ]);
  expectAnswers(market("Who won the 2027 Harbor Grand Prix?", ["Ada Brook", "Ben Cole"]), [
    ["<h1>Estuary GP: Brook wins</h1><p>14 March 2027</p>", null],
  ]);
});

describe("a result in a report", () => {
  const onTheDay = (sentence) =>
    report(
      "2027-03-06",
      "Match report",
      `${sentence} It was the kind of afternoon that will be talked of along the quay.`,
    );
  expectAnswers(MATCH, [
    [onTheDay("Lakeside came from two goals down to beat Hillcrest on Saturday."), L],
    [onTheDay("Lakeside failed from two goals down to beat Hillcrest on Saturday."), null],
    [onTheDay("Hillcrest rallied for a 4-3 win against Lakeside on Saturday."), H],
    [onTheDay("Hillcrest were denied a 4-3 win against Lakeside on Saturday."), null],
    [
      onTheDay(
        "Brook scored twice as Lakeside beat Hillcrest on Saturday in a repeat of last season's final.",
      ),
      L,
    ],
    [onTheDay("Lakeside beat Hillcrest 3-0 last October."), null],
    [onTheDay("Lakeside's run is over after a 2-1 loss to Hillcrest on Saturday."), H],
    [onTheDay("Lakeside stay second after being held to a draw by Hillcrest on Saturday."), "Draw"],
  ]);
  expectAnswers(market("Who won the March 2027 series between Lakeside and Hillcrest?", [L, H]), [
    [onTheDay("Lakeside beat Hillcrest by four wickets on Saturday."), null],
  ]);
  expectAnswers(market("Who won Lakeside vs. Hillcrest at Quay Night 12?", [L, H]), [
    ["<h1>Quay Night 12</h1><p>Lakeside beat Hillcrest at Quay Night 12.</p>", L],
    ["<h1>Quay Night 11</h1><p>Lakeside beat Hillcrest at Quay Night 11.</p>", null],
  ]);
});

describe("a figure in a report", () => {
  const LEAD =
    "Acme delivered 447 ferries in the second quarter, the company said, as its new yard on the estuary came into use.";
  expectAnswers(market("How many ferries did Acme deliver in Q2 2027?"), [
    [report("2027-07-02", "Acme deliveries", LEAD), 447],
    [report("2028-07-02", "Acme deliveries", LEAD), null],
  ]);
  expectAnswers(market("What was Acme's revenue in Q3 2027, in USD?"), [
    ['<meta name="date" content="2027-07-18"><h1>Acme</h1><p>Revenue rose to $8,500.</p>', null],
  ]);
  expectAnswers(market("What was Acme's revenue in Q4 2026, in USD?"), [
    [report("2027-02-02", "Acme reports Q4 2026", "Revenue was $8,500."), 8500],
    [report("2027-02-02", "Acme reports Q4 2026", "For the full year, revenue was $31,000."), null],
  ]);
  expectAnswers(market("What was Acme's revenue in Q4 2026, in USD?"), [
    [
      `${report("2027-02-02", "Acme revenue in Q4 2026")}<script type="application/json">{"gallery":{"count":12}}</script>`,
      null,
    ],
    ['<h1>Acme revenue in Q4 2026</h1><script type="application/json">[0, 12]</script>', null],
    [
      `${report("2027-02-02", "Acme in Q4 2026")}<script type="application/json">{"revenue":8500}</script>`,
      8500,
    ],
  ]);
  const JOBS =
    "Hiring in Northland cooled in May, which gives the central bank some evidence that the market is coming into balance.";
  expectAnswers(market("What was Northland's unemployment rate in May 2027, in percent?"), [
    [
      report(
        "2027-06-04",
        "Northland hiring cools in May",
        JOBS,
        "The unemployment rate rose sharply to 4.1%.",
      ),
      4.1,
    ],
    [
      report(
        "2027-06-04",
        "Northland hiring cools in May",
        JOBS,
        "April was better. In 2026 the unemployment rate was 3.6%.",
      ),
      null,
    ],
    [
      report(
        "2027-06-04",
        "Northland hiring cools in May",
        JOBS,
        "On a three-month basis, the unemployment rate was 3.9%.",
      ),
      null,
    ],
  ]);
  expectAnswers(market("At what level did the NCSX close on 5 March 2027?"), [
    [
      report(
        "2027-03-05",
        "Shares slip",
        "The Northland Composite Share Index (NCSX) lost 21.36 points on Friday, or 0.8 percent, to close at 2,651.18 after a quiet day.",
      ),
      2651.18,
    ],
  ]);
});
