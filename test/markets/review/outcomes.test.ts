import { among, describeRule } from "./cases.ts";

describeRule("OUTCOMES_OVERLAP", {
  flawed: [
    among("How many ferries will sail in May 2028?", "0-10", "10-20", "21+"),
    among(
      "How high will copper reach in 2028?",
      "Under $9,000",
      "$8,500 to $10,000",
      "Over $10,000",
    ),
    among("What will turnout be?", "At least 50%", "At least 60%", "Less than 50%"),
    among("Who takes the cup?", "Ferry", "Ferry or Quay", "Other"),
    among("When will the bridge open?", "Before July 2028", "Before 2029", "Later"),
    among("How many goals?", "2 or fewer", "2 or more"),
    among("What will the film gross?", "<$10M", "$10M–$25M", "$20M–$40M", ">$40M"),
    among("Who is elected?", "Ana Ruiz", "ana ruiz", "Other"),
  ],
  sound: [
    among("How many ferries will sail?", "0-9", "10-19", "20+"),
    among(
      "What will turnout be? | A figure on a boundary goes to the higher bracket.",
      "0-50%",
      "50-100%",
    ),
    among("Who takes the cup?", "Ferry", "Ferry Reserves", "Other"),
    among("When will the bridge open?", "Q1 2028", "Q2 2028", "After June 2028"),
  ],
});

describeRule("OUTCOMES_GAP", {
  flawed: [
    among("How many storms will be named?", "Fewer than 10", "11-15", "16 or more"),
    among("What will the rate be?", "Below 3%", "Above 3%"),
    among("What will the film gross?", "$0-$10M", "$10.1M-$20M"),
    among("How many medals?", "0", "1", "2", "4+"),
    among("What will the high be?", "10-14°C", "15-19°C", "20°C or higher"),
    among("When will the bridge open?", "Q1 2028", "Q3 2028", "After September 2028"),
    among("What share will it win?", "Under 20%", "20% to 29.9%", "35% and above"),
  ],
  sound: [
    among("How many storms will be named?", "Fewer than 10", "10-15", "16 or more"),
    among("Total sets?", "Over 2.5", "Under 2.5"),
    among("How many medals?", "0-1", "3-4", "Other"),
    among("What will the rate be?", "3% or less", "More than 3%"),
  ],
});

describeRule("NO_CATCH_ALL", {
  flawed: [
    among("Who will be the next mayor of Ashby?", "Ana Ruiz", "Ben Cole", "Cy Dunn"),
    among("Which city will host the 2036 games?", "Oslo", "Lima"),
    among(
      "What will the baby panda be named? | Resolves to the name the zoo announces.",
      "Bo",
      "Mei",
      "Tao",
    ),
    among("When will the bridge open?", "2028", "2029", "2030"),
    among(
      "Top scorer of the 2028 season | Goals in friendlies do not count.",
      "Ruiz",
      "Cole",
      "Dunn",
    ),
    among("Which firm will buy Quayside? | Anyone may bid.", "Norco", "Sudco", "Estco"),
  ],
  sound: [
    among("Who will be the next mayor?", "Ana Ruiz", "Ben Cole", "Someone else"),
    among("Who will be the next mayor?", "Ana Ruiz", "Ben Cole", "Any other candidate"),
    among("Who wins the run-off?", "Ana Ruiz", "Ben Cole"),
    among("Who will be mayor? | If none of them wins, the market is void.", "Ruiz", "Cole", "Dunn"),
    among("When will the bridge open?", "2028", "2029", "2030 or later"),
    among("What will the bank do in May?", "Raise", "Hold", "Cut"),
  ],
});
