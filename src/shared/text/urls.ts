import { type Span, spansOf } from "./strings.ts";

/** Links in prose, without the punctuation that follows them. */
export function findUrls(text: string): Span[] {
  return spansOf(text, /\b(?:https?:\/\/|www\.)[^\s<>"“”]{1,2048}/gi).map(
    ({ text: url, index }) => {
      let end = url.length;
      const closers = url.includes("(") ? ".,;:!?]'’*" : ".,;:!?]'’*)";
      while (closers.includes(url[end - 1] ?? "\0")) end--;
      return { text: url.slice(0, end), index };
    },
  );
}

/** The text with its links blanked, so that their words and digits are not read as prose. */
export function withoutUrls(text: string): string {
  let result = "";
  for (const { text: url, index } of findUrls(text)) {
    result += text.slice(result.length, index) + "␣".repeat(url.length);
  }
  return result + text.slice(result.length);
}

/** Text as one part of a URL. JSON can carry half a surrogate pair, at which `encodeURIComponent` throws. */
export const urlPart = (text: string): string => encodeURIComponent(text.toWellFormed());
