// Words about a game that change no payout: where its score is read, and what is so of every game.
import type { Clause } from "../../../shared/text/clause.ts";
import { sideBetIn } from "../../../shared/text/names/events.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Mentions } from "./boilerplate.ts";
import { quantitiesIn } from "./comparison.ts";
import { type Part, takePart } from "./contest-parts.ts";
import { GAME, isTeam, LEAGUES, THIS_MARKET } from "./contest-phrases.ts";
import { unparsed } from "./unparsed.ts";

const PUBLISHER = "[the] (<name> [rules] | <url> | governing body [or event organizers] | <word>)";
const OFFICIAL = `the official [final] (winner | score | result | outcome) [[as] (determined | published | recorded | reported) (by | on) ${PUBLISHER}]`;
const CUT_SHORT = `(declared official without being [fully] completed | started but not completed | shortened | called early) [[e.g] due to (rain | weather) [after <amount> [+] innings]]`;

const REMARKS = [
  "^ [however] a consensus of credible reporting (may | will) [also] (be used | suffice) $",
  `^ if the ${GAME} is ${CUT_SHORT} ${THIS_MARKET} will resolve (according to | based on) ${OFFICIAL} $`,
  `^ [however] if ${PUBLISHER} (has | have) not published [the] final [${GAME}] (statistics | score | result) within <amount> hours (after | of) the (event | ${GAME}) 's conclusion a consensus of credible reporting may be used [instead] $`,
];

const RECORD = "(score | scores | result | results | scoreboard | boxscore | statistics | stats)";
const LEAGUE_SITES = "(nba.com | nfl.com | nhl.com | mlb.com)";
const AUTHORITY = `(official | league ['s] | leagues | ${LEAGUES} ['s] | espn ['s] | ${LEAGUE_SITES})`;
const AS_RECORDED = `(according to | [as] per | as (in | on) | [as] (shown | given | recorded | published | reported) (in | on | by) | based on | going by | using | in | on | by) [the] (${AUTHORITY})+ [final] [box] ${RECORD}`;
const ASIDES = [
  AS_RECORDED,
  `(according to | [as] per | as (recorded | published | reported) (by | on)) [the] ${AUTHORITY} $`,
  `(at the end of | on the final score of) the ${GAME}`,
  "(on | by | in) the final score",
  "by any (margin | score)",
];

/** Takes from a claim what only says that the official score counts. A league that it names is given back. */
export function takeAsides(clause: Clause): string | undefined {
  const asides = ASIDES.flatMap((aside) => clause.takeAll(aside));
  return asides.map(({ all }) => all.take(LEAGUES)?.all.text).find(Boolean);
}

/** With no condition, number or side among them, these can only say that the official score decides. */
const SOURCE_WORDS =
  wordSet(`market question bet resolution resolve resolves resolved settle settles settled settlement
  determine determines determined decide decides decided governs govern prevails stands apply applies
  come comes use uses used using take taken read based according by via refers only solely within we
  primary source sources data official officially final entire full whole authoritative binding
  result results outcome winner score scores box boxscore scoreboard statistics stats record records
  goals points runs scored count counts counted considered purposes
  published recognized recognised reported recorded posted shown listed given provided
  league leagues website site page governing body organizers organisers game games match event
  nba wnba nfl nhl mlb mls espn nba.com nfl.com nhl.com mlb.com espn.com`);

const SHOOTOUT_WORDS =
  wordSet(`if when event case game goes ends decided by shootout win wins winner
  winning team side final score purpose purposes resolution settlement`);

/** Hockey's final score has that goal anyway. */
function isOfShootoutGoal(sentence: Clause): boolean {
  const rest = sentence.copy();
  const goal = rest.take("({count: <amount>} | one | a | an) [extra | additional] goal");
  return (
    goal !== undefined &&
    quantitiesIn(goal.count).every(({ value }) => value === 1) &&
    rest.has("shootout") &&
    rest.has("(win | winner | winning)") &&
    rest.take("(add | adds | added | credited | awarded | gets | receives | counts)") !==
      undefined &&
    rest.isSpent(SHOOTOUT_WORDS)
  );
}

/** A source's name could hide another bet: "based solely on Corners data". */
export function assertNoSideBet({ names }: Pick<Mentions, "names">): void {
  const bet = sideBetIn(names.join(" "));
  if (bet) unparsed(`No grammar accounts for "${bet}".`);
}

const namesOf = (clause: Clause, phrase: string): string[] =>
  clause.takeAll(phrase).flatMap(({ name }) => name?.text ?? []);

/** Whether a sentence says no more than where the score is read, and which part of the game counts. */
export function remarkIn(sentence: Clause): { part?: Part } | undefined {
  if (isOfShootoutGoal(sentence)) return {};
  if (REMARKS.some((remark) => sentence.has(remark))) {
    assertNoSideBet({ names: namesOf(sentence.copy(), "{name: <name>}") });
    return {};
  }
  const rest = sentence.copy();
  const part = takePart(rest);
  if (!part && !rest.has(`(official | source | espn | box score | final ${RECORD})`))
    return undefined;
  rest.takeAll(`(<url> | or event organizers | or [on | by] (espn | espn.com | ${LEAGUE_SITES}))`);
  const names = namesOf(
    rest,
    "((determined | published | recognized | recorded | reported | shown) (by | on) | ^ source) [the] {name: <name>} [rules]",
  );
  if (!rest.isSpent(SOURCE_WORDS) || names.some(isTeam)) return undefined;
  assertNoSideBet({ names });
  return { part };
}

/** The same for a market on several games, each of which counts whole. */
export function isRemarkOnWholeGames(sentence: Clause): boolean {
  const remark = remarkIn(sentence);
  return remark !== undefined && (remark.part ?? "whole") === "whole";
}
