// What a row's own fields, and its ancestors', say of whether it is final.
import {
  doubtIn,
  type State,
  stateNamed,
  statusOfRemark,
  switchNamed,
  weakest,
} from "../cells/states.ts";
import type { KnownColumn, Layout } from "./layout.ts";
import { plainName } from "./roles.ts";
import { type Cell, textOf } from "./sheet.ts";

type Speaker = (cell: Cell) => State | undefined;

const SAYS_NOTHING = /^(?:[^\p{L}\d]*|none|null|n\/a|200|0|true)$/iu;
/** A reply's "success" is not a match's end. */
const REPLY_STATUS = /^(?:ok|success)$/i;
const GAME_CLOCK = /^(?:(?:game|match|display|status) )?(?:minute|clock|elapsed|time remaining)$/;
const FLAG_IN_DIGITS =
  /^(?:is \w+|\w*[^n]ed|complete|partial|provisional|preliminary|forecast|estimate|live)$/;
const STOPPED_CLOCK = /^[^1-9]*$/;
const MAX_REMARK_LENGTH = 200;

/** A status that is not understood is not final. */
const declared: Speaker = (cell) => {
  const text = textOf(cell);
  if (SAYS_NOTHING.test(text) || REPLY_STATUS.test(text)) return undefined;
  return stateNamed(text) ?? "provisional";
};

const remarked: Speaker = (cell) =>
  typeof cell === "string" && cell.length <= MAX_REMARK_LENGTH ? doubtIn(cell) : undefined;

const annotated: Speaker = (cell) => {
  const status = SAYS_NOTHING.test(textOf(cell))
    ? "final"
    : statusOfRemark(textOf(cell).slice(0, MAX_REMARK_LENGTH));
  return status === "final" ? undefined : status;
};

const succeeded: Speaker = (cell) =>
  /^(?:false|no|0)$/i.test(textOf(cell)) ? "provisional" : undefined;

const failed: Speaker = (cell) =>
  /^(?:[^\p{L}\d]*|none|null|false|no|ok|0)$/iu.test(textOf(cell)) ? undefined : "provisional";

/** Rows beside a reply's own word that it failed may be stale, or samples. */
function replySpeakerOf({ plain, isConstant }: KnownColumn): Speaker | undefined {
  if (!isConstant) return undefined;
  if (/^(?:is )?(?:ok|success(?:ful)?|succeeded|valid)$/.test(plain)) return succeeded;
  return /^(?:is |has )?(?:error|failed|stale)(?: code| message| info)?$/.test(plain)
    ? failed
    : undefined;
}

const isCode = ({ sample }: KnownColumn): boolean =>
  sample.every((cell) => /^\d+$|^[A-Z]{1,2}$/.test(textOf(cell)));

function speakerOf(column: KnownColumn, hasWords: boolean): Speaker | undefined {
  const { kind, name, plain, sample } = column;
  const isSwitch = sample.every((cell) => /^(?:true|false|yes|no|y|n|0|1)$/i.test(textOf(cell)));
  const isCount = kind === "figure" && !FLAG_IN_DIGITS.test(plain);
  const asSwitch = isSwitch && !isCount ? switchNamed(name) : undefined;
  if (asSwitch) return asSwitch;
  if (kind === "status") return hasWords && isCode(column) ? undefined : declared;
  if (kind === "note" && column.depth === 0 && plain !== "message") return annotated;
  const isRemark = kind === "note" || kind === "text" || plain === "source";
  return isRemark ? remarked : undefined;
}

/** Undefined for a row of which nothing is said. */
export function progressOf(layout: Layout): (row: number) => State | undefined {
  // Beside a status in words, one in numbers is only its code.
  const hasWords = layout.columns.some(
    (column) => column.kind === "status" && !isCode(column) && column.sample.some(declared),
  );
  const speakers = layout.columns.flatMap((column) => {
    const speaker = replySpeakerOf(column) ?? speakerOf(column, hasWords);
    return speaker ? (row: number) => speaker(column.at(row)) : [];
  });
  const clocks = layout.columns.filter(({ plain }) => GAME_CLOCK.test(plain));
  const ofKeys = layout.keys.map((key) => doubtIn(plainName(key)));
  return (row) => {
    const state = weakest([...ofKeys, ...speakers.map((speak) => speak(row))]);
    const isRunning = clocks.some((clock) => !STOPPED_CLOCK.test(textOf(clock.at(row))));
    return state ?? (isRunning ? "live" : undefined);
  };
}
