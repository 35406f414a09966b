import { anyOf } from "../../../shared/text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, leadOf, type Phrase } from "../sentence.ts";

const DEALING =
  "sells?|sold|buys?|bought|purchases?|acquires?|divests?|offloads?|dumps?|unloads?|disposes? of|liquidates?|invests?|repurchases?|repays?|donates?";
/** Acts that outsiders learn of only later. */
const UNSEEN_ACT = anyOf(
  [
    `(?:${DEALING})(?! (?:out|more|over|at least|fewer|\\d))`,
    /(?:be|is|get|gets) (?:hacked|breached|subpoenaed|engaged|pregnant|diagnosed)|suffers? an? (?:\w{3,10} )?(?:breach|hack|cyber-?attack)|pays? (?:a |the |any )?ransom|(?:get|be) (?:married|divorced)|elopes?|intervenes? in the \w{3,10}(?= market| in)|finish(?:es)? training|secretly|privately|confidentially|in (?:secret|private)/,
  ],
  "gi",
);
/** A figure for a period is meant to come out after it, unlike an act. */
const ASKS_FOR_A_FIGURE =
  /\b(?:above|below|over|under|exceed|top|than|at least|grow|rise|fall|beat|reach|revenue|profit\w{0,4}|earnings|win)\b/i;
const PREDICATE = /(?<=^(?:Will|Did|Does) )[^?]{1,120}/g;
const FILING =
  /filings?|disclos(?:ures?|ed)|(?:10|8|6|20)-?[kqf]|13-?[fdg]|form 4|financial statements|regist(?:er|ry)|notices|(?:regulatory|statutory|tax) (?:returns?|reports?)/;
const PERIODIC_REPORT =
  /(?:annual|quarterly|monthly|periodic|interim|earnings|incident|transparency) (?:reports?|statements?|results|accounts|bulletin|update|letter|review)|(?:holdings|transaction|lobbying|finance|expense|ownership) (?:reports?|data|records)/;
const OWN_ACCOUNT =
  /(?:company|its|their) (?:announcements?|statements?|reports?|press releases?)|(?:shareholder|investor) letters?|letters? to (?:shareholders|investors)|memoirs?/;
const CLOSED_PROCEEDINGS =
  /(?<!\d )minutes of|(?:meeting|board) minutes|visitor logs?|court (?:records|documents|papers)|declassified|as revealed/;
const SAID_TO_LAG =
  /(?:weeks?|months?|days) (?:later|afterwards)|(?:weeks|months|some time) after|with an? (?:\w{3,10} )?(?:lag|delay)|(?:later|subsequently) (?:reported|revealed|confirmed|announced)/;
const LAGGING_RECORD = anyOf([
  FILING,
  PERIODIC_REPORT,
  OWN_ACCOUNT,
  CLOSED_PROCEEDINGS,
  SAID_TO_LAG,
]);

const MADE_KNOWN =
  "(?:disclos|post|announc|publish|publicat|report|fil(?:ed|ing)|reveal|confirm|made public|becomes? (?:public|known)|comes? to light|dated)\\w{0,6}";
const A_LIMIT = String.raw`(?:by|before|after|until|up to|through|no later than|within|between) (?:\d{1,4}|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}|then|that|this|the (?:deadline|end|cut-?off|close|listed|resolution))`;
/** The limit must belong to the news, with no second act between the two. */
const NEWS_HAS_A_LIMIT = [
  String.raw`${MADE_KNOWN}(?:(?!\b(?:${DEALING})\b)[^.,;]){0,120}? (?:${A_LIMIT}|later?|afterwards?)|(?:disclosed|revealed|made public) (?:in|during) 20\d\d`,
  /(?:post|notice|statement|confirmation|news|filing|report) must\b[^.]{0,30} (?:by|before)|(?:published|filed|disclosed|revealed|reported) after/,
  /public knowledge|(?:known|public) (?:by|before)|when the \w{3,12} (?:comes out|is (?:published|filed|released))/,
  /still (?:sealed|secret|undisclosed|unannounced|unreported|unconfirmed)/,
];
const NAMES_THE_CLOCK =
  /(?:regardless|irrespective) of (?:when|whether|the date)|no matter when|what (?:counts|matters) is when|whenever|(?:filing|disclosure|announcement|publication|transaction|trade|execution|sale|purchase) date|(?:date|time) of (?:the )?(?:filing|disclosure|announcement|publication|sale|purchase|event|transaction)|(?:later|late) (?:filings?|disclosures?|reports?)/;
const NEWS_IS_ENOUGH = /announcements? [^.]{0,120}(?:qualif(?:y|ies)|counts?|suffic\w{1,5})/;
const TIMES_THE_NEWS = anyOf([...NEWS_HAS_A_LIMIT, NAMES_THE_CLOCK, NEWS_IS_ENOUGH]);
const ASKS_ABOUT_THE_NEWS =
  /\b(?:announces?|disclos(?:es?)|reports?|reveals?|files?|confirms?|publish(?:es)?)\b/i;

const isVerb = (phrase: Phrase): boolean =>
  /^[a-z]/.test(phrase.text) && !/\b(?:the|an?|next|its|first) $/i.test(leadOf(phrase));

export const eventVsDisclosure: Rule = {
  code: "EVENT_VS_DISCLOSURE",
  rubric: "timing_unambiguous",
  summary:
    "The event may become known after the deadline, and nothing says whether its date or the disclosure's counts.",
  check({ title, kind, isBrief, deciding, moments, text }) {
    if (kind !== "binary" || moments.length === 0) return undefined;
    if (ASKS_ABOUT_THE_NEWS.test(title.text) || TIMES_THE_NEWS.test(text)) return undefined;
    const lags = deciding.some((term) => LAGGING_RECORD.test(term.text));
    const act =
      findPhrase([title], UNSEEN_ACT, isVerb) ??
      (lags && isBrief && !ASKS_FOR_A_FIGURE.test(title.text) && findPhrase([title], PREDICATE));
    if (!act) return undefined;
    return {
      severity: lags ? "major" : "minor",
      message:
        "This can happen before the deadline and be disclosed after it. Nothing says whether that counts.",
      quote: act.text,
      fix: 'Choose one clock: "Only what is made public by the deadline counts", or give a later date up to which disclosures are accepted.',
    };
  },
};
