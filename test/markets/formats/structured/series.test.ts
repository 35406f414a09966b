import { describe, expect, it } from "vitest";
import { statusAt } from "../../../../src/markets/formats/structured/status-at.ts";
import { pointsIn, read, span, table } from "./reading.ts";

const MARCH_4 = "2027-03-04/2027-03-05";
const MARCH = "2027-03-01/2027-04-01";
const ROW = { date: "2027-03-04", close: 11.5 };
const PRICES = table("Date|Close", "3 March 2027|10.5", "4 March 2027|11.5");
const lastOf = async (body, query = "") => (await pointsIn(body, query)).at(-1);

describe("the shapes of a series", () => {
  it.each([
    [ROW],
    [{ "2027-03-04": { close: 11.5 } }],
    [{ closes: { "2027-03-04": 11.5 } }],
    [{ daily: { time: ["2027-03-04"], close: [11.5] } }],
    [{ close: [[Date.UTC(2027, 2, 4), 11.5]] }],
    [{ columns: ["date", "close"], data: [["2027-03-04", 11.5]] }],
    [
      [
        ["Date", "Close"],
        ["2027-03-04", 11.5],
      ],
    ],
    [{ bars: [{ t: Date.UTC(2027, 2, 4) / 1000, o: 1, h: 12, l: 1, c: 11.5 }] }],
    [{ date: "2027-03-04", stocks: [{ symbol: "ACME", close: 11.5 }] }],
    ['<?xml version="1.0"?><ledger><day date="2027-03-04" close="11.5"/></ledger>'],
    [`<h1>Acme</h1><script type="application/json">${JSON.stringify(ROW)}</script>`],
    ["year,month,day,close\n2027,3,4,11.5\n2027,4,3,12"],
    [`<h1>March 2027</h1>${table("Day|Close", "3|10.5", "4|11.5")}`],
    [`<h1>Acme in 2027</h1>${table("Date|Close", "Mar 4|11.5")}`],
    [`<h1>4 March 2027</h1>${table("Company|Close", "Acme|11.5")}`],
    [table("|3 March 2027|4 March 2027", "Open|9|10", "Close|10.5|11.5")],
    ["<table><tr><td>Date<td>4 March 2027<tr><td>Close<td>11.5</table>"],
  ])("%j has a day's close", async (body) =>
    expect(await pointsIn(body)).toContainEqual(
      expect.objectContaining({ name: "close", period: MARCH_4, value: 11.5, status: "final" }),
    ),
  );

  it.each([
    [table("Year|Feb|Mar|Annual", "2027|4.1|4.2|4.4")],
    ["date,rate\n2027-01-01,4\n2027-02-01,4.1\n2027-03-01,4.2"],
    [{ frequency: "monthly", data: [{ date: "2027-03-01", value: 4.2 }] }],
  ])("%j ends with a month", async (body) =>
    expect(await lastOf(body)).toMatchObject({ period: MARCH, value: 4.2 }),
  );

  it("gives candles their length, on the declared clock", async () => {
    const data = ["15:00", "15:05"].map((time) => ({ time: `2027-03-04T${time}:00Z`, close: 5 }));
    expect(await lastOf({ timezone: "America/New_York", data })).toMatchObject({
      zone: "America/New_York",
      period: "2027-03-04T10:05/2027-03-04T10:10",
    });
    expect(await lastOf([ROW], "?interval=1wk")).toMatchObject({ period: "2027-03-04/2027-03-11" });
  });

  it.each([
    [`<h1>4 March 2027</h1>${table("Time|Price", "23:00|1", "00:00|2", "01:00|3")}`],
    [`<h1>Prices, updated 4 March 2027</h1>${table("Company|Close", "Acme|11.5")}`],
    [`<h1>4 March 2027</h1>${table("Company|Last trade|Close", "Acme|26 February 2027|11.5")}`],
  ])("%s dates no figure", async (body) => expect(await pointsIn(body)).toEqual([]));
});

