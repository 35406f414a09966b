// JSON and XML as sheets. Lists in the same place of different records make one sheet.
import { isJsonObject, type Json } from "../../../../shared/json.ts";
import { valueAt } from "../../services/values.ts";
import { doubtIn } from "../cells/states.ts";
import {
  cellOf,
  contextFor,
  fieldColumn,
  inherit,
  type Level,
  levelBelow,
  nameOf,
  sharedLength,
  wordKeys,
} from "./record-levels.ts";
import { isDirectory, type Leaf, leavesIn, strayTest } from "./record-shape.ts";
import { plainName, roleOf } from "./roles.ts";
import type { Column, Setting, Sheet } from "./sheet.ts";

const MAX_SHEETS = 200;
const MAX_TUPLE_LENGTH = 120;

/** Rows that are lists need names from somewhere, unless they are a time and one value. */
function tupleColumns(level: Level): Column[] {
  const { records, header } = level;
  const [first] = records;
  if (!Array.isArray(first)) return [];
  const isHeader = first.some((cell) => typeof cell === "string" && roleOf(cell) === "time");
  const names = header ?? (isHeader ? first.map(String) : ["time", "value"]);
  const fits = records.every((record) => Array.isArray(record) && record.length === names.length);
  return fits
    ? names.slice(0, MAX_TUPLE_LENGTH).map((name, at) => fieldColumn(level, [at], name))
    : [];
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

/** A field that only a rare record has may be a flag, so such a record is not final. */
function strayColumns({ records, pathOf }: Level, leaves: readonly Leaf[]): Column[] {
  const isStray = strayTest(records, leaves);
  if (!isStray) return [];
  return [
    {
      name: "status",
      depth: 0,
      at: (row) => (isStray(row) ? "unverified" : "none"),
      place: pathOf,
    },
  ];
}

/** A level with no fields of its own gives a sheet too, so that every level counts towards the limit. */
function* sheetsAt(level: Level, setting: Setting): Generator<Sheet> {
  const { records, context, keys, holderOf } = level;
  const leaves = leavesIn(records);
  const fields = leaves.filter(({ content }) => content === "scalar");
  const own = [...fields.map((leaf) => fieldColumn(level, leaf.keys)), ...tupleColumns(level)];
  const columns = own.length > 0 ? [...own, ...strayColumns(level, leaves), ...context] : [];
  yield { ...setting, keys, size: records.length, columns, listOf: holderOf };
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
    if (sheet.columns.length > 0) yield sheet;
  }
}
