import { describe, expect, it } from "vitest";
import { read, seriesNamed } from "./reading.ts";

const MAY_1 = "2025-05-01/2025-05-02";

describe("the Mesonet", () => {
  it("lets reports stand for their day, but not for a long silence", async () => {
    const reports = ["01 00:51,50", "01 01:20,M", "01 01:51,51", "01 22:51,48", "02 02:51,47"];
    const body = `station,valid,tmpf\n${reports.map((report) => `LGA,2025-05-${report}`).join("\n")}`;
    expect(await seriesNamed("high temperature", body, "/?tz=America/New_York")).toMatchObject({
      labels: ["entity:LGA", "entity:KLGA"],
      unit: "°F",
      zone: "America/New_York",
      rows: [
        "2025-05-01/2025-05-01T01:51 50 final",
        "2025-05-01T01:51/2025-05-01T03:51 51 final",
        "2025-05-01T22:51/2025-05-02 48 final",
        "2025-05-02T02:51/2025-05-02T04:51 47 final",
      ],
    });
    expect((await read(body, "/?tz=Nowhere")).series).toEqual([]);
  });

  it.each([
    ["NY", "202505020616", "final"],
    ["NY", "202505012130", "live"],
    ["CA", "202505020616", "live"],
  ])("takes a climate report from %s stamped %s as %s", async (state, stamp, status) => {
    const row = {
      station: "KXYZ",
      state,
      valid: "2025-05-01",
      product: `${stamp}-KXYZ-CDUS41-CLIXYZ`,
      high: 70,
      low: "M",
      precip: "T",
    };
    const { series } = await read({ results: [row] });
    expect(series.slice(0, 3).map(({ rows }) => rows[0])).toEqual(
      [70, undefined, undefined].map((value) => `${MAY_1} ${value} ${status}`),
    );
  });
});

describe("NWS products", () => {
  const report = (day, note = "") =>
    [
      "CLIMATE REPORT",
      "...THE LA PLACE WA WFO CLIMATE SUMMARY FOR MAY 1 2025...",
      note,
      "TEMPERATURE (F)",
      day,
      " MAXIMUM   91R  301 PM  90  1950",
      " MINIMUM   MM",
      "PRECIPITATION (IN)",
      ` ${day}   T   1.20 1960`,
      "DEGREE DAYS",
      "HEATING",
      ` ${day}  0`,
    ].join("\n");

  it.each([
    [report("YESTERDAY"), "final"],
    [{ productText: report("YESTERDAY") }, "final"],
    [report("TODAY"), "live"],
    [report("YESTERDAY", "VALID AS OF 0400 PM LOCAL TIME."), "live"],
  ])("reads daily report %#", async (body, status) => {
    const labels = ["entity:LA PLACE WA WFO", "entity:LA PLACE"];
    expect((await read(body)).series).toMatchObject([
      { name: "high temperature", labels, rows: [`${MAY_1} 91 ${status}`] },
      { name: "low temperature", rows: [`${MAY_1} undefined ${status}`] },
      { name: "precipitation", rows: [`${MAY_1} undefined ${status}`] },
    ]);
  });

  it("reads a month's table without its sums", async () => {
    const body = [
      "CXUS55 KXYZ 022330",
      "PRELIMINARY LOCAL CLIMATOLOGICAL DATA (WS FORM: F-6)",
      "STATION: LAKESIDE",
      "MONTH: MAY",
      "YEAR: 2025",
      "1 2 3 4 5 6A 6B 7 8 9",
      "DY MAX MIN AVG DEP HDD CDD WTR SNW DPTH",
      "=====",
      " 1 60 40 50 -2 15 0 0.25 0.0 0",
      " 2 M 41 M M M M T 0.0 0",
      "SM 60 81 15 0 0.25",
    ].join("\n");
    expect((await seriesNamed("precipitation", body)).rows).toEqual([
      `${MAY_1} 0.25 final`,
      "2025-05-02/2025-05-03 undefined live",
    ]);
  });

  it("reads a grid as a forecast, and an observation as an instant", async () => {
    const maxTemperature = {
      uom: "wmoUnit:degC",
      values: [{ validTime: "2025-05-01T00:00:00+00:00/P1D", value: 20 }],
    };
    expect(
      (await read({ properties: { validTimes: "2025", maxTemperature } })).series,
    ).toMatchObject([{ name: "high temperature", unit: "°C", rows: [`${MAY_1} 20 forecast`] }]);
    const properties = {
      station: "/stations/KXYZ",
      timestamp: "2025-05-01T02:00:00-04:00",
      temperature: { value: 9, qualityControl: "X" },
    };
    expect((await seriesNamed("temperature", { features: [{ properties }] })).rows).toEqual([
      "2025-05-01T06:00/2025-05-01T06:00 9 provisional",
    ]);
  });
});

describe("GHCN", () => {
  const row = { STATION: "USW00000001", DATE: "2025-05-01", TMAX: "61" };

  it.each([
    ["/?units=standard", [["°F", undefined]]],
    ["/?units=metric", [["°C", undefined]]],
    ["/?dataset=daily-summaries", [["°C", -1]]],
    ["/export.csv", []],
  ])("takes units from %s alone", async (path, expected) => {
    for (const body of [[row], `${Object.keys(row)}\n${Object.values(row)}`])
      expect((await read(body, path)).series.map(({ unit, exponent }) => [unit, exponent])).toEqual(
        expected,
      );
  });
});

describe("Open-Meteo", () => {
  const place = {
    latitude: 1.5,
    longitude: 2.5,
    timezone: "Europe/Paris",
    utc_offset_seconds: 3600,
  };

  it.each([
    ["/v1/archive?city=Lakeside", "final", "Lakeside"],
    ["/v1/forecast", "forecast", "1.5,2.5"],
  ])("reads %s", async (path, status, name) => {
    const body = {
      ...place,
      daily_units: { temperature_2m_max: "°F" },
      daily: { time: ["2025-05-01"], temperature_2m_max: [70.1] },
    };
    expect((await read(body, path)).series).toMatchObject([
      {
        name: "high temperature",
        unit: "°F",
        zone: "Europe/Paris",
        labels: [`entity:${name}`],
        rows: [`${MAY_1} 70.1 ${status}`],
      },
    ]);
  });

  it("puts an hour's rain before its time, at the reply's one offset", async () => {
    const { series } = await read({
      ...place,
      hourly: { time: ["2025-05-01T03:00"], rain: [null] },
    });
    expect(series).toMatchObject([
      { zone: 60, rows: ["2025-05-01T02:00/2025-05-01T03:00 undefined final"] },
    ]);
  });
});