describe("what a figure is of", () => {
  it.each([
    [{ meta: { symbol: "ACME" }, values: [ROW] }, ["symbol:ACME"]],
    [{ ACME: [ROW] }, ["symbol:ACME"]],
    [{ Zeta: ROW, Acme: ROW }, ["entity:Acme"]],
    [{ name: "Acme", data: [{ ...ROW, symbol: "ZETA" }] }, ["other:Acme", "symbol:ZETA"]],
    [{ adjusted: true, data: [ROW] }, ["breakdown:adjusted"]],
    [{ base: "EUR", date: "2027-03-04", rates: { USD: 1.1 } }, ["symbol:EUR/USD"]],
    ["security,date,close\nAcme (ACM),2027-03-04,3", ["entity:ACM", "entity:Acme"]],
    ["symbol,kind,date,close\nACME,option,2027-03-04,3", ["breakdown:option", "symbol:ACME"]],
    ["date,Austria (EUR),Germany (EUR)\n2027-03-04,3,4", ["country:Germany"]],
    ["film,date,daily_gross_usd\nNets,2027-03-04,3", ["entity:Nets"]],
    [{ note: "Daily prices of Zeta Corp", data: [ROW] }, ["breakdown:Zeta Corp"]],
    ["state,date,permits\nOhio,2027-03,3\nTotal,2027-03,9", ["code:_T"]],
    [`<h1>Acme</h1><p>Year to date</p>${PRICES}`, ["breakdown:Year to date"]],
  ])("%j is labelled %j", async (body, labels) =>
    expect((await lastOf(body)).labels.sort()).toEqual(labels),
  );

  it.each([
    [{ dividends: [{ date: "2027-03-04", amount: 1 }] }, "amount dividend"],
    ["indicator,date,value\nYouth unemployment,2027-03,9", "youth unemployment"],
    [`${PRICES}<p>All prices are adjusted for splits.</p>`, "close adjusted"],
    [table("Date|Gross|Total gross", "4 March 2027|9|54"), "cumulative total gross"],
  ])("%j measures %s", async (body, name) => expect((await lastOf(body)).name).toBe(name));

  it("gives no figure from a row whose subject is blank", async () =>
    expect(
      (await lastOf("symbol,date,close\nZETA,2027-03-04,3\n,2027-03-04,4")).value,
    ).toBeUndefined());

  it("tells a first release from a later one", async () =>
    expect(
      await pointsIn(table("Month|First release|Revised", "March 2027|2.4|2.6")),
    ).toMatchObject([
      { value: 2.4, release: "first" },
      { value: 2.6, release: "later" },
    ]));
});

describe("units and scales", () => {
  const traffic = table("Month|Passengers", "March 2027|1,284");
  it.each([
    `<p>All figures are in thousands.</p>${traffic}`,
    `<p>Unit: 1,000 passengers</p>${traffic}`,
    `${traffic}<h2>Notes</h2><p>Passenger counts are shown in thousands.</p>`,
    table("Month|Passengers ('000)", "March 2027|1,284"),
    table("Month|Passengers", "|thousands", "March 2027|1,284"),
    table("Month|Passengers", "March 2027|1,284", "In thousands"),
  ])("%s is in thousands", async (body) =>
    expect(await lastOf(body)).toMatchObject({ value: 1284, exponent: 3 }),
  );

  it("gives each column what is said of it alone", async () => {
    const body = `<p>Prices in Canadian dollars. Volume is in millions. Sales rose 3%.</p>${table("Date|Close|Volume", "4 March 2027|$11.5|2")}`;
    expect(await pointsIn(body)).toMatchObject([
      { unit: "CAD", exponent: undefined },
      { unit: undefined, exponent: 6 },
    ]);
    expect(
      await pointsIn({
        units: { rain: "mm", temp: "F" },
        days: [{ date: "2027-03-04", rain: 2, temp: 70 }],
      }),
    ).toMatchObject([{ unit: "mm" }, { unit: "°F" }]);
  });

  it.each([
    [`<p>Prices in A$</p>${PRICES}`, "AUD"],
    [`<p>Prices in kroner.</p>${PRICES}`, "kroner"],
    [table("Date|Close", "3 March 2027|€10.5", "4 March 2027|11.5"), "EUR"],
    [{ denomination: "EUR", data: [ROW] }, "EUR"],
    [{ currency: "GBp", data: [ROW] }, "GBX"],
  ])("%j is in %s", async (body, unit) => expect((await lastOf(body)).unit).toBe(unit));

  it("infers no unit from a figure's size", async () =>
    expect((await lastOf("date,temp_max\n2027-07-04,101")).unit).toBeUndefined());

  it.each([
    `<p>In hundreds</p>${traffic}`,
    table("Month|Passengers (m)", "March 2027|1.2"),
    `<p>In thousands</p>${PRICES}`,
  ])("%s is in no sure scale", async (body) => expect(await pointsIn(body)).toEqual([]));
});

