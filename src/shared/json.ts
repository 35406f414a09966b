export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export const isJsonObject = (value: Json | undefined): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

interface JsonExtent {
  /** Just past the bracket that closes the value, or -1 if none does. */
  end: number;
  depth: number;
  values: number;
}

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Just past the quote that closes the string at `start`, or the text's end if none does. */
export function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

/** Measures the object or array at `start` without building it. */
export function measureJson(text: string, start = 0): JsonExtent {
  let open = 0;
  let depth = 0;
  let values = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at) - 1;
    else if (code === COMMA) values++;
    else if (code < OPEN_LIST) continue;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      values++;
      if (++open > depth) depth = open;
    } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --open === 0) {
      return { end: at + 1, depth, values };
    }
  }
  return { end: -1, depth, values };
}
