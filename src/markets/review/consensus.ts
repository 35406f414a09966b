import { anyOf } from "../../shared/text/strings.ts";
import { tellsHistory } from "./clauses.ts";
import { findPhrase, isAffirmed, leadOf, type Phrase, type Sentence, tailOf } from "./sentence.ts";

const OUTLETS =
  "outlets?|media|press|news(?:papers?| sites?| agencies)?|publications|journalists|reporters|broadcasters";
const PRESS = `(?:${OUTLETS}|report(?:s|ing)|sources?|coverage|accounts|headlines|journalism)(?! of (?:worry|concern|uncertainty|income|revenue|funding))`;
const THE_PRESS = "(?:press|media|news)(?! (?:release|office|conference|briefing|pool|secretary))";
const PUNDITS =
  "experts|analysts|scientists|observers|historians|commentators|journalists|reporters|economists|pundits|researchers|critics|scholars|doctors|lawyers";
const TRUSTED =
  "credible|reliable|reputable|reasonable|trusted|trustworthy|respected|respectable|decent|mainstream|established";
const MANY = "major|multiple|most|leading|widespread";
const SOME = "enough|several|many|various|numerous|well-known|prominent|quality|serious|big|top";
const MOST_OF =
  "consensus|preponderance|majority|balance|weight|bulk|agreement|totality|body|sum|general sense|tenor|gist|thrust";
const PREVAILING = "general|broad|prevailing|overall|dominant|accepted|conventional|majority";

/** "Reputable sources", "several newspapers". */
const VAGUE_OUTLETS = [
  `(?:${TRUSTED}|${MANY}) (?:(?:news|media|press|international|national|public|independent) ){0,2}${PRESS}`,
  `(?:${TRUSTED}|${SOME}) (?:[\\w-]{4,12} )?(?:${OUTLETS})`,
  /(?:news|media|wire) (?:outlets?|organi[sz]ations?|sources?|agencies|services|sites)/,
];
/** "Media reports", "widely covered", "as the papers say". */
const REPORTS_AT_LARGE = [
  /(?:media|press|news) (?:report(?:s|ing)|coverage|accounts|articles|stories)|(?:public|available|online) reporting/,
  /(?:widely|credibly|reliably|generally|broadly) (?:reported|covered|agreed)|what(?:ever)? (?:is|gets) (?:being )?reported(?! (?:by|on|in|at (?!the time))\b)/,
  `(?:in|by|from|across) the (?:[\\w']{4,13} )?${THE_PRESS}|(?:according to|based on|per) (?:the )?${THE_PRESS}|(?:reported|confirmed) (?:in|by) the papers`,
  /the (?:media|press|news|papers|newspapers) (?:says?|agrees?|calls?|reports?|concludes?)/,
  /(?<!social |Associated )(?:press|media|papers|tabloids|networks) (?:\w{3,10}ly )?(?:agrees?|concludes?|says?|reports? (?:that|it)|decides?|deems?|considers?|treats?|describes?|declares?)/,
];
/** "The balance of opinion", "experts agree". */
const GENERAL_OPINION = [
  `(?:${MOST_OF}) (?:of|among|in|on|across|between) (?:[\\w-]{2,14},? ){0,3}(?:${PRESS}|${PUNDITS}|evidence|opinion)`,
  `(?:${PREVAILING}) (?:view|opinion(?! (?:of|by|in) the [\\w ]{0,10}court)|understanding|account|narrative)|(?:${PREVAILING}) (?:\\w{4,13} )?(?:wisdom|story|reporting|recognition|acceptance)`,
  /(?:media|press|news|general|public|broad|expert|community|scientific|journalistic) agreement|common knowledge|(?:generally|widely) (?:accepted|acknowledged) (?:that|to)/,
  `(?:${PUNDITS}|people|outlets|reports) (?:\\w{4,10} )?(?:agree|concur)`,
  `(?:journalists|reporters|newspapers|commentators|pundits|most (?:people|${PUNDITS})) (?:\\w{3,10} )?(?:say|report|describe|treat|confirm|conclude|call)`,
];
/** Analysts' consensus is a published figure, and a blockchain's is a mechanism. */
const BARE_CONSENSUS =
  /(?:\w{2,14} )?consensus(?<!(?:analysts?'?|street|market|beats?|miss(?:es)?|above|below|than|exceeds?)(?: the)? consensus)(?= (?:is|that|on|at|as|by|decides)\b|[.,]|$)|(?:media|press|news|general|public|broad|expert|community|scientific|journalistic|by) consensus/;
const APPEAL = anyOf(
  [...GENERAL_OPINION, ...VAGUE_OUTLETS, ...REPORTS_AT_LARGE, BARE_CONSENSUS],
  "gi",
);

/** "Two major outlets (AP and BBC)" is a closed list, which anyone can check. */
const LISTS_THEM = /^ ?(?:[(:]|, namely) ?(?:the )?[A-Z␣]/;
/** "Another credible source" is a stand-in for a lost one, not a poll of the press. */
const STANDS_IN = /\b(?:another|an alternative|a similar) $/i;

/** The first appeal to the press, or to opinion, at large. */
export const findConsensus = (sentences: readonly Sentence[]): Phrase | undefined =>
  findPhrase(
    sentences.filter((sentence) => !tellsHistory(sentence)),
    APPEAL,
    (phrase) =>
      isAffirmed(phrase) && !LISTS_THEM.test(tailOf(phrase)) && !STANDS_IN.test(leadOf(phrase)),
  );
