import type { Table } from "../../documents/document.ts";
import type { Path } from "../../documents/records.ts";
import { isNumeric } from "../../documents/tables.ts";
import { sentencesOf } from "../../text/sentences.ts";
import type { Claim } from "./claim.ts";
import { isHedged } from "./cues.ts";
import type { Line } from "./page.ts";
import type { Inquiry } from "./relevance.ts";

export interface Cell {
  /** Its column's header, its label, or its own key. */
  label: string;
  /** The keys above its own, within its record. */
  scope: string;
  text: string;
  /** The text that shows it, or its place in the data. */
  source: string | Path;
}

/** A table's row, a data file's record, or a run of labelled values. */
export interface Entry {
  cells: Cell[];
  /** The keys that lead to it. */
  trail: string;
  parent?: Entry;
  /** The entries of its list, itself among them. */
  siblings: Entry[];
}

/** Tables, records and labelled values in one form, so that all are read by the same rules. */
export interface Sheet {
  method: "table" | "record" | "statement";
  entries: Entry[];
  /** Its caption, its heading and the page's headline. */
  context: string[];
  line?: Line;
  /** Which item of the document's data it is. */
  item?: number;
}

export const lineageOf = (entry: Entry): Entry[] => [
  entry,
  ...(entry.parent ? lineageOf(entry.parent) : []),
];

/** Cites cells, of which the first holds the answer. */
export function citing({ method, item = 0 }: Sheet, cells: readonly Cell[]): Omit<Claim, "value"> {
  const sources = cells.map((cell) => cell.source);
  const paths = sources.filter((source) => typeof source !== "string");
  return { method, evidence: paths.length > 0 ? { item, paths } : [...new Set(sources)].join(" ") };
}

function listOf(rows: readonly Cell[][]): Entry[] {
  const siblings: Entry[] = [];
  for (const cells of rows) siblings.push({ cells, trail: "", siblings });
  return siblings;
}

const PLAIN_HEADER =
  /^(?:|field|item|key|metric|label|measure|stat(?:istic)?s?|details?|value|figure)$/i;

function tableEntries({ header, rows }: Table, { question, page }: Inquiry): Entry[] {
  const [first = "", second = ""] = header;
  const isNarrow = header.length <= 2 && rows.every((row) => row.cells.length === 2);
  // An unmarked first row is taken for a header, though it may be a pair like the rest.
  const isHeaderAPair =
    question.names.only(second) !== undefined ||
    (/^(?:event|competition|match|date|status)\b/i.test(first) &&
      !rows.some(({ cells }) => page.datesOf(cells[0] ?? "").length > 0) &&
      !/winner|champion/i.test(second));
  const isKeyed = rows.every(
    ({ cells: [key = ""] }) =>
      isNumeric(key) || question.names.only(key) || page.datesOf(key).length > 0,
  );
  if (isNarrow && !isKeyed && (isHeaderAPair || header.every((name) => PLAIN_HEADER.test(name)))) {
    const pairs = isHeaderAPair ? [{ cells: header, text: header.join(" ") }, ...rows] : rows;
    return listOf([
      pairs.map(({ cells: [label = "", text = ""], text: source }) => ({
        label,
        scope: "",
        text,
        source,
      })),
    ]);
  }
  let section = "";
  const entries = listOf(
    rows.map(({ cells, text: source }) =>
      cells.map((text, at) => ({ label: header[at] ?? "", scope: "", text, source })),
    ),
  );
  for (const entry of entries) {
    // A row with a single text heads the rows below it.
    const [only, other] = new Set(entry.cells.map((cell) => cell.text).filter(Boolean));
    if (only && !other && entry.cells.length > 2) section = only;
    entry.trail = section;
  }
  return entries;
}

const PAIR = /^([^:]{2,80}): ?(?<!\d:)(\S.{0,100}?)\.?$/;

/** "Winner: Lakeside", on one line, or on two where the first is a short label. */
function pairsIn(text: string, previous: string): Cell[] {
  if (text.length > 300) return [];
  const isUnder =
    /^[^:]{2,40}:$|^(?:winner|champion|attendance)$/i.test(previous) && text.length < 60;
  if (isUnder)
    return [{ label: previous.replace(/:$/, ""), scope: "", text, source: `${previous} ${text}` }];
  return sentencesOf(text).flatMap(({ text: source }) => {
    const [, label, value] = PAIR.exec(source) ?? [];
    return label && value && !isHedged(value) ? { label, scope: "", text: value, source } : [];
  });
}

/** A page's tables, and its labelled values, gathered under the heading and date that they share. */
export function* pageSheets(inquiry: Inquiry): Generator<Sheet> {
  const { lines, headline } = inquiry.page;
  let run: { line: Line; cells: Cell[] } | undefined;
  const sheetOf = ({ line, cells }: NonNullable<typeof run>): Sheet => ({
    method: "statement",
    entries: listOf([cells]),
    context: ["", line.heading, headline],
    line,
  });
  let previous = "";
  for (const line of lines.filter(({ block }) => block.region === "main")) {
    const { block } = line;
    if (block.kind === "table") {
      const caption =
        block.caption ||
        (previous.length < 100 && previous !== line.heading && !previous.endsWith(".")
          ? previous
          : "");
      yield {
        method: "table",
        entries: tableEntries(block, inquiry),
        context: [caption, line.heading, headline],
        line,
      };
      previous = "";
      continue;
    }
    const cells = pairsIn(block.text, previous);
    previous = block.text;
    if (cells.length === 0) continue;
    const isRepeat = run?.cells.some(({ label }) => label === cells[0]?.label);
    if (
      run &&
      (run.line.heading !== line.heading ||
        run.line.day !== line.day ||
        isRepeat ||
        run.cells.length > 50)
    ) {
      yield sheetOf(run);
      run = undefined;
    }
    run ??= { line, cells: [] };
    run.cells.push(...cells);
  }
  if (run) yield sheetOf(run);
}
