import { Parser } from "htmlparser2";
import { measureJson } from "../../shared/json.ts";
import type { SourceDocument } from "./document.ts";
import type { Path } from "./records.ts";
import { localName } from "./xml.ts";

interface Extent {
  start: number;
  end: number;
}

function skip(text: string, from: number, characters: string): number {
  let at = from;
  while (at < text.length && characters.includes(text.charAt(at))) at++;
  return at;
}

const SPACE = " \t\r\n";

function endOfValue(text: string, start: number): number {
  const first = text[start];
  if (first === "{" || first === "[") return Math.max(start + 1, measureJson(text, start).end);
  let at = start + 1;
  if (first !== '"') {
    while (at < text.length && !`${SPACE},]}`.includes(text.charAt(at))) at++;
    return at;
  }
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** The member or item called `step` of the container whose contents begin at `from`. */
function childIn(text: string, from: number, step: string | number) {
  let found: (Extent & { value: number }) | undefined;
  let start = skip(text, from, SPACE);
  for (let index = 0; start < text.length && !"]}".includes(text.charAt(start)); index++) {
    const keyEnd = typeof step === "string" ? endOfValue(text, start) : start;
    const value = skip(text, keyEnd, `${SPACE}:`);
    const end = endOfValue(text, value);
    if (step === index) return { start, value, end };
    const key = text.slice(start, keyEnd).replace(/[\n\r\t]/g, " ");
    // Of repeated keys the last counts, as it does for the parser.
    if (key.startsWith('"') && JSON.parse(key) === step) found = { start, value, end };
    start = skip(text, end, `${SPACE},`);
  }
  return found;
}

function locateJson(text: string, path: Path): Extent | undefined {
  const start = skip(text, 0, SPACE);
  const end = endOfValue(text, start);
  const isLines = skip(text, end, SPACE) < text.length;
  let found: ReturnType<typeof childIn> = { start, end, value: isLines ? start - 1 : start };
  for (const step of path) found &&= childIn(text, found.value + 1, step);
  return found;
}

/** The element that a path leads to, or the opening tag if it leads to an attribute. */
function locateXml(text: string, path: Path): Extent | undefined {
  const steps = path.flatMap((name, at) => {
    const next = path[at + 1];
    return typeof name === "string" ? { name, index: typeof next === "number" ? next : 0 } : [];
  });
  let found: Extent | undefined;
  let [depth, matched, seen, start] = [0, 0, 0, 0];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const step = steps[matched];
        if (depth++ !== matched || localName(name) !== step?.name || seen++ !== step.index) return;
        [matched, seen, start] = [matched + 1, 0, parser.startIndex];
        const last = matched === steps.length - 1 ? steps[matched]?.name : undefined;
        if (Object.keys(attributes).some((key) => localName(key) === last))
          found ??= { start, end: parser.endIndex + 1 };
      },
      onclosetag() {
        if (depth-- === matched) found ??= { start, end: parser.endIndex + 1 };
        if (found) parser.pause();
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  return found;
}

/** The stretch of a data file, as it was written, that covers every one of the paths. */
export function fragmentAt(
  { format, written }: SourceDocument,
  item: number,
  paths: readonly Path[],
): string {
  const text = written[item] ?? "";
  const locate = format === "xml" ? locateXml : locateJson;
  const extents = paths.flatMap((path) => locate(text, path) ?? []);
  return text.slice(
    Math.min(...extents.map(({ start }) => start)),
    Math.max(0, ...extents.map(({ end }) => end)),
  );
}
