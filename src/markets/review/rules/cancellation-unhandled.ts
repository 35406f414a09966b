import { anyOf } from "../../../shared/text/strings.ts";
import { givesAWayOut } from "../clauses.ts";
import { isHeadToHead } from "../contest.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, leadOf, type Phrase, quoteOf, tailOf } from "../sentence.ts";

const SPORTING_EVENT =
  /(?<!video )game|match|matchup|fixture|derby|fight|bout|race|grand prix|marathon|regatta|tournament(?!\])|(?:semi-?|quarter-?)?final(?=[?.,:]|$| (?:on|in|at|of|against|between|scheduled)\b)|stage \d{1,2}|kick-?off|tip-?off/;
const GATHERING =
  /concert|gig|festival|\w{0,12}fest|parade|ceremony|gala|premiere|(?:half-?time|air|trade|motor|fashion) show|awards? (?:night|show)|fireworks|exhibition|inauguration|coronation|funeral|protest|carnival|unveiling|auction|contest/;
const PROCEEDING =
  /debate|summit|keynote|conference|speech|rally|hearing|referendum|election|meeting|earnings call|vote(?= on \d)/;
const NOUN_OR_VERB =
  "(?:launch|flight|show|wedding|trial|interview|address|sprint|expo|screening|broadcast|livestream|recital|performance)";
const EVENT_NOUN = String.raw`(?<=\b(?:the|his|her|its|their) (?:(?:\w{2,14} ){0,2}|\w{1,9} \w{1,9},? \d{4} ))(?<!\bto |of \d{4} )${NOUN_OR_VERB}(?! (?:an?|the|its|that)\b)`;
const TAKING_PART =
  /headlines?|knocks? out|(?<=when (?:\w{2,14} ){1,2})(?:plays?|performs?|sings?|speaks?|faces?|hosts?|meets?)|(?:score|play|start)s? (?:[\w.+]{1,10} ){0,5}against|box score|scorecard/;
const FIXTURE = anyOf([SPORTING_EVENT, GATHERING, PROCEEDING, EVENT_NOUN, TAKING_PART], "gi");
const PLANNED = anyOf(
  [
    /(?:scheduled|planned|slated)(?= (?:for|on|to|at)\b)|set for|due on|to be (?:held|played)|takes place/,
  ],
  "gi",
);
const NOT_A_GATHERING = /^ (?:to be |to |for )?(?:releas|publi|take effect|expire)/;
const ONLY_A_DEADLINE = /\b(?:before|until|prior to) the\b/i;
const CALLED_OFF =
  /cancel\w{0,7}|postpon\w{1,5}|delay\w{0,3}|abandon\w{0,4}|reschedul\w{1,3}|suspend\w{0,3}|called off|(?:rained|washed) (?:out|off)|scrub(?:bed)?|axed|(?:weather|rain) (?:stops|prevents|halts)|pulls? out|handed out|(?:date|event|show) (?:be|is) (?:dropped|changed)|shelved|withdraws?|scrapped|forfeit\w{0,3}|walkover|no[- ]contest|void(?:ed)?|refund\w{0,3}|moved|put (?:off|back)|whenever/;
const DOES_NOT_HAPPEN =
  /(?:not|never|\w{2,6}n't|fails? to) (?:\w{2,10} ){0,2}(?:takes? place|taken place|played|held|run|completed?|finish(?:ed)?|happen(?:ed)?|occur(?:red)?|go ahead|play|compete|participate|take (?:part|the (?:court|field|stage))|staged|start(?:ed)?|known|declared|decided|determined|announced)/;
const NO_RESULT =
  /(?:if|should),? (?:for any reason,? )?(?:there is )?no (?:\w{2,12} ){0,2}(?:winner|decision|results?|game|match|race|event|vote|election|meeting|statement|ceremony|debate|data)|if no \w{3,12} is (?:announced|declared|named|chosen)|no such|no (?:meeting|game|match|vote|election|event) (?:means|resolves|counts)|for any (?:other )?reason/;
const PROVIDES_FOR_IT = anyOf([CALLED_OFF, DOES_NOT_HAPPEN, NO_RESULT]);
const LACKS_THE_EVENT = new RegExp(
  `\\b(?:no|without an?) (?:\\w{2,12} )?(?:call|${NOUN_OR_VERB}|${FIXTURE.source})`,
  "i",
);
const ASKS_IF_IT_HAPPENS =
  /\b(?:take place|be held|go ahead|happen|occur|be played|hold|host|there be|(?<!the (?:\w{2,14} ){0,2})launch|released?)\b/i;

/** To win "a tournament" is to win any of several, so no one cancellation matters. */
const isParticular = (event: Phrase): boolean =>
  !/\bwins? (?:an?|any) [\w ]{0,24}$/.test(leadOf(event));

export const cancellationUnhandled: Rule = {
  code: "CANCELLATION_UNHANDLED",
  rubric: "edge_cases_covered",
  summary: "The market rests on a scheduled event, and is silent on its being cancelled or moved.",
  check(reading) {
    const { title, rules, isBrief, terms, moments, outcomes, kind, text } = reading;
    if (PROVIDES_FOR_IT.test([text, ...outcomes].join("\n"))) return undefined;
    if (kind === "binary" && ASKS_IF_IT_HAPPENS.test(title.text)) return undefined;
    if (rules.some((rule) => givesAWayOut(rule) && LACKS_THE_EVENT.test(rule.text)))
      return undefined;
    const onADay = moments
      .filter(({ date, isDeadline }) => date.precision === "day" && !isDeadline)
      .map(({ sentence }) => sentence);
    // With only a deadline, an event that never comes is simply a No.
    if (
      kind === "binary" &&
      moments.some(({ sentence, isDeadline }) => sentence === title && isDeadline)
    )
      return undefined;
    const asksWhoWins = /^(?!if ).{0,200}\b(?:wins?|beats?|vs?|versus)\b/i.test(title.text);
    const event =
      findPhrase(
        onADay,
        PLANNED,
        (found) =>
          !NOT_A_GATHERING.test(tailOf(found)) && !ONLY_A_DEADLINE.test(leadOf(found, 120)),
      ) ??
      findPhrase(onADay.length > 0 ? [title, ...(isBrief ? terms : [])] : [], FIXTURE) ??
      (asksWhoWins ? findPhrase([title], FIXTURE, isParticular) : undefined);
    const isMatch =
      asksWhoWins && (isHeadToHead(reading) || (kind !== "binary" && /\bvs?\b/.test(title.text)));
    if (!event && !(onADay.length > 0 && isMatch)) return undefined;
    return {
      severity: kind === "binary" ? "minor" : "major",
      message: "Nothing says what happens if the event is cancelled, cut short or moved.",
      quote: quoteOf(event?.sentence ?? title),
      fix: 'Add a last date and an outcome: "If it is not completed by …, the market is void."',
    };
  },
};
