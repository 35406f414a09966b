import { describeRule } from "./cases.ts";

describeRule("SUBJECTIVE_TERM", {
  flawed: [
    "Will the new tram line be popular? | Yes if riders embrace it during 2028.",
    "Will Norco have a strong year? | Resolves Yes if Norco performs well in 2028.",
    "Will relations improve significantly by 2029?",
    "Will there be unrest in Ashby in 2028? | Yes if serious unrest breaks out.",
    "Will the sequel be better than the original?",
    "Will the mayor handle the flood competently? | Resolves Yes if her response is effective.",
    "Will the phone be a game-changer? | Yes if reviewers find it truly innovative.",
    "Will prices rise a lot in 2028? | Yes if https://stats.example/cpi shows a large increase.",
  ],
  sound: [
    "Will the tram be a success? | Yes if https://tram.example/stats shows 2 million rides in 2028.",
    "Will a major hurricane make landfall in 2028?",
    "Will Tide win Best Picture in 2028?",
    'Will there be a serious outage in 2028? | "Serious" means one that lasts over six hours.',
    "Will the album be a hit? | Yes if it is number one on the Billboard chart in any week of 2028.",
  ],
});

describeRule("NO_SOURCE", {
  flawed: [
    "Will Bitcoin top $100k? | Yes if the Bitcoin closing price is above $100k on 2 May 2028.",
    "Will Ashby get 30 mm of rain on 2 May 2028? | Yes if 30 mm or more falls that day.",
    "Will Norco ship a million phones in 2028?",
    "Will unemployment top 6% in 2028? | Resolves based on official data.",
    "Will Ferry win the 2028 cup? | Source: to be decided.",
    "Will rents rise 5% in 2028? | Resolves according to publicly available information.",
    "Will the dam open in 2028? | Yes if it opens. For background, see https://blog.example/dam.",
    ["Will Ferry win the 2028 cup?", { source_urls: ["htp:/cup"] }],
    "Will Norco sell 9,000 vans in 2028? | Yes if Norco sales reach 9,000 vans, based on the total for the year.",
  ],
  sound: [
    "Will unemployment top 6% in 2028? | As published by the Office for National Statistics.",
    "Will it rain in Ashby on 2 May 2028? | Yes if the Met Office reports rain there.",
    ["Will Ferry win the 2028 cup?", { source_urls: ["https://cup.example/2028"] }],
    "Will Ferry win the 2028 cup? | The league's website decides.",
    "Will gold pass $4,000 in 2028? | The LBMA afternoon price is used.",
    "Will Ferry win the 2028 cup? | Check cup.example for the result.",
  ],
});

describeRule("CONSENSUS_SOURCE", {
  flawed: [
    "Will the strike end in May 2028? | Resolves on reliable media reports.",
    "Will the envoy visit in 2028? | Yes if it is widely reported.",
    "Will the truce hold? | We go by what most major news outlets say.",
    "Will the king abdicate in 2028? | The general consensus among journalists decides.",
    "Will Norco be sold in 2028? | Yes if several reputable newspapers say so.",
    "Will the dam fail in 2028? | Settled by the overall picture in the international press.",
    "Will the virus be contained? | Yes if experts broadly agree that it is.",
  ],
  sound: [
    "Will the strike end? | Only https://union.example/news counts. Media reports do not count.",
    "Will Norco beat the consensus estimate of $2 a share? | Per its 10-Q.",
    "Will the envoy visit? | Yes if two major outlets (AP and AFP) report it.",
    "Will Norco be sold? | According to Norco's press release.",
  ],
});

describeRule("CONFLICTING_SOURCES", {
  flawed: [
    "Will gold top $4,000? | Uses https://a.example/gold and https://b.example/gold.",
    "Will the film gross $50M? | According to Box Office Mojo or The Numbers.",
    "Will Ruiz win? | The Electoral Commission's count decides, per its website. Observers' tallies can also be used.",
    "Will it reach 40 °C? | Resolves per https://met.example/a. Readings at https://sky.example/b count too.",
    "Will BTC top $200k? | Sources: CoinGecko and CoinMarketCap.",
    "Will cases pass 500? | Yes if either the health ministry or the WHO reports over 500.",
    ["Will Ferry win?", { source_urls: ["https://a.example/x", "https://b.example/y"] }],
  ],
  sound: [
    "Will gold top $4,000? | Uses https://a.example/gold and https://b.example/gold. If they disagree, the first wins.",
    "Will gold top $4,000? | Uses https://a.example/gold, or https://b.example/gold if that is down.",
    "Will gold top $4,000? | The mean of the prices at https://a.example/g and https://b.example/g.",
    "Will arrivals fall? | According to Customs and Border Protection.",
    "Will Ferry win? | See https://cup.example/a and https://cup.example/b.",
    "Will Ferry win? | https://a.example/x is the sole source. https://b.example/y is not used.",
  ],
});

describeRule("CREATOR_DISCRETION", {
  flawed: [
    "Will the demo work? | I'll decide after watching it.",
    "Will the demo work? | Resolved at the sole discretion of the moderators.",
    "Will the demo work? | The market creator has the final say.",
    "Will the demo work? | Resolves Yes if I am convinced.",
    "Will the demo work? | I will resolve this however seems right to me.",
    "Will the demo work? | Our team will make a judgement call.",
    "Will the demo work? | Whether it counts is for the author to decide.",
  ],
  sound: [
    "Will the demo work? | I will not use my own judgement; https://lab.example/log decides.",
    "Will the court decide the case in 2028? | The judge's opinion must be published.",
    "Will the committee decide on a host in 2028?",
    "Will the demo work? | I will resolve this from the table at https://lab.example/log.",
  ],
});

describeRule("MISSING_UNIT", {
  flawed: [
    "Will Ashby get more than 50 of rain in May 2028?",
    "Will Norco's revenue exceed 3 billion in 2028?",
    "Will it be hotter than 95 in Ashby on 4 July 2028?",
    "Will wind gusts top 100 at Ashby pier in 2028?",
    "Will gold close above 4,000 on 2 May 2028?",
    "Will the river rise above 12 in March 2028? | Yes if the gauge reads above 12.",
    "Will Ashby reach 35 degrees in July 2028?",
    "Will the pumpkin weigh over 900? | Yes if the winning weight is over 900 at the 2028 fair.",
  ],
  sound: [
    "Will Ashby get more than 50 mm of rain in May 2028?",
    "Will Norco's revenue exceed 3 billion in 2028? | Figures are in euros.",
    "Will Ferry score more than 3 in the final?",
    "Will the river rise above 12 feet in March 2028?",
    "Will Norco's sales exceed 9,000 vans in 2028?",
  ],
});
