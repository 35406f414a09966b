import { type Document, isScalar, isSeq, parseAllDocuments, type Scalar, visit } from "yaml";
import { shown } from "../../../shared/fields.ts";
import { lineAt, type Parsed, withPlainSpaces } from "./parsed.ts";

/** Unquoted, YAML takes > for the start of a block and != for a tag. */
const BARE_OPERATOR = /(\bcomparison_operator: +)([<>!=]=?)(?= *(?:[,}#]|$))/gm;
const TEXT_FIELDS = new Set<unknown>(["prompt", "title", "rules"]);

export const looksLikeYaml = (text: string): boolean =>
  /^[ -]*["']?(?:prompt|answer_type|title|markets|listings)["']?:(?:\s|$)/m.test(text);

/** An outcome such as True, 007 or 1.10 is a label, to be kept as it was written. */
function keepLabels(document: Document): void {
  visit(document, {
    Map(_key, map) {
      const isText = /^\s*string\s*$/i.test(String(map.get("answer_type")));
      for (const list of [map.get("outcomes"), isText && map.get("expected_results")]) {
        for (const item of isSeq(list) ? list.items : [])
          if (isScalar(item) && item.type === "PLAIN" && item.source) item.value = item.source;
      }
    },
  });
}

/** In `Who is #1?`, YAML would silently drop everything from the # on. */
function findCutText(document: Document, text: string): Scalar | undefined {
  let cut: Scalar | undefined;
  visit(document, {
    Pair(_key, { key, value }) {
      if (!isScalar(key) || !TEXT_FIELDS.has(key.value) || !isScalar(value)) return;
      const end = value.range?.[1] ?? 0;
      if (value.type === "PLAIN" && /^ +#\S/.test(text.slice(end, end + 10))) cut ??= value;
    },
  });
  return cut;
}

function readDocument(document: Document.Parsed, text: string): Parsed {
  const faultAt = (offset: number, cause: string, fix: string): Parsed => {
    const line = lineAt(text, offset);
    return { line, problem: `${cause} at ${shown(text.split("\n")[line - 1]?.trim())}; ${fix}` };
  };
  const [error] = document.errors;
  if (error) {
    const fix = "indent with spaces, and put text that holds : or # in quotes";
    return faultAt(error.pos[0], `is not valid YAML (${error.message})`, fix);
  }
  const cut = findCutText(document, text);
  if (cut) return faultAt(cut.range?.[1] ?? 0, "# starts a comment", "put the text in quotes");
  keepLabels(document);
  const line = lineAt(text, document.contents?.range[0] ?? 0);
  try {
    // Through JSON, so that a value which refers to itself is refused here.
    return { line, value: JSON.parse(JSON.stringify(document.toJS())) };
  } catch {
    return {
      line,
      problem: "has an alias that cannot be followed; put text that starts with * in quotes",
    };
  }
}

/** Every document, in YAML 1.2's core schema: times, Yes and No are text. */
export function parseYaml(written: string): Parsed[] {
  const text = withPlainSpaces(written).replace(BARE_OPERATOR, '$1"$2"');
  return parseAllDocuments(text, {
    schema: "core",
    merge: true,
    prettyErrors: false,
    logLevel: "error",
  })
    .filter(
      ({ contents, errors }) => errors.length > 0 || !isScalar(contents) || contents.value !== null,
    )
    .map((document) => readDocument(document, text));
}
