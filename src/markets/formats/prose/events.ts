// Which contest a result belongs to: the one that its sentence names, or else its page's.
import type { Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import {
  DIVISION_TERMS,
  EVENT_NOUNS,
  ROUND_TERMS,
  STAGE_TERMS,
} from "../../../shared/text/names/events.ts";
import { anyOf, memoize } from "../../../shared/text/strings.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Line } from "./articles.ts";
import { either, isEmpty, oneOf } from "./wording.ts";

export const MATCH_WORDS = "match game fixture tie clash encounter meeting contest thriller";
/** Any contest may be called one of these. */
const CONTEST_WORDS = wordSet(
  `${MATCH_WORDS} title trophy crown champion champions winner winners`,
);
const RACES = wordSet("marathon classic prix gp stake rally regatta election");
const COLOUR = "thrilling dramatic tense tight close entertaining rearranged inaugural annual";

const EVENT_WORD = either([
  ...EVENT_NOUNS,
  ...ROUND_TERMS,
  ...CONTEST_WORDS,
  "(semi | quarter) final",
  "play off",
  "run off",
  "(first | second | third | fourth | fifth | opening) (round | leg)",
  "round of <amount>",
  "(round | stage | week | matchday | heat) <amount>",
  oneOf("finals singles doubles ladies mayoral presidential gubernatorial council"),
  "by election",
]);
const NUMBERED_NAME = "<name> [<amount> | <date>]";

/** "The 2027 Harbor Cup semi-final", "their league match", "Saturday's women's final". */
const EVENT = `^ ([the | a | an | their | its | his | her | this year 's] [${oneOf(COLOUR)}] [<date>] (${NUMBERED_NAME} ['s] | ${EVENT_WORD} ['s])+ [for (mayor | governor | president | {category: <name>})] [of [the] [<date>] (<name> | ${EVENT_WORD})+])`;

/** Takes the name of an event from the start of a clause, with the words that must lead to it. */
export function takeEvent(clause: Clause, lead?: string): Clause | undefined {
  // Grammars call this and do not embed `EVENT`, which is slow to compile.
  const trial = clause.copy();
  const found = !lead || trial.take(`^ ${lead}`) ? trial.take(EVENT) : undefined;
  // A prize is for a category. Anything else is won for a team, or is a race for a signing.
  if (!found || (found.category && !found.all.has("(prize | award | medal) for"))) return undefined;
  if (lead) clause.take(`^ ${lead}`);
  return clause.take(EVENT)?.all;
}

/** Whether some words are the name of an event, and no more. */
export function isEvent(words: Clause): boolean {
  const rest = words.copy();
  return takeEvent(rest) !== undefined && isEmpty(rest);
}

const isEventTerm = (term: string): boolean => EVENT_NOUNS.has(term) || ROUND_TERMS.has(term);

/** "The final minute" and "the final score" name no round. */
const NOT_THE_FINAL =
  /\bfinal (?:\w+ )?(?:whistle|minutes?|seconds?|moments?|scores?|results?|quarter|period|lap|kick|day|table|standings)\b/gi;

const roundTermsOf = (text: string): readonly string[] => termsOf(text.replace(NOT_THE_FINAL, ""));

export const namesEvent = (text: string): boolean => roundTermsOf(text).some(isEventTerm);

export const namesFinal = (text: string): boolean => roundTermsOf(text).includes("final");

/** The words of an event's name that tell one contest from another. */
export function eventName(event: Clause): string {
  const rest = event.copy();
  rest.take(`^ [the | a | an | their | its | his | her | this year 's] [${oneOf(COLOUR)}]`);
  const { tokens } = rest;
  const kept = tokens.filter((token) => rest.isName(token) || !CONTEST_WORDS.has(token.word));
  return kept.length === tokens.length
    ? rest.text
    : kept
        .map(({ text }) => text)
        .join(" ")
        .replace(/ (?=['’]s)/g, "");
}

/** "Rovers reach the final" is not a report of the final. */
const LOOKS_BEYOND = anyOf([
  /reach\w*|advanc\w+|into|through|book\w*|sets? up|qualify|qualified|ahead of|before|after|eyes?|closer?|warms? up|prepar\w+|await\w*|face|head\w*|bound|hopes?|place|spot|berth|miss\w*|towards?|en route|march\w* (?:on|to)|(?<!lose |lost )to (?:the )?(?:\S+ ){0,3}final|makes?|looms?|holders|finalists?/,
]);

const hasRound = (text: string): boolean =>
  roundTermsOf(text).some((term) => STAGE_TERMS.has(term));

/** Whether a sentence puts its result in another contest than a heading names. */
export function isOfAnother(heading: string, event: string): boolean {
  const terms = roundTermsOf(heading);
  const isHeaded = (term: string): boolean =>
    terms.includes(term) || (term === "race" && terms.some((each) => RACES.has(each)));
  const lacking = termsOf(event).filter((term) => isEventTerm(term) && !isHeaded(term));
  // "The semi-final" narrows "Harbor Cup", but not "Harbor Cup final".
  const isNarrower = !hasRound(heading) && lacking.every((term) => ROUND_TERMS.has(term));
  const isContest = hasRound(heading) || terms.some((term) => EVENT_NOUNS.has(term));
  return isContest && lacking.length > 0 && !isNarrower && !looksBeyond(heading);
}

const TELLS_RESULT = anyOf([
  /(?:wins?|won)(?! (?:from|away))|beats?|defeats?|edges?|lose|loses|lifts?|takes?|claims?|clinch\w*|triumphs?|\d+ ?[-–] ?\d+|vs?|inside|results?|report/,
]);
const BEFORE_ROUND = /[^:|,·–—]{0,80}?(?=\b(?:semi-?|quarter-?)?final\b)/i;

/** A heading is about a round if it is the round's name, or tells who won it. */
const looksBeyond = memoize((heading) => {
  if (!hasRound(heading)) return false;
  const lead = BEFORE_ROUND.exec(heading)?.[0] ?? "";
  const isSentence = (lead.match(/(?<![\p{L}'’])\p{Ll}+/gu) ?? []).some(
    (word) => word !== "the" && !termsOf(word).some(isEventTerm),
  );
  return LOOKS_BEYOND.test(heading) || (isSentence && !TELLS_RESULT.test(lead));
});

export const divisionsIn = (text: string): string[] =>
  termsOf(text).filter((term) => DIVISION_TERMS.has(term));

/** The headings that speak of a result's contest. Of the others, only words like "women" carry over. */
export function headingsFor({ headings }: Line, events: readonly string[], rest: string): string[] {
  // After "won to reach the final", the final is still to come.
  const isBeforeRound = hasRound(rest) && !events.some(hasRound);
  const isForeign = (heading: string): boolean =>
    looksBeyond(heading) ||
    (isBeforeRound && hasRound(heading)) ||
    events.some((event) => isOfAnother(heading, event));
  return headings
    .map((heading) => (isForeign(heading) ? divisionsIn(heading).join(" ") : heading))
    .filter(Boolean);
}
