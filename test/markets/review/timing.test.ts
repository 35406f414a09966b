import { closing, describeRule } from "./cases.ts";

describeRule("RELATIVE_DATE", {
  flawed: [
    "Will it snow in Ashby tomorrow?",
    "Will Norco cut prices within the next 30 days?",
    "Will the bill pass by the end of the year?",
    "Will the bridge open? | Yes if it opens in the coming weeks.",
    "Will Ruiz resign by Friday?",
    "Will the app ship within six months? | Yes if it ships within six months of today.",
    "Will the ferry run again later this summer?",
    "Will Norco list its shares in two years' time on any exchange?",
  ],
  sound: [
    "Will it snow this week? | Yes if snow falls from 3 to 9 January 2028.",
    "Will Ruiz resign within 30 days of the vote on 2 May 2028?",
    "Will USA Today change owners in 2028?",
    "Will the bill pass by the end of the year 2028?",
  ],
});

describeRule("NO_DEADLINE", {
  flawed: [
    "Will people ever land on Mars?",
    "Will Norco go public? | Resolves Yes once its shares trade.",
    "Will the wreck be raised? | It was found in 2019. Yes if it is raised.",
    "Will the record set in 2009 be broken? | Yes if anyone beats it.",
    "Will Route 66 be repaved?",
    closing("Will Ruiz resign? | There is no deadline.", "2099-01-01"),
  ],
  sound: [
    "Will Norco go public before 2030?",
    closing("Will Norco go public?", "2029-12-31"),
    "Will Ferry win Super Bowl LXX?",
    "Will Norco go public? | No if it has not by 03/04/2029.",
  ],
});

describeRule("NO_TIME_ZONE", {
  flawed: [
    "Will the bill pass by 11:59 PM on 2 May 2028?",
    "Will the site be up? | Checked at 9am on 2 May 2028.",
    "Will Ruiz concede before midnight on 2 May 2028?",
    "Will the deal close? | Yes if signed by close of business on 2 May 2028.",
    "Will gold top $4,000? | The price at 16h30 on 2 May 2028 counts.",
    "Will the vote end? | Deadline: 2028-05-02 18:00.",
  ],
  sound: [
    "Will the bill pass by 11:59 PM ET on 2 May 2028?",
    "Will the site be up at 9am on 2 May 2028? | All times are London time.",
    "Will anyone run under 2:00:00 in 2028?",
    "Will the vote end by 18:00 (UTC+2) on 2 May 2028?",
  ],
});

describeRule("DATE_CONFLICT", {
  flawed: [
    "Will the law pass by 15 March 2028? | Yes if it passes by 16 March 2028, 23:59 UTC.",
    "Will the bridge open before 1 May 2028? | Yes if it opens before 1 August 2028.",
    "Will it snow in January 2028? | Resolves Yes if snow falls in February 2028.",
    "Will Ferry win on 2 May 2028? | Covers the match played on 9 May 2028.",
    "Will Norco list in 2028? | Yes if its shares trade by 31 December 2029.",
    "Will the bill pass? | Yes if it passes by 30 June 2028. The deadline is 31 May 2028.",
    "Will the bill pass by 31 April 2028?",
    "Will the bill pass by Monday, 2 May 2028?",
    "Will it flood? | Yes if it floods between 1 June 2028 and 1 March 2028.",
    "Will Norco list in 2028? | Yes if its shares first trade on or before 30 June 2028.",
    ["Will the bill pass?", { open_time: "2028-05-02", close_time: "2028-04-01T10:00:00Z" }],
    ["Will the bill pass by May 2026?", { open_time: "2028-01-05" }],
    closing("Will the bill pass?", "2028-02-30"),
  ],
  sound: [
    "Will the law pass by 15 March 2028? | Yes if it passes by 16 March 2028, 00:00 UTC.",
    "Will the bridge open before July 2028? | Yes if it opens by 30 June 2028, 23:59 UTC.",
    "Will the bridge open by June 30? | Yes if it opens between 1 May and 30 June 2028.",
    "Will GDP grow in Q1 2028? | Yes if the estimate published on 28 April 2028 is positive.",
    "Will Ferry win on 2 May 2028? | If the match is not played by 9 May 2028, it is void.",
    "Will Norco list in 2028? | Norco was founded in 2011. Yes if its shares trade.",
    ["Will the bill pass?", { open_time: "2028-05-02T09:00:00Z", close_time: "2028-05-02" }],
  ],
});

