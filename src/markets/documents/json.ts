import { assertWithin, DOCUMENT_LIMITS, type Json } from "./document.ts";

interface Extent {
  /** Just past the bracket that closes the value, or -1 if none does. */
  end: number;
  depth: number;
  values: number;
}

/** Measures the object or array at `start` without building it. */
export function measureJson(text: string, start = 0): Extent {
  const extent = { end: -1, depth: 0, values: 0 };
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (quoted) {
      if (character === "\\") at++;
      else if (character === '"') quoted = false;
    } else if (character === '"') quoted = true;
    else if (character === ",") extent.values++;
    else if (character === "{" || character === "[") {
      extent.values++;
      extent.depth = Math.max(extent.depth, ++depth);
    } else if ((character === "}" || character === "]") && --depth === 0) {
      return { ...extent, end: at + 1 };
    }
  }
  return extent;
}

/** Undefined if the text is not JSON. Limits are checked first, since parsing multiplies memory. */
export function parseJson(text: string): Json | undefined {
  const { depth, values } = measureJson(text);
  assertWithin(depth, DOCUMENT_LIMITS.dataDepth, "levels of nesting");
  assertWithin(values, DOCUMENT_LIMITS.dataValues, "values");
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON, or JSON Lines as an array. */
export function parseJsonBody(text: string): Json | undefined {
  const whole = parseJson(text);
  return whole !== undefined ? whole : parseJson(`[${text.trim().replace(/(?:\r?\n)+/g, ",")}]`);
}
