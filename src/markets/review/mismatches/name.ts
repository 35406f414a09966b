import { isStopWord, stem } from "../../../shared/text/words.ts";
import { isAlias, NAME } from "../names.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";
import { findPhrase, type Sentence } from "../sentence.ts";
import { mismatch } from "./mismatch.ts";

const ASKED_SUBJECT = new RegExp(`^Will (?:the )?(${NAME})(?:'s)? (\\p{Ll}{2,15})`, "u");
const TESTED_SUBJECT = new RegExp(`\\bif (?:the )?(${NAME})(?:'s|/USDT?)? (\\p{Ll}{2,15})`, "u");

const PLACE = new RegExp(`\\bin (${NAME})`, "gu");

function placeIn(sentence: Sentence): string | undefined {
  const isDate = (at: number) => sentence.dates.some(({ index }) => index === at);
  return findPhrase(
    [sentence],
    PLACE,
    ({ index, text }) => /^in .\p{Ll}/u.test(text) && !isDate(index + 3),
  )?.text.slice(3);
}

/** Only in brief rules: longer ones often narrow a place down, from a city to its airport. */
export function otherPlace({
  title,
  isBrief,
  conditions: [condition],
  text,
}: ParsedListing): Flaw | undefined {
  if (!condition || !isBrief) return undefined;
  const [asked, tested] = [placeIn(title), placeIn(condition)];
  if (!asked || !tested || isAlias(asked, tested) || title.text.includes(tested)) return undefined;
  return text.includes(asked, title.text.length) ? undefined : mismatch("major", asked, tested);
}

const VERB_AND_NAME = new RegExp(`\\b(\\p{Ll}{3,15}) (?:the )?(?:20\\d\\d )?(${NAME})`, "gu");

/** The same verb with another name after it: "visit Japan" against "visits China". */
export function otherObject({
  title,
  rules,
  isBrief,
  conditions: [condition],
}: ParsedListing): Flaw | undefined {
  if (!condition || !isBrief) return undefined;
  const verb = ASKED_SUBJECT.exec(title.text)?.[2];
  if (!verb || isStopWord(verb)) return undefined;
  const [asked, tested] = [title, condition].map(
    ({ text }) =>
      [...text.matchAll(VERB_AND_NAME)].find(([, word = ""]) => stem(word) === stem(verb))?.[2],
  );
  if (!asked || !tested || isAlias(asked, tested) || title.text.includes(tested)) return undefined;
  return rules.some(({ text }) => text.includes(asked))
    ? undefined
    : mismatch("major", asked, tested);
}

const LISTED_SUBJECT = new RegExp(
  `␣ (?:shows|lists|names|declares) (?:that )?(?:the )?(${NAME}) (?:as|wins?|won|winning)\\b`,
  "u",
);

export function otherSubject({
  title,
  conditions: [condition],
  outcomes,
}: ParsedListing): Flaw | undefined {
  const [, asked, verb = ""] = ASKED_SUBJECT.exec(title.text) ?? [];
  const rule = condition?.text ?? "";
  const [, tested, testedVerb = verb] =
    TESTED_SUBJECT.exec(rule) ?? LISTED_SUBJECT.exec(rule) ?? [];
  if (!asked || !tested || !condition || outcomes.length > 2) return undefined;
  if (stem(verb) !== stem(testedVerb) && testedVerb !== "price") return undefined;
  const isExplained = condition.text.includes(asked) && !title.text.includes(tested);
  return isAlias(asked, tested) || isExplained ? undefined : mismatch("major", asked, tested);
}
