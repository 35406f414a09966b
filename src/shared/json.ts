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

/** Measures the object or array at `start` without building it. */
export function measureJson(text: string, start = 0): JsonExtent {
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
