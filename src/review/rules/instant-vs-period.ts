import { anyOf } from "../../text/strings.ts";
import { findPhrase } from "../reading.ts";
import type { Rule } from "../rule.ts";

const STATE = anyOf(
  [
    /(?:be|is|trades?|trading|sits?|stands?|priced|valued) (?:at or )?(?:above|below|over|under|(?:higher|lower|more|less|greater) than|between|worth)/,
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
  /price|priced|trades?|trading|index|exchange rate|yield|temperature|market cap|approval|stock|shares|bitcoin|ether(?:eum)?|gold|oil|[A-Z]{3,4}\/[A-Z]{3,4}|level/,
]);
const SAYS_WHEN = anyOf([
  /at any (?:time|point|moment)|any (?:single |one[- ]|1[- ])?(?:minute|day|hour|candle|trade|close|reading|print)|ever|at least once|touch(?:es)?|intraday/,
  /clos(?:e|es|ed|ing)|open(?:ing)? price|settle(?:ment)? price|end[- ]of|(?:month|year|quarter)[- ]end|last (?:trading |business )?day|final|fixing|reference rate/,
  /average|mean|median|high(?:est)?|low(?:est)?|max(?:imum)?|min(?:imum)?|peak|throughout|every|continuously|entire|whole|at all times|monthly|annual/,
]);

export const instantVsPeriod: Rule = {
  code: "INSTANT_VS_PERIOD",
  rubric: "timing_unambiguous",
  summary:
    "A moving value is tested over a period without saying whether once, always or at its end.",
  check({ title, sentences, text, definition }) {
    const pinned =
      SAYS_WHEN.test(text) ||
      (sentences.some(({ times }) => times.length > 0) &&
        title.dates.every((date) => date.precision === "day"));
    if (pinned || !MOVING.test(text)) return undefined;
    const phrase =
      findPhrase([title], STATE) ??
      (definition?.answer_type === "number" ? findPhrase([title], SPOT_VALUE) : undefined);
    const period = title.dates.at(-1);
    if (!phrase || !period) return undefined;
    return {
      severity: period.precision === "day" ? "minor" : "major",
      message: `The value moves during "${period.text}", and nothing says which moment counts.`,
      quote: phrase.text,
      fix: 'Say which reading decides: "at any time", "the close", or one time of day with its zone.',
    };
  },
};
