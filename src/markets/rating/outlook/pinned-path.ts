// Whether a pinned JSONPath will select one value.
import type { Json } from "../../../shared/json.ts";
import { clip } from "../../../shared/text/strings.ts";
import type { SourceDocument } from "../../documents/document.ts";
import { costlyPart, selectPath } from "../../documents/json-path.ts";
import type { Path } from "../../documents/records.ts";
import { citationsOf } from "../../resolution/citations.ts";
import { readPinned } from "../../resolution/pinned.ts";
import {
  ANSWERS_NOW,
  doubtful,
  likely,
  never,
  type Rehearsal,
  rehearsed,
  type SourceOutlook,
} from "./outlook.ts";
import { MAX_QUOTE } from "./rehearse.ts";
import type { SourceView } from "./view.ts";

interface Selected {
  value: Json;
  item: number;
  path: Path;
}

/** A day, month, quarter, year or epoch time, as a path writes one. */
const TIME =
  /(?<![\d.])(?:[12]\d{12}|[12]\d{9}|20\d{6}|20\d\d(?:-?[QM]\d\d?|(?:[-/]\d\d){0,2}))(?!\d)/;
const FILTER_OR_INDEX = /\[(?:\?(?:[^[\]]|\[[^[\]]*\])*|-?\d+)\]/g;
const LAST_STEP = /(?:\.+[^.[\]]+|\[[^[\]]*\])$/;
const MAX_TRIES = 3;

/** Up to two of the values that a path selects. Undefined if it cannot be run. */
function select({ data }: SourceDocument, path: string): Selected[] | undefined {
  if (costlyPart(path)) return undefined;
  const selected: Selected[] = [];
  try {
    for (const [item, root] of data.entries())
      for (const found of selectPath(root, path))
        if (selected.push({ ...found, item }) > 1) return selected;
  } catch {
    return undefined;
  }
  return selected;
}

/** What a path reads, if that is one plain value. */
export function readPath(
  document: SourceDocument,
  path: string,
  when: string,
): Rehearsal | undefined {
  const [only, other] = select(document, path) ?? [];
  if (!only || other || typeof only.value === "object" || only.value === "") return undefined;
  const [citation] = citationsOf(document, [{ item: only.item, paths: [only.path] }]);
  const value =
    typeof only.value === "number"
      ? only.value
      : clip(String(only.value), MAX_QUOTE).toWellFormed();
  return citation && { when, value, quote: clip(citation.quote, MAX_QUOTE).toWellFormed() };
}

/** The latest times before the path's own that the document writes in the same form. */
function earlierTimes({ written }: SourceDocument, time: string): string[] {
  const form = new RegExp(
    `(?<![\\d.])${time[0]}${time.slice(1).replace(/\d/g, "\\d")}(?!\\d)`,
    "g",
  );
  const times = new Set<string>();
  for (const text of written)
    for (const [each] of text.matchAll(form)) if (each < time) times.add(each);
  return [...times].sort().reverse();
}

function rehearsePath(document: SourceDocument, path: string): SourceOutlook | undefined {
  const [time] = TIME.exec(path) ?? [];
  if (!time) return undefined;
  for (const earlier of earlierTimes(document, time).slice(0, MAX_TRIES)) {
    const moved = path.replaceAll(time, earlier);
    if (select(document, moved)?.[1])
      return never(`Moved to ${earlier}, its JSONPath selects more than one value.`);
    const rehearsal = readPath(document, moved, earlier);
    if (rehearsal) return rehearsed(rehearsal);
  }
  return undefined;
}

const isUnfilled = ({ value }: Selected): boolean =>
  typeof value === "object" && Object.keys(value ?? {}).length === 0;

/** Whether other records have what the path asks for, or it runs into a list that is still empty. */
function fitsShape(document: SourceDocument, path: string): boolean {
  let loose = path.replace(FILTER_OR_INDEX, "[*]").replace(/\[(['"])[^'"]*\d{4}[^'"]*\1\]/, "[*]");
  if (select(document, loose)?.length) return true;
  while (LAST_STEP.test(loose)) {
    loose = loose.replace(LAST_STEP, "");
    const reached = select(document, loose) ?? [];
    if (reached.length > 0) return reached.every(isUnfilled);
  }
  return false;
}

function judgeEmptyPath(view: SourceView, path: string): SourceOutlook {
  const { document, results, service } = view;
  if (fitsShape(document, path))
    return likely("Its JSONPath fits the data, which does not hold the value yet.");
  // A game that has not begun may have no field for its score.
  if (results.length === 0 || results.some(({ status }) => status === "final"))
    return never("Its JSONPath fits nothing in it, for any date or record.");
  return (service ? likely : doubtful)(
    "Its JSONPath selects nothing while the contest is unplayed.",
  );
}

function judgeSelected(view: SourceView, path: string, selected: Selected): SourceOutlook {
  const { asked, now, definition, plan, relevance, document } = view;
  if (typeof selected.value === "object" && !isUnfilled(selected))
    return never("Its JSONPath selects a whole record or list, not a value.");
  const isAhead = asked !== undefined && asked.start > now;
  const isOfAskedTime = TIME.test(path) || Math.max(relevance.pageDate, relevance.urlDate) > 0;
  const reading = readPinned(view, path, definition, plan, now);
  if (reading.status === "answer" && !isAhead) return ANSWERS_NOW;
  if (isAhead && !isOfAskedTime && selected.value !== null)
    return doubtful("Its JSONPath selects the current value, which is not tied to the asked time.");
  return (
    rehearsePath(document, path) ?? likely("Its JSONPath selects a value that is not final yet.")
  );
}

export function judgePinnedPath(view: SourceView, path: string): SourceOutlook {
  const selected = select(view.document, path);
  if (!selected) return never("Its fragment is not a JSONPath that can be run.");
  const [only, other] = selected;
  if (other) return never("Its JSONPath selects more than one value.");
  if (only) return judgeSelected(view, path, only);
  return rehearsePath(view.document, path) ?? judgeEmptyPath(view, path);
}
