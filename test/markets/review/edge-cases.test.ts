import { among, describeRule } from "./cases.ts";

describeRule("TIE_UNHANDLED", {
  flawed: [
    among("Ferry v Quay, league match of 2 May 2028 | The final score decides.", "Ferry", "Quay"),
    among("Who wins the chess game between Ruiz and Cole?", "Ruiz", "Cole"),
    among("Which party takes the most seats?", "Reds", "Blues", "Other"),
    among("Which film will have the higher rating on 2 May 2028?", "Tide", "Ember"),
    among("Gold up or down on 2 May 2028? | Up if it closes higher, Down if lower.", "Up", "Down"),
    among("Who scores more goals in 2028, Ruiz or Cole?", "Ruiz", "Cole"),
    among("Which country wins more gold medals at the 2028 games?", "Norland", "Sudland"),
  ],
  sound: [
    among("Ferry v Quay, league match", "Ferry", "Quay", "Tie"),
    among(
      "Who wins the cup final, Ferry or Quay? | Extra time and penalties count.",
      "Ferry",
      "Quay",
    ),
    among("Which party takes the most seats? | If two are equal, votes decide.", "Reds", "Blues"),
    among("Who wins the tennis match Ruiz vs. Cole?", "Ruiz", "Cole"),
  ],
});

describeRule("CANCELLATION_UNHANDLED", {
  flawed: [
    among("Ferry vs. Quay on 2 May 2028 | The winner takes it.", "Ferry", "Quay"),
    "Will Ruiz win the Ashby Grand Prix? | The race is on 2 May 2028.",
    "Will the concert on 2 May 2028 draw 9,000 people?",
    "Will the minister mention rents? | Her speech is scheduled for 2 May 2028.",
    "Will the booster land after the launch planned for 2 May 2028?",
    "Will Ruiz finish the Ashby Marathon on 2 May 2028 in under three hours?",
    "Will Tide take the top prize at the ceremony on 2 May 2028? | Otherwise No.",
  ],
  sound: [
    "Will Ferry win the match on 2 May 2028? | If it is called off, the market is void.",
    "Will Ferry win the match on 2 May 2028? | No if it has not been played by 9 May 2028.",
    "Will the festival take place on 2 May 2028?",
    "Will gold close above $4,000 on 2 May 2028? | The final price counts.",
  ],
});

describeRule("NO_SOURCE_FALLBACK", {
  flawed: [
    "Will the index top 120 in May 2028? | Read from https://index.example/may.",
    "Will rents rise 5% in 2028? | According to the Ashby Housing Survey. Otherwise No.",
    ["Will the app have 1 million users in 2028?", { source_urls: ["https://app.example/stats"] }],
    "Will Ferry win? | Per https://cup.example/final. If the match is cancelled, No.",
    "Will the count pass 500? | Only https://count.example is used; no other source counts.",
    "Will the count pass 500? | Yes if https://count.example shows 500. If it does not, No.",
  ],
  sound: [
    "Will the index top 120? | Per https://index.example. If publication ends, it is void.",
    "Will the index top 120? | Per https://index.example. Should the page be unreachable, it is void.",
    "Will the index top 120? | Per https://index.example. If no value appears by 1 June 2028, No.",
    "Will the index top 120? | Per https://index.example, with the central bank as a backup.",
    "Will the index top 120? | Per https://index.example. If it isn't updated, the last value stands.",
    "Will it rain in Ashby in 2028?",
  ],
});

describeRule("REVISION_UNSPECIFIED", {
  flawed: [
    "Will GDP grow 2%? | The bureau publishes preliminary and revised estimates.",
    "Will payrolls rise by 200,000 in May 2028?",
    "Will the economy shrink in Q2 2028? | Per the statistics office.",
    "What will the unemployment rate be in May 2028?",
    "Will the broadcast draw 20 million viewers in 2028?",
    "Will Norland add more than 50,000 jobs in May 2028?",
    "Will 2028 be the hottest year on record?",
    "Will retail sales fall in May 2028? | Yes if https://stats.example/retail shows a fall.",
  ],
  sound: [
    "Will payrolls rise by 200,000 in May 2028? | The initial release decides.",
    "Will GDP grow 2% in 2028? | Revisions up to 1 June 2029 count.",
    'Will the governor say "inflation" 20 times?',
    "Will gold close above $4,000 on 2 May 2028?",
  ],
});
