import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DAY, isoDay } from "../../../../src/shared/calendar.ts";
import { pointsIn, read, table } from "./reading.ts";

const SEEDED = { seed: 20_270_314, numRuns: 200 };
const csv = (delimiter, ...rows) =>
  rows.map((cells) => cells.map((cell) => `"${cell}"`).join(delimiter)).join("\n");
const dayAt = (index) => isoDay(Date.UTC(2027, 2, 1 + index));
const valuesIn = async (body) => (await pointsIn(body)).map(({ value }) => value);
const column = (delimiter, name, ...cells) =>
  csv(delimiter, ["date", name], ...cells.map((cell, at) => [dayAt(at), cell]));

describe("a column of numbers", () => {
  it.each([
    [",", "close", ["1,234", "998.5"], [1234, 998.5]],
    [",", "close", ["1,234", "998,5"], [1.234, 998.5]],
    [",", "close", ["1,234", "9,5", "9.5"], [undefined, 9.5, 9.5]],
    [";", "close", ["1,082", "1,079"], [1.082, 1.079]],
    [";", "close", ["1.082", "1.079"], [undefined, undefined]],
    [";", "close", ["1,082", "950"], [undefined, 950]],
    [";", "attendance", ["18.250", "12 450", "9’120"], [18250, 12450, 9120]],
    [",", "change", ["−2.75", "-$2.75", "(1,250.5)", "1.825E+04"], [-2.75, -2.75, -1250.5, 18250]],
    [
      ",",
      "close",
      ["-9999", "M", "~11", "0", "12", "13"],
      [undefined, undefined, undefined, undefined, 12, 13],
    ],
    [",", "close", ["$102⁷⁵", "1,23,4", "12"], [undefined, undefined, 12]],
  ])("split by %s, %s %j is %j", async (delimiter, name, cells, values) =>
    expect(await valuesIn(column(delimiter, name, ...cells))).toEqual(values),
  );

  it("takes a page's language for a guide", async () => {
    const prices = table("Date|Close", "2027-03-01|1.101");
    expect(await valuesIn(`<html lang="de">${prices}`)).toEqual([1101]);
    expect(await valuesIn(`<html lang="en">${prices}`)).toEqual([1.101]);
  });

  it("gives nothing from a row that a stray comma has shifted", async () =>
    expect(
      await valuesIn("date,close\n2027-03-01,998.5\n2027-03-02,1,012.5\n2027-03-03,999"),
    ).toEqual([998.5, undefined, 999]));

  it("is read back as it was written, in any country's style, once one cell shows the style", () => {
    const locale = fc.constantFrom("en", "de", "fr", "de-CH", "en-IN", "pt-BR");
    const amounts = fc.array(fc.tuple(fc.integer({ min: 1, max: 98_000_000 }), fc.nat(3)), {
      minLength: 1,
      maxLength: 8,
    });
    const delimiter = fc.constantFrom(",", ";", "\t");
    const property = fc.asyncProperty(
      locale,
      fc.boolean(),
      delimiter,
      amounts,
      async (style, useGrouping, between, drawn) => {
        const values = [...drawn.map(([digits, places]) => Number(`${digits}1e-${places}`)), 12.5];
        const cells = values.map((value) => value.toLocaleString(style, { useGrouping }));
        expect(await valuesIn(column(between, "volume", ...cells))).toEqual(values);
      },
    );
    return fc.assert(property, SEEDED);
  });
});

describe("a column of dates", () => {
  const periodsIn = async (...dates) =>
    (await pointsIn(csv(",", ["date", "close"], ...dates.map((date) => [date, 5])))).map(
      ({ period }) => period,
    );

  it.each([
    ["20270304", "2027-03-04/2027-03-05"],
    ["04.03.2027", "2027-03-04/2027-03-05"],
    ["Thu, 4 Mar 2027", "2027-03-04/2027-03-05"],
    ["2027年3月4日", "2027-03-04/2027-03-05"],
    ["2027-03-04 00:00:00+01:00", "2027-03-04/2027-03-05"],
    ["2027-03", "2027-03-01/2027-04-01"],
    ["Q2 2027", "2027-04-01/2027-07-01"],
    ["March 4, 2027 2:30 pm", "2027-03-04T14:30/2027-03-04T14:30"],
  ])("%s is %s", async (date, period) => expect(await periodsIn(date)).toEqual([period]));

  it.each([[["04/03/2027"]], [["2027-02-30"]], [["Q2 FY27"]], [["13/03/2027", "03/14/2027"]]])(
    "%j dates nothing",
    async (dates) => expect(await periodsIn(...dates)).toEqual([]),
  );

  it("never gives a row another day than its own, and gives every day once one cell shows the order", () => {
    const days = fc.uniqueArray(fc.integer({ min: 0, max: 3000 }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(
      days,
      fc.boolean(),
      fc.constantFrom("/", "-"),
      async (drawn, isDayFirst, mark) => {
        const dates = drawn.map((day) => isoDay(Date.UTC(2020, 0, 1) + day * DAY));
        const written = dates.map((date) => {
          const [year, month, day] = date.split("-");
          return (isDayFirst ? [day, month, year] : [month, day, year]).join(mark);
        });
        const points = await pointsIn(
          csv(",", ["date", "close"], ...written.map((date, at) => [date, at + 1])),
        );
        for (const { value, period } of points) expect(period.slice(0, 10)).toBe(dates[value - 1]);
        if (dates.some((date) => Number(date.slice(8)) > 12))
          expect(points).toHaveLength(dates.length);
      },
    );
    return fc.assert(property, SEEDED);
  });
});

it("never throws, and cites only what is there, whatever the data", () => {
  const key = fc.constantFrom(
    ..."date time close value home away score winner status name votes pos timezone unit base data 2027-03-04 constructor".split(
      " ",
    ),
  );
  const scalar = fc.constantFrom(
    "2027-03-04",
    "2027-03-04T10:00Z",
    "Herons",
    "2-1",
    "final",
    "1,234",
    "USD",
    "",
    1,
    0,
    1e300,
    1_804_118_400,
    true,
    null,
  );
  const { data } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie("value"), { maxLength: 3 }), tie("data")),
    data: fc.dictionary(key, tie("value"), { maxKeys: 8 }),
  }));
  const property = fc.asyncProperty(data, async (body) => {
    for (const { value = 0 } of (await read(body)).points) expect(value).not.toBeNaN();
  });
  return fc.assert(property, { ...SEEDED, numRuns: 500 });
});
