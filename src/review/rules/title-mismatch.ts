import { anyOf, textAfter } from "../../text/strings.ts";
import { isStopWord, keywordsOf, stem } from "../../text/words.ts";
import { isAlias } from "../aliases.ts";
import { tellsHistory } from "../clauses.ts";
import type { Reading } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import { findPhrase, isAffirmed, quoteOf, type Sentence, tailOf } from "../sentence.ts";
import { isSameLine, type Threshold, thresholdsIn } from "../thresholds.ts";

const mismatch = (severity: Flaw["severity"], asked: string, tested: string): Flaw => ({
  severity,
  message: `The title says "${asked}", but the rules test "${tested}".`,
  quote: tested,
  fix: "Decide which is meant, and say the same in the title and the rules.",
});

/** Units that measure the same thing, so that one number cannot be right in both. */
const RIVAL_UNITS = /^(?:°[CF] °[CF]|[A-Z]{3} [A-Z]{3}|(?:mm|cm|in) (?:mm|cm|in))$/;

function sameNumberOtherSense(
  asked: Threshold,
  echo: Threshold,
  { title }: Reading,
  rule: Sentence,
): Flaw | undefined {
  if (echo.unit !== asked.unit && RIVAL_UNITS.test(`${asked.unit} ${echo.unit}`))
    return mismatch("blocker", asked.text, echo.text);
  const lead = rule.text.slice(0, echo.index);
  const isReversed =
    [asked.direction, echo.direction].sort().join() === "down,up" &&
    title.quantities.length === 1 &&
    /\byes\b/i.test(rule.text) &&
    !/\bno"? if\b/i.test(lead);
  return isReversed ? mismatch("blocker", quoteOf(title), quoteOf(rule)) : undefined;
}

function otherThreshold(reading: Reading): Flaw | undefined {
  const { title, rules, terms, conditions } = reading;
  const deciding =
    conditions.length > 0
      ? conditions
      : terms.filter((term) => rules.length <= 3 && !tellsHistory(term));
  const [rule] = deciding;
  const bars = thresholdsIn(title).slice(-2);
  const asked = bars.at(-1);
  if (!asked || !rule) return undefined;
  const stated = thresholdsIn(rule);
  const echo = stated.find((threshold) => isSameLine(asked, threshold));
  if (echo) return sameNumberOtherSense(asked, echo, reading, rule);
  const isEchoed = (bar: Threshold): boolean =>
    deciding.some(({ quantities }) => quantities.some(({ value }) => value === bar.value)) ||
    stated.some((threshold) => isSameLine(bar, threshold));
  if (bars.some(isEchoed)) return undefined;
  const tested = stated.find(
    (threshold) =>
      (threshold.unit === asked.unit || threshold.unit === null) &&
      Math.abs(Math.log10(Math.abs(threshold.value / asked.value))) <= (threshold.unit ? 3 : 1) &&
      !/^[ -]?(?:minute|hour|day|week|month)/i.test(textAfter(rule.text, threshold)),
  );
  return tested && mismatch("blocker", asked.text, tested.text);
}

/** What a title may ask, and the different thing that its rules may test instead. */
const SUBSTITUTES = (
  [
    [
      /wins?|won|beats?|champions?|elected/,
      /loses|is nominated|is shortlisted|nomination|(?:reaches|makes|qualifies for) the (?:\w{4,8}-?)?(?:final|playoff)s?|top (?:two|three|five|ten|\d{1,2})|podium/,
    ],
    [
      /launch\w{0,2}|releas\w{1,2}|ships?|opens?|sign(?:s|ed)?|acquir\w{1,2}|resigns?|ban(?:s|ned)?|complet\w{1,2}|land(?:s)?/,
      /announces|unveils|proposes|is (?:announced|proposed|planned|scheduled)/,
    ],
    [
      /pass(?:es|ed)?|law|enact\w{0,2}|approv\w{1,2}/,
      /is (?:introduced|proposed|rejected|tabled|debated|filed)|rejects|(?:clears|passes|leaves) (?:its |the )?committee|(?:first|second) reading/,
    ],
    [/convict\w{0,3}|guilty|jail\w{0,2}|prison/, /is (?:charged|indicted|arrested)/],
    [/rais(?:es?)|hikes?|increases?|rises?/, /cuts|lowers|decreases|reduces|falls/],
    [/cuts?|lowers?|decreases?|falls?|reduces?/, /raises|hikes|increases|rises/],
    [/deliver\w{0,3}|sell|sold/, /produced|produces|built|ordered/],
    [/worldwide|global(?:ly)?/, /domestic(?:ally)?/],
    [/high(?:est)?|maximum/, /average|mean|lowest|minimum/],
    [/hires?|recruits?/, /lays off|fires|dismisses/],
    [/buys?|acquires?/, /sells|divests/],
    [/joins?|enters?/, /leaves|applies|quits/],
    [
      /opens?|complet\w{1,2}|finish\w{0,2}|built/,
      /construction[\w ]{0,40} (?:begins|starts)|breaks ground|is (?:approved|funded)/,
    ],
    [/exports?/, /imports?/],
    [/imports?/, /exports?/],
    [/relegated/, /promoted/],
    [/promoted/, /relegated/],
    [/acquitted/, /convicted/],
    [/gold/, /any medal|a medal/],
    [/profits?|net income/, /revenue|sales/],
    [/revenue|sales/, /profit|net income/],
    [/clos(?:e|es|ing)|ends?|finish(?:es)?/, /intraday/],
    [/presiden(?:t|cy|tial)|electoral college|seats/, /popular vote/],
    [/rain\w{0,4}/, /snow(?:s|fall)?/],
    [/unemployment/, /inflation/],
    [/inflation/, /unemployment/],
  ] as const
).map(([asked, tested]) => ({ asked: anyOf([asked], "gi"), tested: anyOf([tested], "gi") }));

