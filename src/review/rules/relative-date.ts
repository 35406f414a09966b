import { anyOf, textAfter, textBefore } from "../../text/strings.ts";
import { findPhrase, type Phrase, type Reading } from "../reading.ts";
import type { Rule } from "../rule.ts";

const UNIT = "(?:hour|day|week|weekend|fortnight|month|quarter|year|season|decade)";
const DAY_OR_SEASON =
  "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|spring|summer|autumn|fall|winter)";
const AMOUNT = String.raw`(?:\d{1,3}|an?|one|two|three|four|five|six|seven|eight|nine|ten|twelve|a few|a couple of|several)`;

const RELATIVE = anyOf(
  [
    /today|tonight|tomorrow|yesterday|(?<!as )soon(?! as)|shortly|recently|right now|in the near future/,
    `(?<!(?:the|a|of the|its|their) )(?:this|next|last) (?:coming )?(?:${UNIT}|${DAY_OR_SEASON}|night|morning|evening)`,
    `(?:within|in|over|during) the (?:next|coming|past) (?:${AMOUNT} )?${UNIT}s?`,
    `(?:within|in) ${AMOUNT} ${UNIT}s?(?:' time)?(?= ?[?.]|$)|${AMOUNT} ${UNIT}s? (?:from now|ago)`,
    `(?:by|before|at) (?:the )?(?:end of (?:the |this )?${UNIT}|${UNIT}[- ]end|EO[DWMY])`,
    `(?:on|by|before) ${DAY_OR_SEASON}(?= ?\\?|$)`,
  ],
  "gi",
);

function isUnanchored(phrase: Phrase, { title, sentences }: Reading): boolean {
  const { sentence } = phrase;
  const after = textAfter(sentence.text, phrase);
  if (/^ (?:of|after|before|following|from|prior)\b/i.test(after)) return false;
  if (
    phrase.index > 0 &&
    /^\p{Lu}\p{Ll}/u.test(phrase.text) &&
    /\p{Lu}\w* $/u.test(textBefore(sentence.text, phrase))
  )
    return false;
  // Any written date gives "this week" something to count from; the headline's must be finer than a year.
  const coarse = /year|season|EOY|spring|summer|autumn|fall|winter/i.test(phrase.text);
  const scope = sentence === title ? sentences : [sentence, title];
  return !scope.some(({ dates }) => dates.some((date) => coarse || date.precision !== "year"));
}

export const relativeDate: Rule = {
  code: "RELATIVE_DATE",
  rubric: "timing_unambiguous",
  summary: 'A time such as "next month" depends on when it is read, and no date pins it down.',
  check(reading) {
    const dated = reading.rules.some((rule) => rule.dates.some((date) => date.precision === "day"));
    // Where the rules give a date, a relative one among them is background, unless it decides.
    const scope = reading.sentences.filter(
      (sentence) =>
        !dated ||
        sentence === reading.title ||
        /\b(?:resolves?|yes) .{0,20}if\b/i.test(sentence.text),
    );
    const phrase = findPhrase(scope, RELATIVE, (found) => isUnanchored(found, reading));
    return (
      phrase && {
        severity: "major",
        message: `"${phrase.text}" means a different time depending on when it is read.`,
        quote: phrase.text,
        fix: `Replace "${phrase.text}" with calendar dates, including the year.`,
      }
    );
  },
};
