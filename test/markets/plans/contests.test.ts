import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { planSchema } from "../../../src/markets/plans/plan.ts";
import { runs } from "../../support/seed.ts";
import { unknownClauses } from "../../support/unknown-clauses.ts";

const compiled = (prompt, outcomes) => compileText(prompt, outcomes, Date.UTC(2026, 4, 1));
const YES_NO = ["Yes", "No"];
const SIDES = ["Northport", "Southbay"];
const TEAMS = ["Bucks", "Magic"];
const OVER_UNDER = ["Over", "Under"];
const MATCH = "Northport vs. Southbay on May 6";
const WINS = "Will Northport beat Southbay on May 6?";
const BUCKS = "Will the Bucks beat the Magic on May 6?";
const NBA = "In the upcoming NBA game, scheduled for May 6 at 7:00 PM ET:";
const PAYS = 'If the Bucks win, it resolves to "Bucks". If the Magic win, it resolves to "Magic".';
const ADVANCES = PAYS.replaceAll("win", "advance to the next round");
const PARLAY =
  "Parlay: Bucks and Kraken both win?\nResolves Yes if the Bucks and the Kraken both win their games on May 6.";
const TOTAL = { operation: { type: "total" } };
const WINNER = { operation: { type: "rank", rank: 1 } };
const SERIES = { operation: { type: "best_of", games: 7 } };
const margin = (bounds) => ({ operation: { type: "margin" }, decision: { brackets: [bounds] } });
const edges = (...list) => ({
  edges: expect.arrayContaining(list.map((each) => expect.objectContaining(each))),
});

