import { measureJson } from "./json.ts";
import { invalid } from "./refusal.ts";

const MAX_DEPTH = 64;

/** Parses JSON that a user gave as `field`, or refuses it with the cause. */
export function parseJsonInput(text: string, field: string): unknown {
  const trimmed = text.trim();
  if (measureJson(trimmed).depth > MAX_DEPTH)
    throw invalid([`${field}: is nested more than ${MAX_DEPTH} levels deep`]);
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    throw invalid([
      `${field}: is not valid JSON (${error instanceof Error ? error.message : error})`,
    ]);
  }
}
