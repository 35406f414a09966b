import { describe, expect, it } from "vitest";
import { read } from "./reading.ts";

const only = async (body, path?) => (await read(body, path)).series[0];
const YEAR = "2024-01-01/2025-01-01";

describe("FRED", () => {
  const reply = (dates, rest = {}) => ({
    realtime_start: "2025-03-01",
    realtime_end: "2025-03-01",
    observations: dates.map((date) => ({ date, value: "." })),
    ...rest,
  });

  it.each([
    ["UNRATE", ["2024-01-01"], "2024-02-01"],
    ["DGS10", ["2024-01-01", "2024-02-01"], "2024-01-02"],
    ["OTHER", ["2024-01-01", "2024-02-01"], "2024-02-01"],
    ["OTHER", ["2024-01-01", "2024-04-01"], "2024-04-01"],
    ["OTHER", ["2024-01-01", "2025-01-01"], "2025-01-01"],
    ["DGS10&frequency=q", ["2024-01-01"], "2024-04-01"],
  ])("ends a period of %s with dates %j on %s", async (id, dates, end) => {
    const { rows, points } = await only(reply(dates), `/?series_id=${id}`);
    expect([rows[0], points[0].vintage]).toEqual([
      `2024-01-01/${end} undefined final`,
      Date.UTC(2025, 2, 1),
    ]);
  });

  it("does not pass a change off as the series", async () => {
    const series = await only(reply(["2024-01-01"], { units: "pc1" }), "/?series_id=PAYEMS");
    expect(series).toMatchObject({ terms: ["change", "yoy"], unit: "%", exponent: undefined });
    expect(series.labels).not.toContain("code:PAYEMS");
  });

  it.each([
    ["2020-01-01", "first"],
    ["2024-02-02", undefined],
  ])("tells vintages apart in a range from %s", async (from, release) => {
    const observations = ["2024-02-02", "2024-03-08"].map((since) => ({
      realtime_start: since,
      date: "2024-01-01",
      value: "4",
    }));
    const { points } = await only({
      realtime_start: from,
      realtime_end: "9999-12-31",
      observations,
    });
    expect(points.map((point) => point.release)).toEqual([release, "later"]);
  });
});

describe("BLS", () => {
  it.each([
    [{ period: "M13", value: "4.0" }, `${YEAR} 4.0 final`],
    [{ period: "Q02", value: "-" }, "2024-04-01/2024-07-01 undefined final"],
    [
      { period: "M12", value: "4.1", footnotes: [{ code: "P" }] },
      "2024-12-01/2025-01-01 4.1 provisional",
    ],
  ])("reads %j", async (row, expected) => {
    const body = { Results: { series: [{ seriesID: "XYZ1", data: [{ year: "2024", ...row }] }] } };
    expect(await only(body)).toMatchObject({ labels: ["code:XYZ1"], rows: [expected] });
  });

  it("does not know a refusal", async () => {
    expect((await read({ status: "REQUEST_NOT_PROCESSED", Results: {} })).isKnown).toBe(false);
  });
});

describe("cubes", () => {
  const component = (id, ...codes) => ({ id, values: codes.map((code) => ({ id: code })) });
  const structure = {
    dimensions: {
      series: [component("REF_AREA", "FR"), component("SEX", "_T", "F")],
      observation: [component("TIME_PERIOD", "2024")],
    },
    attributes: {
      series: [component("UNIT_MULT", "3")],
      observation: [component("OBS_STATUS", "A", "P")],
    },
  };
  const dataSets = [
    {
      series: {
        "0:0": { attributes: [0], observations: { 0: [7, 0] } },
        "0:1": { attributes: [0], observations: { 0: [3, 1] } },
      },
    },
  ];
  const listed = (pairs) =>
    Object.entries(pairs)
      .map(([id, value]) => `<Value id="${id}" value="${value}"/>`)
      .join("");
  const cells = [
    ["_T", 7, "A"],
    ["F", 3, "P"],
  ];
  const generic = cells.map(
    ([SEX, value, OBS_STATUS]) =>
      `<Series><SeriesKey>${listed({ REF_AREA: "FR", SEX })}</SeriesKey><Attributes>${listed({ UNIT_MULT: 3 })}</Attributes>
    <Obs><ObsDimension value="2024"/><ObsValue value="${value}"/><Attributes>${listed({ OBS_STATUS })}</Attributes></Obs></Series>`,
  );
  const specific = cells.map(
    ([sex, value, status]) =>
      `<Series FREQ="A" REF_AREA="FR" SEX="${sex}" UNIT_MULT="3"><Obs TIME_PERIOD="2024" OBS_VALUE="${value}" OBS_STATUS="${status}"/></Series>`,
  );
  const csv = cells.map(([sex, value, status]) => `A,FR,${sex},2024,${value},${status},3`);
  const dimension = {
    geo: { category: { label: { FR: "FR" } } },
    sex: { category: { index: { F: 1, T: 0 } } },
    unit: { category: { label: { THS: "Thousands" } } },
    time: { category: { index: ["2023", "2024"] } },
  };
  const layout = { id: ["geo", "sex", "unit", "time"], size: [1, 2, 1, 2] };
  const figures = { value: { 1: 7, 3: 3 }, status: { 1: "b", 3: "p" } };

  it.each([
    ["SDMX-JSON 1", { structure, dataSets }],
    ["SDMX-JSON 2", { data: { structures: [structure], dataSets } }],
    ["generic SDMX-ML", `<GenericData><DataSet>${generic.join("")}</DataSet></GenericData>`],
    [
      "structure-specific SDMX-ML",
      `<StructureSpecificData><DataSet>${specific.join("")}</DataSet></StructureSpecificData>`,
    ],
    ["SDMX-CSV", `FREQ,REF_AREA,SEX,TIME_PERIOD,OBS_VALUE,OBS_STATUS,UNIT_MULT\n${csv.join("\n")}`],
    ["JSON-stat 1", { people: { dimension: { ...dimension, ...layout }, ...figures } }],
    ["JSON-stat 2", { dimension, ...layout, ...figures }],
  ])("reads the same figures from %s", async (_, body) => {
    const { rows, points } = await only(body);
    expect(rows).toEqual([`${YEAR} 7 final`, `${YEAR} 3 provisional`]);
    expect(
      points.map(({ labels, exponent }) => [
        labels.filter((label) => !label.startsWith("other")),
        exponent,
      ]),
    ).toEqual([
      [["country:FR"], 3],
      [["country:FR", "breakdown:F"], 3],
    ]);
  });

  it.each([
    ["FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE\nQ,JPY,2024-Q2,160.5", ["symbol:EUR/JPY"], "JPY"],
    [
      "geo,unit,TIME_PERIOD,OBS_VALUE\nFR:France,PC:Percentage,2024-Q2,160.5",
      ["country:France"],
      "%",
    ],
    [
      "STRUCTURE_NAME,REF_AREA,Reference area,TIME_PERIOD,Time period,OBS_VALUE\nPrices,FRA,France,2024-Q2,,160.5",
      ["country:France"],
      undefined,
    ],
  ])("labels CSV %#", async (body, labels, unit) => {
    expect(await only(body, "/data/EXR/Q..EUR.SP00.A")).toMatchObject({
      rows: ["2024-04-01/2024-07-01 160.5 final"],
      points: [{ labels, unit }],
    });
  });
});
