import type { Json } from "../../../shared/json.ts";
import type { Block, SourceDocument } from "../../documents/document.ts";

/** What each part of a document takes, in bytes, once the readers have put it in their own form. */
const BYTES = { record: 900, field: 300, row: 400, cell: 120, character: 20 };

/** Each item of a longer list becomes a record. */
const LONG_LIST = 12;

function ofData(value: Json): number {
  if (typeof value !== "object" || value === null) return 0;
  const children = Object.values(value);
  const each = children.length > LONG_LIST ? BYTES.record : BYTES.field;
  return children.reduce<number>((sum, child) => sum + each + ofData(child), 0);
}

const ofBlock = (block: Block): number =>
  block.kind === "table"
    ? block.rows.reduce((sum, { cells }) => sum + BYTES.row + BYTES.cell * cells.length, 0)
    : BYTES.row + BYTES.character * block.text.length;

/** About how much memory the built-in reader would need. */
export const footprintOf = ({ blocks, data }: SourceDocument): number =>
  blocks.reduce((sum, block) => sum + ofBlock(block), ofData(data));
