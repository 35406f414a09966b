import type { DateMention } from "../../../shared/text/dates.ts";
import { anyOf, textBefore } from "../../../shared/text/strings.ts";
import { tellsHistory } from "../clauses.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isQuoted, leadOf, type Phrase, type Sentence, tailOf } from "../sentence.ts";

const UNIT = "(?:hour|day|week|weekend|fortnight|month|quarter|year|season|decade)";
const DAY_OR_SEASON =
  "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|spring|summer|autumn|fall|winter)";
const MONTH =
  "(?:january|february|march|april|june|july|august|september|october|november|december)";
const AMOUNT = String.raw`(?:\d{1,3}|an?|one|two|three|four|five|six|seven|eight|nine|ten|twelve|thirty|sixty|ninety|few|couple of|a few|a couple of|several)`;

const NEAR_NOW =
  /today|tonight|tomorrow|yesterday|(?<!as )soon(?! as)|shortly|(?<!have )recently|right now|in the (?:near|foreseeable) future|any ?time soon|before long|in the (?:short|near) term/;
/** "Next month", "the coming winter". */
const THIS_OR_NEXT = [
  `(?<!(?:the|a|of the|its|their) )(?:this|next|last) (?:coming |(?:fiscal|financial|calendar|school|academic) (?=year|quarter)|[a-z]{3,10} (?=season))?(?:${UNIT}|${DAY_OR_SEASON}|night|morning|afternoon|evening)`,
  `(?:this|next|last) (?:coming )?(?:${MONTH}|christmas|easter|semester|term)(?! \\d)`,
  `(?:the )?(?:current|coming|upcoming) (?:${UNIT}s?|${DAY_OR_SEASON})|before the ${UNIT} (?:is out|is over|ends)`,
];
/** "Within six months", "two years from now". */
const COUNTED_FROM_NOW = [
  `(?:within|in|over|during) the (?:next|coming|past|last) (?:${AMOUNT} )?${UNIT}s?`,
  `${AMOUNT} ${DAY_OR_SEASON}s from (?:now|today)`,
  `(?:within|in) ${AMOUNT} ${UNIT}s?(?:' time)?(?= ?[?.,;]|$| or (?:less|so|sooner))|in ${AMOUNT} ${UNIT}s?'s? time|${AMOUNT} ${UNIT}s? (?:from now|ago|hence)|(?:days|weeks|months|years) (?:ahead|to come)|(?:rest|remainder) of the ${UNIT}`,
];
/** "By Friday", "by the end of the year". */
const RECURRING = [
  `(?:by|before|at) (?:the )?(?:end of (?:the |this )?${UNIT}|${UNIT}[- ]end|EO[DWMY])`,
  `(?:on|by|before) (?:the )?(?:${DAY_OR_SEASON}|weekend|holidays|thanksgiving|halloween|christmas|easter|new year)(?= ?[?.]|$)`,
];
const RELATIVE = anyOf([NEAR_NOW, ...THIS_OR_NEXT, ...COUNTED_FROM_NOW, ...RECURRING], "gi");

const COARSE = /year|season|EOY|spring|summer|autumn|fall|winter|christmas|easter/i;

const isFloatingMonth = (date: DateMention, text: string): boolean =>
  date.from.year === null && /\b(?:this|next|last|coming) $/i.test(textBefore(text, date));

/** Any written date gives "this week" something to count from, if it is finer than a year. */
const anchorsIn = (sentences: readonly Sentence[]) => ({
  coarse: sentences.some(({ dates }) => dates.length > 0),
  fine: sentences.some(({ dates, text }) =>
    dates.some((date) => date.precision !== "year" && !isFloatingMonth(date, text)),
  ),
});

function floats(phrase: Phrase): boolean {
  const countsFromAnEvent = /^ (?:of|after|before|following|from|prior|ending)\b/i.test(
    tailOf(phrase),
  );
  const isInName = /^\p{Lu}/u.test(phrase.text) && /(?:\p{Lu}\w{0,20}|the) $/u.test(leadOf(phrase));
  return !countsFromAnEvent && !isInName && !isQuoted(phrase);
}

function unanchoredIn(sentence: Sentence, context: readonly Sentence[]): Phrase | undefined {
  const { coarse, fine } = anchorsIn(context);
  if (fine) return undefined;
  return findPhrase(
    [sentence],
    RELATIVE,
    (found) => floats(found) && !(coarse && COARSE.test(found.text)),
  );
}

export const relativeDate: Rule = {
  code: "RELATIVE_DATE",
  rubric: "timing_unambiguous",
  summary: 'A time such as "next month" depends on when it is read, and no date pins it down.',
  check({ title, terms, conditions, isBrief }) {
    const current = terms.filter((term) => !tellsHistory(term));
    // In rules that are long or give a day, a relative time among them is an aside, unless it decides.
    const isDated = current.some(({ dates }) => dates.some((date) => date.precision === "day"));
    const [phrase] = [
      unanchoredIn(title, [title, ...current]),
      ...(isDated || (!isBrief && conditions.length > 0) ? conditions : current).map((term) =>
        unanchoredIn(term, [term, title]),
      ),
    ].filter((found) => found !== undefined);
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