// biome-ignore format: a table
const WORDINGS: [prompt: string, outcomes: string[], plan: object][] = [
  ["NBA: Bucks at Magic, 6 May 2026\nPays whichever side wins, going by the league's official result. Points scored in overtime count. If the game is called off for good, the market is void.", TEAMS, { ...WINNER, event: "NBA", part: "whole", ...edges({ case: "cancelled", gives: "void" }) }],
  ["Who wins: Bucks or Magic?\nThe Bucks visit the Magic on Wednesday 6 May 2026. Tip-off is at 7:00 PM ET. A postponed game keeps the market open until it is played.", TEAMS, { starts_at: "2026-05-06T23:00:00Z", ...edges({ case: "postponed", gives: "wait" }) }],
  [`${BUCKS}\nYes if Milwaukee wins by any margin. No if Orlando wins.`, YES_NO, { sides: [["Bucks"], ["Magic"]] }],
  [`${BUCKS}\nIf the game is not played within 3 days, it resolves No.`, YES_NO, edges({ case: "postponed", beyond: "2026-05-10T00:00" })],
  [`${BUCKS}\nIf it goes into overtime, the market resolves No whoever wins.`, YES_NO, { part: "regulation" }],
  ["Will the Bucks lose on May 6?\nApplies to the Bucks' game at the Magic. Yes if the Magic win.", YES_NO, { operation: { type: "loser" }, decision: { entrants: [{ outcome: "Yes", names: ["Bucks"] }] } }],
  ["Bucks-Magic total points, May 6\nThe line is 210.5. Over if the combined score is above the line. Under if it is lower.", OVER_UNDER, { ...TOTAL, decision: { brackets: [{ above: 210.5, outcome: "Over" }, { below: 210.5, outcome: "Under" }] } }],
  ["Over 210.5 points in Bucks-Magic on May 6?\nYes if the two sides score 211 points or more between them.", YES_NO, { ...TOTAL, decision: { brackets: [{ at_least: 211 }] } }],
  ["Magic points against the Bucks, May 6: 99.5\nPoints scored by the Bucks do not count.", OVER_UNDER, { operation: { type: "score" }, sides: [["Magic"], ["Bucks"]] }],
  ["Bucks to beat the Magic by 5+ on May 6?\nYes if they win by 5 points or more. A smaller win or a loss means No.", YES_NO, { decision: { brackets: [{ at_least: 5 }, { above: 0, below: 5 }, { below: 0 }] } }],
  ["Bucks -2.5 vs. Magic, May 6\nDeduct 2.5 points from the Bucks' score. If they are still ahead, it resolves Yes. Otherwise No.", YES_NO, margin({ above: 2.5 })],
  ["Bucks +2.5 at Magic, May 6\nBucks if they win or lose by 2 points or fewer. Magic if the Magic win by 3 or more.", TEAMS, { decision: { brackets: [{ at_least: -2, outcome: "Bucks" }, { at_most: -3, outcome: "Magic" }] } }],
  ["Who advances: Bucks or Magic?\nResolves to the winner of their 2026 NBA first round series, the first to four wins.", TEAMS, SERIES],
  ["Will the Bucks eliminate the Magic?\nYes if the Bucks win four games in their 2026 playoff series with the Magic.", YES_NO, SERIES],
  ["May 6 parlay: Bucks + Kraken\nBucks to beat Magic. Kraken to beat Flames. Yes if every leg wins.", YES_NO, { operation: { type: "all_win", legs: [[["Bucks"], ["Magic"]], [["Kraken"], ["Flames"]]] } }],
  ["How many total goals will Northport and Southbay score in the Glacier Cup final on May 6?", [], { ...TOTAL, event: "Glacier Cup final" }],
  [`Spread: Bucks (-4.5)\n${NBA}\nResolves to "Bucks" if the Milwaukee Bucks win the game by 5 or more points. Otherwise it resolves to "Magic". If the game ends in a tie, it resolves to "Magic".`, TEAMS, { ...margin({ at_least: 5 }), sides: [["Milwaukee Bucks", "Bucks"], ["Magic"]] }],
  [`Bucks vs. Magic: Spread: Magic (+4.5)\n${NBA}`, TEAMS, { sides: [["Magic"], ["Bucks"]], decision: { brackets: [{ above: -4.5, outcome: "Magic" }, { below: -4.5, outcome: "Bucks" }] } }],
  [`1H Spread: Bucks (-2.5)\n${NBA}\nResolves to "Bucks" if the Bucks are winning by 3 or more points at halftime. Otherwise, "Magic".`, TEAMS, { ...margin({ at_least: 3 }), part: "first_half" }],
  [`Will the Bucks beat the Magic by 7+ points?\nThis market refers to Game 3 of the NBA Finals between the Milwaukee Bucks and the Orlando Magic, scheduled for June 9, 2026, at 8:30 PM ET.`, YES_NO, { ...margin({ at_least: 7 }), event: "NBA Finals game" }],
  [`NBA Playoffs: Bucks vs. Magic (Game 2)\nThe Bucks will face the Magic in Game 2 of the Eastern Conference Finals on May 6, 2026.\n${PAYS}`, TEAMS, WINNER],
  [`Will the Bucks win on 2026-05-07?\n${NBA}\nIf the Bucks win, it resolves Yes. If they lose, it resolves No.`, YES_NO, { event: "NBA game", when: { start: "2026-05-06T00:00" } }],
  [`Bucks vs. Magic: 1H O/U 101.5\nIn the first half of the NBA game between Bucks and Magic, scheduled for May 6:\nIf the combined first half total is less than 102, it resolves to "Under". The result is decided by the score at halftime only.`, OVER_UNDER, { ...TOTAL, part: "first_half" }],
  [`Bucks vs. Magic: 1H Moneyline\n${NBA}\nResolves to "Bucks" if the Bucks are leading at halftime. If the score is tied at halftime, it resolves 50-50.`, TEAMS, { part: "first_half", ...edges({ case: "tie", gives: "split" }) }],
  [`Bucks vs. Magic: Total O/U 210.5\n${NBA}\nResolves "Over" if the total combined points scored by both teams is greater than 210.5, including overtime. Otherwise, "Under".`, OVER_UNDER, { ...TOTAL, part: "whole" }],
  [`Over 210.5 points in Bucks vs. Magic?\n${NBA}\nResolves Yes if the combined score of the Bucks and the Magic is 211 or more.`, YES_NO, TOTAL],
  ["How many points were scored in Bucks at Magic on May 6?", [], TOTAL],
  [`Will there be 3+ goals in ${MATCH}?`, YES_NO, TOTAL],
  [`MIL Bucks vs. ORL Magic May 6\nThis market will resolve to the winner of the listed NBA game. If the game is postponed or cancelled before it starts, it resolves 50-50.`, TEAMS, { sides: [["Milwaukee Bucks", "MIL Bucks", "Bucks"], ["Orlando Magic", "ORL Magic", "Magic"]] }],
  [`${MATCH}\nIf the game is suspended, the market will remain open until May 8, 11:59 PM, at which point if it has not been resumed, the market will resolve 50-50.`, SIDES, edges({ case: "suspended", gives: "split", beyond: "2026-05-09T00:00" })],
  [`${MATCH}\nIf the match is shortened due to weather, the market will resolve based on the official result as published by the Coast League.`, SIDES, WINNER],
  [`${MATCH}\nIf the match is not completed by May 20, 2026, or is permanently cancelled, it resolves 50-50.`, SIDES, edges({ case: "cancelled" }, { case: "postponed", beyond: "2026-05-21T00:00" })],
  [`${MATCH}\nIf the match has not been completed by May 20, it resolves 50-50.`, SIDES, edges({ case: "postponed", beyond: "2026-05-21T00:00" })],
  [`${MATCH}\nIf the match does not take place on that date, it resolves Void.`, [...SIDES, "Void"], edges({ case: "postponed", outcome: "Void" }, { case: "cancelled", outcome: "Void" })],
  [`${MATCH}\nIf Northport wins, it resolves to "NPT". If Southbay wins, it resolves to "SBY".`, ["NPT", "SBY"], { decision: { entrants: [{ outcome: "NPT", names: ["Northport"] }, { outcome: "SBY", names: ["Southbay"] }] } }],
  [`${MATCH}\nIf Northprot wins, it resolves to "Nortport".`, SIDES, { decision: { entrants: [{ outcome: "Northport" }, { outcome: "Southbay" }] } }],
  [`${MATCH}\nThis market refers to the Glacier Cup match between Northport Dynamo and Southbay.`, SIDES, { sides: [["Northport Dynamo", "Northport"], ["Southbay"]] }],
  [`Bucks (-4.5) vs. Magic\n${NBA}\nIf the Bucks win by fewer than 5 points or lose, it resolves to "Magic".`, TEAMS, { decision: { brackets: [{ above: 0, below: 5 }, { below: 0 }, { above: 4.5, outcome: "Bucks" }] } }],
  [`${MATCH}\nIf the game is cancelled or ends in a tie, with no make-up game, it resolves 50-50. Overtime counts if needed.`, SIDES, { part: "whole", ...edges({ case: "cancelled" }, { case: "tie" }) }],
  [`${MATCH}\nNorthport and Southbay are set to play each other in the Glacier Cup. If the match ends in a tie, is cancelled, or delayed beyond May 9, it resolves 50-50. The source is the Coast League; however, a consensus of credible reporting may be used.`, SIDES, edges({ case: "tie" }, { case: "cancelled" }, { case: "postponed", beyond: "2026-05-10T00:00" })],
  [`${WINS} If Southbay wins or the match ends in a draw, it resolves No.`, YES_NO, edges({ case: "tie", outcome: "No" })],
  [`${WINS} Only the result after 90 minutes plus stoppage time counts. Extra time and penalties are not included.`, YES_NO, { part: "regulation" }],
  [`${WINS} Regulation only: an overtime win counts as No.`, YES_NO, { part: "regulation" }],
  [`${WINS} The result includes extra time and penalties.`, YES_NO, { part: "whole" }],
  ["Will Northport win against Southbay?\nIn the upcoming Glacier Cup soccer match scheduled for May 6, 2026:\nIf the game results in a draw, it resolves No.", YES_NO, { when: { start: "2026-05-06T00:00" } }],
  [`Will ${MATCH} be a draw?`, YES_NO, edges({ case: "tie", outcome: "Yes" })],
  [`${MATCH}: Both Teams to Score\nResolves Yes if both Northport and Southbay each score at least one goal during the match.`, YES_NO, { operation: { type: "lower_score" } }],
  ["What was Northport's margin of victory over Southbay on May 6?", [], { operation: { type: "margin" }, sides: [["Northport"], ["Southbay"]] }],
  ["Will Ada Brook finish in the top 5 at the 2026 Ridge Classic?", YES_NO, { operation: { rank: 5, or_better: true } }],
  ["Who won the Brook–Dunn semi-final at the 2026 Ridge Open?", ["Ada Brook", "Cy Dunn"], { sides: [["Ada Brook", "Brook"], ["Cy Dunn", "Dunn"]] }],
  ["Who finished top of the 2026 Coast League?", SIDES, WINNER],
  ["Which film was number one at the Norland box office on May 6?", ["Tidewater", "Other"], WINNER],
  ["Which album was No. 2 on the Norland chart for the week of May 6, 2026?", ["Tidewater", "Other"], { operation: { rank: 2 } }],
  ["Which party got the biggest share of the vote in Norland's 2026 election?", ["Reds", "Greens"], { operation: { by_votes: true } }],
  [`NBA Playoffs: Bucks vs. Magic (To Advance)\n${ADVANCES} If the series is postponed beyond July 10, 2026, it resolves 50-50.`, TEAMS, { ...SERIES, when: { start: "2026-04-18T00:00", end: "2026-07-11T00:00" } }],
  [`Bucks vs. Magic Series Winner\nThis market refers to the best-of-seven series between the Milwaukee Bucks and the Orlando Magic in the first round of the 2026 NBA Playoffs.\n${PAYS.replaceAll("win", "win the series")}`, TEAMS, SERIES],
  ['Stanley Cup Final: Kraken vs. Sabres\nIf the Seattle Kraken win the 2026 Stanley Cup, it resolves "Kraken". Otherwise, "Sabres".', ["Kraken", "Sabres"], { ...SERIES, event: "NHL playoffs" }],
  [`${PARLAY} On May 6, the Bucks will host the Magic, while the Sabres will play the Kraken. Resolves No if any team loses.`, YES_NO, { operation: { type: "all_win", legs: [[["Bucks"], ["Magic"]], [["Kraken"], ["Sabres"]]] } }],
  ["Will the Bucks, Kraken, and Mets all win on May 6?", YES_NO, { operation: { legs: [[["Bucks"]], [["Kraken"]], [["Mets"]]] } }],
];

