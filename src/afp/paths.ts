import { exec } from "jsonpath-rfc9535";
import type { Json, SourceDocument } from "../documents/document.ts";
import { SAMPLE_FINAL } from "../market/samples.ts";
import { readPinned } from "../resolution/readers/json-path.ts";
import { questionOf } from "../resolution/readers/question.ts";

const NO_DATA: SourceDocument = { format: "json", title: "", blocks: [], data: [], written: [] };

/** The reader refuses a costly path before it looks at any data, so an empty document asks it that alone. */
function costOf(path: string): string | undefined {
  const finding = readPinned({ url: "", document: NO_DATA }, path, questionOf(SAMPLE_FINAL), []);
  return "doubt" in finding ? /has .+, which is not supported/.exec(finding.doubt)?.[0] : undefined;
}

/** Why a path will not be run. */
export function pathFault(path: string): string | undefined {
  const cost = costOf(path);
  if (cost) return `${cost}; simplify it`;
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
