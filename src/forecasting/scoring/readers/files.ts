import { Unzip, UnzipInflate } from "fflate";
import { shown } from "../../../shared/fields.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { decodeAs, decodeInput, markedEncoding } from "../../../shared/text/encoding.ts";

export interface InputFile {
  /** Shown in messages. A file's kind is told by its content, never by its name. */
  name?: string;
  content: Uint8Array | string;
}

export interface TextFile {
  name: string;
  text: string;
}

/** A message's start, such as "forecasts.csv, row 4". */
export const within = (name: string, place = ""): string =>
  [name, place].filter(Boolean).join(", ") || "file";

export const tooLarge = (cause: string): Refusal =>
  new Refusal(
    "BODY_TOO_LARGE",
    `${cause} Run \`assay score\` on your own machine, where this limit does not apply.`,
  );

const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Leaves out the parts of a Metaculus download that are not scored, and the hidden files that macOS adds. */
const isWanted = (path: string): boolean =>
  /\.(?:csv|tsv|jsonl?)$/i.test(path) &&
  !/(?:^|\/)(?:__MACOSX\/|\.[^/]|(?:comment|score|key_factor|question_link)_data\.csv$)/.test(path);

/** Small enough that one step inflates to a few megabytes at most. */
const ZIP_STEP = 4096;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** `spend` is told of the bytes as they inflate, since the sizes that a ZIP declares may be false. */
function unzip(name: string, bytes: Uint8Array, spend: (bytes: number) => void): InputFile[] {
  const files: InputFile[] = [];
  const refuse = (cause: string): Refusal => invalid([`${within(name)}: ${cause}`]);
  const archive = new Unzip((entry) => {
    if (/^(?:xl\/|mimetype$)/.test(entry.name))
      throw refuse("is a spreadsheet workbook; save its sheet as CSV");
    if (!isWanted(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      spend(chunk.length);
      chunks.push(chunk);
      if (isLast) files.push({ name: entry.name, content: joined(chunks.splice(0)) });
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += ZIP_STEP)
      archive.push(bytes.subarray(at, at + ZIP_STEP), at + ZIP_STEP >= bytes.length);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : refuse("is a damaged or encrypted ZIP; download it again, or send the files in it");
  }
  if (files.length === 0) throw refuse("is a ZIP without CSV or JSON files");
  return files;
}

function decode(name: string, bytes: Uint8Array, encoding?: string): string {
  if (isGzip(bytes))
    throw invalid([
      `${within(name)}: is compressed with gzip; unpack it, and send the files in it`,
    ]);
  const text = decodeInput(bytes, encoding && `charset=${encoding}`);
  if (text !== undefined && !text.includes("\0")) return text;
  const marked = markedEncoding(bytes);
  if (text !== undefined || (!marked && bytes.includes(0)))
    throw invalid([`${within(name)}: is not text; save it as CSV or JSON, in UTF-8`]);
  const tried = marked ?? encoding ?? "UTF-8";
  const loose = decodeAs(bytes, tried, false) ?? "";
  const at = loose.indexOf("\ufffd");
  const row = loose.slice(0, at).split(/\r\n?|\n/).length;
  const word = /[^\s",;]*\ufffd[^\s",;]*/.exec(loose.slice(Math.max(0, at - 20), at + 20))?.[0];
  throw invalid([
    `${within(name, `row ${row}`)}: ${shown(word)} is not valid ${tried}; save the file as UTF-8, or set encoding to its code page, such as windows-1252`,
  ]);
}

/** The text of each file, and of each file in a ZIP. `maxBytes` is for all of them together. */
export function openFiles(
  files: readonly InputFile[],
  maxBytes: number,
  encoding?: string,
): TextFile[] {
  if (files.length === 0)
    throw invalid([
      "body: is empty; send a table with the columns forecaster, question, probability and outcome",
    ]);
  let spent = 0;
  const spend = (bytes: number): void => {
    spent += bytes;
    if (spent > maxBytes)
      throw tooLarge(`The files hold more than ${maxBytes / 2 ** 20} MiB once unpacked.`);
  };
  return files
    .flatMap(({ name = "", content }): InputFile[] => {
      if (typeof content !== "string" && isZip(content)) return unzip(name, content, spend);
      spend(content.length);
      return [{ name, content }];
    })
    .map(({ name = "", content }) => ({
      name,
      // Files that were joined keep their byte-order marks, and DOS tools end one with Ctrl-Z.
      text: (typeof content === "string" ? content : decode(name, content, encoding))
        .replace(/\r\n?/g, "\n")
        .replaceAll("\ufeff", "")
        .replaceAll("\u001a", "")
        // A Markdown fence becomes a blank row, so that the others keep their numbers.
        .replace(/^```\w*$/gm, ""),
    }));
}
