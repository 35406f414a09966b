import { squeeze } from "../../shared/text/strings.ts";
import type { Enclosure } from "./html-regions.ts";

/** A `<time datetime>`, which may be the page's date. */
export interface PageTime {
  datetime: string;
  text: string;
  enclosure: Enclosure | undefined;
  inByline: boolean;
  /** It stands alone or in a byline. */
  datesPage: boolean;
}

const WORD_CHARACTER = /^[\p{L}\d]/u;
const LINK_LIST_SHARE = 0.7;
const MAX_BYLINE_LENGTH = 160;
const BYLINE_START = /^(?:by|published|posted|written|first published|von|par|por)\b/i;
const BYLINE_WORD = /^(?:by|on|at|in|and|published|posted|written|min|read|am|pm|de|van|von)$/;

/** A run of inline text, up to the next block. */
export class TextRun {
  linkLength = 0;
  time: PageTime | undefined;
  #text = "";
  /** Kept apart, since looking into a growing string copies it. */
  #last = "";
  #gap: "always" | "between words" | undefined;

  /** Keeps what comes next from running into a word or number. */
  separate(when: "always" | "between words"): void {
    if (WORD_CHARACTER.test(this.#last) && this.#gap !== "always") this.#gap = when;
  }

  add(text: string): void {
    if (!text) return;
    const isApart = this.#gap === "always" || (this.#gap && WORD_CHARACTER.test(text));
    this.#text += isApart ? ` ${text}` : text;
    this.#last = text.slice(-1);
    this.#gap = undefined;
  }

  /** Adds a footnote mark, cents or an exponent in a form that cannot pass for more digits. */
  addRaised(text: string): void {
    this.#gap = undefined;
    this.add(
      text.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit))).replace(/[-−]/g, "⁻"),
    );
  }

  end(): { text: string; isLinks: boolean } {
    const text = this.#text && squeeze(this.#text);
    if (this.time) this.time.datesPage = standsApart(this.time, text);
    return { text, isLinks: this.linkLength > LINK_LIST_SHARE * text.length };
  }
}

function standsApart(time: PageTime, line: string): boolean {
  if (line.length > MAX_BYLINE_LENGTH) return false;
  const wordsIn = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
  const own = new Set(wordsIn(time.text));
  const others = wordsIn(line).filter((word) => !own.has(word));
  if (others.length === 0) return true;
  return (
    (time.inByline || BYLINE_START.test(line)) &&
    !/^(?:last )?(?:updated|modified)/i.test(line) &&
    others.every((word) => !/^\p{Ll}/u.test(word) || BYLINE_WORD.test(word))
  );
}
