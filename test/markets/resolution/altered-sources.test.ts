import fc from "fast-check";
import { expect, it } from "vitest";
import { runs } from "../../support/seed.ts";
import { answer, market, table } from "./reader-cases.ts";

const json = JSON.stringify;

/** Each says the same of one day's close, in another kind of document. */
const FIGURES = [
  ({ name, day, unit, status, value }) =>
    `company,date,close (${unit}),status\n${name},${day},${value},${status}\n`,
  ({ name, day, unit, status, value }) =>
    json({ company: name, currency: unit, prices: [{ date: day, close: value, status }] }),
  ({ name, day, unit, status, value }) =>
    `<?xml version="1.0"?><prices company="${name}" currency="${unit}"><day date="${day}" close="${value}" status="${status}"/></prices>`,
  ({ name, day, unit, status, value }) =>
    `<h1>${name} price history</h1>${table(`Date|Close (${unit})|Status`, `${day}|${value}|${status}`)}`,
  ({ name, day, unit, status, value }) =>
    `<p>The ${status} closing price of ${name} on ${day} was ${value} ${unit}.</p>`,
];

const RESULTS = [
  ({ name, day, status }) =>
    `date,home,away,home_score,away_score,status\n${day},${name},Southbay,2,1,${status}\n`,
  ({ name, day, status }) =>
    json({ date: day, status, home: { name, score: 2 }, away: { name: "Southbay", score: 1 } }),
  ({ name, day, status }) => `<h1>Results, ${day}</h1><p>${status}: ${name} 2-1 Southbay</p>`,
];

const ORIGINAL = { name: "Orvane", day: "2027-03-06", unit: "USD", status: "final" };

const changes = {
  name: fc.constantFrom(
    "Orvanex",
    "Orvane Mining",
    "North Orvane",
    "Orvan",
    "Winston-Orvane",
    "Zelmar",
    "Orvane Women",
    "Orvane II",
  ),
  day: fc
    .integer({ min: -400, max: 400 })
    .filter(Boolean)
    .map((days) => new Date(Date.UTC(2027, 2, 6 + days)).toISOString().slice(0, 10)),
  unit: fc.constantFrom("EUR", "GBP", "JPY", "CAD", "pence", "%"),
  status: fc.constantFrom(
    "live",
    "provisional",
    "preliminary",
    "forecast",
    "estimated",
    "in progress",
    "projected",
  ),
};
const changeOf = (...keys) =>
  fc.oneof(...keys.map((key) => changes[key].map((value) => ({ [key]: value }))));

it("a figure does not survive a change of subject, date, unit or status", () => {
  const asked = market("What was the closing price of Orvane in USD on 6 March 2027?");
  const values = fc.integer({ min: 100, max: 90_000 }).map((cents) => cents / 100);
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...FIGURES),
      values,
      changeOf("name", "day", "unit", "status"),
      async (write, value, change) => {
        expect(await answer(write({ ...ORIGINAL, value }), asked)).toBe(value);
        expect(await answer(write({ ...ORIGINAL, value, ...change }), asked)).toBeNull();
      },
    ),
    runs(400),
  );
});

it("a result does not survive a change of side, date or status", () => {
  const asked = market("Did Orvane beat Southbay on 6 March 2027?", ["Yes", "No"]);
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...RESULTS),
      changeOf("name", "day", "status"),
      async (write, change) => {
        expect(await answer(write(ORIGINAL), asked)).toBe("Yes");
        expect(await answer(write({ ...ORIGINAL, ...change }), asked)).toBeNull();
      },
    ),
    runs(300),
  );
});
