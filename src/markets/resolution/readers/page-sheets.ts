import { sentencesOf } from "../../../shared/text/sentences.ts";
import { isHedged } from "./cues.ts";
import type { Line } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, listOf, type Sheet } from "./sheets.ts";
import { ROLL_OF_HONOUR, tableEntries } from "./table-entries.ts";

const PAIR = /^([^:]{2,80}): ?(?<!\d:)(\S.{0,100}?)\.?$/;

const FIGURE = /^[-+]?[$€£¥]?\d[\d,.]*(?: ?(?:%|°[CF]|[A-Z]{3}|[mb]illion))?$/;
const SHORT_LABEL = /^\p{Lu}[\p{L} /&'’-]{2,40}(?: \([^()]{1,12}\))?$/u;
const LABELLED_SUM = /^(\p{Lu}\p{L}+(?: \p{Lu}\p{L}+){0,3}) ([$€£¥]\d[\d,.]*)$/u;

/** "Winner: Lakeside" or "Budget $900", on one line, or on two where the first is a short label. */
function pairsIn(text: string, previous: string): Cell[] {
  if (text.length > 300) return [];
  const isUnder =
    (/^[^:]{2,40}:$|^(?:winner|champion|attendance)$/i.test(previous) && text.length < 60) ||
    (FIGURE.test(text) && /\D/.test(text) && SHORT_LABEL.test(previous));
  if (isUnder)
    return [{ label: previous.replace(/:$/, ""), scope: "", text, source: `${previous} ${text}` }];
  return sentencesOf(text).flatMap(({ text: source }) => {
    const [, label, value] = PAIR.exec(source) ?? LABELLED_SUM.exec(source) ?? [];
    return label && value && !isHedged(value) ? { label, scope: "", text: value, source } : [];
  });
}

/** Under "Past champions", "2026: Lakeside" gives that year's winner. */
const inRollOfHonour = (cell: Cell, { heading }: Line): Cell =>
  /^\d{4}(?:[-–/]\d{2,4})?$/.test(cell.label) && ROLL_OF_HONOUR.test(heading)
    ? { ...cell, label: `${cell.label} winner` }
    : cell;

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
  /** How many lines of a word or two lead up to here: a row of tabs is no caption. */
  let tabs = 0;
  let headingOfLastTable: string | undefined;
  for (const line of lines.filter(({ block }) => block.region === "main")) {
    const { block } = line;
    if (block.kind === "table") {
      const caption =
        block.caption ||
        (previous.length < 100 &&
        tabs < 3 &&
        previous !== line.heading &&
        !previous.endsWith(".") &&
        inquiry.page.datesOf(previous).length < 3
          ? previous
          : "");
      const context = [caption, line.heading, headline];
      yield {
        method: "table",
        entries: tableEntries(block, context, inquiry),
        context,
        line,
        isSequel: !caption && headingOfLastTable === line.heading,
      };
      if (block.header.length > 0) headingOfLastTable = line.heading;
      previous = "";
      continue;
    }
    const { text } = block;
    const isBareValue =
      lines.length === 1 && (FIGURE.test(text) || inquiry.question.names.listed.includes(text));
    const cells = isBareValue
      ? [{ label: "result", scope: "", text, source: text }]
      : pairsIn(text, previous).map((cell) => inRollOfHonour(cell, line));
    previous = block.text;
    tabs = block.kind === "paragraph" && /^\S+(?: \S+)?$/.test(text) ? tabs + 1 : 0;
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
