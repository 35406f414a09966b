import { endOfString } from "../../shared/json.ts";
import type { Path } from "./records.ts";

export interface Extent {
  start: number;
  end: number;
}

/** The paths being looked for, merged so that one pass finds them all. */
interface Wanted {
  children: Map<string | number, Wanted>;
  /** A path ends here, so its own end is needed. */
  isWhole?: boolean;
  extent?: Extent;
}

/** It stops early at a string with an escape in it. */
const UP_TO_BRACKET = /[^"[\]{}]*(?:"[^"\\]*"[^"[\]{}]*){0,100}/y;
const SCALAR = /[^\s,\]}]*/y;

/** Skips spaces, commas and colons. */
function nextToken(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code <= 0x20 || code === 0x2c || code === 0x3a; )
    code = text.charCodeAt(++at);
  return at;
}

/** Nearly all of a feed is passed over here, and a pattern does that faster than a loop. */
function endOfContainer(text: string, start: number): number {
  let open = 0;
  for (let at = start; at < text.length; ) {
    const mark = text[at];
    if (mark === "[" || mark === "{") open++;
    else if ((mark === "]" || mark === "}") && --open === 0) return at + 1;
    UP_TO_BRACKET.lastIndex = mark === '"' ? endOfString(text, at) : at + 1;
    UP_TO_BRACKET.test(text);
    at = UP_TO_BRACKET.lastIndex || text.length;
  }
  return text.length;
}

function endOfValue(text: string, start: number): number {
  const first = text[start];
  if (first === '"') return endOfString(text, start);
  if (first === "{" || first === "[") return endOfContainer(text, start);
  SCALAR.lastIndex = start;
  return SCALAR.test(text) ? Math.max(start + 1, SCALAR.lastIndex) : text.length;
}

/** A page's scripts may have line breaks inside strings. */
function keyOf(written: string): string {
  const key = written.replace(/[\n\r\t]/g, " ");
  return key.includes("\\") ? JSON.parse(key) : key.slice(1, -1);
}

/** Of repeated keys the last counts, as it does for the parser. */
const mayRecur = (text: string, step: string | number, from: number): boolean =>
  typeof step === "string" && (step.includes(" ") || text.includes(`${step}"`, from));

/**
 * Notes where the wanted members or items of a container are, and gives its end. With `mayStop`,
 * nothing after the container is needed, so the last match ends the pass.
 */
function walkContents(
  text: string,
  from: number,
  isObject: boolean,
  wanted: Wanted,
  mayStop = false,
): number {
  let start = nextToken(text, from);
  let unseen = isObject && wanted.children.size > 1 ? Infinity : wanted.children.size;
  for (let index = 0; start < text.length && text[start] !== "]" && text[start] !== "}"; index++) {
    const keyEnd = isObject ? endOfString(text, start) : start;
    const step = isObject ? keyOf(text.slice(start, keyEnd)) : index;
    const child = wanted.children.get(step);
    const value = nextToken(text, keyEnd);
    const isLast = child && mayStop && --unseen === 0 && !mayRecur(text, step, keyEnd);
    const end = child ? walk(text, value, child, isLast) : endOfValue(text, value);
    if (child) child.extent = { start, end };
    if (isLast) return text.length;
    start = nextToken(text, end);
  }
  return start + 1;
}

function walk(text: string, start: number, wanted: Wanted, mayStop = false): number {
  const first = text[start];
  return wanted.children.size > 0 && (first === "{" || first === "[")
    ? walkContents(text, start + 1, first === "{", wanted, mayStop && !wanted.isWhole)
    : endOfValue(text, start);
}

function merge(paths: readonly Path[]): Wanted {
  const root: Wanted = { children: new Map() };
  for (const path of paths) {
    let node = root;
    for (const step of path) {
      const child = node.children.get(step) ?? { children: new Map() };
      node.children.set(step, child);
      node = child;
    }
    node.isWhole = true;
  }
  return root;
}

/** What was found inside an overridden key lies before its last holder, and does not count. */
function extentAt(root: Wanted, path: Path): Extent | undefined {
  let node = root;
  for (const step of path) {
    const child = node.children.get(step);
    if (!child?.extent || child.extent.start < (node.extent?.start ?? 0)) return undefined;
    node = child;
  }
  return node.extent;
}

/** Where the paths lead in JSON or JSON Lines, in one pass over the text. */
export function locateJson(text: string, paths: readonly Path[]): (Extent | undefined)[] {
  const start = nextToken(text, 0);
  let root = merge(paths);
  // An escape could spell a key in a second way, and only the first value's end shows JSON Lines.
  const mayBeLines = paths.some(([step]) => typeof step !== "string") && text.trim().includes("\n");
  const end = walk(text, start, root, !mayBeLines && !text.includes("\\"));
  const isLines = nextToken(text, end) < text.length;
  if (isLines) {
    root = merge(paths);
    walkContents(text, start, false, root);
  }
  root.extent = { start, end };
  return paths.map((path) => extentAt(root, path));
}
