import { align } from "./csv-columns.ts";
import { headerIndex, isSurelyHeader, MAX_TITLES, startsTable } from "./csv-header.ts";
import {
  hasFigure,
  isComment,
  isDate,
  isDateName,
  isFigure,
  isSpaced,
  type Line,
  readLines,
  sampleOf,
} from "./csv-lines.ts";
import { assertWithin, type Block, DOCUMENT_LIMITS, type Table } from "./document.ts";
import { mergeHeaders } from "./tables.ts";

/** One table's lines. */
interface Section {
  titles: Line[];
  header?: Line;
  rows: Line[];
  notes: Line[];
}

/** The share of lines that must be in tables. Plain text needs more, unless its header is plain to see. */
const TABLE_SHARE = { declared: 0.3, guessed: 0.9 };
const MAX_TABLES = 2000;
const NOTE =
  /^(?:[*†‡©]|(?:sources?|notes?|disclaimer|last updated)\s?:|(?:copyright|generated|downloaded|exported)\b)/i;
const PROSE = /[a-z], [a-z]|[a-z]\.$/;

const wordsOf = ({ cells, text, spaces }: Line): string =>
  spaces > 0 ? text : cells.filter(Boolean).join(" ");

/** Whether a line is a title or a note, to judge by the header and the row above it. */
function isRemark(line: Line, header: Line | undefined, above: Line | undefined): boolean {
  const [first = ""] = line.cells;
  if (isFigure(first)) return false;
  const isUnderFigure = isFigure(above?.cells[0]);
  if (line.filled === 1)
    return isUnderFigure || line.cells.length === 1 || line.afterBlank || NOTE.test(first);
  if (NOTE.test(first) && (isUnderFigure || !hasFigure(line) || first.includes(":"))) return true;
  const fits = line.cells.length === header?.cells.length && hasFigure(line) && !isUnderFigure;
  if (above?.spaces === 0 && isSpaced(line) && !fits) return true;
  return isUnderFigure && first !== "" && !/\d/.test(first) && !hasFigure(line);
}

/** Amid rows that start with names, this is a row that lacks its values. */
const isBareName = ({ filled, afterBlank, text }: Line): boolean =>
  filled === 1 && !afterBlank && !NOTE.test(text);

/** Opens the table that starts at `from`, and says where its rows begin. */
function openSection(lines: readonly Line[], from: number): [Section, number] {
  const top = lines.slice(from, from + MAX_TITLES);
  const at = headerIndex(top);
  const skipped =
    at >= 0
      ? at
      : Math.max(
          0,
          top.findIndex(({ filled }) => filled > 1),
        );
  const section = { titles: top.slice(0, skipped), header: top[at], rows: [], notes: [] };
  return [section, from + skipped + Number(at >= 0)];
}

/** Pairs such as "Unit,thousands" or a dated title, which look like a table until the real one starts. */
function isPreface({ header, rows }: Section, next: Line): boolean {
  if (rows.length > MAX_TITLES || rows.some(({ cells }) => isFigure(cells[0]))) return false;
  const lines = header ? [header, ...rows] : rows;
  if (lines.length === 1) return true;
  const holdsNumbers = header && rows.every(({ cells }) => isFigure(cells[1]) && !isDate(cells[1]));
  return !holdsNumbers && next.filled > 2 && lines.every(({ filled }) => filled <= 2);
}

function sectionsOf(lines: readonly Line[]): Section[] {
  const namesIn = ({ header }: Section) =>
    new Set(
      header?.cells.filter((cell) => cell && !isFigure(cell)).map((cell) => cell.toLowerCase()),
    );
  let [section, at] = openSection(lines, 0);
  let names = namesIn(section);
  const sections = [section];
  for (let line = lines[at]; line; line = lines[++at]) {
    const { header, rows, notes } = section;
    const above = rows.at(-1);
    if (startsTable(line, names, above, lines[at + 1])) {
      const titles = notes.splice(notes.findLastIndex(({ text }) => NOTE.test(text)) + 1);
      const [next, nextAt] = openSection(lines.slice(at, at + MAX_TITLES), 0);
      const isTitle =
        next.titles.length > 0 && next.titles.length < 4 && !isSurelyHeader(line, lines[at + 1]);
      const opened = isTitle ? next : { titles: [], header: line, rows: [], notes: [] };
      if (isTitle) at += nextAt - 1;
      if (sections.length === 1 && isPreface(section, opened.header ?? line)) {
        sections.pop();
        titles.unshift(...section.titles, ...(header ? [header] : []), ...rows, ...notes);
      }
      section = { ...opened, titles: [...titles, ...opened.titles] };
      names = namesIn(section);
      sections.push(section);
    } else if (isRemark(line, header, above)) notes.push(line);
    else if (!isFigure(line.cells[0]) && notes.every(isBareName)) {
      for (const row of [...notes.splice(0), line]) rows.push(row);
    } else if (above && notes.some(({ text }) => !NOTE.test(text))) {
      // Rows under a title of their own may be about something else.
      section = { titles: notes.splice(0), header, rows: [line], notes: [] };
      sections.push(section);
    } else {
      for (const note of notes.splice(0)) section.titles.push(note);
      rows.push(line);
    }
    assertWithin(sections.length, MAX_TABLES, "tables");
  }
  return sections;
}

