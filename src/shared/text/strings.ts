/** A run of characters, and where it starts in the text that it was found in. */
export interface Span {
  text: string;
  index: number;
}

export const endOf = (span: Span): number => span.index + span.text.length;

export const overlaps = (a: Span, b: Span): boolean => a.index < endOf(b) && b.index < endOf(a);

/** Every match of a global pattern. */
export function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), (match) => ({ text: match[0], index: match.index }));
}

/** The few characters that lead up to a span, for patterns anchored with `$`. */
export const textBefore = (text: string, span: Span, length = 40): string =>
  text.slice(Math.max(0, span.index - length), span.index);

export const textAfter = (text: string, span: Span, length = 40): string =>
  text.slice(endOf(span), endOf(span) + length);

/** Text as a browser shows it: single spaces, and no soft hyphens or zero-width marks. */
export function squeeze(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

const UNDECOMPOSED: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  "’": "'",
  "‘": "'",
};

/** Lower case without accents or typographic variants, so that "Pérez" equals "PEREZ". */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/[ßæœøłđı’‘]/g, (letter) => UNDECOMPOSED[letter] ?? letter);
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A text's length as a measure of what it says: a character of Chinese, Japanese or Korean counts as three letters. */
export const weightOf = (text: string): number =>
  text.length + 2 * (text.match(/[\u3040-\ud7af]/g)?.length ?? 0);

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

/** One pattern from several, each of which must stand as whole words. */
export function anyOf(patterns: readonly (RegExp | string)[], flags = "i"): RegExp {
  const sources = patterns.map((part) => (typeof part === "string" ? part : part.source));
  return new RegExp(`(?<![A-Za-z0-9])(?:${sources.join("|")})(?![A-Za-z0-9])`, flags);
}

/** The text with spaces in place of some spans, so that positions hold. */
export function blank(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const span of spans.toSorted((a, b) => a.index - b.index)) {
    if (endOf(span) <= result.length) continue;
    result = (result + text.slice(result.length, span.index)).padEnd(endOf(span));
  }
  return result + text.slice(result.length);
}

/** Remembers what a function gives for each text: the cells and keys of a large file repeat. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (known.size > 20_000) known.clear();
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text) as Result;
  };
}
