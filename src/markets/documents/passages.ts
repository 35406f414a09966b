import type { Json } from "../../shared/json.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import { clip, squeeze } from "../../shared/text/strings.ts";
import type { Region, SourceDocument, Table } from "./document.ts";
import { type DataRecord, type Field, jsonPath, recordsOf } from "./records.ts";

/** A small piece of a document that can be read on its own. */
export interface Passage {
  kind: "prose" | "row" | "record";
  text: string;
  /** What it needs beside it: its heading, its table's header, or the records that hold it. */
  context: string;
  region: Region | "embedded";
}

const PASSAGE_LENGTH = 700;
const CONTEXT_LENGTH = 900;
/** The most prose whose sentences are held at once. */
const STRETCH_LENGTH = 100_000;

/** Packs pieces into runs of at most `PASSAGE_LENGTH`, cutting only a piece that is longer itself. */
function pack(pieces: readonly string[], separator: string): string[] {
  const runs: string[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && last.length + piece.length < PASSAGE_LENGTH)
      runs[runs.length - 1] = last + separator + piece;
    else
      for (let at = 0; at < piece.length; at += PASSAGE_LENGTH)
        runs.push(piece.slice(at, at + PASSAGE_LENGTH));
  }
  return runs;
}

function* splitProse(text: string): Generator<string> {
  if (text.length <= PASSAGE_LENGTH) return yield text;
  for (let at = 0; at < text.length; at += STRETCH_LENGTH)
    yield* pack(
      sentencesOf(text.slice(at, at + STRETCH_LENGTH)).map((sentence) => sentence.text),
      " ",
    );
}

function* rowPassages(
  { caption, header, rows, region }: Table,
  heading: string,
): Generator<Passage> {
  const context = clip(
    [caption || heading, header.join(" | ")].filter(Boolean).join("\n"),
    CONTEXT_LENGTH,
  );
  for (const { cells } of rows) {
    for (const text of pack(
      cells.map((cell) => cell || " "),
      " | ",
    ))
      yield { kind: "row", text, context, region };
  }
}

const NOISE = /^(?:https?:\/\/\S*|[\w:~-]{32,}|)$/;
const LABEL_KEY = /(?:name|title|headline|date|time|day|period|season|year|state|symbol)$/i;
const LABELS_PER_RECORD = 4;

function fieldText({ keys, value }: Field): string {
  const shown = typeof value === "string" ? squeeze(value.replace(/<[^<>]{0,200}>/g, " ")) : value;
  const key = keys.filter((step) => typeof step === "string").join(".");
  return key ? `"${key}": ${JSON.stringify(shown)}` : JSON.stringify(shown);
}

function* allRecords(data: readonly Json[]): Generator<DataRecord> {
  for (const value of data) yield* recordsOf(value);
}

function* recordPassages({ data, format }: SourceDocument): Generator<Passage> {
  const labels = new WeakMap<DataRecord, string>();
  const labelOf = (record: DataRecord | undefined): string => {
    if (!record) return "";
    const naming = (field: Field): boolean =>
      LABEL_KEY.test(String(field.keys.at(-1))) && !NOISE.test(String(field.value));
    const label =
      labels.get(record) ??
      [
        labelOf(record.parent),
        ...record.fields
          .filter(naming)
          .slice(0, LABELS_PER_RECORD)
          .map((field) => clip(fieldText(field), 100)),
      ]
        .filter(Boolean)
        .join(", ");
    labels.set(record, label);
    return label;
  };
  const region = format === "html" ? "embedded" : "main";
  for (const record of allRecords(data)) {
    const fields = record.fields.filter(({ value }) => !NOISE.test(String(value))).map(fieldText);
    const context = labelOf(record.parent).slice(-CONTEXT_LENGTH);
    const path = clip(jsonPath(record.path), 200);
    for (const run of pack(fields, ", "))
      yield { kind: "record", text: `${path}: ${run}`, context, region };
  }
}

/** The whole document as passages, in order. */
export function* passagesOf(document: SourceDocument): Generator<Passage> {
  let heading = "";
  for (const block of document.blocks) {
    if (block.kind === "table") {
      yield* rowPassages(block, heading);
      continue;
    }
    const { region } = block;
    if (block.kind === "heading" && region === "main") heading = clip(block.text, 200);
    const context = region === "main" ? heading : "";
    for (const text of splitProse(block.text)) yield { kind: "prose", text, context, region };
  }
  yield* recordPassages(document);
}
