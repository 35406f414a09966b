import { describe, expect, it } from "vitest";
import { read } from "./reading.ts";

describe("USGS", () => {
  const generated = Date.UTC(2025, 4, 8);
  const features = [
    ["earthquake", "reviewed"],
    ["earthquake", "automatic"],
    ["quarry blast", "reviewed"],
  ].map(([type, status]) => ({
    properties: { type, status, mag: 5, time: generated - 1000 },
  }));
  const query = "/query?starttime=2025-05-02&endtime=2025-06-01&minmagnitude=5";

  it.each([
    ["/4.5_week.geojson", 3, "2025-05-01/2025-05-08", 4.5],
    ["/significant_day.geojson", 3, "2025-05-07/2025-05-08", 6.25],
    ["/4.5_week.geojson", 9, undefined, 4.5],
    [query, 3, "2025-05-02/2025-05-08", 5],
    [`${query}&limit=3`, 3, undefined, 5],
    [`${query}&minlatitude=30`, 3, undefined, 5],
    ["/quakes.json", 3, undefined, undefined],
  ])("knows what %s covers, with a count of %i", async (path, count, complete, floor) => {
    const { lists } = await read({ metadata: { generated, count }, features }, path);
    expect(lists).toMatchObject([
      { complete, floor, events: [{ size: 5, status: "final" }, { status: "provisional" }] },
    ]);
  });
});

describe("Clarity", () => {
  it.each([
    [
      "Lakeside",
      "VoterTurnout",
      'precinctsReporting="4" precinctsReported="4"',
      "county:Lakeside",
      "final",
    ],
    [
      "Lakeside",
      "VoterTurnout",
      'precinctsReporting="4" precinctsReported="3"',
      "county:Lakeside",
      "live",
    ],
    ["Lakeside", "VoterTurnout", "", "county:Lakeside", "live"],
    [
      "OH",
      "ElectionVoterTurnout",
      'countiesParticipating="2" countiesReported="2" precinctsParticipating="9" precinctsReported="8"',
      "region:Ohio",
      "live",
    ],
  ])("reads %s's %s with %s", async (region, turnout, counts, place, status) => {
    const { results, series } =
      await read(`<ElectionResult><ElectionName>Sample Election</ElectionName>
      <ElectionDate>5/6/2025</ElectionDate><Region>${region}</Region><${turnout} totalVoters="80" voterTurnout="37.50"/>
      <Contest text="Mayor" ${counts}><Choice text="Candidate A" totalVotes="10"/><Choice text="Candidate B" totalVotes="20"/></Contest>
      </ElectionResult>`);
    expect(results).toMatchObject([
      {
        status,
        isWholeField: true,
        labels: ["event:Mayor", "event:Sample Election", place],
        entrants: [{ score: 10 }, { score: 20 }],
      },
    ]);
    expect(series).toMatchObject([
      { name: "turnout", rows: [`2025-05-06/2025-05-07 37.50 ${status}`] },
    ]);
  });
});
