import type { Span } from "./strings.ts";

const BOUNDARY = /[.!?…]["'”’)\]]{0,3}(?=\s)|[。！？\n]/g;
const ABBREVIATION =
  /(?:^|[^\p{L}°º'’]|(?<!\p{L})['’])(?:\p{L}|vs|mrs?|ms|dr|st|jr|sr|inc|corp|ltd|co|gov|sen|rep|gen|prof|approx|pen|etc|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)$/iu;

function continuesPast(text: string, stop: number): boolean {
  if (text[stop] !== ".") return false;
  const next = text.slice(stop + 1, stop + 4);
  if (next.startsWith("\n")) return false;
  if (/^\s\p{Ll}/u.test(next)) return true;
  const before = text.slice(Math.max(0, stop - 8), stop);
  return ABBREVIATION.test(before) || (/\bNo$/.test(before) && /^\s\d/.test(next));
}

/** Sentences and lines. `Intl.Segmenter` is no use here: it breaks at "vs. Lyon" and "U.S. Open". */
export function sentencesOf(text: string): Span[] {
  const sentences: Span[] = [];
  let start = 0;
  const closeAt = (end: number): void => {
    const raw = text.slice(start, end);
    const trimmed = raw.trim();
    if (trimmed) sentences.push({ text: trimmed, index: end - raw.trimStart().length });
    start = end;
  };
  for (const match of text.matchAll(BOUNDARY)) {
    if (!continuesPast(text, match.index)) closeAt(match.index + match[0].length);
  }
  closeAt(text.length);
  return sentences;
}
