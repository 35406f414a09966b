import { shown } from "../../../shared/fields.ts";
import { isMissing, readNumber } from "./cells.ts";
import { Unreadable } from "./diagnostics.ts";

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"|'([^'\\]*(?:\\.[^'\\]*)*)'`;
/** A quoted text, a call such as np.float64(0.5), or a bare value, and then its comma. */
const ITEM = new RegExp(
  String.raw`\s*(?:${QUOTED}|([\w.]+)\(([^()]*)\)|([^,'"()[\]\s]+))\s*(?:,|$)`,
  "y",
);
const MAX_NUMBERS = 100_001;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r" };

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, long, short, character) =>
    character
      ? (ESCAPES[character] ?? character)
      : String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );

/** The arguments of Python's datetime.datetime(…), as Unix seconds. */
function secondsOf(parameters: string): string {
  const [year = 0, month = 1, ...rest] = parameters.split(",").map(Number).filter(Number.isFinite);
  return String(Date.UTC(year, month - 1, ...rest.slice(0, 4)) / 1000);
}

/** The items of a list as JSON or Python writes it. */
export function readList(cell: string, field: string, maxItems = 1000): string[] {
  const refusal = () => new Unreadable(`${field} ${shown(cell)} is not a list, such as [0.2, 0.8]`);
  if (!cell.startsWith("[") || !cell.endsWith("]")) throw refusal();
  const inside = cell.slice(1, -1).trim();
  const items: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < inside.length; ) {
    const [, double, single, callee, parameters = "", bare] = ITEM.exec(inside) ?? [];
    const quoted = double ?? single;
    if (quoted !== undefined) items.push(unescaped(quoted));
    else if (callee) items.push(callee.endsWith("datetime") ? secondsOf(parameters) : parameters);
    else if (bare) items.push(bare);
    else throw refusal();
    if (items.length > maxItems) throw new Unreadable(`${field} has more than ${maxItems} items`);
  }
  return items;
}

export const readNumbers = (cell: string, field: string): (number | null)[] =>
  readList(cell, field, MAX_NUMBERS).map((item) =>
    isMissing(item) ? null : readNumber(item, field),
  );
