import { describe, expect, it } from "vitest";
import { listingSchema } from "../../../src/markets/review/listing.ts";
import { among, type Case, closing, describeRule } from "./cases.ts";

const opening = (text: string, open_time: string): Case => [text, { open_time }];
const record = (period: string): string =>
  `Yes if any trade in Zedcoin between ${period} is a record.`;
const highOn = (day: string): string =>
  `Will the high in Port Ash be 70°F or more on May 6? | This market will resolve to the range that holds the high at Port Ash on ${day}. The source is the harbour gauge. It reads whole degrees. Its day is local. Its first report is final.`;

describeRule("DATE_CONFLICT", {
  flawed: [
    `Zedcoin record by April 30? | ${record("9 Feb 2026 and 30 Apr 2027")}`,
    opening(
      `Zedcoin record by April 30, 2027? | ${record("9 Feb 2026 and 30 Apr 2027")}`,
      "2027-02-09",
    ),
    opening("Will the bridge open? | Yes if it opens by 30 April 2026.", "2027-02-09"),
    closing(
      "Will the bridge open by 1 May 2027? | This market settles on 2 May 2027.",
      "2027-08-01",
    ),
    highOn("May 9, 2027"),
  ],
  sound: [
    `Zedcoin record by April 30? | ${record("9 Feb 2027 and 30 Apr 2027")}`,
    `Zedcoin record by December 31? | ${record("29 Dec 2026 and 31 Dec 2027")}`,
    `Zedcoin record by April 30, 2027? | ${record("9 Feb 2026 and 30 Apr 2027")}`,
    opening(`Zedcoin record in 2027? | ${record("1 Jan 2027 and 31 Dec 2027")}`, "2027-09-09"),
    closing(
      "Will the bridge open by 1 May 2027? | This market settles on 2 May 2027.",
      "2027-05-02",
    ),
    highOn("May 6, 2027"),
  ],
});

const total = (line: number): Case =>
  among(
    `Herons vs. Otters: O/U ${line} | Resolves to "Over" if they score 41 or more points.`,
    "Over",
    "Under",
  );
const spread = (line: number): Case =>
  among(
    `Spread: Herons (${line}) | Resolves to "Herons" if they win by 3 or more goals.`,
    "Herons",
    "Otters",
  );
const bracket = (top: string): string =>
  `Will Zedcoin close between $40 and ${top}? | Yes if it closes between $40 and $45.`;

describeRule("TITLE_MISMATCH", {
  flawed: [total(43.5), spread(-1.5), bracket("$50")],
  sound: [total(40.5), spread(-2.5), bracket("$45")],
});

describeRule("OUTCOMES_OVERLAP", {
  flawed: [
    among("Who will be mayor?", "Ada Brook", "Ben Cole", "Brook"),
    among("Who will host the games?", "USA", "Norway", "United States"),
    among("Who wins the title?", "Los Angeles Lakers", "Boston Celtics", "Lakers"),
  ],
  sound: [
    among("Who will be mayor?", "Ada Brook", "Ben Brook", "Ada Brook Jr."),
    among("Who will host the games?", "Guinea", "Equatorial Guinea", "Sudan", "South Sudan"),
    among("What will the bank do?", "Change", "No Change"),
    among("Ferry vs. Ash Ferry", "Ferry", "Ash Ferry"),
  ],
});

const bridge = (rule: string): string => `Will the bridge open by 1 June 2027? | ${rule}`;

describeRule("NO_SOURCE", {
  flawed: [
    bridge("Yes if it opens. Stories in the Coast Herald do not count."),
    bridge("Yes if it opens with a party in Old Times Square."),
    "Will the Coast Herald close in 2027? | Yes if the Coast Herald shuts down.",
  ],
  sound: [
    bridge("Yes if the Coast Herald prints that it is open."),
    bridge("Yes once AP and NBC have both called it."),
    bridge("Yes if it opens. Sources: The Guardian, Le Monde."),
    bridge("Yes if the Norland Roads Agency lifts its closure."),
  ],
});

describeRule("MANIPULABLE", {
  flawed: [
    "Will Mayor Brook be murdered in 2027?",
    "Will there be an assassination attempt on Ada Brook in 2027?",
    "Will Norland kill General Cole by June?",
    "Will Ada Brook die before 2028?",
  ],
  sound: [
    "Will more than 40 people be killed on Norland's roads in 2027?",
    "Was Ada Brook poisoned in 1927?",
    "Will Captain Cole die in the last episode?",
    "Will Ada Brook lead the polls a month after the assassination attempt?",
  ],
});

const shares = "Will Norco shares close above $80 on 30 June 2027?";

describeRule("SPLIT_UNHANDLED", {
  flawed: [shares, "Will Norco (NRC) hit $80 in 2027? | Yes if it does so on the NYSE."],
  sound: [
    `${shares} | Prices are adjusted for splits.`,
    [shares, { open_time: "2027-06-28", close_time: "2027-06-30" }],
    "Will Norco's market cap pass $80 billion in 2027? | Yes if its share price implies it.",
    "Will Zedcoin (ZED) hit $80 in 2027?",
  ],
});

describe("outcomes", () => {
  it.each([
    [['["Ash","Elm"]'], ["Ash", "Elm"]],
    [JSON.stringify('["Ash","Elm"]'), ["Ash", "Elm"]],
    [
      ["[1, 2]", "[3, 4]"],
      ["[1, 2]", "[3, 4]"],
    ],
  ])("sent as %j are %j", (outcomes, read) => {
    expect(listingSchema.parse({ title: "Which?", outcomes }).outcomes).toEqual(read);
  });
});
