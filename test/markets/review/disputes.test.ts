import { expect, it } from "vitest";
import { among, type Case, closing, codesOf } from "./cases.ts";

/** Invented listings, each with a fault that has split a real market. */
const DISPUTES: [string, string, Case][] = [
  [
    "an undefined garment",
    "SUBJECTIVE_TERM",
    "Will the premier wear a suit before July 2028? | Yes if he is photographed in a suit.",
  ],
  [
    "the press as judge",
    "CONSENSUS_SOURCE",
    "Will the premier wear a tie in 2028? | Agreement among credible outlets decides.",
  ],
  [
    "an announcement standing in for the deed",
    "TITLE_MISMATCH",
    "Will Norland sign a mining pact by May 2028? | An announcement counts even if nothing is signed.",
  ],
  [
    "an official result against the press",
    "CONFLICTING_SOURCES",
    "Will Ruiz win in 2028? | The primary source is the Electoral Council, though trusted reporting can also be used.",
  ],
  [
    "one editable map",
    "MANIPULABLE",
    "Will Norland take Ashby by May 2028? | Yes if the Frontline Watch map shades the town.",
  ],
  [
    "a law in force but not enforced",
    "SUBJECTIVE_TERM",
    "Will the app be banned by May 2028? | Yes if it is banned in Norland.",
  ],
  [
    "a wreck found in pieces",
    "SUBJECTIVE_TERM",
    "Will the vessel be found by 9 May 2028? | Yes if it is found by then.",
  ],
  [
    "a sale disclosed after the deadline",
    "EVENT_VS_DISCLOSURE",
    "Will Norco sell gold in May 2028? | Norco's filings decide.",
  ],
  [
    "one sensor",
    "MANIPULABLE",
    "Will Ashby pass 21 °C on 2 May 2028? | Uses the high recorded at the airport station.",
  ],
  [
    "a check before publication",
    "RESOLVES_BEFORE_EVENT",
    "Will cases average under 900? | Figures come out at 20:00 UTC on 9 May 2028. The page is checked at 12:00 UTC on 9 May 2028.",
  ],
  [
    "a borderline verb",
    "SUBJECTIVE_TERM",
    "Will Ruiz perform at the 2028 gala? | Yes if she performs.",
  ],
  [
    "an exception that the headline hides",
    "TITLE_MISMATCH",
    "Ruiz out as leader by May 2028? | Yes if she leaves office. Leaving by death does not count.",
  ],
  [
    "a shared award",
    "TIE_UNHANDLED",
    among("Which short film wins the 2028 Oscar?", "Tide", "Ember", "Other"),
  ],
  [
    "expiry hours before the stated time",
    "RESOLVES_BEFORE_EVENT",
    closing("Will ether top $900 at 23:00 UTC on 9 May 2028?", "2028-05-09T17:00:00Z"),
  ],
  [
    "settlement before a handover",
    "RESOLVES_BEFORE_EVENT",
    "Will the Reds hold the chamber on 3 January 2029? | Settles on 10 December 2028.",
  ],
  [
    "trackers that disagree, none named",
    "NO_SOURCE",
    "Will there be 1,000 flu deaths on one day in 2028?",
  ],
  [
    "a count later revised",
    "REVISION_UNSPECIFIED",
    among("Who wins the 2028 Ashby caucus?", "Ruiz", "Cole", "Other"),
  ],
  [
    "an index whose method changes",
    "NO_SOURCE_FALLBACK",
    "Will the chip index top 300 in 2030? | Per https://index.example/chips.",
  ],
  [
    "a report that drops the figure",
    "NO_SOURCE_FALLBACK",
    "Will the mean loss top $1M? | According to the 2028 Norco Fraud Survey.",
  ],
  [
    "a value that depends on the range viewed",
    "MISSING_UNIT",
    "Will Google Trends interest in otters pass 50 in May 2028?",
  ],
  [
    "a report with no deadline",
    "NO_DEADLINE",
    "Will the safety board blame the pilot? | Yes when its report says so.",
  ],
  [
    "no way to establish No",
    "NO_DEADLINE",
    "Will any customer get money back? | Yes as soon as one does.",
  ],
];

it.each(DISPUTES)("%s is %s", (_kind, code, listing) => {
  expect(codesOf(listing)).toContain(code);
});
