import { anyOf } from "../../../shared/text/strings.ts";
import { NAME } from "../names.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isQuoted } from "../sentence.ts";

const IS_ABOVE_OR_BELOW =
  /(?:be|is|are|trades?|trading|sits?|stands?|priced|valued|costs?|ha(?:s|ve)) (?:at or )?(?:above|below|over|under|(?:higher|lower|more|less|greater|fewer) than|at least|at most|between|worth)/;
const HOLDS_A_RANK =
  /(?:be|is) (?:ranked|rated|number one|no\. 1|#1|top of|ahead|in (?:first place|the (?:lead|top))|the (?:largest|richest|biggest|most valuable))|lead (?:in )?the (?:polls|table|league)|exceeds?/;
const OUTDOES_ANOTHER =
  /(?:be|is|are|ha(?:s|ve)) (?:an? )?(?:[a-z]{3,9}er|more|less) (?:\w{2,12} ){0,3}than|(?:leads?|trails?) (?:\w{2,14} ){1,2}in the (?:polls|table|standings|rankings)|(?<=^\w{2,14} )(?:under|over|above|below)(?= [$€£]\d[\d,.]{0,12}[kmb]? (?:in|during|on) )/;
const IS_AT_A_LEVEL =
  /(?:be|is|trades?) (?:at )?[$€£]?\d[\d,.]{0,12}[k%]? or (?:higher|lower|more|less|above|below)|(?:stays?|remains?) (?:above|below|over|under)/;
const STATE = anyOf([IS_ABOVE_OR_BELOW, HOLDS_A_RANK, OUTDOES_ANOTHER, IS_AT_A_LEVEL], "gi");
const SPOT_VALUE = anyOf(
  [
    /(?:price|value|level|exchange rate|temperature|market cap) (?:of|in|for)/,
    /(?:stock|share) price/,
  ],
  "gi",
);
const TRADED =
  /price|priced|trades?|trading|index|rates?|yields?|spread|market cap|stock|shares?|worth|most valuable|richest|tvl|[a-z]{3,4}\/(?:usd[tc]?|eur|jpy|gbp)/;
const ASSET = /bitcoin|ether(?:eum)?|btc|eth|sol|gold|silver|oil|crude|brent|yen|pound|euro|dollar/;
const STANDING =
  /approval|polls?|polling|rank(?:ed|ings?)?|rating|chart|table|leaderboard|standings/;
const GAUGED =
  /temperature|level|reservoir|aqi|humidity|depth|occupancy|live|count|queue|wait|balance|supply|hash ?rate|followers|subscribers|players online|viewers/;
const MOVING = anyOf([TRADED, ASSET, STANDING, GAUGED]);
const DAILY = /\b(?:approval|polls?|rank\w{0,4}|chart|rating)\b/i;
const IN_A_SHOP =
  /\bprice (?:in \w{3,8} )?of (?:an?|the) (?![^?]{0,40}\b(?:stock|share|token|coin|index|barrel|ounce|contract|fund|bond|ETF)s?\b)/;
const ONCE =
  /(?:at|on|in|for|if) any|any (?:single |one[- ]|1[- ])?(?:minute|hour|candle|close|of)|(?:one|a single|any) (?:\w{4,8} )?(?:day|print|reading|trade|tick|value|survey|quote|observation)|ever|once|touch(?:es)?|intraday|briefly|momentarily/;
const FOR_A_WHILE =
  /throughout|every|each (?:day|reading|hour)|all month|at no (?:time|point)|continuously|entire|whole|full (?:day|week|month|quarter|year|period)|at all times|(?:consecutive|straight) \w{3,6}|for (?:at least )?(?:an?|one|two|three|\d{1,3}) (?:minute|hour|day|week)s?/;
const AT_ONE_MOMENT =
  /(?<!(?:market|trading|question) )clos(?:e|es|ed|ing)|as of|(?:first|last) (?:published |reported )?(?:reading|value|figure|day|hour|minute|second)|snapshot|open(?:ing)? price|settle(?:ment)? price|end[- ]of|(?:month|year|quarter)[- ]end|last (?:trading |business )?day|final|fixing|reference rate|finish(?:es)?|ends?/;
const ONE_FIGURE_FOR_THE_PERIOD =
  /average[ds]?|mean|median|high(?:est)?|low(?:est)?|max(?:imum)?|min(?:imum)?|peak|cumulative|total|monthly|annual|quarterly|(?:published|reported|released|figure|rate|reading) for|inflation|unemployment|growth/;
const SAYS_WHEN = anyOf([ONCE, FOR_A_WHILE, AT_ONE_MOMENT, ONE_FIGURE_FOR_THE_PERIOD]);
/** A name that is itself above a number, as an index or a lake is, stands for a level. */
const NAMED_LEVEL = new RegExp(
  String.raw`^Will (?:the )?${NAME} (?:be|sit|stand|stay|remain) (?:above|below|over|under) \d`,
  "u",
);

export const instantVsPeriod: Rule = {
  code: "INSTANT_VS_PERIOD",
  rubric: "timing_unambiguous",
  summary:
    "A moving value is tested over a period without saying whether once, always or at its end.",
  check({ title, terms, conditions, moments, text, definition }) {
    const period = title.dates.at(-1) ?? conditions[0]?.dates.at(-1);
    const isTimed = moments.some(({ instant, isDeadline }) => instant !== undefined && !isDeadline);
    // "In October" is pinned by rules that name its one day.
    const namesTheDay =
      period?.precision !== "day" &&
      moments.some(
        ({ date, lead }) =>
          date.precision === "day" &&
          date.from.day === date.to.day &&
          /(?<!(?:resolves?|settles?|closes?) )\b(?:on|(?<!week )of) $/i.test(lead),
      );
    const isOneDay = period?.precision === "day" && period.from.day === period.to.day;
    const pinned =
      namesTheDay ||
      SAYS_WHEN.test(text) ||
      (isOneDay && [title, ...conditions].some(({ times }) => times.length > 0)) ||
      (isTimed && !/\b(?:from|between)\b/i.test(text));
    const moves =
      NAMED_LEVEL.test(title.text) ||
      MOVING.test(`${title.text} ${(conditions[0] ?? terms[0])?.text ?? ""}`);
    if (pinned || !moves) return undefined;
    const phrase =
      findPhrase([title, ...conditions.slice(0, 1)], STATE) ??
      (definition?.answer_type === "number" ? findPhrase([title], SPOT_VALUE) : undefined);
    if (!phrase || !period) return undefined;
    // A year in a list's name says which list, and not when it is read.
    if (title.dates.includes(period) && isQuoted({ ...period, sentence: title })) return undefined;
    // Most series have one value a day.
    if (isOneDay && (phrase.sentence !== title || DAILY.test(title.text))) return undefined;
    // A shelf price holds for the day; only a traded one moves within it.
    if (isOneDay && definition?.answer_type === "number" && IN_A_SHOP.test(title.text))
      return undefined;
    // To exceed a level by a date is to do so once.
    if (/^exceed/i.test(phrase.text) && moments.some(({ isDeadline }) => isDeadline))
      return undefined;
    return {
      severity: isOneDay ? "minor" : "major",
      message: `The value moves during "${period.text}", and nothing says which moment counts.`,
      quote: phrase.text,
      fix: 'Say which reading decides: "at any time", "the close", or one time of day with its zone.',
    };
  },
};
