import { isJsonObject, type Json } from "../../documents/document.ts";
import { type DataRecord, type Path, recordsOf } from "../../documents/records.ts";
import { splitIdentifiers } from "../../text/words.ts";
import { givesOrders } from "./orders.ts";
import type { Page } from "./page.ts";
import type { Cell, Entry, Sheet } from "./sheets.ts";

const NOISE = /^https?:\/\/|^[\w:~-]{32,}$/;
const TIME_KEY = /^(?:time|date|timestamp|day)s?$/i;

const wordsOfPath = (path: Path): string =>
  splitIdentifiers(path.filter((key) => typeof key === "string").join(" "));

function cellAt(base: Path, keys: Path, value: Json): Cell[] {
  const text = String(value).trim();
  if (typeof value === "object" || text.length > 200 || NOISE.test(text)) return [];
  if (text.length > 20 && givesOrders(text)) return [];
  const last = keys.findLastIndex((key) => typeof key === "string");
  return [
    {
      label: wordsOfPath(keys.slice(Math.max(0, last))),
      scope: wordsOfPath(keys.slice(0, Math.max(0, last))),
      text,
      source: [...base, ...keys],
    },
  ];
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

/** Series kept as parallel lists, one of times and others of values, as rows. */
function* seriesIn(
  value: Json,
  path: Path,
  depth: number,
): Generator<{ path: Path; rows: Cell[][] }> {
  if (!isJsonObject(value) || depth > 4) return;
  const entries = Object.entries(value);
  const times = entries.find(([key, list]) => TIME_KEY.test(key) && Array.isArray(list))?.[1];
  if (Array.isArray(times)) {
    const lists = entries.flatMap(([key, list]) =>
      Array.isArray(list) && list.length === times.length ? { key, list } : [],
    );
    yield {
      path,
      rows: times.map((_, at) =>
        lists.flatMap(({ key, list }) => cellAt(path, [key, at], list[at] ?? null)),
      ),
    };
  } else for (const [key, child] of entries) yield* seriesIn(child, [...path, key], depth + 1);
}

function entriesOf(data: Json): Entry[] {
  const series = [...seriesIn(data, [], 0)].slice(0, 20);
  const isInSeries = (source: Path): boolean =>
    series.some(
      ({ path }) =>
        source.length === path.length + 2 &&
        typeof source.at(-1) === "number" &&
        path.every((key, at) => key === source[at]),
    );
  const entries = new Map<DataRecord | undefined, Entry>();
  const lists = new Map<string, Entry[]>();
  let root: Entry | undefined;
  for (const record of recordsOf(data)) {
    const { path, fields, parent } = record;
    const cells = fields.flatMap(({ keys, value }) =>
      isInSeries([...path, ...keys]) ? [] : cellAt(path, keys, value),
    );
    const list = JSON.stringify(path.slice(0, -1));
    const siblings = lists.get(list) ?? [];
    const entry = {
      cells: withFullNames(cells),
      trail: wordsOfPath(path.slice(parent?.path.length ?? 0)),
      parent: entries.get(parent),
      siblings,
    };
    if (path.length === 0) root = entry;
    else lists.set(list, siblings);
    siblings.push(entry);
    entries.set(record, entry);
  }
  const rows = series.flatMap(({ path, rows: all }) => {
    const siblings: Entry[] = [];
    for (const cells of all)
      siblings.push({ cells, trail: wordsOfPath(path), parent: root, siblings });
    return siblings;
  });
  return [...entries.values(), ...rows];
}

/** A JSON or XML body, and each piece of data that a page embeds. */
export function* dataSheets({ document, headline }: Page): Generator<Sheet> {
  for (const [item, data] of document.data.entries())
    yield { method: "record", entries: entriesOf(data), context: ["", "", headline], item };
}
