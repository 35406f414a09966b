import { exec } from "jsonpath-rfc9535";
import type { Json } from "../../shared/json.ts";
import { costlyPart } from "../resolution/readers/json-path.ts";

/** Why a path will not be run. */
export function pathFault(path: string): string | undefined {
  const cost = costlyPart(path);
  if (cost) return `has ${cost}, which is not supported; simplify it`;
  try {
    select({}, path, {});
    return undefined;
  } catch {
    return "is not a JSONPath by RFC 9535; start with $, and put odd keys in ['…']";
  }
}

/** The library gives keys in the escaped form of a normalized path, so a rare key is not found. */
const follow = (data: unknown, steps: readonly (string | number)[]): unknown =>
  steps.reduce((inner, step) => Object(inner)[step], data);

/**
 * What a path that `pathFault` has passed selects in `data`, taken from the same place in `exact`.
 * A selected list stands for its items.
 */
export function select(data: Json, path: string, exact: Json): unknown[] {
  const selected: unknown[] = [];
  exec(data, path, (value, steps) => {
    selected.push(data === exact ? value : (follow(exact, steps) ?? value));
  });
  return selected.flat();
}
