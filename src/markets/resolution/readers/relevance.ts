import { withoutUnits } from "../../../shared/text/quantities.ts";
import { blank, memoize } from "../../../shared/text/strings.ts";
import { splitPairs } from "./currencies.ts";
import { properNames } from "./names.ts";
import { isSameOccasion, nearestOccasion, occasionOf, splitOccasion } from "./occasion.ts";
import type { Page } from "./page.ts";
import { initialsOf } from "./prompt-terms.ts";
import type { Question } from "./question.ts";
import { labelSpeller } from "./spelling.ts";
import { FILLER, FRAMING, keysOf } from "./vocabulary.ts";

/** One question put to one page. Texts repeat, so what is learnt of each is remembered. */
export interface Inquiry {
  page: Page;
  question: Question;
  keysIn(text: string): ReadonlySet<string>;
  /** The keys of a text that the question does not account for: each may make it another fact. */
  unexplained(text: string): string[];
  /**
   * Whether a title names no other subject. Beside a listed outcome, which ties the page to the
   * market, any title will do that names no other contest: it may be just the site's.
   */
  isNeutral(title: string, isListed: boolean): boolean;
  /** The question's keys that none of the texts has. */
  missingFrom(texts: readonly string[]): string[];
  /** Whether texts, nearest first, are of the asked round, leg and category, and of no other event. */
  isSameOccasion(texts: readonly string[], isPinned?: boolean): boolean;
  phaseOf(texts: readonly string[]): ReadonlySet<string> | undefined;
  /** A column's or field's name, in words. */
  spell(label: string): string;
}

const EVENT_NAME =
  /\b(?:Cup|League|Open|Trophy|Shield|Bowl|Prix|GP|Championships?|Masters|Classic|Marathon|Awards?|Prize|Derby|Games)\b/;

const CONTEST_WORD =
  /\b(?:cup|league|tournament|election|race|match|game|contest|vs?|final|vote)\b/i;

export function inquiryOf(page: Page, question: Question): Inquiry {
  const keysIn = memoize(
    (text) =>
      new Set([
        ...keysOf(text),
        ...properNames(text)
          .flatMap((name) => initialsOf(name.text))
          .filter((key) => question.subject.includes(key)),
      ]),
  );
  // After the "Index" of "Index 500", another number makes another name.
  const numbered = new Set(
    question.subject.filter((_, at, keys) => /^\d+$/.test(keys[at + 1] ?? "")),
  );
  const occasionIn = memoize(occasionOf);
  const unexplained = memoize((text) => {
    const known = [
      ...(/\d/.test(text) || text.length > 2 ? page.datesOf(text) : []),
      ...question.names.find(text),
      // "Bay Price Index" is all explained by a question about the BPI.
      ...properNames(text).filter((name) =>
        initialsOf(name.text)
          .slice(0, 1)
          .some((key) => question.subject.includes(key)),
      ),
    ];
    const { rest } = splitOccasion(
      withoutUnits(splitPairs(blank(text, known)).replaceAll("_", " ")).replace(
        /([a-z])([A-Z])/g,
        "$1 $2",
      ),
    );
    return keysOf(rest).filter(
      (key, at, keys) =>
        (/^\d+$/.test(key) ? numbered.has(keys[at - 1] ?? "") : key.length > 1) &&
        !question.keys.has(key) &&
        !FRAMING.has(key) &&
        !FILLER.has(key),
    );
  });
  const eventsIn = memoize((text) =>
    EVENT_NAME.test(text) ? properNames(text).filter((name) => EVENT_NAME.test(name.text)) : [],
  );
  const askedEvent = eventsIn(question.text)
    .flatMap((name) => keysOf(name.text))
    .filter((key) => question.subject.includes(key));
  const namesOtherEvent = (texts: readonly string[]): boolean => {
    const events = texts.map(eventsIn).find((found) => found.length > 0) ?? [];
    return (
      events.length > 0 &&
      !events.some(
        ({ text }) =>
          askedEvent.every((key) => keysIn(text).has(key)) || unexplained(text).length === 0,
      )
    );
  };
  const nearest = (texts: readonly string[]) => nearestOccasion(texts.map(occasionIn));
  const needed = [...question.subject, ...question.topic];
  return {
    page,
    question,
    keysIn,
    unexplained,
    spell: labelSpeller(question),
    isNeutral: (title, isListed) =>
      unexplained(title).length === 0 ||
      (isListed &&
        question.kind === "place" &&
        !EVENT_NAME.test(title) &&
        !CONTEST_WORD.test(title)),
    missingFrom(texts) {
      const has = (key: string): boolean => texts.some((text) => keysIn(text).has(key));
      return needed.filter((key) => !has(key) && !question.aliases.get(key)?.every(has));
    },
    isSameOccasion: (texts, isPinned = false) =>
      isSameOccasion(question, nearest(texts), isPinned) && (isPinned || !namesOtherEvent(texts)),
    phaseOf: (texts) => nearest(texts).get("phase"),
  };
}
