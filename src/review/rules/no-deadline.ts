import { quoteOf } from "../reading.ts";
import type { Rule } from "../rule.ts";

/** "Super Bowl LX" and "the 98th Academy Awards" name one edition as well as a year does. */
const EDITION = /\b\d{1,3}(?:st|nd|rd|th) \p{Lu}|\b\p{Lu}\p{L}{1,20} (?:[IVXL]{2,7}|\d{2,3})\b/u;

export const noDeadline: Rule = {
  code: "NO_DEADLINE",
  rubric: "timing_unambiguous",
  summary: "Nothing says by when, or for which date or edition, the question is asked.",
  check({ sentences, title, listing, definition }) {
    if (sentences.some(({ dates }) => dates.length > 0) || EDITION.test(title.text))
      return undefined;
    if (definition) {
      return {
        severity: "major",
        message:
          "The prompt names no date or edition, so a source's answer for another one would fit.",
        quote: quoteOf(title),
        fix: "Name the date, or the year of the edition, in the prompt.",
      };
    }
    if (listing.close_time) return undefined;
    return {
      severity: "blocker",
      message: "There is no deadline and no closing time, so the market can never resolve No.",
      quote: quoteOf(title),
      fix: 'Add a deadline with its time zone, and say what happens then: "by 31 December 2027, 23:59 UTC; otherwise No".',
    };
  },
};
