import { type Json, measureJson } from "../../shared/json.ts";
import { assertWithin, DOCUMENT_LIMITS } from "./document.ts";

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
