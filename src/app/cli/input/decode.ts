import { shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { decodeAs, decodeInput, markedEncoding } from "../../../shared/text/encoding.ts";

function undecodable(bytes: Uint8Array, encoding?: string): string {
  const marked = markedEncoding(bytes);
  const tried = marked ?? encoding ?? "UTF-8";
  const lines = (decodeAs(bytes, tried, false) ?? "").split(/\r\n?|\n/);
  const at = lines.findIndex((line) => line.includes("\ufffd"));
  const word = lines[at]?.split(/[\s"]/).find((each) => each.includes("\ufffd"));
  const fix = marked
    ? "save the file again as UTF-8"
    : "save the file as UTF-8, or name its code page, as in --encoding windows-1252";
  return `line ${at + 1}: ${shown(word)} is not valid ${tried}; ${fix}`;
}

/** A file's text, with plain line ends. `encoding` is for files that are not Unicode. */
export function decodeFile(bytes: Uint8Array, encoding?: string): string {
  const text = decodeInput(bytes, encoding && `charset=${encoding}`);
  if (text?.includes("\0") || (text === undefined && !markedEncoding(bytes) && bytes.includes(0)))
    throw invalid(["is not text in UTF-8 or UTF-16; save it as JSON, YAML or plain text in UTF-8"]);
  if (text === undefined) throw invalid([undecodable(bytes, encoding)]);
  return (
    text
      .replace(/\r\n?/g, "\n")
      // Files that were joined keep their byte-order marks, and DOS tools end one with Ctrl-Z.
      .replace(/^\ufeff+/gm, "")
      .replaceAll("\u001a", "")
  );
}
