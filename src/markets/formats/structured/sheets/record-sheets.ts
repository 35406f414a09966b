// JSON and XML as sheets. Lists in the same place of different records make one sheet.
import { isJsonObject, type Json } from "../../../../shared/json.ts";
import type { Path } from "../../../documents/records.ts";
import { valueAt } from "../../services/values.ts";
import { doubtIn } from "../cells/states.ts";
import { isDateKey, isDirectory, type Leaf, leavesIn } from "./record-shape.ts";
import { isContainer, plainName, roleOf } from "./roles.ts";
import type { Cell, Column, Setting, Sheet } from "./sheet.ts";

/** The records at one place in the data. */
interface Level {
  records: readonly Json[];
  pathOf(row: number): Path;
  /** The row of the level above that holds a row. */
  holderOf(row: number): number;
  /** What the rows have beside their own fields: their keys, and their ancestors' fields. */
  context: Column[];
  keys: string[];
  /** The names of a row's values, where rows are lists. */
  header?: string[];
}

const MAX_SHEETS = 200;
const MAX_CONTEXT = 120;
const HEADER_KEY = /^(?:columns?|column_?names|cols|fields|headers?)$/i;

const cellOf = (value: Json | undefined): Cell => (typeof value === "object" ? undefined : value);
const wordKeys = (keys: Path): string[] => keys.filter((key) => typeof key === "string");

function nameOf(keys: Path): string {
  const words = wordKeys(keys);
  return words.filter((key, at) => at === words.length - 1 || !isContainer(key)).join(" ");
}

function fieldColumn({ records, pathOf }: Level, keys: Path, name = nameOf(keys)): Column {
  const [key = "", ...deeper] = keys;
  const isPlain = typeof key === "string" && keys.length === 1 && !(key in Object.prototype);
  const plainAt = (record: Json | undefined) => (isJsonObject(record) ? record[key] : undefined);
  const valueIn = (record: Json | undefined) => valueAt(record, key, ...deeper);
  const read = isPlain ? plainAt : valueIn;
  return {
    name,
    depth: 0,
    isConstant: records.length === 1,
    at: (row) => cellOf(keys.length === 0 ? records[row] : read(records[row])),
    place: (row) => [...pathOf(row), ...keys],
  };
}

const sharedLength = (a: Path, b: Path): number => {
  const differs = a.findIndex((key, at) => key !== b[at]);
  return differs < 0 ? a.length : differs;
};

/** The fields that speak for the list at `keys`. A branch with records of its own speaks for those. */
function contextFor(level: Level, leaves: readonly Leaf[], keys: Path): Column[] {
  const lists = leaves.filter(({ content }) => content === "records");
  const fields = leaves.flatMap((leaf) => {
    const shared = sharedLength(leaf.keys, keys);
    const isElsewhere = lists.some((list) => sharedLength(list.keys, leaf.keys) > shared);
    if (leaf.content !== "scalar" || isElsewhere) return [];
    const own = leaf.keys.slice(shared);
    // The "name" in a "station" is the station's.
    const name = nameOf(/^(?:name|id|code)$/.test(String(own[0])) ? leaf.keys.slice(-2) : own);
    return { shared, column: fieldColumn(level, leaf.keys, roleOf(name) ? name : nameOf(own)) };
  });
  const nearestFirst = fields.sort((a, b) => b.shared - a.shared).map(({ column }) => column);
  return [...nearestFirst, ...level.context].slice(0, MAX_CONTEXT);
}

const inherit = (column: Column, holderOf: (row: number) => number): Column => ({
  ...column,
  depth: column.depth + 1,
  at: (row) => column.at(holderOf(row)),
  place: (row) => column.place(holderOf(row)),
});

function headerBeside(holder: Json | undefined): string[] | undefined {
  const key = isJsonObject(holder) && Object.keys(holder).find((each) => HEADER_KEY.test(each));
  const names = key ? valueAt(holder, key) : undefined;
  if (!Array.isArray(names)) return undefined;
  return names.map((name) =>
    String(cellOf(name) ?? cellOf(valueAt(name, "name") ?? valueAt(name, "id")) ?? ""),
  );
}