function tableOf({ titles, header, rows }: Section, delimiter: string): Table {
  const [first] = rows;
  const hasUnits =
    header &&
    first &&
    !first.cells[0] &&
    !hasFigure(first) &&
    first.filled <= header.filled &&
    rows[1] &&
    hasFigure(rows[1]);
  const names = header
    ? mergeHeaders(hasUnits ? [header, first] : [header]).slice(0, header.filled)
    : [];
  const caption = titles.map(wordsOf).join("\n");
  return {
    kind: "table",
    region: "main",
    caption,
    delimiter,
    ...align(names, hasUnits ? rows.slice(1) : rows),
  };
}

/** Sets comments apart. The last one above the first row may be the header: "# date,close". */
function withoutComments(all: readonly Line[]): { lines: Line[]; comments: Line[] } {
  const start = all.findIndex((line) => !isComment(line));
  const [last, first] = [all[start - 1], all[start]];
  const lines = all.filter((line) => !isComment(line));
  if (!last || !first) return { lines, comments: all.filter(isComment) };
  const header = { ...last, cells: last.cells.map((cell) => cell.replace(/^#+\s*/, "")) };
  const isHeader =
    header.filled === first.filled &&
    hasFigure(first) &&
    !hasFigure(header) &&
    isSurelyHeader(header, first);
  return {
    lines: isHeader ? [header, ...lines] : lines,
    comments: all.filter((line) => isComment(line) && !(isHeader && line === last)),
  };
}

function isTabular(text: string, isDeclared: boolean): boolean {
  const { lines } = withoutComments(readLines(text)?.lines ?? []);
  const wide = lines.filter(({ filled }) => filled > 1);
  if (wide.length === 0 || wide.length < TABLE_SHARE.declared * lines.length) return false;
  const [section] = openSection(lines, 0);
  const { header } = section;
  if (wide.length === 1)
    return (
      !!header &&
      header.cells.some(isDateName) &&
      isSurelyHeader(header, undefined) &&
      lines.at(-1) === header
    );
  const top = wide.slice(0, Math.min(MAX_TITLES, wide.length - 1));
  if (isDeclared || top.some((line, at) => isSurelyHeader(line, wide[at + 1]))) return true;
  const width = (header ?? wide[0])?.cells.length;
  const body = wide.filter((line) => !section.titles.includes(line));
  const isFigures =
    header?.spaces === 0 && body.slice(1).every((line) => hasFigure(line) && !isSpaced(line));
  if (isFigures && body.length > 1 && body.length >= lines.length / 2) return true;
  return (
    body.filter(({ cells }) => cells.length === width).length >=
      TABLE_SHARE.guessed * lines.length &&
    !body.some(
      (line) => (line !== header || !body.slice(1).every(hasFigure)) && PROSE.test(line.text),
    )
  );
}

/** A file's tables, comments and notes. Undefined if it is not a table after all. */
export function parseCsv(text: string, isDeclared: boolean): Block[] | undefined {
  const read = isTabular(sampleOf(text), isDeclared) && readLines(text);
  if (!read) return undefined;
  const { lines, comments } = withoutComments(read.lines);
  const sections = sectionsOf(lines);
  // Tables may share one header, and each gets a copy.
  const names = sections.reduce((sum, { header }) => sum + (header?.cells.length ?? 0), 0);
  assertWithin(names, DOCUMENT_LIMITS.tableCells, "table cells");
  const paragraph = (text: string): Block => ({ kind: "paragraph", region: "main", text });
  const blocks = [
    ...comments.map(({ text }) => paragraph(text)),
    ...sections.flatMap((section) => [
      tableOf(section, read.delimiter),
      ...section.notes.map((note) => paragraph(wordsOf(note))),
    ]),
  ];
  assertWithin(blocks.length, DOCUMENT_LIMITS.blocks, "lines");
  return blocks;
}