function otherEvent({ title, conditions: [condition] }: Reading): Flaw | undefined {
  if (!condition) return undefined;
  for (const { asked, tested } of SUBSTITUTES) {
    const inTitle = findPhrase([title], asked);
    if (!inTitle || findPhrase([title], tested) || findPhrase([condition], asked)) continue;
    const inRules = findPhrase([condition], tested, isAffirmed);
    if (
      inRules &&
      !(/announc/.test(inRules.text) && /\b(?:that|has|have)\b/.test(tailOf(inRules, 80)))
    )
      return mismatch("major", inTitle.text, inRules.text);
  }
  return undefined;
}

const NAME = String.raw`\p{Lu}[\p{L}\d.&-]{1,20}(?: \p{Lu}[\p{L}\d.&-]{1,20}){0,3}`;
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
function otherPlace({ title, rules, conditions: [condition], text }: Reading): Flaw | undefined {
  if (!condition || rules.length > 3) return undefined;
  const [asked, tested] = [placeIn(title), placeIn(condition)];
  if (!asked || !tested || isAlias(asked, tested) || title.text.includes(tested)) return undefined;
  return text.includes(asked, title.text.length) ? undefined : mismatch("major", asked, tested);
}

const VERB_AND_NAME = new RegExp(`\\b(\\p{Ll}{3,15}) (?:the )?(?:20\\d\\d )?(${NAME})`, "gu");

/** The same verb with another name after it: "visit Japan" against "visits China". */
function otherObject({ title, rules, conditions: [condition] }: Reading): Flaw | undefined {
  if (!condition || rules.length > 3) return undefined;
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

function otherSubject({ title, conditions: [condition], outcomes }: Reading): Flaw | undefined {
  const [, asked, verb = ""] = ASKED_SUBJECT.exec(title.text) ?? [];
  const rule = condition?.text ?? "";
  const [, tested, testedVerb = verb] =
    TESTED_SUBJECT.exec(rule) ?? LISTED_SUBJECT.exec(rule) ?? [];
  if (!asked || !tested || !condition || outcomes.length > 2) return undefined;
  if (stem(verb) !== stem(testedVerb) && testedVerb !== "price") return undefined;
  const isExplained = condition.text.includes(asked) && !title.text.includes(tested);
  return isAlias(asked, tested) || isExplained ? undefined : mismatch("major", asked, tested);
}

const NO_IF = /^(?:this market )?(?:will )?(?:resolves? )?(?:to )?"?no"? if ([^,.]{1,200})/i;
const NEGATION = /\b(?:no|not|never|none|fails?|without|neither|before|first|after)\b|n't/i;

/** Rules that answer No to the very thing that the title asks. */
function otherWayRound({ title, rules: [first], text }: Reading): Flaw | undefined {
  const clause = NO_IF.exec(first?.text ?? "")?.[1];
  if (!first || !clause || NEGATION.test(`${title.text} ${clause}`)) return undefined;
  const tested = new Set(keywordsOf(clause));
  const isEcho = keywordsOf(title.text).every((key) => tested.has(key));
  return isEcho && /\byes\b/i.test(text)
    ? mismatch("major", quoteOf(title), quoteOf(first))
    : undefined;
}

const WORD_IS_ENOUGH =
  /\b(?:announcement|statement of intent|pledge)\b(?:(?!\bnot\b)[^.]){0,160}\b(?:qualif(?:y|ies)|suffices?|counts|count|is (?:enough|sufficient))\b[^.]{0,80}\b(?:regardless of (?:whether|if)|even if|whether or not)\b/gi;
const DEATH_EXCEPTED =
  /\b(?:death|dies|dying)\b[^.]{0,80}\b(?:not (?:count|qualify)|excluded|last traded|void|refund\w{0,2})|\b(?:except|other than|unless|excluding)\b[^.]{0,30}\b(?:death|dies)\b/gi;

function unheraldedTerm({ title, terms }: Reading): Flaw | undefined {
  const clause =
    (/\b(?:announc|agree|pledg|declar)/i.test(title.text)
      ? undefined
      : findPhrase(terms, WORD_IS_ENOUGH, isAffirmed)) ??
    (/\b(?:out as|leaves?|cease|no longer)\b/i.test(title.text)
      ? findPhrase(terms, DEATH_EXCEPTED)
      : undefined);
  return (
    clause && {
      severity: "minor",
      message:
        "This clause can give the opposite of the title's plain answer, and the title gives no hint of it.",
      quote: quoteOf(clause.sentence),
      fix: "Put the exception in the title, or drop it.",
    }
  );
}

export const titleMismatch: Rule = {
  code: "TITLE_MISMATCH",
  rubric: "atomic_claims",
  summary: "The rules test another threshold, subject or event than the title asks about.",
  check: (reading) =>
    reading.kind === "binary"
      ? (otherThreshold(reading) ??
        otherSubject(reading) ??
        otherPlace(reading) ??
        otherWayRound(reading) ??
        otherObject(reading) ??
        otherEvent(reading) ??
        unheraldedTerm(reading))
      : undefined,
};
