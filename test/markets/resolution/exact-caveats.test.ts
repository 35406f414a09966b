// A plain figure or result, which a remark elsewhere in its document may take back.
import { describe, expect, it } from "vitest";
import { answer, CLOSE, L, MATCH, market, table } from "./reader-cases.ts";

const PRICES = `<h1>Acme</h1>${table("Date|Close", "2027-03-05|$41", "2027-03-06|$42")}`;
const SENTENCE = "<p>Acme closed at $42 on 6 March 2027.</p>";
const REPORT = "<p>Lakeside beat Hillcrest 2-1 in the Harbor Cup final on 6 March 2027.</p>";

describe("a document's remark on itself", () => {
  it.each([
    ["Prices are in US dollars.", 42],
    ["Data is supplied by Quayside Markets.", 42],
    ["The table is updated every evening.", 42],
    ["Our office is by the river.", 42],
    ["Prices are those of a model portfolio.", null],
    ["Values have been rescaled.", null],
    ["Days still to be settled are in bold.", null],
    ["Each row carries the one before.", null],
  ])("beside a table, %s gives %s", async (remark, value) =>
    expect(await answer(`${PRICES}<p>${remark}</p>`, CLOSE)).toBe(value),
  );

  it.each([
    ["<p>That was up on the day before.</p>", 42],
    ["<p>All amounts are in US dollars.</p>", 42],
    ["<p>All amounts are in Australian dollars.</p>", null],
    ["<aside><p>Editor's note: we misread the ticker.</p></aside>", null],
  ])("beside a sentence, %s gives %s", async (remark, value) =>
    expect(await answer(`${SENTENCE}${remark}`, CLOSE)).toBe(value),
  );

  it.each([
    ["This was their third win in a row.", L],
    ["This was a game between the clubs' academies.", null],
  ])("beside a result, %s gives %s", async (remark, value) =>
    expect(await answer(`${REPORT}<p>${remark}</p>`, MATCH)).toBe(value),
  );
});

it.each([
  ["2027-04-02", 55],
  ["2027-03-20", null],
])("a month's total in a file exported on %s is %s", async (day, value) => {
  const csv = `# Quayside rain, exported ${day}\nmonth,rain_mm\n2027-02,40\n2027-03,55\n`;
  const asked = market("How much rain fell in Quayside in March 2027, in mm?");
  expect(await answer(csv, asked)).toBe(value);
});

it("an opponent beside a W is not the winner", async () => {
  const games = table("Date|Opponent|Result", "2027-02-27|Oxley|L", "2027-03-06|Hillcrest|W");
  const asked = market("Who won Lakeside v Hillcrest on 6 March 2027?", MATCH.expected_results);
  expect(await answer(`<h1>Lakeside results</h1>${games}`, asked)).toBe(null);
});
