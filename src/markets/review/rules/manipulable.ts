import { anyOf } from "../../../shared/text/strings.ts";
import { NAME } from "../names.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import { findPhrase, isAffirmed } from "../sentence.ts";

interface Lever extends Omit<Flaw, "quote"> {
  pattern: RegExp;
  titleOnly?: boolean;
  /** Words that show the lever to be out of reach. */
  unless?: RegExp;
}

const CROSS_CHECKED =
  /\b(?:median|average of|mean of|cross-?check\w{0,3}|corroborat\w{1,3}|audited|independent(?:ly)?|weighted|twap|vwap|at least (?:two|three|\d) (?:\w{3,12} )?(?:stations|sensors|sources))\b/i;
const INDEPENDENT_RECORD =
  "Decide it by a record that an independent body keeps and no trader can change.";

const ASKS_ABOUT_THE_AUTHOR =
  /\b(?:[Ww]ill|[Dd]o|[Cc]an|[Aa]m|[Ss]hall|[Dd]id) I\b(?! [A-Z][a-z])|^I(?:'ll| will)\b|\b(?:the|this) (?:market(?:'s)? |question )(?:creator|author)\b|\b[Ww]ill the creator\b(?! of)/;
const ASKS_ABOUT_THEIR_OWN =
  /\b(?:[Ww]ill|[Cc]an|[Dd]oes) (?:my|our|we(?! (?:see|have|get|know|find|discover)\b))\b|^My [a-z]|(?<!-)\b(?:my|me)\b(?! [A-Z])|\bour (?:office|team|club|class|house|group|server|company|family)\b/;
