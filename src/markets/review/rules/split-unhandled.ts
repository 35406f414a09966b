import { DAY } from "../../../shared/calendar.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import { stampedPeriod } from "../moments.ts";
import type { ParsedListing } from "../reading.ts";
import type { Rule } from "../rule.ts";
import { findPhrase } from "../sentence.ts";

const SHARES = anyOf(
  [
    /(?:stock|share) price|(?:stock|shares?|etf)(?: \(\w{1,6}\))? (?:close|open|trade|hit|reach|finish|end|rise|fall|drop|dip|be (?:above|below|worth|higher|lower))(?:s|es)?|(?:price|close) (?:per share|of (?:an?|one) share|of [^.?]{1,40} (?:stock|shares))/,
    /(?:nyse|nasdaq|lse): ?[a-z]{1,5}/,
  ],
  "gi",
);
/** "Norco (NRC)" is a share only where the rules speak of a stock market's day. */
const TICKER =
  /\(\$?[A-Z]{1,5}\)(?:'s)? (?:close|finish|hit|reach|dip|trade|(?:market )?clos)\w{0,3}/g;
const STOCK_MARKET = /\b(?:stock|shares?|nyse|nasdaq|regular (?:trading|market) hours)\b/i;
/** No split moves these. */
const NOT_PER_SHARE =
  /\b(?:market cap\w{0,10}|valuation|index|indices|s&p|dow|composite|futures|(?:vote|market) share|ipo)\b/i;
const COMPARES = /\b(?:higher|lower|up or down|all[- ]time|record)\b/i;
const PROVIDES = /\b(?:splits?|(?:un)?adjust(?:ed|ments?)|corporate actions?|consolidations?)\b/i;
/** A split is announced at least this long before it takes effect. */
const NOTICE = 10 * DAY;

function isOverBeforeNotice({ listing }: ParsedListing): boolean {
  const [opens, closes] = [stampedPeriod(listing.open_time), stampedPeriod(listing.close_time)];
  return opens !== undefined && closes !== undefined && closes.start - opens.start < NOTICE;
}

export const splitUnhandled: Rule = {
  code: "SPLIT_UNHANDLED",
  rubric: "edge_cases_covered",
  summary: "A share's price is tested, and nothing says what a stock split does to it.",
  check(reading) {
    const { title, conditions, kind, text } = reading;
    const setsLevel =
      kind === "ranges" ||
      title.quantities.some(({ unit }) => unit !== "%") ||
      COMPARES.test(title.text);
    if (!setsLevel || NOT_PER_SHARE.test(title.text) || PROVIDES.test(text)) return undefined;
    if (isOverBeforeNotice(reading)) return undefined;
    const shares =
      findPhrase([title, ...conditions.slice(0, 1)], SHARES) ??
      findPhrase([title], TICKER, () => STOCK_MARKET.test(text));
    return (
      shares && {
        severity: "minor",
        message:
          "A stock split would move the price but not the level that it is tested against, and nothing provides for one.",
        quote: shares.text,
        fix: 'Add: "After a split or reverse split, prices are adjusted to the shares as they were when the market opened."',
      }
    );
  },
};