function levelBelow(level: Level, leaves: readonly Leaf[], keys: Path): Level {
  const records: Json[] = [];
  const holders: number[] = [];
  const steps: (string | number | undefined)[] = [];
  const add = (record: Json | undefined, holder: number, step?: string | number): void => {
    if (record === undefined) return;
    records.push(record);
    holders.push(holder);
    steps.push(step);
  };
  level.records.forEach((record, holder) => {
    const list = valueAt(record, ...keys);
    if (Array.isArray(list)) for (let at = 0; at < list.length; at++) add(list[at], holder, at);
    else if (!isJsonObject(list)) return;
    else if (isDirectory(list)) for (const key in list) add(list[key], holder, key);
    else add(list, holder);
  });
  const holderOf = (row: number): number => holders[row] ?? 0;
  const pathOf = (row: number): Path =>
    [...level.pathOf(holderOf(row)), ...keys].concat(steps[row] ?? []);
  const context = contextFor(level, leaves, keys).map((column) => inherit(column, holderOf));
  const [first] = steps;
  if (typeof first === "string") {
    const name = isDateKey(first) ? "date" : "name";
    context.unshift({ name, depth: 0, at: (row) => steps[row], place: pathOf });
  }
  const header = headerBeside(valueAt(level.records[0], ...keys.slice(0, -1)));
  return {
    records,
    pathOf,
    holderOf,
    context,
    header,
    keys: [...wordKeys(keys).reverse(), ...level.keys],
  };
}

/** Rows that are lists need names from somewhere, unless they are a time and one value. */
function tupleColumns(level: Level): Column[] {
  const { records, header } = level;
  const [first] = records;
  if (!Array.isArray(first)) return [];
  const isHeader = first.some((cell) => typeof cell === "string" && roleOf(cell) === "time");
  const names = header ?? (isHeader ? first.map(String) : ["time", "value"]);
  const fits = records.every((record) => Array.isArray(record) && record.length === names.length);
  return fits ? names.slice(0, MAX_CONTEXT).map((name, at) => fieldColumn(level, [at], name)) : [];
}

/** Lists of values that run beside a list of times. */
function* parallelSheets(
  level: Level,
  leaves: readonly Leaf[],
  setting: Setting,
): Generator<Sheet> {
  const lists = leaves.filter(({ content }) => content === "scalars");
  const nameIn = ({ keys }: Leaf): string =>
    String(keys.at(-1)).replace(/(?<=date|time|stamp|period|year)s$/, "");
  const clocks = lists.filter((list) => roleOf(nameIn(list)) === "time");
  for (const clock of clocks) {
    const home = clock.keys.slice(0, -1);
    const beside = lists.filter(({ keys }) => sharedLength(home, keys) === home.length);
    for (const [holder, record] of level.records.entries()) {
      const sizeOf = ({ keys }: Leaf): number => {
        const list = valueAt(record, ...keys);
        return Array.isArray(list) ? list.length : 0;
      };
      const columns = beside
        .filter((list) => sizeOf(list) === sizeOf(clock))
        .map((list): Column => {
          const values = valueAt(record, ...list.keys);
          return {
            name: list === clock ? nameIn(list) : nameOf(list.keys.slice(home.length)),
            depth: 0,
            at: (row) => cellOf(Array.isArray(values) ? values[row] : undefined),
            place: (row) => [...level.pathOf(holder), ...list.keys, row],
          };
        });
      const context = contextFor(level, leaves, clock.keys).map((column) => ({
        ...inherit(column, () => holder),
        isConstant: true,
      }));
      const keys = [...wordKeys(home).reverse(), ...level.keys];
      yield { ...setting, keys, size: sizeOf(clock), columns: [...columns, ...context] };
    }
  }
}

function* sheetsAt(level: Level, setting: Setting): Generator<Sheet> {
  const { records, context, keys, holderOf } = level;
  const leaves = leavesIn(records);
  const fields = leaves.filter(({ content }) => content === "scalar");
  const own = [...fields.map((leaf) => fieldColumn(level, leaf.keys)), ...tupleColumns(level)];
  if (own.length > 0)
    yield {
      ...setting,
      keys,
      size: records.length,
      columns: [...own, ...context],
      listOf: holderOf,
    };
  yield* parallelSheets(level, leaves, setting);
  for (const leaf of leaves)
    if (leaf.content === "records") yield* sheetsAt(levelBelow(level, leaves, leaf.keys), setting);
}

/** The first object with more than one field, and the keys that lead to it. */
function unwrap(data: Json, path: string[] = []): [Json, string[]] {
  if (!isJsonObject(data) || isDirectory(data)) return [data, path];
  const [key = "", other] = Object.keys(data);
  const inner = data[key];
  const isWrapped = other === undefined && isJsonObject(inner) && roleOf(key) !== "winner";
  return isWrapped ? unwrap(inner, [...path, key]) : [data, path];
}

/** XML must have a root element, whose name therefore says little. */
export function* recordSheets(data: Json, setting: Setting, hasRoot: boolean): Generator<Sheet> {
  const [root, path] = unwrap(data);
  const keys = path.filter((key, at) => at > 0 || !hasRoot || doubtIn(plainName(key))).reverse();
  const level = { records: [root], pathOf: () => path, holderOf: () => 0, context: [] };
  let count = 0;
  for (const sheet of sheetsAt({ ...level, keys }, setting)) {
    if (++count > MAX_SHEETS) return;
    yield sheet;
  }
}
