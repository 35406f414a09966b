// Finds a model's quote in what it was shown, with the words around it.
import { sentencesOf } from "../../../shared/text/sentences.ts";
import { endOf, overlaps, type Span, squeeze } from "../../../shared/text/strings.ts";
import { givesOrders } from "../../documents/orders.ts";
import type { Passage } from "../../documents/passages.ts";
import { findQuote } from "../../documents/quote.ts";
import type { Excerpt } from "./excerpt.ts";
import { reject } from "./rejection.ts";

const MAX_QUOTE_LENGTH = 1000;

export interface Quote {
  /** What the model quoted, as the excerpt spells it. */
  words: string;
  /** The whole sentences or rows that hold it, so that no "not" or "if" is cut off. */
  statement: string;
  /** The statement as the document itself spells it. */
  citation: string;
  /** The passage in which it starts. */
  passage: Passage;
}

export const isProse = ({ passage }: Quote): boolean => passage.kind === "prose";

/** An excerpt shows a record as `$.path: "home.name": …`, where the file has `"name": …`. */
const asInFile = (record: string): string =>
  record.replace(/^\$\S{0,200}: /, "").replace(/"(?:[^".]{1,60}\.)+([^".]{1,60}":)/g, '"$1');

/** The sentences of prose, and whole rows and records, placed in the passages' joined text. */
function statementsOf(passages: readonly Passage[]): (Span & { passage: Passage })[] {
  let offset = 0;
  return passages.flatMap((passage) => {
    const { kind, text } = passage;
    const start = offset;
    offset += text.length + 1;
    const spans = kind === "prose" ? sentencesOf(text) : [{ text, index: 0 }];
    return spans.map((span) => ({ text: span.text, index: start + span.index, passage }));
  });
}

/** Where some words stand in a text, and not as the end or the start of a longer word or number. */
function placeOf(text: string, words: string): number {
  const isJoined = (at: number): boolean =>
    /^(?:[A-Za-z\d]{2}|\d[.,]\d)/.test(text.slice(Math.max(0, at - 1), at + 2)) && at > 0;
  let at = text.indexOf(words);
  while (at >= 0 && (isJoined(at) || isJoined(at + words.length))) at = text.indexOf(words, at + 1);
  return at;
}

function findAmong(
  passages: readonly Passage[],
  given: string,
  original: string,
): Quote | undefined {
  const text = passages.map((passage) => passage.text).join("\n");
  const words = findQuote(text, given);
  const span = { text: words ?? "", index: words ? placeOf(text, words) : -1 };
  const holders = statementsOf(passages).filter((each) => span.index >= 0 && overlaps(each, span));
  const [first, last] = [holders[0], holders.at(-1)];
  if (!first || !last) return undefined;
  const statement = text.slice(first.index, endOf(last));
  const { passage } = first;
  const spellings = passage.kind === "record" ? [statement, span.text].map(asInFile) : [statement];
  const written = spellings.map((each) => findQuote(original, each)).find(Boolean);
  const citation = squeeze(
    passage.kind === "prose" ? statement : (written ?? statement),
  ).toWellFormed();
  return { words: span.text, statement, citation, passage };
}

/** What stands above a passage, less the names of its columns. */
export const captionOf = ({ context }: Passage): string => context.replace(/\n?.* \| .*$/, "");

/** The title and the captions, which are shown though they are no passages. */
function headlinesOf({ title, stretches }: Excerpt): Passage[][] {
  const rows = stretches.flat().filter(({ kind }) => kind === "row");
  return Array.from(new Set([title, ...rows.map(captionOf)]), (text) => [
    { kind: "prose", text, context: "", region: "main" },
  ]);
}

export function locateQuote(given: string | null, excerpt: Excerpt): Quote {
  const words = squeeze(given ?? "") || reject("The model gave no quote.");
  if (words.length > MAX_QUOTE_LENGTH) reject("The model's quote is too long to be evidence.");
  if (givesOrders(words)) reject("The model quoted text that gives it orders.");
  for (const stretch of [...excerpt.stretches, ...headlinesOf(excerpt)]) {
    const quote = findAmong(stretch, words, excerpt.original);
    if (quote) return quote;
  }
  return reject("The model's quote is not in the source.");
}

/** Across two rows, a quote could take its date from one and its figure from the other. */
export function locateSingleQuote(given: string, excerpt: Excerpt): Quote {
  const quote = locateQuote(given, excerpt);
  return isProse(quote) || quote.statement === quote.passage.text
    ? quote
    : reject("The model's quote runs over several rows.");
}
