import { type DateMention, findDates } from "../../shared/text/dates.ts";
import { findQuantities, type Quantity } from "../../shared/text/quantities.ts";
import { findSpelledQuantities } from "../../shared/text/spelled-numbers.ts";
import { endOf, type Span, textAfter, textBefore } from "../../shared/text/strings.ts";
import {
  findTimes,
  findZones,
  type TimeMention,
  type ZoneMention,
} from "../../shared/text/times.ts";
import { withoutUrls } from "../../shared/text/urls.ts";

/** One sentence, with what it mentions. Positions count from the sentence's start. */
export interface Sentence {
  /** As written, for quoting. */
  written: string;
  /** The same length, with links blanked and quotation marks straightened, for matching. */
  text: string;
  dates: DateMention[];
  times: TimeMention[];
  zones: ZoneMention[];
  /** Numbers that are not part of a date or time. */
  quantities: Quantity[];
}

function outside<Found extends Span>(
  found: Found[],
  taken: readonly Span[],
  length: number,
): Found[] {
  const claimed = new Uint8Array(length);
  for (const span of taken) claimed.fill(1, span.index, endOf(span));
  return found.filter((span) => !claimed.subarray(span.index, endOf(span)).includes(1));
}

export function readSentence(written: string): Sentence {
  const text = withoutUrls(written).replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\s/g, " ");
  const [dates, times, zones] = [findDates(text), findTimes(text), findZones(text)];
  const numbers = [...findQuantities(text), ...findSpelledQuantities(text)].sort(
    (a, b) => a.index - b.index,
  );
  const quantities = outside(numbers, [...dates, ...times, ...zones], text.length);
  return { written, text, dates, times, zones, quantities };
}

export interface Phrase extends Span {
  sentence: Sentence;
}

/** Each match of a global pattern. Its `text` is as written, so it can be quoted. */
function* phrases(sentences: readonly Sentence[], pattern: RegExp): Generator<Phrase> {
  for (const sentence of sentences) {
    for (const { index, 0: match } of sentence.text.matchAll(pattern)) {
      yield { sentence, index, text: sentence.written.slice(index, index + match.length) };
    }
  }
}

/** The first match of a global pattern that `accept` lets through. */
export function findPhrase(
  sentences: readonly Sentence[],
  pattern: RegExp,
  accept: (phrase: Phrase) => boolean = () => true,
): Phrase | undefined {
  for (const phrase of phrases(sentences, pattern)) if (accept(phrase)) return phrase;
  return undefined;
}

const QUOTE_LENGTH = 240;

/** A sentence for quoting: cut short if need be, but never altered. */
export const quoteOf = (sentence: Sentence): string =>
  sentence.written.slice(0, QUOTE_LENGTH).toWellFormed();

/** The words that lead up to a phrase, for patterns that end in `$`. */
export const leadOf = (phrase: Phrase, length = 40): string =>
  textBefore(phrase.sentence.text, phrase, length);

/** The words that follow a phrase, for patterns that start with `^`. */
export const tailOf = (phrase: Phrase, length = 40): string =>
  textAfter(phrase.sentence.text, phrase, length);

const DENIED_BEFORE =
  /(?:\b(?:not|never|no|without|nor|neither|rather than|instead of|regardless of|ignor(?:e|es|ing))|n't)\b[\w' ]{0,24}$/i;
const DENIED_AFTER =
  /^[\w' ]{0,40}?(?:(?:\bnot|n't|\bnever|cannot) (?:be )?(?:count|qualif|suffic|enough|used|consider|matter|accept|affect|appl|consult)|\b(?:is|are|be) (?:ignored|irrelevant|disregarded|excluded|insufficient)|\b(?:plays?|ha(?:s|ve)) no\b)/i;

/** False where the sentence names something only to rule it out: "press reports do not count". */
export const isAffirmed = (phrase: Phrase): boolean =>
  !DENIED_BEFORE.test(leadOf(phrase)) && !DENIED_AFTER.test(tailOf(phrase, 70));

/** Whether the phrase stands inside a quotation, such as the name of a work. */
export const isQuoted = (phrase: Phrase): boolean =>
  /(?:^|[ (])"[^"]{0,80}$/.test(leadOf(phrase, 82)) && /^[^"]{0,80}"/.test(tailOf(phrase, 82));

export const hasLink = ({ text }: Sentence): boolean => text.includes("␣");
