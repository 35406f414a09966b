import { anyOf } from "../../text/strings.ts";
import { givesAWayOut } from "../clauses.ts";
import { isHeadToHead } from "../contest.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, quoteOf, tailOf } from "../sentence.ts";

const FIXTURE = anyOf(
  [
    /(?<!video )game|match|matchup|fixture|derby|fight|bout|race|grand prix|marathon|regatta|tournament(?!\])|(?:semi-?|quarter-?)?final(?=[?.,:]|$| (?:on|in|at|of|against|between|scheduled)\b)|kick-?off|tip-?off/,
    /concert|gig|festival|parade|ceremony|gala|premiere|half-?time show|debate|summit|keynote|conference|speech|rally|hearing|auction|contest|referendum|election|meeting|vote(?= on \d)/,
    /earnings call|(?<=the (?:\w{2,14} ){0,2})(?:launch|flight|show|wedding|trial|interview|address|sprint|expo|screening|broadcast|livestream|recital|performance)|\w{0,12}fest|headlines?|knocks? out|stage \d{1,2}|(?:air|trade|motor|fashion) show|fireworks|exhibition|inauguration|coronation|funeral|protest|carnival|unveiling|awards? (?:night|show)|(?<=when (?:\w{2,14} ){1,2})(?:plays?|performs?|sings?|speaks?|faces?|hosts?|meets?)|(?:score|play|start)s? against/,
  ],
  "gi",
);
const PLANNED = anyOf(
  [
    /(?:scheduled|planned|slated)(?= (?:for|on|to|at)\b)|set for|due on|to be (?:held|played)|takes place/,
  ],
  "gi",
);
const PROVIDES_FOR_IT = anyOf([
  /cancel\w{0,7}|postpon\w{1,5}|delay\w{0,3}|abandon\w{0,4}|reschedul\w{1,3}|suspend\w{0,3}|called off|(?:rained|washed) (?:out|off)|scrub(?:bed)?|axed|(?:weather|rain) (?:stops|prevents|halts)|pulls? out|handed out|(?:date|event|show) (?:be|is) (?:dropped|changed)|shelved|withdraws?|scrapped|forfeit\w{0,3}|walkover|no[- ]contest|void(?:ed)?|refund\w{0,3}|moved|put (?:off|back)|whenever/,
  /(?:not|never|\w{2,6}n't|fails? to) (?:\w{2,10} ){0,2}(?:takes? place|taken place|played|held|run|completed?|finish(?:ed)?|happen(?:ed)?|occur(?:red)?|go ahead|play|staged|start(?:ed)?|known|declared|decided|determined|announced)/,
  /(?:if|should),? (?:for any reason,? )?(?:there is )?no (?:\w{2,12} ){0,2}(?:winner|decision|results?|game|match|race|event|vote|election|meeting|statement|ceremony|debate|data)|no such|no (?:meeting|game|match|vote|election|event) (?:means|resolves|counts)|for any (?:other )?reason/,
]);
const LACKS_THE_EVENT = new RegExp(
  `\\b(?:no|without an?) (?:\\w{2,12} )?(?:call|show|launch|${FIXTURE.source})`,
  "i",
);
const ASKS_IF_IT_HAPPENS =
  /\b(?:take place|be held|go ahead|happen|occur|be played|hold|host|there be|(?<!the (?:\w{2,14} ){0,2})launch|released?)\b/i;

export const cancellationUnhandled: Rule = {
  code: "CANCELLATION_UNHANDLED",
  rubric: "edge_cases_covered",
  summary: "The market rests on a scheduled event, and is silent on its being cancelled or moved.",
  check(reading) {
    const { title, rules, terms, moments, outcomes, kind, text } = reading;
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
        (found) => !/^ (?:to be |for )?(?:releas|publi)/.test(tailOf(found)),
      ) ??
      findPhrase(onADay.length > 0 ? [title, ...(rules.length <= 4 ? terms : [])] : [], FIXTURE) ??
      (asksWhoWins ? findPhrase([title], FIXTURE) : undefined);
    if (!event && !(onADay.length > 0 && asksWhoWins && isHeadToHead(reading))) return undefined;
    return {
      severity: kind === "binary" ? "minor" : "major",
      message: "Nothing says what happens if the event is cancelled, cut short or moved.",
      quote: quoteOf(event?.sentence ?? title),
      fix: 'Add a last date and an outcome: "If it is not completed by …, the market is void."',
    };
  },
};