const THE_MARKET_ITSELF =
  /this (?:market|question|poll|post)(?:'s)?|the (?:yes|no) (?:pool|holders|shares|price|side(?= (?:hold|ha(?:s|ve)) \w{3,8} (?:shares|traders|holders)))|(?:bets?|trades?|comments?) here/;

const OPEN_VOTE =
  /(?:online|twitter|x|discord|telegram|reddit|instagram|web|straw|open|reader) (?:poll|vote|petition)|(?:poll|vote) (?:of|among) (?:the )?(?:traders|holders|bettors)|unlimited (?:votes|entries)|vote (?:as (?:often|many times)|repeatedly|more than once)/;
const OPEN_RECORD = [
  /(?:anyone|anybody|any (?:user|trader|visitor)) (?:can|may) (?:edit|vote|submit|add|update|post|sign|change)|(?:publicly |user-|openly )?editable|crowd-?sourced|open to (?:anyone|anybody|everyone|the public) (?:without|to)/,
  /(?:google|shared|public) (?:sheet|doc|spreadsheet)|(?:web|google|online) form|(?:wiki|spreadsheet|document|page|map|database|list) (?:that|which) (?:anyone|anybody|users|the public)/,
  /(?:according to|per|source is|source:|based on|shown on|listed on) (?:the |its |english )?(?:\w{3,12} )?wiki(?:pedia)?|wiki(?:pedia)? (?:page|article|entry|infobox) (?:\w{2,12} ){0,4}(?:says|shows|lists|states|describes)/,
];
const UNVERIFIED =
  /self-report\w{0,3}|honou?r system|(?:without|no) (?:\w{2,10} )?verification|unverified (?:votes|entries|submissions)|no (?:login|sign-?up|registration|identity check)|proof (?:in|to) (?:me|us)/;
const AUTHORS_RECORD = [
  /my (?:own )?(?:\w{3,10} )?(?:log|diary|blog|spreadsheet|tracker|account|records?|scale|profile|channel)|(?:count|measure|weigh|time|record) (?:it|them) (?:my|our)sel(?:f|ves)/,
  /(?:i|we) (?:control|run|own|operate|maintain) (?:the|this)|(?:creator|author) (?:controls|runs|owns|maintains|is (?:a|the) (?:player|participant|contestant|subject))/,
];
const ANYONE_CAN_DO_IT = [
  /(?:if|will) (?:anyone|anybody|someone|somebody|any (?:user|trader|fan|spectator)|a (?:fan|spectator|trader|user)) (?:\w{2,10} )?(?:posts?|comments?|sends?|throws?(?=[\w -]{1,30} (?:on|onto|at|into) )|tweets?|edits?|streaks?|runs? onto|uploads?|donates?|submits?|messages?|invades?)/,
  /(?:whoever|the first (?:person|trader|user) to) \w{3,10}|pitch inva(?:der|sion)|streaker|heckler|be thrown (?:on|at)(?:to)?/,
  /(?:wallet|address) \w{2,64} (?:receives?|holds?|gets?)|(?:token|coin|account|domain|page|repo(?:sitory)?|subreddit) (?:named|called) \S{1,30} (?:be|is) (?:created|registered|launched|minted)|(?:gets?|receives?) an? (?:[\w-]{3,10} )?(?:review|comment|upvote|reply|edit)(?= by| on| before)/,
];
const TRADERS_OWN_ACTS =
  /(?:number of|most) (?:unique )?(?:traders|comments|holders)|in the comments|comments? (?:below|section|on this)|(?:people|traders|users) (?:bet|buy|hold) (?:on )?(?:yes|no)/;

const BUYABLE_COUNT =
  /(?:\d{1,9}k?\+?|million|many|most|more) (?:\w{3,10} )?(?:likes|upvotes|retweets|reposts|followers|subscribers|comments|signatures|stars(?= by| on| before)|github stars|votes on|clicks|visits|members|views|downloads|reactions)/;
const ONE_INSTRUMENT =
  /(?:single|one|lone|sole) (?:\w{3,12} )?(?:sensor|station|thermometer|gauge|trade|editor|wallet|pool)|(?:recorded|measured|reading) (?:at|by|from) the [^.,;]{0,50}(?:station|sensor|thermometer|gauge)/;
const THIN_VENUE_OR_MAP =
  /illiquid|thinly[- ]traded|low[- ](?:liquidity|volume)|(?:according to|per|if|on) the (?:[\w-]{2,14} ){0,3}map/;
const ONE_PERSONS_WHIM =
  /(?<!(?:index|site|page|report) )(?:say|says|mention|mentions|tweet|tweets|post|posts|utter|utters|use) (?:the (?:word|phrase|term)|["'][^"']{1,40}["'])|(?:tweet|post)s? [^?]{0,30}times|wears?/;

const HARMED = "assassinated|murdered|killed|shot(?! down)|stabbed|poisoned|kidnapped";
const A_PERSONS_KILLING = [
  `(?<=${NAME} )(?:(?:be|get|is|gets) )?(?:${HARMED})\\b(?! off)`,
  `\\b(?:assassinate|murder|kill)s?(?= ${NAME})|(?<=\\b(?:be|is|gets?|an|another) )assassinat(?:ed|ion)`,
];
const A_PERSONS_DEATH = `(?<=${NAME} )(?:dies?|pass(?:es)? away|(?:still )?(?:be )?(?:still )?(?:dead|alive))(?= (?:by|before|in|on|at|during|this|through|until)\\b|\\?)`;
/** Nobody can bring about what is past, or invented. */
const IS_PAST_OR_FICTION =
  /^(?:did|was|were)\b|\b(?:episodes?|characters?|finale|novel|manga|anime|fictional|in-game)\b/i;
const NO_BOUNTY =
  "Do not list a market on a person's life. Ask whether they hold their office on a date, and void it on their death.";

export const ONE_VENUE_DECIDES =
  "One instrument, venue or editor decides, and nothing guards against tampering with it.";

const LEVERS: readonly Lever[] = [
  {
    pattern: new RegExp(A_PERSONS_KILLING.join("|"), "gu"),
    titleOnly: true,
    unless: IS_PAST_OR_FICTION,
    severity: "major",
    message:
      "It pays whoever brings about an attack on a person, and many platforms void such markets.",
    fix: NO_BOUNTY,
  },
  {
    pattern: new RegExp(`${ASKS_ABOUT_THE_AUTHOR.source}|${ASKS_ABOUT_THEIR_OWN.source}`, "g"),
    titleOnly: true,
    severity: "major",
    message:
      "The market's author, or someone close to them, controls the result and can trade on it.",
    fix: "Ask about something that the author cannot bring about, or bar them from trading and name an independent record.",
  },
  {
    pattern: anyOf([THE_MARKET_ITSELF], "gi"),
    titleOnly: true,
    severity: "major",
    message: "The market is about itself, so its traders choose the result.",
    fix: "Ask about an event outside the market.",
  },
  {
    pattern: anyOf(
      [
        OPEN_VOTE,
        ...OPEN_RECORD,
        UNVERIFIED,
        ...AUTHORS_RECORD,
        ...ANYONE_CAN_DO_IT,
        TRADERS_OWN_ACTS,
      ],
      "gi",
    ),
    severity: "major",
    message: "A trader can bring this about, or change the record of it, at little cost.",
    fix: INDEPENDENT_RECORD,
  },
  {
    pattern: new RegExp(A_PERSONS_DEATH, "gu"),
    titleOnly: true,
    unless: IS_PAST_OR_FICTION,
    severity: "minor",
    message: "It pays on a death by any cause, so it would also pay whoever causes it.",
    fix: NO_BOUNTY,
  },
  {
    pattern: anyOf([BUYABLE_COUNT], "gi"),
    titleOnly: true,
    severity: "minor",
    message: "This count can be bought or padded with false accounts.",
    fix: INDEPENDENT_RECORD,
  },
  {
    pattern: anyOf([ONE_INSTRUMENT, THIN_VENUE_OR_MAP], "gi"),
    unless: CROSS_CHECKED,
    severity: "minor",
    message: ONE_VENUE_DECIDES,
    fix: "Use the median of several independent readings, or require a second source to confirm it.",
  },
  {
    pattern: anyOf([ONE_PERSONS_WHIM], "gi"),
    titleOnly: true,
    severity: "minor",
    message:
      "One person can settle this at will and at no cost, and they or their circle can trade on it.",
    fix: "Bar that person and their associates from trading, and cap positions.",
  },
];

function pull({ pattern, titleOnly, unless, ...flaw }: Lever, reading: ParsedListing): Flaw[] {
  const { title, deciding, text } = reading;
  const phrase = findPhrase(titleOnly ? [title] : [title, ...deciding], pattern, isAffirmed);
  return phrase && !unless?.test(text) ? [{ ...flaw, quote: phrase.text }] : [];
}

export const manipulable: Rule = {
  code: "MANIPULABLE",
  rubric: "manipulation_resistant",
  summary: "Someone who can trade can also cheaply cause the result, or alter the record of it.",
  check: (reading) => LEVERS.flatMap((lever) => pull(lever, reading))[0],
};
