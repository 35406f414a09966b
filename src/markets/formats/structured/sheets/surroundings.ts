// The headings and notes that belong to each table of a document.
import type { Block, SourceDocument, Table, TextBlock } from "../../../documents/document.ts";
import { visibleBlocks } from "../../../documents/orders.ts";
import { distinct } from "../../services/values.ts";
import { doubtIn } from "../cells/states.ts";
import { isQualified } from "./roles.ts";
import type { Setting } from "./sheet.ts";

type Surroundings = Pick<Setting, "headings" | "subheadings" | "leadIn" | "notes">;

interface Section {
  heading: TextBlock | undefined;
  /** What it says before its first table or subsection. */
  lead: string[];
}

const MAX_TABLES = 200;
const MAX_NOTES = 12;
const MAX_NOTE_LENGTH = 600;
const MAX_CAPTION_LINES = 100;
const MAX_TITLE_LINES = 4;
/** Such a note speaks of every table, wherever it stands. */
const GENERAL_NOTE =
  /^(?:[*†‡§¹²³⁴-⁹]|[([]\w{1,2}[)\]]|[a-z] ?[=:–-] |(?:notes?|nb|units?)\b|(?:all )?(?:figures|values|amounts|data|times|prices|results)\b)/i;

const SCALE_NOTE = /\bin (?:\S+ )?(?:thousands|millions|billions)\b/i;
const OF_FIGURES = /\b(?:figures|data|values|results?|readings|totals|prices|scores|status)\b/i;
const LEAD_IN = /^[^.!?:]{3,80}:?$|^(?:\S+ ){1,3}only\.$/;

/** A site's furniture has the same disclaimers on every page, so there only a scale or a footnote counts. */
function speaksOfAllTables({ text, region }: TextBlock): boolean {
  if (SCALE_NOTE.test(text)) return true;
  if (region !== "main")
    return /^[*†‡]|^all (?:figures|values|amounts|times|prices) (?:are )?in\b/i.test(text);
  return GENERAL_NOTE.test(text) || (OF_FIGURES.test(text) && doubtIn(text) === "provisional");
}

const isNote = (block: Block): block is TextBlock =>
  block.kind === "paragraph" && block.text.length <= MAX_NOTE_LENGTH;

/** Under a heading that gives the subject, a title's last part is taken for the site's name. */
export function titlesOf({ title, blocks }: SourceDocument): string[] {
  const top = blocks.find(
    (block): block is TextBlock =>
      block.kind === "heading" && block.level === 1 && block.region === "main",
  )?.text;
  const [, rest, last = ""] = /^(.+) [|·–—-] (.+?)$/.exec(title.slice(0, 300)) ?? [];
  const isTelling = /\d/.test(last) || isQualified(last) || (!last.includes(" ") && doubtIn(last));
  const isSite = rest !== undefined && top !== undefined && !top.includes(last) && !isTelling;
  return [...new Set([top, isSite ? rest : title].flatMap((text) => text || []))];
}

export const generalNotes = (visible: readonly Block[]): string[] =>
  visible
    .filter(isNote)
    .filter(speaksOfAllTables)
    .slice(0, 2 * MAX_NOTES)
    .map(({ text }) => text);

function notesFrom(blocks: readonly Block[], start: number, step: 1 | -1): string[] {
  const notes: string[] = [];
  for (let at = start + step; Math.abs(at - start) <= MAX_NOTES; at += step) {
    const block = blocks[at];
    if (block?.kind !== "paragraph") break;
    if (isNote(block)) notes.push(block.text);
  }
  return notes;
}

/** Files without markup have no headings but the short lines above a table. */
const titleLines = (above: readonly string[]): string[] =>
  above.slice(0, MAX_TITLE_LINES).filter((text) => text.length <= 120 && !GENERAL_NOTE.test(text));

const headingsOf = (...texts: (string | undefined)[]): string[] =>
  distinct(...texts.map((text) => text?.slice(0, MAX_NOTE_LENGTH)));

export function* tablesIn(document: SourceDocument): Generator<[Table, Surroundings]> {
  if (!document.blocks.some(({ kind }) => kind === "table")) return;
  const visible = visibleBlocks(document.blocks);
  const blocks = visible.filter(({ region }) => region === "main");
  const general = generalNotes(visible);
  const titles = titlesOf(document);
  let open: Section[] = [{ heading: undefined, lead: notesFrom(blocks, -1, 1) }];
  let tables = 0;
  let caption = "";
  for (const [at, block] of blocks.entries()) {
    if (block.kind === "heading") {
      open = open.filter(({ heading }) => (heading?.level ?? 0) < (block.level ?? 1));
      open.push({ heading: block, lead: notesFrom(blocks, at, 1) });
    }
    if (block.kind !== "table" || ++tables > MAX_TABLES) continue;
    const above = notesFrom(blocks, at, -1);
    const leads = open.flatMap(({ lead }) => lead);
    const notes = [...new Set([...above, ...notesFrom(blocks, at, 1), ...leads, ...general])];
    const sections = open.map(({ heading }) => heading?.text).reverse();
    if (document.format !== "html") {
      // A table with no title goes on from the one before.
      caption = block.caption || caption;
      yield [
        block,
        {
          headings: headingsOf(
            ...caption.split("\n", MAX_CAPTION_LINES).reverse(),
            ...titleLines(above),
            ...sections,
          ),
          notes,
        },
      ];
      continue;
    }
    const own = headingsOf(block.caption, ...sections);
    const leadIn = above.slice(0, 1).find((text) => LEAD_IN.test(text) && !GENERAL_NOTE.test(text));
    yield [
      block,
      {
        headings: headingsOf(...own, ...titles, block.tab),
        subheadings: own.slice(0, -1),
        leadIn,
        notes,
      },
    ];
  }
}
