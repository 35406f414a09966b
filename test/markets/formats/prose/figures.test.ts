import { describe, expect, it } from "vitest";
import { page, read, said } from "./reading.ts";

const markets = (text) => page("Markets, 5 March 2027", text);
const jobs = (text) => page("Norland jobs report, May 2027", text, "2027-06-04");
const MAY = "2027-05-01/2027-05-31";

describe("a price", () => {
  it.each([
    "Acme closed at $101.50 on 5 March 2027.",
    "Acme shares closed on Friday at $101.50, up from $99.",
    "Acme, the ferry maker, rose 2.5% to close at $101.50.",
    "Acme lost $2.50, or 2.4%, to close at $101.50.",
  ])("is read from %s", async (text) =>
    expect(await said(markets(text))).toEqual(["final close 101.5 $ 2027-03-05 [entity: Acme]"]),
  );

  it("is not dated by the day of writing alone", async () =>
    expect(await said(page("What to watch", "Acme closed at $9.", "2027-03-05"))).toEqual([]));

  it("shares its subject and day with the next clause", async () =>
    expect(
      await said(markets("On Thursday, Acme opened at 99 pence and closed at 101.5 pence.")),
    ).toEqual([
      "final open 99 GBX 2027-03-04 [entity: Acme]",
      "final close 101.5 GBX 2027-03-04 [entity: Acme]",
    ]));

  it.each([
    "Acme closed at about $9.",
    "Acme is expected to close at $9.",
    "Acme rose to $9.",
    "Acme closed down $9.",
    "Acme closed at $9 below its peak.",
    "Acme closed at $9 in February.",
    "Acme had closed at $9.",
    "Acme closed at 4.",
    "Acme settled at $9 million.",
    "Acme closed at $9 (adjusted).",
    "Acme closed at $102.75<sup>2</sup>.",
    "Acme is up in early trade. Acme closed at $9.",
    "Zeta had a good day. Shares closed at $9.",
  ])("is not given by %s", async (text) => expect(await said(markets(text))).toEqual([]));
});

describe("a statistic", () => {
  it.each([
    "The unemployment rate was 4.1%.",
    "The unemployment rate rose sharply to 4.1% in May from 3.9% in April.",
    "The unemployment rate was 4.1 percent, in line with forecasts.",
    "Unemployment rate: 4.1%",
  ])("is read from %s", async (text) =>
    expect(await said(jobs(text))).toEqual([`final unemployment rate 4.1 % ${MAY}`]),
  );

  it.each([
    "The unemployment rate rose 0.2%.",
    "The unemployment rate was 0.2% higher.",
    "The unemployment rate was nearly 4%.",
    "The unemployment rate was 4% to 5%.",
    "The unemployment rate was 5% among women.",
    "Among women, the unemployment rate was 5%.",
    "In the north things were worse. The unemployment rate was 7%.",
    "A year earlier, the unemployment rate was 3.9%.",
    "The unemployment rate fell from 5% in May to 4%.",
    "The unemployment rate was 4% in June.",
    "Economists said the unemployment rate was 4%.",
  ])("is not given by %s", async (text) => expect(await said(jobs(text))).toEqual([]));

  it.each([
    [
      "Norland's economy grew 2.4% in 2026, after 1.1% in 2025.",
      "gdp growth 2.4 % 2026-01-01/2026-12-31 [entity: Norland]",
    ],
    [
      "Norland's economy shrank by 0.3 per cent in 2026.",
      "gdp growth -0.3 % 2026-01-01/2026-12-31 [entity: Norland]",
    ],
    [
      "Acme delivered 447 ferries in the second quarter.",
      "deliver ferry 447 2027-04-01/2027-06-30 [entity: Acme]",
    ],
    [
      "Acme reported revenue of €8.5 million in Q2 2027.",
      "revenue 8500000 EUR 2027-04-01/2027-06-30 [entity: Acme]",
    ],
    [
      "Acme's revenue in Norland was $900 in June.",
      "revenue 900 $ 2027-06-01/2027-06-30 [entity: Acme] [breakdown: Norland]",
    ],
  ])("has its subject, measure and period in %s", async (text, fact) =>
    expect(await said(page("News", text, "2027-07-02"))).toEqual([`final ${fact}`]),
  );

  it("is not placed in a quarter of a fiscal year", async () =>
    expect(
      await said(
        page(
          "News",
          "Acme delivered 447 ferries in the second quarter.¶Its fiscal year ends in May.",
          "2027-07-02",
        ),
      ),
    ).toEqual([]));

  it("is provisional if it is preliminary, or if another sentence corrects something", async () => {
    const flash = page("Norland flash report, May 2027", "The unemployment rate was 4.1%.");
    for (const body of [
      flash,
      jobs("The unemployment rate was 4.1%.¶The figure was later revised."),
    ])
      expect(await said(body)).toEqual([`provisional unemployment rate 4.1 % ${MAY}`]);
  });

  it("is not read where a point may group thousands", async () =>
    expect(await said(`<html lang="de">${jobs("Volume: 1.250")}`)).toEqual([]));
});

describe("an attendance", () => {
  const final = (text) => page("Harbor Cup final, 6 March 2027", text);

  it.each([
    "Attendance: 18,412",
    "The attendance at the final was 18,412.",
    "A crowd of 18,412 watched the final.",
  ])("is read from %s", async (text) => {
    const { series } = await read(final(text));
    expect(
      series.map((each) => [each.terms.includes("attendance"), each.pointAt(0).value]),
    ).toEqual([[true, 18412]]);
  });

  it.each([
    "Attendance: 18.412",
    "Attendance: 900+",
    "Attendance: 900 (est.)",
    "Expected attendance: 900",
    "The semi-final was quiet. The attendance was 900.",
  ])("is not given by %s", async (text) => expect(await said(final(text))).toEqual([]));
});
