import { anyOf, textAfter } from "../../../shared/text/strings.ts";
import { tellsHistory } from "../clauses.ts";
import type { Moment } from "../moments.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, quoteOf, type Sentence } from "../sentence.ts";

const ORDINAL_EDITION = /\b\d{1,3}(?:st|nd|rd|th) \p{Lu}/u;
const NUMBERED_EDITION = /\b\p{Lu}\p{L}{1,20} (?:[IVXL]{2,7}|\d{2,3})\b/u;
const INSTALMENT = /\b(?:season|episode|game|round|week) \d/i;
/** "Super Bowl LX" and "the 98th Academy Awards" name one edition as well as a year does. */
const EDITIONS = [ORDINAL_EDITION, NUMBERED_EDITION, INSTALMENT];
const OPEN_ENDED = anyOf(
  [
    /no (?:deadline|time limit|end date|expiry)|(?:open|runs?|extended) indefinitely|however long it takes|at any (?:point|time) in the future|no matter how long|whenever (?:it|that) (?:happens|occurs)|(?:remains?|stays?) open until (?:it|this|that) (?:happens|does|occurs)/,
  ],
  "gi",
);

/** In "Will the 2019 theft be solved?" the year picks out the case, and sets no limit. */
const namesAnOldCase = ({ lead, date, sentence }: Moment): boolean =>
  /\bthe $/i.test(lead) &&
  /^ (?:\w{2,12} ){0,2}(?:theft|robbery|heist|murder|crash|fire|attack|hack|disappearance|case|lawsuit|ruling|verdict|law|ban|treaty|record|peak|high)\b/.test(
    textAfter(sentence.text, date),
  );

const STARTING_POINT = /\b(?:since|after|its|their) $/i;
const DONE_THEN =
  /\b(?:set|built|founded|made|signed|lost|launched|created|opened|posted|filed|stolen|proposed)(?: in| on|:)? $/i;
/** "Be signed in 2028" is still to come, unlike "the treaty signed in 2019". */
const STILL_TO_BE_DONE = /\b(?:be|is|are|gets?|if) (?:\w{3,12}ly )?\w{3,8} (?:in|on) $/i;
/** No market is old enough to have had its deadline in the last century. */
const FIRST_POSSIBLE_YEAR = 2000;

const datesThePast = (moment: Moment, title: Sentence): boolean =>
  !moment.isDeadline &&
  (STARTING_POINT.test(moment.lead) ||
    (DONE_THEN.test(moment.lead) && !STILL_TO_BE_DONE.test(moment.lead)) ||
    (moment.date.to.year ?? Infinity) < FIRST_POSSIBLE_YEAR ||
    namesAnOldCase(moment) ||
    (moment.sentence !== title && tellsHistory(moment.sentence)));

export const noDeadline: Rule = {
  code: "NO_DEADLINE",
  rubric: "timing_unambiguous",
  summary: "Nothing says by when, or for which date or edition, the question is asked.",
  check({ title, terms, moments, listing, definition, kind }) {
    const isDated =
      moments.some((moment) => definition || !datesThePast(moment, title)) ||
      [title, ...terms].some(({ dates }) => dates.some((date) => date.order));
    const asksOfAnEdition =
      definition ||
      kind !== "binary" ||
      /\bwin\b|\b(?:at|in|during) [^?]{0,40}(?:\d|\b[IVXL]{2,7}\b)/.test(title.text);
    if (isDated || (asksOfAnEdition && EDITIONS.some((edition) => edition.test(title.text))))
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
    const admission = findPhrase(terms, OPEN_ENDED);
    if (listing.close_time && !admission) return undefined;
    return {
      severity: kind === "binary" && !listing.close_time ? "blocker" : "major",
      message: "No deadline is set, so the market stays open for ever if nothing happens.",
      quote: admission?.text ?? quoteOf(title),
      fix: 'Add a deadline with its time zone, and say what happens then: "by 31 December 2027, 23:59 UTC; otherwise No".',
    };
  },
};
