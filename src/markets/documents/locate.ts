import { Parser } from "htmlparser2";
import type { SourceDocument } from "./document.ts";
import { type Extent, locateJson } from "./locate-json.ts";
import type { Path } from "./records.ts";
import { localName } from "./xml.ts";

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

/** Where each path leads in an item of a document's data, as it was written. */
export function extentsOf(
  { format, written }: SourceDocument,
  item: number,
  paths: readonly Path[],
): (Extent | undefined)[] {
  const text = written[item] ?? "";
  return format === "xml" ? paths.map((path) => locateXml(text, path)) : locateJson(text, paths);
}
