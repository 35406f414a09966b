import { isJsonObject, type Json } from "../../../shared/json.ts";
import type { Path } from "../../documents/records.ts";
import type { Status } from "../facts.ts";
import { valueAt } from "../services/values.ts";
import { statusOf } from "./cells/states.ts";
import { layoutOf } from "./sheets/layout.ts";
import { progressOf } from "./sheets/progress.ts";
import { leavesIn } from "./sheets/record-shape.ts";
import { plainName } from "./sheets/roles.ts";
import type { Column } from "./sheets/sheet.ts";

/** The objects beside a value that may speak for it. Its other neighbours speak for themselves. */
const SPEAKS_FOR_RECORD = /\b(?:status|state|meta|metadata|fixture|flags)\b/;

/** A record's fields, but for those under `skipped`. A list beside the value's own gives its item at `index`. */
function fieldsOf(record: Json | undefined, skipped: Path): Column[] {
  if (!isJsonObject(record)) return [];
  const [step, index] = skipped;
  return leavesIn([record]).flatMap(({ keys, content }) => {
    const [key = ""] = keys;
    if (key === step || (keys.length > 1 && !SPEAKS_FOR_RECORD.test(plainName(String(key)))))
      return [];
    const path = content === "scalars" && index !== undefined ? [...keys, index] : keys;
    const value = valueAt(record, ...path);
    if (typeof value === "object") return [];
    return { name: keys.join(" "), depth: 0, at: () => value, place: () => path };
  });
}

/** What the record that holds a value, or any of its ancestors, declares of it. */
export function statusAt(data: Json, path: Path): Status {
  const columns = path.flatMap((_, depth) =>
    fieldsOf(valueAt(data, ...path.slice(0, depth)), path.slice(depth)),
  );
  const keys = path.slice(0, -1).filter((key) => typeof key === "string");
  return statusOf(progressOf(layoutOf({ size: 1, columns, keys, headings: [], notes: [] }))(0));
}
