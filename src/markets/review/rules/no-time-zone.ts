import { anyOf, textAfter, textBefore } from "../../../shared/text/strings.ts";
import type { TimeMention } from "../../../shared/text/times.ts";
import { NAME } from "../names.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, type Sentence } from "../sentence.ts";

const END_OF_DAY = /close of business|end of (?:the )?(?:business |working )?day|EOD|COB/;
const SPOKEN_HOUR = /[a-z]{3,6} o'clock|\d{1,2} in the (?:morning|afternoon|evening)/;
/** "16h30" and "1630 hours". */
const MARKED_DIGITS = /(?:[01]\d|2[0-3])(?:h[0-5]\d|[0-5]\d ?(?:hours|hrs))/;
/** "At 1630 on" and "by 16.30 on", but not a year. */
const BARE_DIGITS =
  /(?<=(?:at|by|before) )(?:(?:0\d|1[0-8]|2[1-3])[0-5]\d|(?:[01]\d|2[0-3])\.(?:00|15|30|45|59))(?= on )/;
const TIME_IN_WORDS = anyOf([END_OF_DAY, SPOKEN_HOUR, MARKED_DIGITS, BARE_DIGITS], "gi");

/** Straight after a time, these name its zone, though elsewhere they could be anything. */
const INFORMAL_ZONE = new RegExp(
  String.raw`^\.?,? \(?(?:[Ee]astern|[Cc]entral|[Mm]ountain|[Pp]acific|local|[ecmp][sd]?t|[ECMP]\.(?:[SD]\.)?T|ces?t|bst|in ${NAME})\b`,
  "u",
);
const TIME_OF_A_PLACE = /\b[A-Z]{2,3} time\b/;

const hasZone = ({ zones, times, text }: Sentence): boolean =>
  zones.length > 0 ||
  TIME_OF_A_PLACE.test(text) ||
  times.some((time) => INFORMAL_ZONE.test(textAfter(text, time)));

/** "Under 2:00:00" is a race time, and "John 3:16" a verse: a time of day follows "at" or stands by a date. */
function isTimeOfDay(time: TimeMention, { text, dates }: Sentence): boolean {
  const before = textBefore(text, time, 14);
  if (
    /^[A-Z][a-z]/.test(time.text) &&
    time.index > 0 &&
    !/\b(?:at|by|before|until) $/i.test(before)
  )
    return false;
  if (/[a-z]/i.test(time.text)) return true;
  if (
    /\b(?:under|sub|than|time of|below)[ -]$/i.test(before) ||
    /^ ?(?:min|hours|pace|ratio)/.test(textAfter(text, time))
  )
    return false;
  return (
    /\b(?:at|by|before|until|after|of) $/i.test(before) ||
    dates.some((date) => date.precision === "day")
  );
}

export const noTimeZone: Rule = {
  code: "NO_TIME_ZONE",
  rubric: "timing_unambiguous",
  summary: "A time of day is given, but no time zone appears anywhere.",
  check({ sentences, title, terms }) {
    if (sentences.some(hasZone)) return undefined;
    const binding = [title, ...terms];
    const time =
      binding.flatMap((sentence) =>
        sentence.times.filter((found) => isTimeOfDay(found, sentence)),
      )[0] ?? findPhrase(binding, TIME_IN_WORDS);
    return (
      time && {
        severity: "major",
        message: `"${time.text}" has no time zone, so it can be read as moments many hours apart.`,
        quote: time.text,
        fix: `Add the zone: "${time.text} UTC".`,
      }
    );
  },
};
