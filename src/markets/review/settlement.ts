import { UP_TO_THE_DATE } from "./moments.ts";

const SETTLE = "settle[sd]?|resolve[sd]?|expires?|finali[sz]e[sd]?|grade[sd]?";
const PAY = "pays? out|paid|(?:closed|cashed) out|pays? (?:the )?(?:winners|traders|holders)";
const IS_DECIDED =
  "(?:is|be|are) (?:checked|read|decided|determined|made|fixed|locked(?: in)?|called|distributed|tallied)";
const ORACLE_ANSWERS = String.raw`(?:oracle|resolver) (?:\w{3,8} ){0,2}(?:answers?|reads?|reports?|verdict)`;
const SETTLEMENT_IS =
  "(?:settlement|resolution|expiry|expiration|payouts?|snapshot)(?: (?:date|time))?(?::|(?: will)? (?:is|be|takes? place|happens?|occurs?))?(?: (?:scheduled|set|planned) for)?";
/** What is settled, or how: "this market", "in cash". Never an outcome or a source. */
const OBJECT = "(?: (?:this|the) (?:market|question|bet|contract|page)| it| this)?";
const MANNER = `(?: out| in (?:cash|full)| [a-z]{4,12}ly(?<!retroactively|positively|negatively|ambiguously|affirmatively))?`;

const SETTLES = new RegExp(
  String.raw`\b(?:${SETTLE}|${PAY}|${IS_DECIDED}|${ORACLE_ANSWERS}|${SETTLEMENT_IS})${OBJECT}${MANNER} (?:by )?${UP_TO_THE_DATE}`,
  "i",
);

/** Whether the words before a date or time make it the moment of settlement. */
export const leadsToSettlement = (lead: string): boolean => SETTLES.test(lead);
