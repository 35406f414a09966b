import { compile, JSONPathNode, type JSONPathQuery, TokenKind } from "json-p3";
import type { Json } from "../../shared/json.ts";
import type { Path } from "./records.ts";

const MAX_PATH_LENGTH = 300;

/** The JSONPath in a URL's fragment. A stray percent sign stays as it was written. */
export function pinnedPath(url: string): string | undefined {
  const fragment = url.includes("#") ? url.slice(url.indexOf("#") + 1) : "";
  if (!/^(?:\$|%24)/.test(fragment)) return undefined;
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** What in a path could cost more than a few passes over the data. */
export function costlyPart(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return `more than ${MAX_PATH_LENGTH} characters`;
  const syntax = path.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "''");
  const times = (part: string): number => syntax.split(part).length - 1;
  if (/[a-z]\s*\(/.test(syntax)) return "a function";
  if (times("..") > 1 || /\?.*\.\./s.test(syntax))
    return "a descendant segment after another or after a filter";
  if (times("$") > 1) return "a second reference to the root";
  if (times(",") > 0) return "a list of selectors";
  if (times("?") > 2 || times("(") > 6) return "too many filters or brackets";
  return undefined;
}

function* selfAndDescendants(node: JSONPathNode): Generator<JSONPathNode> {
  yield node;
  const { value, location, root } = node;
  if (typeof value !== "object" || value === null) return;
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof child === "object" && child !== null)
      yield* selfAndDescendants(new JSONPathNode(child, [...location, key], root));
  }
}

/** The library's own lazy query lists all that a selector matches before it yields the first. */
function* follow(
  node: JSONPathNode,
  segments: JSONPathQuery["segments"],
  at: number,
): Generator<{ value: Json; path: Path }> {
  const segment = segments[at];
  if (!segment) return yield { value: node.value as Json, path: node.location };
  for (const holder of segment.token.kind === TokenKind.DDOT ? selfAndDescendants(node) : [node])
    for (const selector of segment.selectors)
      for (const child of selector.lazyResolve(holder)) yield* follow(child, segments, at + 1);
}

/** What an RFC 9535 path selects, one value at a time. Throws at once if the path is not valid. */
export function selectPath(data: Json, path: string): Iterable<{ value: Json; path: Path }> {
  return follow(new JSONPathNode(data, [], data), compile(path).segments, 0);
}