// biome-ignore format: a table
const UNFAITHFUL: [prompt: string, outcomes: string[]][] = [
  ...[
    "Only overtime counts.",
    "The official halftime score decides.",
    "The official score of the Celtics game decides.",
    "Only the Bucks' score counts.",
    "Add 5 points to the Magic's score.",
    "A Bucks win in overtime resolves No.",
    "If the game is postponed, it will not stay open.",
    "If the game is not cancelled, the market is void.",
    "If the game is delayed by more than 2 hours, it resolves No.",
    "A shootout win adds two goals to the winner's score.",
  ].map((rule): [string, string[]] => [`${BUCKS}\n${rule}`, YES_NO]),
  ["Will the Bucks beat the Magic in the NBA standings on May 6?", YES_NO],
  ["Who wins the Glacier Cup: Northport or Southbay?", SIDES],
  [`Who wins the final set of ${MATCH}?`, SIDES],
  ["Bucks vs. Magic: O/U 210.5, May 6\nOver if both teams score 211 or more points.", OVER_UNDER],
  ["Bucks -2.5 vs. Magic, May 6\nAdd 2.5 points to the Bucks' score. If they are ahead, it resolves Yes.", YES_NO],
  ["May 6 parlay: Bucks + Kraken\nMagic to beat Bucks. Kraken to beat Flames. Yes if every leg wins.", YES_NO],
  ["May 6 parlay: Bucks + Kraken\nYes if all 3 legs win.", YES_NO],
  ["Will the Bucks eliminate the Magic?\nYes if the Bucks win three games in their 2026 playoff series with the Magic.", YES_NO],
  [`Who wins ${MATCH} in the Third Quarter?`, SIDES],
  [`Who wins the second half of ${MATCH}?`, SIDES],
  [`${MATCH}: Set 1 Winner`, SIDES],
  [`${MATCH}: Map 2 Winner`, SIDES],
  [`${MATCH}: NBA Q1 O/U 50.5`, OVER_UNDER],
  [`${MATCH}: Coast League Corners O/U 9.5`, OVER_UNDER],
  ["Northport vs. Southbay Corners: O/U 9.5 on May 6", OVER_UNDER],
  [`${MATCH}: Ada Brook O/U 20.5 points`, OVER_UNDER],
  ["Ada Brook: Points O/U 20.5 on May 6", OVER_UNDER],
  [`Will Ada Brook score 2+ goals in ${MATCH}?`, YES_NO],
  [`Coast League Cup: ${MATCH} (To Qualify)`, SIDES],
  [`Who wins ${MATCH}, on aggregate?`, SIDES],
  [`Will Northport win the toss against Southbay on May 6?`, YES_NO],
  
  [`${WINS} Only the first 15 minutes count.`, YES_NO],
  [`${WINS} Extra time counts, but penalties do not.`, YES_NO],
  [`${WINS} Overtime counts. Regulation only.`, YES_NO],
  [`${WINS} If the score is tied at halftime, it resolves 50-50.`, YES_NO],
  [`${MATCH}\nIf Northport wins in regulation, it resolves "Northport". If Southbay wins, it resolves "Southbay".`, SIDES],
  [`${WINS} The outcome is based solely on Corners data.`, YES_NO],
  [`${WINS} If Northport wins, it resolves No.`, YES_NO],
  [`${WINS} If the match is postponed past May 2, it resolves No.`, YES_NO],
  [`${WINS} If the match is cancelled after May 9, it resolves No.`, YES_NO],
  [`${WINS} If the match is postponed past 9:00 PM, it resolves No.`, YES_NO],
  [`${WINS} This market refers to the match between Northport Women and Southbay Women.`, YES_NO],
  [`${WINS} This market refers to the match on May 9.`, YES_NO],
  [`Will ${MATCH} end in a draw? If Northport wins, it resolves Yes.`, YES_NO],
  [`${MATCH}\nIf Northport wins, it resolves to "Southbay".`, SIDES],
  ["Will Northport score 80+ goals in the 2026 Coast League?", YES_NO],
  ["Will Ada Brook win the Quayside election on May 6 by more than 5 points?", YES_NO],
  ["Will Northport win in May?", YES_NO],
  [`NBA Finals Game 3: Bucks vs. Magic\n${PAYS}`, TEAMS],
  [`NBA Play-In: Bucks vs. Magic (To Advance)\n${ADVANCES}`, TEAMS],
  [`NBA Cup: Bucks vs. Magic (To Advance)\n${ADVANCES}`, TEAMS],
  [`Bucks vs. Magic Series Winner\nIf the Bucks win the series in 6 games, it resolves to "Bucks".`, TEAMS],
  [`Will the Bucks beat the Magic?\nResolves Yes if the Bucks advance to the NBA Finals.`, YES_NO],
  [`${PARLAY} Resolves Yes if either team loses.`, YES_NO],
  [`${PARLAY} Resolves Yes if the Bucks and the Mets both win.`, YES_NO],
  ["Will the Bucks and Kraken both win?", YES_NO],
  ["Parlay: Bucks win and Ada Brook scores 25+ points on May 6?", YES_NO],
];

describe("a contest's wording", () => {
  it.each(WORDINGS)("%j compiles", (prompt, outcomes, expected) => {
    const { plan, unparsed } = compiled(prompt, outcomes);
    expect(unparsed).toEqual([]);
    expect(plan).toMatchObject({ family: "contest", ...expected });
    expect(planSchema.parse(plan)).toEqual(plan);
  });

  it.each(UNFAITHFUL)("%j is not planned as a game's result", (prompt, outcomes) => {
    expect(compiled(prompt, outcomes).plan?.family).not.toBe("contest");
  });

  it.each(WORDINGS)("%j has none beside a clause that no grammar knows", (prompt, outcomes) =>
    fc.assert(
      fc.property(unknownClauses, (add) => {
        const text = add(prompt);
        expect({ text, plan: compiled(text, outcomes).plan }).toEqual({ text, plan: null });
      }),
      runs(60),
    ),
  );
});
