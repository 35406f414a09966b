// Whose figure a sentence gives, and of what.
import type { Clause } from "../../../shared/text/clause.ts";
import { type Measure, measureOf, termsOf } from "../../../shared/text/measures.ts";
import { identitiesOf } from "../../../shared/text/names/compare.ts";
import { STAGE_TERMS } from "../../../shared/text/names/events.ts";
import { sentencesOf } from "../../../shared/text/sentences.ts";
import type { Token } from "../../../shared/text/tokens.ts";
import { isTemperature } from "../../../shared/text/units.ts";
import { LOGICAL_WORDS, wordSet } from "../../../shared/text/word-classes.ts";
import type { Label } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { namesFinal } from "./events.ts";
import type { FigureClaim } from "./figure-claims.ts";
import { perArticle } from "./per-article.ts";
import { isHarmless } from "./score-labels.ts";
import { clauseOf } from "./wording.ts";

/** These stand for whatever the page is about. */
const STAND_INS = wordSet("company firm shares stock overall meanwhile");
/** A pronoun hides the subject, and a verb or an "and" shows that there is more than one. */
const NOT_IN_SUBJECT = wordSet(
  "it they this that these those there which who he she we had was were is been and",
);
/** Initials that name a measure, and no subject. */
const MEASURE_NAMES = wordSet("gdp cpi eps ebitda pmi");
const MEASURE_NOUNS =
  wordSet(`revenue revenues sales profit income earnings attendance turnout inflation
  unemployment rainfall snowfall growth output production deliveries exports imports volume`);

const isCommonWord = (word: string, { article }: Sentence): boolean =>
  [MEASURE_NAMES, MEASURE_NOUNS].some((words) => words.has(word.toLowerCase())) ||
  article.text.includes(` ${word.toLowerCase()} `);

/** The words that an article capitalises in mid-sentence. */
const properWords = perArticle(({ sentences }) => {
  const prose = sentences.filter(({ text }) => text.endsWith("."));
  return new Set(prose.flatMap(({ text }) => text.match(/(?<=\p{Ll},? )\p{Lu}[\p{L}\d]+/gu) ?? []));
});

/** A sentence's first word has a capital whether or not it is a name. */
function isName(
  name: Clause,
  next: Token | undefined,
  claim: FigureClaim,
  sentence: Sentence,
): boolean {
  const { text, tokens } = name;
  if (MEASURE_NAMES.has(text.toLowerCase()) || STAND_INS.has(text.toLowerCase())) return false;
  if (tokens[0]?.index !== 0 || claim.isOwner || next?.word === "'s") return true;
  const isLabel = sentence.text.startsWith(`${text}:`);
  // Alone before a verb it is the measure only if it is known as one: "Revenue rose", but "Acme rose".
  if (claim.subject.tokens.length === 1 && !isLabel) return !isCommonWord(text, sentence);
  if (tokens.length > 1 || /\p{Lu}{2}/u.test(text)) return !isLabel;
  return identitiesOf(text).length > 0 || properWords(sentence.article).has(text);
}

export interface FigureSubject extends Measure {
  labels: Label[];
}

function splitNames(
  part: Clause,
  claim: FigureClaim,
  sentence: Sentence,
): { names: string[]; words: string[] } | undefined {
  const { tokens } = part;
  const rest = part.copy();
  const names: string[] = [];
  const words: string[] = [];
  for (const { all } of rest.takeAll("<name> [<amount>]")) {
    const next = tokens.find(({ index }) => index > (all.tokens.at(-1)?.index ?? 0));
    if (isName(all, next, claim, sentence)) names.push(all.text);
    else words.push(...all.words);
  }
  const isPlain = ({ kind, word }: Token): boolean =>
    kind === "word" && !LOGICAL_WORDS.has(word) && !NOT_IN_SUBJECT.has(word);
  if (!rest.tokens.every(isPlain)) return undefined;
  return { names, words: [...words, ...rest.words].filter((word) => !STAND_INS.has(word)) };
}

/** Undefined where the subject is more than names and the plain name of a measure. */
export function subjectOfFigure(claim: FigureClaim, sentence: Sentence): FigureSubject | undefined {
  const subject = claim.subject.copy();
  subject.take("^ (overall | meanwhile)");
  const parts = [subject, ...claim.scopes].map((part) => splitNames(part, claim, sentence));
  if (subject.tokens.slice(1).some(({ pause }) => pause) || parts.includes(undefined))
    return undefined;
  const [owner, ...others] = parts.flatMap((part) => part?.names ?? []);
  const degrees = isTemperature(claim.unit ?? "") ? [claim.unit] : [];
  const words = parts.flatMap((part) => part?.words ?? []);
  const measure = measureOf([...words, ...claim.words, ...degrees].join(" "));
  // "Acme rose to $9" does not say when in the day.
  if (!measure.field && measure.terms.length === 0) return undefined;
  // Where a price was set need not be asked for, but a part of a business must be.
  const role = measure.field && measure.terms.length === 0 ? "other" : "breakdown";
  const labels: Label[] = [
    ...(owner ? [{ role: "entity", text: owner } as const] : []),
    ...others.map((text): Label => ({ role, text })),
  ];
  return { ...measure, labels };
}

const TWO_SUBJECTS =
  /\b(?:as|while|and|but|than|after|vs?\.?|versus|rival|beats?|overtakes?|buys?) \p{Lu}/u;

const ONE_MATCH = / (?:vs?\.?|at|\d+-\d+) \p{Lu}/u;
/** A fact box's other lines, and a byline, bring in no other subject. */
const FURNITURE = /^[^:]{2,30}: \D?\d|^(?:By|Published) /;

function isCrowdOfPage(terms: readonly string[], { line, earlier, above }: Sentence): boolean {
  const isOneMatch = line.headings.some(
    (heading) => namesFinal(heading) || ONE_MATCH.test(heading),
  );
  const isAfterOtherRound = termsOf(`${above} ${earlier}`).some(
    (term) => STAGE_TERMS.has(term) && term !== "final",
  );
  return terms.includes("final") || (isOneMatch && !isAfterOtherRound);
}

/** Whether a figure that names nobody is surely that of whatever its headings name. */
export function isOfHeadings({ terms }: Measure, sentence: Sentence): boolean {
  const { line, earlier, above } = sentence;
  if (terms.includes("attendance") && isCrowdOfPage(terms, sentence)) return true;
  if (line.headings.some((heading) => TWO_SUBJECTS.test(heading))) return false;
  const known = new Set(line.headings.flatMap(termsOf));
  const isKnown = ({ text }: Clause): boolean => termsOf(text).every((term) => known.has(term));
  if (!isHarmless(line.label, line) && !isKnown(clauseOf(line.label ?? ""))) return false;
  // Within a paragraph, it belongs to whatever the sentence before was about.
  if (earlier) return sentencesOf(earlier).every(({ text }) => opensWithKnown(text, isKnown));
  const names = clauseOf(FURNITURE.test(above) ? "" : above.slice(-400)).takeAll("<name>");
  return names.every(({ all }) => isKnown(all) || isCommonWord(all.text, sentence));
}

function opensWithKnown(text: string, isKnown: (name: Clause) => boolean): boolean {
  const name = clauseOf(text).take("^ {name: <name>} <word>");
  return name?.name !== undefined && isKnown(name.name) && !name.all.has("'s");
}