describeRule("RESOLVES_BEFORE_EVENT", {
  flawed: [
    "Will Ferry win the final on 9 May 2028? | This market resolves on 7 May 2028.",
    "Will prices rise in May 2028? | The figure is published on 14 June 2028. Settlement date: 1 June 2028.",
    "Will Ferry win? | Kick-off is at 19:00 UTC on 9 May 2028. Bets are paid out at 15:00 UTC that day.",
    closing("Will gold top $4,000 at 20:00 UTC on 9 May 2028?", "2028-05-09T14:00:00Z"),
    "Will Ruiz win? | The market resolves before the final count is announced.",
    "What will total rainfall be in 2028? | The contract expires on 1 November 2028.",
    "Will Ruiz win the vote of 9 May 2028? | We will resolve this market on May 8, 2028.",
    closing("Will Ferry win the final on 9 May 2028?", "2028-05-01T12:00:00Z"),
  ],
  sound: [
    "Will Ferry win the final on 9 May 2028? | This market resolves on 10 May 2028.",
    closing(
      "Will Ferry win on 9 May 2028? | Trading closes early, and the market settles after the match.",
      "2028-05-01",
    ),
    closing("Will gold top $4,000 at 4 PM ET on 9 May 2028?", "2028-05-09T00:00:00Z"),
    "Will Ferry win on 9 May 2028? | It settles on 10 May 2028. If the match is postponed past 1 June 2028, it is void.",
  ],
});

describeRule("EVENT_VS_DISCLOSURE", {
  flawed: [
    "Will Norco buy back shares before July 2028? | Resolves from its quarterly report.",
    "Will the senator sell her stake by 1 May 2028? | Based on her financial disclosures.",
    "Will Norco be hacked in 2028? | Yes if a breach takes place in 2028, per its website.",
    "Will Norco sign a lease by 1 May 2028? | Yes if it signs by then, as shown in its 10-K.",
    "Will the two leaders meet in secret before June 2028?",
    "Will Norco lay off staff in March 2028? | Yes if layoffs occur in March 2028, as reported in company filings.",
    "Will the fund exit Sudco by 30 June 2028? | The source is its 13F, which appears 45 days after the quarter.",
  ],
  sound: [
    "Will Norco announce a buyback before July 2028? | Per its filings.",
    "Will Norco sell its mine by 1 May 2028? | Only a sale disclosed in filings by 1 May 2028 counts.",
    "Will Norco sell its mine by 1 May 2028? | The sale date counts, even if filings reveal it later.",
    "Will Ferry win the cup by 2030? | Per the league's website.",
  ],
});

describeRule("INSTANT_VS_PERIOD", {
  flawed: [
    "Will gold trade above $4,000 during May 2028?",
    "Will the mayor's approval be below 40% in 2028?",
    "Will Norco be the most valuable company in 2028?",
    "Will the reservoir be under 30% full in August 2028?",
    "Gold over $4,000 in Q2 2028? | Yes if the price is over $4,000 in Q2 2028.",
    "Will Ruiz be ranked first in March 2028? | Per the tour's rankings.",
    "Will the yield be at least 5% between 1 and 31 May 2028?",
  ],
  sound: [
    "Will gold trade above $4,000 at any point in May 2028?",
    "Will gold be above $4,000 at 16:00 UTC on 2 May 2028?",
    "Will the mayor's approval be below 40% in 2028? | The yearly average counts.",
    "Will gold be above $4,000 in May 2028? | The closing price on the last trading day decides.",
    "Will attendance be above 9,000 in May 2028?",
  ],
});
