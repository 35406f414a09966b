import { anyOf } from "../../shared/text/strings.ts";
import type { Sentence } from "./sentence.ts";

const OF_SETTLING =
  /resol(?:ves?|ved|ving|ution)|settle(?:s|d|ment)?|pays? out|(?:market|contract) expires|this (?:market|question|contract)|the market|yes|otherwise|^(?:if|should|no|i)|i(?:'ll| will)/;
const OF_WHAT_COUNTS =
  /sources?|counts?|counted|qualif(?:y|ies|ying)|(?:be|is|are) (?:used|considered|checked|taken|determined|decided)|decides?|determines the (?:result|outcome)|purposes?|defined?|must/;
const OF_TIMING =
  /deadline|cut-?off|scheduled|(?:is (?:played|held|published)|takes place|starts|kicks off) (?:on|at)/;
const OPERATIVE = anyOf([OF_SETTLING, OF_WHAT_COUNTS, OF_TIMING]);
const FURTHER_READING =
  /\b(?:read more|more (?:information|info|details)|for (?:context|background|reference)|see also|related (?:markets?|questions?))\b|^(?:background|context|to (?:know|learn|find out) (?:when|where|more))\b/i;
/** Rules this short have no room for a preamble. */
const WITHOUT_PREAMBLE = 6;

export const isFurtherReading = ({ text }: Sentence): boolean => FURTHER_READING.test(text);

/** The sentences that bind. Long rules often open with history, whose words and dates decide nothing. */
export function termsAmong(rules: readonly Sentence[]): Sentence[] {
  const allBind = rules.length <= WITHOUT_PREAMBLE;
  return rules.filter((rule) => OPERATIVE.test(rule.text) || (allBind && !isFurtherReading(rule)));
}

const MISHAP = anyOf([
  /cancel\w{0,7}|postpon\w{1,5}|delay(?:s|ed)?|abandon\w{0,4}|reschedul\w{1,3}|unavailable|remains? open|stays? open/,
  /(?:if|should|in (?:the )?(?:case|event))\b(?:[^.]{0,120}?(?: not|n't)|,? (?:for any reason,? )?(?:that )?(?:no|none|neither|nothing|there (?:is|are) no))/,
]);

/** Whether a sentence provides for things going wrong. Its dates are long-stops, not the event's. */
export const isContingency = ({ text }: Sentence): boolean => MISHAP.test(text);

const VOIDS = anyOf([
  /n\/a|void(?:ed)?|annul(?:led)?|refund\w{0,3}|invalid|ambiguous|50[-/]50|(?:stakes|bets|money) (?:are |is )?(?:returned|back|off)/,
]);
const SUPPOSES_A_LACK =
  /^(?:absent|without|failing|lacking|barring|no(?! if| other| later|[.,]|$))\b|\b(?:if|should|when|where|in (?:the )?(?:case|event))\b[^.,]{0,60}(?:\b(?:no|not|never|nothing|cannot|unable|fails?)\b|n't)/i;

/** Whether a sentence gives a way out, in whatever words: it voids the market, or supposes that something is lacking. */
export const givesAWayOut = ({ text }: Sentence): boolean =>
  VOIDS.test(text) || SUPPOSES_A_LACK.test(text);

const PAST_TENSE = anyOf([
  /was|were|began|started|founded|claimed|closed at|had|(?:has|have) (?:been|recently)|(?:has|have|s|ve) (?:never|already)/,
  /^(?:it|he|she|they) (?:last |first )?[a-z]{2,12}ed (?:in|on)|ago|last time|previous(?:ly)?|currently/,
  // "It collected $80bn", but not "is valued $80bn" or "exceed 80".
  /(?<!\b(?:is|are|be|has|have) )[a-z]{2,12}[a-df-z]ed(?= [$€£]\d)/,
]);

/** Whether a sentence reports how things stand or stood, instead of setting a term. */
export const tellsHistory = ({ text }: Sentence): boolean =>
  PAST_TENSE.test(text) && !/\b(?:resol|settle|source|decid|counts?\b|qualif|yes\b)/i.test(text);

const CONDITION = anyOf([
  /(?:resolves?|resolved|settles?|settled|pays?|paid|wins?)\b.{0,40}\b(?:if|iff|when|once|provided|should|as long as)/,
  /yes"?,?(?: only)? ?(?:if|iff|when|once|provided|should|means|requires|needs|on|for|[:=] ?\w{1,20})/,
  /(?:if|when|once|should)\b.{1,400}\b(?:resolves?|settles?|pays?|yes)|(?:counts|qualifies) (?:only )?if/,
]);
const REQUIREMENT = /\bmust\b/i;
const FOR_YES = /\b(?:yes|positive(?:ly)?|affirmative(?:ly)?)\b/i;
const FOR_NO =
  /^(?:no\b|otherwise)|\b(?:resolves?|resolved|settles?|is) (?:immediately )?(?:to |as )?"?(?:no|negative(?:ly)?|n\/a|ambiguous(?:ly)?|50-50|void)\b/i;

export const saysNo = ({ text }: Sentence): boolean => FOR_NO.test(text) && !FOR_YES.test(text);

/** In long rules, a "must" before the first condition belongs to the preamble. */
export function conditionsAmong(terms: readonly Sentence[], isBrief: boolean): Sentence[] {
  const first = isBrief ? 0 : terms.findIndex(({ text }) => CONDITION.test(text));
  return terms.filter(
    (term, at) =>
      (CONDITION.test(term.text) || (at >= first && REQUIREMENT.test(term.text))) &&
      (FOR_YES.test(term.text) || !(saysNo(term) || isContingency(term))),
  );
}

const RESOLVES_BY_MEASURE =
  /^(?:this|the) (?:market|question) (?:will )?resolves? (?:to the|according to|based on)\b/i;

/** Whether a sentence says what is measured, in a market whose outcomes are that measure's values. */
export const namesTheMeasure = (sentence: Sentence): boolean =>
  RESOLVES_BY_MEASURE.test(sentence.text) && !isContingency(sentence);

const DOES_NOT_COUNT = /(?:\bnot|n't) (?:count|qualify|be (?:used|considered|counted))\b/i;

/** Whether a sentence only names what does not count. */
export const rulesOut = ({ text }: Sentence): boolean =>
  DOES_NOT_COUNT.test(text) && !/\b(?:only|but|however)\b|;/i.test(text);

const DRAWS_A_LINE = anyOf([
  /defined?|definition|means|meaning|refers? to|counts?|counted|qualif(?:y|ies)|suffice|sufficient(?! (?:progress|evidence|effort|support|change))|for (?:the )?purposes? of|i\.e|that is(?=,)/,
  /(?:is|be|are) (?:considered|deemed|treated)|measured (?:as|by)|classified|designated|includes?|excludes?/,
]);

/** Whether a sentence says what does or does not fall under a word. */
export const drawsALine = ({ text }: Sentence): boolean => DRAWS_A_LINE.test(text);
