import type { Json } from "../../shared/json.ts";
import { costlyPart, selectPath } from "../documents/json-path.ts";
import type { Path } from "../documents/records.ts";

/** Why a path will not be run. */
export function pathFault(path: string): string | undefined {
  const cost = costlyPart(path);
  if (cost) return `has ${cost}, which is not supported; simplify it`;
  try {
    selectPath({}, path);
    return undefined;
  } catch {
    return "is not a JSONPath by RFC 9535; start with $, and put odd keys in ['…']";
  }
}

const follow = (data: unknown, steps: Path): unknown =>
  steps.reduce<unknown>((inner, step) => Object(inner)[step], data);

/**
 * What a path that `pathFault` has passed selects in `data`, taken from the same place in `exact`.
 * A selected list stands for its items.
 */
export function select(data: Json, path: string, exact: Json): unknown[] {
  return Array.from(selectPath(data, path), ({ value, path: steps }) =>
    data === exact ? value : (follow(exact, steps) ?? value),
  ).flat();
}
