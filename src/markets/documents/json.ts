import { type Json, measureJson } from "../../shared/json.ts";
import { assertWithin, DOCUMENT_LIMITS } from "./document.ts";

/** At least as many as the text has values, since marks inside strings count too. */
function marksIn(text: string): number {
  let marks = 0;
  for (const mark of ",[{")
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) marks++;
  return marks;
}

/** It stops just past the limit. */
function depthOf(value: Json | undefined, limit: number): number {
  if (typeof value !== "object" || value === null) return 0;
  let deepest = 0;
  const visit = (child: Json | undefined): void => {
    if (typeof child === "object") deepest = Math.max(deepest, depthOf(child, limit - 1));
  };
  if (limit === 0) return 1;
  if (Array.isArray(value)) value.forEach(visit);
  else for (const key in value) visit(value[key]);
  return deepest + 1;
}

function parsed(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if the text is not JSON. Its size is checked first, since parsing multiplies memory. */
export function parseJson(text: string): Json | undefined {
  const { dataValues, dataDepth } = DOCUMENT_LIMITS;
  // Walking the text costs half as much as parsing it, and few texts need that.
  if (marksIn(text) > dataValues) assertWithin(measureJson(text).values, dataValues, "values");
  const value = parsed(text);
  const depth = value === undefined ? measureJson(text).depth : depthOf(value, dataDepth);
  assertWithin(depth, dataDepth, "levels of nesting");
  return value;
}

/** JSON, or JSON Lines as an array. */
export function parseJsonBody(text: string): Json | undefined {
  const whole = parseJson(text);
  return whole !== undefined ? whole : parseJson(`[${text.trim().replace(/(?:\r?\n)+/g, ",")}]`);
}
