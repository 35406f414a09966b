import { anyOf } from "../../text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isQuoted } from "../sentence.ts";

const STATE = anyOf(
  [
    /(?:be|is|are|trades?|trading|sits?|stands?|priced|valued|costs?|ha(?:s|ve)) (?:at or )?(?:above|below|over|under|(?:higher|lower|more|less|greater|fewer) than|at least|at most|between|worth)/,
    /(?:be|is) (?:ranked|rated|number one|no\. 1|#1|top of|ahead|in (?:first place|the (?:lead|top))|the (?:largest|richest|biggest|most valuable))|lead (?:in )?the (?:polls|table|league)|exceeds?/,
    /(?:be|is|are|ha(?:s|ve)) (?:an? )?(?:[a-z]{3,9}er|more|less) (?:\w{2,12} ){0,3}than|(?:leads?|trails?) (?:\w{2,14} ){1,2}in the (?:polls|table|standings|rankings)|(?<=^\w{2,14} )(?:under|over|above|below)(?= [$€£]\d[\d,.]{0,12}[kmb]? (?:in|during|on) )/,
    /(?:be|is|trades?) (?:at )?[$€£]?\d[\d,.]{0,12}[k%]? or (?:higher|lower|more|less|above|below)|(?:stays?|remains?) (?:above|below|over|under)/,
  ],
  "gi",
);
const SPOT_VALUE = anyOf(
  [
    /(?:price|value|level|exchange rate|temperature|market cap) (?:of|in|for)/,
    /(?:stock|share) price/,
  ],
  "gi",
);
const MOVING = anyOf([
  /price|priced|trades?|trading|index|exchange rate|yield|temperature|market cap|approval|stock|shares|bitcoin|ether(?:eum)?|gold|oil|[a-z]{3,4}\/(?:usd[tc]?|eur|jpy|gbp)|level|rates?|yields|yen|pound|spread|polls?|polling|rank(?:ed|ings?)?|rating|chart|table|leaderboard|richest|most valuable|net worth|worth|followers|subscribers|reservoir|btc|eth|sol|silver|crude|brent|euro|dollar|aqi|occupancy|live|count|queue|balance|supply|share|tvl|hash ?rate|wait|standings|players online|viewers|humidity|depth/,
]);
const DAILY = /\b(?:approval|polls?|rank\w{0,4}|chart|rating)\b/i;
const IN_A_SHOP =
  /\bprice (?:in \w{3,8} )?of (?:an?|the) (?![^?]{0,40}\b(?:stock|share|token|coin|index|barrel|ounce|contract|fund|bond|ETF)s?\b)/;
const SAYS_WHEN = anyOf([
  /at any (?:time|point|moment)|any (?:single |one[- ]|1[- ])?(?:minute|day|hour|candle|trade|close|reading|print)|ever|once|(?:one|a single|any) (?:\w{4,8} )?(?:day|print|reading|trade|tick|value|survey|quote|observation)|touch(?:es)?|intraday/,
  /(?<!(?:market|trading|question) )clos(?:e|es|ed|ing)|on any|any of|as of|(?:first|last) (?:published |reported )?(?:reading|value|figure|day)|snapshot|(?:published|reported|released|figure|rate|reading) for|inflation|unemployment|growth|total|open(?:ing)? price|settle(?:ment)? price|end[- ]of|(?:month|year|quarter)[- ]end|last (?:trading |business )?day|final|fixing|reference rate/,
  /average[ds]?|mean|median|high(?:est)?|low(?:est)?|max(?:imum)?|min(?:imum)?|peak|throughout|every|each (?:day|reading|hour)|all month|at no (?:time|point)|cumulative|continuously|entire|whole|at all times|monthly|annual|quarterly|(?:consecutive|straight) \w{3,6}|finish(?:es)?|ends?/,
]);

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
          /(?<!(?:resolves?|settles?|closes?) )\bon $/i.test(lead),
      );
    const isOneDay = period?.precision === "day" && period.from.day === period.to.day;
    const pinned =
      namesTheDay ||
      SAYS_WHEN.test(text) ||
      (isOneDay && [title, ...conditions].some(({ times }) => times.length > 0)) ||
      (isTimed && !/\b(?:from|between)\b/i.test(text));
    if (pinned || !MOVING.test(`${title.text} ${(conditions[0] ?? terms[0])?.text ?? ""}`))
      return undefined;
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
