import { SourceFault } from "../../shared/source-fault.ts";
import { clip, squeeze } from "../../shared/text/strings.ts";
import { decodeSource } from "./charset.ts";
import { parseCsv } from "./csv.ts";
import { assertWithin, type Block, DOCUMENT_LIMITS, type SourceDocument } from "./document.ts";
import { type MarkupSigns, parseHtml } from "./html.ts";
import { parseJsonBody } from "./json.ts";
import { parsePdf } from "./pdf.ts";
import { textTableAt } from "./text-tables.ts";
import { parseXml } from "./xml.ts";

export interface Parsed {
  document: SourceDocument;
  signs?: MarkupSigns;
}

const READABLE_TYPE =
  /^$|^text\/(?!event-stream|css)|json$|[/+]xml$|csv$|pdf$|octet-stream$|javascript$|ms-excel$|download$/;
/** Only the root tells: XML has headers and bodies too. */
const HTML_ROOT =
  /^(?:<\?[^>]{0,200}>\s*|<!--.{0,500}?-->\s*){0,5}<(?:!doctype html|html|head|body)[\s>]/is;

const mediaTypeOf = (contentType: string): string =>
  contentType.split(/[;,]/)[0]?.trim().toLowerCase() ?? "";

const unsupported = (what: string): SourceFault =>
  new SourceFault(
    "UNSUPPORTED_TYPE",
    `has an unsupported type (${what}); HTML, JSON, XML, CSV, text and PDF are read`,
  );

/** Lets a reader refuse a video or an archive from its headers, before downloading it. */
export function typeFault(contentType: string): SourceFault | undefined {
  const type = mediaTypeOf(contentType);
  return READABLE_TYPE.test(type) && !type.startsWith("image/")
    ? undefined
    : unsupported(clip(type, 60));
}

const plain = (format: SourceDocument["format"], parts: Partial<SourceDocument>): Parsed => ({
  document: { format, title: "", blocks: [], data: [], written: [], ...parts },
});

function parseLines(text: string): Block[] {
  const lines = text.split(/[\r\n]+/, DOCUMENT_LIMITS.blocks + 1);
  assertWithin(lines.length, DOCUMENT_LIMITS.blocks, "lines");
  const blocks: Block[] = [];
  for (let at = 0; at < lines.length; at++) {
    const found = textTableAt(lines, at);
    if (found) {
      blocks.push(found.table);
      at = found.end - 1;
      continue;
    }
    const line = squeeze(lines[at] ?? "");
    if (!line) continue;
    const last = blocks.at(-1);
    // A line that starts in lower case continues a hard-wrapped sentence.
    if (last?.kind === "paragraph" && /^\p{Ll}+ \p{L}/u.test(line) && last.text.length > 50)
      last.text += ` ${line}`;
    else {
      const level = /^(?:#{1,6}|={1,6})/.exec(line)?.[0].length;
      blocks.push(
        level
          ? { kind: "heading", region: "main", text: line, level }
          : { kind: "paragraph", region: "main", text: line },
      );
    }
  }
  return blocks;
}

/** Servers mislabel their bodies, so the content has the last word on the format. */
function parseText(text: string, type: string): Parsed {
  const head = text.slice(0, 2048).trimStart();
  if (head.includes("\0") || (head.match(/(?![\t-\r])\p{Cc}/gu)?.length ?? 0) > head.length / 20) {
    throw unsupported("binary data");
  }
  if (head.startsWith("<")) {
    const isXml = (type.endsWith("xml") || head.startsWith("<?xml")) && !type.includes("html");
    return isXml && !HTML_ROOT.test(head)
      ? plain("xml", { data: [parseXml(text)], written: [text] })
      : parseHtml(text);
  }
  if (/^[{[]/.test(head) || (type.endsWith("json") && head)) {
    const value = parseJsonBody(text);
    if (value !== undefined) return plain("json", { data: [value], written: [text] });
    if (type.endsWith("json"))
      throw new SourceFault("MALFORMED", "is served as JSON but is not valid JSON");
  }
  if (type.includes("html") && /<[a-z!]/i.test(text)) return parseHtml(text);
  const blocks = parseCsv(text, /csv|separated|excel/.test(type));
  return blocks ? plain("csv", { blocks }) : plain("text", { blocks: parseLines(text) });
}

/** Turns a body into a document, or throws a `SourceFault`. `redact` sees the text before any parser. */
export async function parseSource(
  bytes: Uint8Array,
  contentType: string,
  redact: (text: string) => string = (text) => text,
): Promise<Parsed> {
  const magic = String.fromCharCode(...bytes.subarray(0, 16));
  if (magic.includes("%PDF-")) return plain("pdf", await parsePdf(bytes));
  const type = mediaTypeOf(contentType);
  const parsed = parseText(redact(decodeSource(bytes, contentType)), type);
  if (type.endsWith("pdf") && parsed.document.format === "text") {
    throw new SourceFault("MALFORMED", "is served as a PDF but is not one");
  }
  return parsed;
}
