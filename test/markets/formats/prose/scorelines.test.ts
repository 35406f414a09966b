import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { page, read, said } from "./reading.ts";

const results = (text) => page("Results, 6 March 2027", text);
const WIN = "final Lakeside 2, Hillcrest 1 2027-03-06";
const finals = async (body) => (await said(body)).filter((each) => each.startsWith("final"));

describe("a scoreline", () => {
  it.each([
    "Lakeside 2-1 Hillcrest",
    "Lakeside 2, Hillcrest 1",
    "Lakeside v Hillcrest 2:1",
    "Lakeside – Hillcrest 2:1",
    "FT: Lakeside 2 - 1 Hillcrest",
    "15:00 Lakeside 2-1 (0-1) Hillcrest @ Quay Park, Northport",
    "Lakeside 2 (Brook 12', 80') Hillcrest 1 (Cole 4')",
    "Lakeside 2, Hillcrest 1: Ada Brook scored twice in the second half.",
    "Lakeside 2-1 Hillcrest¶Offsides: Lakeside 1, Hillcrest 4",
    "Full time¶Lakeside¶2¶Hillcrest¶1",
    "Final¶Lakeside¶2¶-¶1¶Hillcrest",
  ])("is read from %s", async (text) => expect(await said(results(text))).toEqual([WIN]));

  it("gives each side its own score", () =>
    fc.assert(
      fc.asyncProperty(fc.nat(130), fc.nat(130), async (a, b) => {
        for (const line of [`Lakeside ${a}-${b} Hillcrest`, `Lakeside ${a}, Hillcrest ${b}`])
          expect(await said(results(line))).toEqual([
            `final Lakeside ${a}, Hillcrest ${b} 2027-03-06`,
          ]);
      }),
      { numRuns: 30 },
    ));

  it.each([
    ["Lakeside 2-1 Hillcrest (aet)", "Lakeside 2, Hillcrest 1 overtime"],
    ["Lakeside 1-1 a.e.t., 2-4 pen. Hillcrest", "Lakeside 1 #2, Hillcrest 1 #1 shootout"],
    [
      "Lakeside 1-1 Hillcrest (Hillcrest win 4-2 on penalties)",
      "Lakeside 1 #2, Hillcrest 1 #1 shootout",
    ],
  ])("notes the tie-break in %s", async (text, play) =>
    expect((await said(results(text)))[0]).toBe(`final ${play} 2027-03-06`),
  );

  it("keeps one match's extra time from the next", async () => {
    const [first] = await said(results("Lakeside 2-1 Hillcrest¶Ferry 3-2 Saltmarsh (aet)"));
    expect(first).toBe(WIN);
  });

  it.each([
    "Lakeside 1-0 Hillcrest (67')",
    "LIVE¶Lakeside 1-0 Hillcrest",
    "Full time¶Ferry 2-0 Saltmarsh¶In play¶Lakeside 1-0 Hillcrest",
    "Lakeside 1-0 Hillcrest¶The second half is about to start.",
    "Lakeside¶1¶Hillcrest¶0¶63'",
  ])("is live in %s", async (text) =>
    expect(await said(results(text))).toContain("live Lakeside 1, Hillcrest 0 2027-03-06"),
  );

  it.each([
    "Lakeside v Hillcrest 20:45",
    "20:00 Lakeside 0-0 Hillcrest",
    "Half-time: Lakeside 1-0 Hillcrest",
    "Lakeside 1-0 Hillcrest (HT)",
    "Lakeside 1-0 Hillcrest (abandoned)",
    "Prediction: Lakeside 2-1 Hillcrest",
    "<h2>Previous meetings</h2>¶Lakeside 0-3 Hillcrest",
    "League titles: Lakeside 12, Hillcrest 9",
    "Free kicks¶Lakeside 12-9 Hillcrest",
    "<h2>Tackles</h2>¶Lakeside 12-9 Hillcrest",
    "Final¶Tackles¶Lakeside¶7¶Hillcrest¶3",
    "Brook heads home. Lakeside 1-0 Hillcrest.",
    "Lakeside 1-1 Hillcrest¶The match went to penalties.",
    "Lakeside 2-1 (4-2 pen.) Hillcrest",
    "Lakeside¶1¶Hillcrest¶0",
  ])("is never final in %s", async (text) => expect(await finals(results(text))).toEqual([]));

  it("needs a page that speaks of results", async () =>
    expect(await said(page("Quay Park, 6 March 2027", "Lakeside 2-1 Hillcrest"))).toEqual([]));

  it("gives a state between two boards to the one above, where states follow", async () =>
    expect(await said(results("Ferry¶1¶Saltmarsh¶0¶FT¶Lakeside¶1¶Hillcrest¶0"))).toEqual([
      "final Ferry 1, Saltmarsh 0 2027-03-06",
    ]));

  it("reads a box score whose names are links", async () => {
    const side = (name, score) => `<p><a href="/">${name}</a></p><p>${score}</p><p>3-1-0</p>`;
    const body = page(
      "Lakeside at Hillcrest Box Score, March 6, 2027",
      side("Lakeside", 2) + side("Hillcrest", 1),
    );
    expect(await said(body)).toEqual([WIN]);
  });
});

describe("a list of results", () => {
  it("files each under the round and the day above it", async () => {
    const { results: found, said: all } = await read(
      "= Harbor Cup 2027 results\nSemi-finals\nSat Feb 27\nLakeside 3-0 Ferry\nFinal\nSat Mar 6\nLakeside 2-1 Hillcrest",
    );
    expect(all).toEqual(["final Lakeside 3, Ferry 0 2027-02-27", WIN]);
    expect(found.map(({ headings }) => headings[0])).toEqual(["Semi-finals", "Final"]);
  });

  it('does not take the state "Final" for the round', async () => {
    const { results: found } = await read(page("2027 Harbor Cup", "Final¶Lakeside 2-1 Hillcrest"));
    expect(found.map(({ headings }) => headings)).toEqual([["2027 Harbor Cup"]]);
  });

  it.each(["5 March 2027", "<h2>Yesterday</h2>", "Friday"])(
    "does not lend its headline's day to what stands under %s",
    async (line) => expect(await said(results(`${line}¶Lakeside 2-1 Hillcrest`))).toEqual([]),
  );
});