describe("whether a figure is final", () => {
  const second = (cells, after = "") => table("Date|Close", "3 March 2027|10.5", ...cells) + after;
  it.each([
    [
      [
        { date: "2027-03-03", close: 10 },
        { ...ROW, preliminary: true },
      ],
      "final provisional",
    ],
    [
      [
        { ...ROW, complete: true },
        { ...ROW, complete: false },
      ],
      "final live",
    ],
    [
      [
        { ...ROW, status: "revised" },
        { ...ROW, status: "X9" },
      ],
      "final provisional",
    ],
    [
      { generated_at: "2027-03-04T14:05:00Z", data: [{ ...ROW, date: "2027-03-03" }, ROW] },
      "final live",
    ],
    [{ forecast: [ROW] }, "forecast"],
    [[{ ...ROW, flags: ["preliminary"] }], "provisional"],
    [`${PRICES}<p>Last updated 4 March 2027, 14:00.</p>`, "final provisional"],
    [`${PRICES}<p>Correction: the close for 3 March was 10.9.</p>`, "provisional final"],
    [`${table("Date|Close*", "4 March 2027|11.5")}<p>* Indicative</p>`, "provisional"],
    [second(["4 March 2027|11.5 (p)"]), "final provisional"],
    [second(["4 March 2027*|11.5"], "<p>* Price at 14:00</p>"), "final provisional"],
    [
      second(["4 March 2027|11.5<sup>1</sup>"], "<p><sup>1</sup> Includes the auction.</p>"),
      "final final",
    ],
    [second(["Forecast", "4 March 2027|11.5"]), "final forecast"],
    [`${PRICES}<p>The latest figure is provisional.</p>`, "final provisional"],
    [`${PRICES}<p>The figure for 3 March is an estimate.</p>`, "provisional final"],
  ])("%j is %s", async (body, statuses) =>
    expect((await pointsIn(body)).map(({ status }) => status).join(" ")).toBe(statuses),
  );

  it.each([
    [{ close: 1 }, ["close"], "final"],
    [{ status: "ok", data: [{ close: 1 }] }, ["data", 0, "close"], "final"],
    [
      { games: [{ status: "live" }, { status: "final", score: 1 }] },
      ["games", 1, "score"],
      "final",
    ],
    [{ status: { short: "2H" }, home: { score: 1 } }, ["home", "score"], "live"],
    [{ minute: 55, score: 1 }, ["score"], "live"],
    [{ close: [1, 2], preliminary: [false, true] }, ["close", 1], "provisional"],
    [{ forecast: { high: 20 } }, ["forecast", "high"], "forecast"],
  ])("in %j, the value at %j is %s", (data, path, status) =>
    expect(statusAt(data, path)).toBe(status),
  );
});

it("doubts the one record of a long feed that has a field of its own", async () => {
  const feed = Array.from({ length: 4001 }, (_, at) => ({
    ...ROW,
    ...(at === 7 && { preliminary: true }),
  }));
  const points = await pointsIn(feed);
  expect(points.flatMap(({ status }, at) => (status === "final" ? [] : at))).toEqual([7]);
});

describe("a list of events", () => {
  const launches = [{ date: "2027-09-03" }, { date: "2027-09-09" }];
  const listOf = async (fields, query = "") =>
    (await read({ year: 2027, updated: "2027-10-20", launches, ...fields }, query)).lists[0];

  it("is whole from the start of its range until it was made", async () => {
    const list = await listOf({ total: 2 });
    expect(list).toMatchObject({
      terms: ["launch"],
      events: [{ status: "final" }, { status: "final" }],
    });
    expect(span(list.complete)).toBe("2027-01-01/2027-10-20");
  });

  it.each([
    [{}, ""],
    [{ total: 5 }, ""],
    [{ page: 1, pages: 2 }, ""],
    [{ complete: true, next: "/2" }, ""],
    [{ complete: true }, "?limit=2"],
    [{ total: 2 }, "?vehicle=kite"],
    [{ total: 2, launches: [launches[0], launches[0]] }, ""],
  ])("is not whole with %j %s", async (fields, query) =>
    expect((await listOf(fields, query)).complete).toBeUndefined(),
  );

  it("keeps each event's operator as its subject", async () => {
    const mixed = launches.map((launch, at) => ({ ...launch, operator: ["Altair", "Vega"][at] }));
    expect((await listOf({ launches: mixed })).events[1].labels).toEqual([
      { role: "entity", text: "Vega" },
    ]);
  });

  it("has its sizes, and the floor that its title names", async () => {
    const title = "All earthquakes of magnitude 4.0 or more, 10 to 14 May 2027";
    const [list] = (
      await read({ title, events: [{ time: "2027-05-12T02:14:00+09:00", mag: 5.4 }] })
    ).lists;
    expect(list).toMatchObject({ floor: 4, zone: 540, events: [{ size: 5.4 }] });
    expect(span(list.complete)).toBe("2027-05-10/2027-05-15");
  });
});
