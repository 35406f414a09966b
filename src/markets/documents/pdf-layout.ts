import { squeeze } from "../../shared/text/strings.ts";
import type { Block, Row } from "./document.ts";
import { isNumeric, mergeHeaders } from "./tables.ts";

/** A run of glyphs on a page; y grows downwards. */
export interface Fragment {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
}

type Line = Fragment[];
type Column = Pick<Fragment, "left" | "right">;

/** In font sizes: the gap that parts words, and the gap that parts cells. */
const WORD_GAP = 0.12;
const CELL_GAP = 0.55;
const MAX_HEADER_LINES = 8;
/** So many lines without figures, such as a wrapped name, do not end a table. */
const MAX_INTERRUPTION = 2;
const MAX_COLUMNS = 200;

function toLines(fragments: readonly Fragment[]): Line[] {
  const lines: Line[] = [];
  for (const fragment of fragments.toSorted((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line?.[0] && fragment.y - line[0].y < fragment.size * 0.5) line.push(fragment);
    else lines.push([fragment]);
  }
  return lines.map(joinCells);
}

function joinCells(line: Line): Line {
  const cells: Line = [];
  for (const fragment of line.sort((a, b) => a.left - b.left)) {
    const cell = cells.at(-1);
    const gap = cell ? (fragment.left - cell.right) / fragment.size : Infinity;
    if (cell && gap < CELL_GAP) {
      cell.text += (gap > WORD_GAP ? " " : "") + fragment.text;
      cell.right = Math.max(cell.right, fragment.right);
    } else cells.push({ ...fragment });
  }
  return cells;
}

const textOf = (line: Line): string => squeeze(line.map((cell) => cell.text).join(" "));

/** Years and dates head columns as often as they fill them. */
const isFigure = ({ text }: Fragment): boolean =>
  isNumeric(text) && !/^#|^(?:19|20)\d\d$|\d[-/.]\d+[-/.]\d/.test(text);

function holdsFigures(line: Line = []): boolean {
  const figures = line.slice(1).filter(isFigure).length;
  return line.length <= MAX_COLUMNS && figures > 0 && figures >= Math.floor(line.length / 5);
}

/** Where the header above `start` begins. Wrapped headings leave lines of a single cell in it. */
function headerStart(lines: readonly Line[], start: number, earliest: number): number {
  let top = start;
  for (let at = start - 1; at >= Math.max(earliest, start - MAX_HEADER_LINES); at--) {
    if ((lines[at]?.length ?? 0) > 1) top = at;
    else if (top - at > MAX_INTERRUPTION) break;
  }
  return top;
}

/** Columns are where the cells of the fullest rows lie; rows with spanning cells would merge them. */
function columnsOf(lines: readonly Line[]): Column[] {
  const most = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const cells = lines.filter((line) => line.length === most).flat();
  const columns: Column[] = [];
  for (const { left, right } of cells.sort((a, b) => a.left - b.left)) {
    const last = columns.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else columns.push({ left, right });
  }
  return columns;
}

const overlap = (a: Column, b: Column): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);

function toRow(line: Line, columns: readonly Column[], isHeader: boolean): Row {
  const cells = columns.map(() => "");
  for (const cell of line) {
    const overlaps = columns.map((column) => overlap(cell, column));
    const nearest = overlaps.indexOf(Math.max(...overlaps));
    overlaps.forEach((shared, at) => {
      if (at === nearest || (isHeader && shared > 0))
        cells[at] = squeeze(`${cells[at]} ${cell.text}`);
    });
  }
  return { cells, text: textOf(line) };
}

function paragraphs(lines: readonly Line[]): Block[] {
  const texts: string[] = [];
  lines.forEach((line, at) => {
    const [above, first] = [lines[at - 1]?.[0], line[0]];
    const text = textOf(line);
    const close = above && first && first.y - above.y < first.size * 1.6;
    const wrapped =
      close && line.length === 1 && /.{50}[^.:!?]$/.test(textOf(lines[at - 1] ?? []).slice(-60));
    if (wrapped) texts[texts.length - 1] += ` ${text}`;
    else texts.push(text);
  });
  return texts.map((text) => ({ kind: "paragraph", region: "main", text }));
}

/** Rebuilds one page's paragraphs and tables from the positions of its text. */
export function layOut(fragments: readonly Fragment[]): Block[] {
  const lines = toLines(fragments);
  const blocks: Block[] = [];
  let placed = 0;
  for (let start = 0; start < lines.length; start++) {
    if (!holdsFigures(lines[start])) continue;
    let end = start + 1;
    while (lines.slice(end, end + MAX_INTERRUPTION + 1).some((line) => holdsFigures(line))) end++;
    const top = headerStart(lines, start, placed);
    if (end - top < 2) continue;
    const body = lines.slice(start, end);
    const columns = columnsOf(body.filter((line) => holdsFigures(line)));
    const above = lines.slice(top, start);
    // A lone cell that spans columns, directly above the figures, names a section of the table.
    const last = toRow(above.at(-1) ?? [], columns, true);
    const isSection = above.at(-1)?.length === 1 && last.cells.filter(Boolean).length > 1;
    const headings = above.slice(0, isSection ? -1 : undefined);
    const header = mergeHeaders(headings.map((line) => toRow(line, columns, true)));
    const rows = lines.slice(top + headings.length, end).map((line) => toRow(line, columns, false));
    blocks.push(...paragraphs(lines.slice(placed, top)));
    blocks.push({ kind: "table", region: "main", caption: "", header, rows });
    placed = end;
    start = end - 1;
  }
  return blocks.concat(paragraphs(lines.slice(placed)));
}
