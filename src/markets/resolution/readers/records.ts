import type { Json } from "../../../shared/json.ts";
import { givesOrders } from "../../documents/orders.ts";
import { type DataRecord, type Path, recordsOf } from "../../documents/records.ts";
import type { Inquiry } from "./relevance.ts";
import { seriesIn } from "./series.ts";
import type { Cell, Entry, Sheet } from "./sheets.ts";

const NOISE = /^https?:\/\/|^[\w:~-]{32,}$/;
/** What price feeds mean by a letter, in a record that has the first four. */
// biome-ignore format: a table
const CANDLE = new Map([["o", "open"], ["h", "high"], ["l", "low"], ["c", "close"], ["v", "volume"]]);
/** Keys that only wrap the value of the key above them. */
const WRAPPER = /^(?:default|raw|en)$/;

const namesIn = (path: Path): string => path.filter((key) => typeof key === "string").join(" ");

function cellAt(
  base: Path,
  keys: Path,
  value: Json,
  wordsOf: (names: string) => string,
  name?: string,
): Cell[] {
  const text = String(value).trim();
  if (typeof value === "object" || text.length > 200 || NOISE.test(text)) return [];
  if (text.length > 20 && givesOrders(text)) return [];
  const last = Math.max(
    0,
    keys.findLastIndex((key) => typeof key === "string" && !WRAPPER.test(key)),
  );
  const own = name ?? namesIn(keys.slice(last, last + 1));
  // Some feeds put each field's type before its name.
  const label = wordsOf(own.replace(/^(?:str|int)(?=[A-Z])/, ""));
  return [
    { label, scope: wordsOf(namesIn(keys.slice(0, last))), text, source: [...base, ...keys] },
  ];
}

function withLettersSpelled(cells: Cell[]): Cell[] {
  const has = (letter: string): boolean => cells.some(({ label }) => label === letter);
  const isCandle = [..."ohlc"].every(has);
  return cells.map((cell) => {
    const { label, scope, text } = cell;
    if (label.length !== 1) return cell;
    if (label === "d" && /^\d{4}-\d\d/.test(text)) return { ...cell, label: "date" };
    if (label === "v" && (scope || cells.length === 2)) return { ...cell, label: "value" };
    return isCandle ? { ...cell, label: CANDLE.get(label) ?? label } : cell;
  });
}

/** A person's name is often kept in two fields. */
function withFullNames(cells: Cell[]): Cell[] {
  const given = cells.find(({ label }) => /^(?:first|given)(?: name)?$/i.test(label));
  const family = cells.find(
    ({ label, scope }) => /^(?:last|family|sur)(?: ?name)?$/i.test(label) && scope === given?.scope,
  );
  if (!given || !family) return cells;
  return [
    { ...family, label: "name", text: `${given.text} ${family.text}` },
    ...cells.filter((cell) => cell !== given && cell !== family),
  ];
}

function entriesOf(data: Json, wordsOf: (names: string) => string): Entry[] {
  const series = seriesIn(data);
  const entries = new Map<DataRecord | undefined, Entry>();
  const lists = new Map<string, Entry[]>();
  for (const record of recordsOf(data, new Set(series.flatMap((each) => each.lists)))) {
    const { path, fields, parent } = record;
    const list = path.length === 0 ? "" : JSON.stringify(path.slice(0, -1));
    const siblings = lists.get(list) ?? [];
    const entry = {
      cells: withFullNames(
        withLettersSpelled(fields.flatMap(({ keys, value }) => cellAt(path, keys, value, wordsOf))),
      ),
      trail: wordsOf(namesIn(path.slice(parent?.path.length ?? 0))),
      parent: entries.get(parent),
      siblings,
    };
    lists.set(list, siblings);
    siblings.push(entry);
    entries.set(record, entry);
  }
  // Records that hold a series come before any that lie deeper than it.
  const holders = [...entries].slice(0, 100);
  const rows = series.flatMap(({ path, rows: all }) => {
    const [, parent] =
      holders.findLast(([record]) => record?.path.every((key, at) => key === path[at])) ?? [];
    const siblings: Entry[] = [];
    for (const points of all) {
      const cells = points.flatMap(({ keys, value, name }) =>
        cellAt(path, keys, value, wordsOf, name),
      );
      siblings.push({ cells, trail: wordsOf(namesIn(path)), parent, siblings });
    }
    return siblings;
  });
  return [...entries.values(), ...rows];
}

/** A JSON or XML body, and each piece of data that a page embeds. */
export function* dataSheets({ page: { document, headline }, spell }: Inquiry): Generator<Sheet> {
  for (const [item, data] of document.data.entries())
    yield { method: "record", entries: entriesOf(data, spell), context: ["", "", headline], item };
}
