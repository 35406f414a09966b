// What each column of a sheet holds, from its name and a sample of its cells.
import { isCurrencyCode } from "../../../../shared/text/units.ts";
import { looksLikeDate } from "../cells/dates.ts";
import { isFigure } from "../cells/numbers.ts";
import { stateNamed } from "../cells/states.ts";
import { isQualified, plainName, type Role, roleOf } from "./roles.ts";
import { type Cell, type Column, type Sheet, sampleOf, textOf } from "./sheet.ts";

/** `otherDate` is a date that is not the row's own, such as a film's release. */
export type Kind = Role | "figure" | "text" | "switch" | "otherDate";

export interface KnownColumn extends Column {
  kind: Kind;
  /** Its name in plain words. */
  plain: string;
  sample: readonly Cell[];
}

export interface Layout extends Sheet {
  columns: readonly KnownColumn[];
}

/** With figures under it, such a name is a measure's: "Index", "Gold", "Units". */
const NEVER_FIGURES = new Set<Kind>([
  "entity",
  "winner",
  "runnerUp",
  "unit",
  "note",
  "title",
  "base",
]);
const ANOTHER_DATE =
  /releas|publi|birth|born|expir|matur|due|found|creat|pay|record|previous|prior|next|last/;
const REQUESTED = new Set<Role | undefined>(["unit", "base", "interval", "zone", "breakdown"]);
const MAY_BE_STATUS = /^(?:state|release|vintage)$/;
/** Under these, three capitals are a team's or a nation's. */
const SIDE_OR_NAME = /home|away|visit|team|player|code|abbr|\bnat/;
const PLACING = /^[T=]?\d+\D{0,2}$/;
const BLANK = /^(?:[^\p{L}\d]*|n\/?a|nan|null|none|m|t|missing|closed|holiday)$/iu;

function kindByContent({ name, depth }: Column, cells: readonly Cell[], index: number): Kind {
  const most = (test: (cell: Cell) => boolean): boolean =>
    2 * cells.filter(test).length >= cells.length;
  if (cells.length === 0) return "figure";
  if (most((cell) => /^(?:true|false)$/i.test(textOf(cell)))) return "switch";
  if (most(looksLikeDate)) {
    const leads = index === 0 && depth === 0 && !ANOTHER_DATE.test(plainName(name));
    return leads ? "time" : "otherDate";
  }
  return most(isFigure) ? "figure" : "text";
}

/** Under "state", "OK" and "IN" are places. */
const isStateWord = (cell: Cell): boolean =>
  !/^[A-Z]{2}$/.test(textOf(cell)) && stateNamed(textOf(cell)) !== undefined;

function kindOf(column: Column, sample: readonly Cell[], index: number): Kind {
  const role = roleOf(column.name);
  const cells = sample.filter((cell) => !BLANK.test(textOf(cell)));
  const content = kindByContent(column, cells, index);
  if (!role)
    return content === "text" &&
      cells.every((cell) => isCurrencyCode(textOf(cell))) &&
      !SIDE_OR_NAME.test(plainName(column.name))
      ? "unit"
      : content;
  const isMeasure = content === "figure" && cells.length > 0 && NEVER_FIGURES.has(role);
  const isTick = role === "winner" && cells.every((cell) => /^[01]$/.test(textOf(cell)));
  // In a line score, "T" is the total.
  const isTotal = column.name === "T" && cells.every((cell) => textOf(cell).length < 4);
  if ((isMeasure && !isTick) || isTotal) return "figure";
  if (plainName(column.name) === "place" && !cells.some((cell) => PLACING.test(textOf(cell))))
    return "entity";
  if (MAY_BE_STATUS.test(plainName(column.name)) && cells.some(isStateWord)) return "status";
  return role === "unit" && cells.some((cell) => /^(?:day|hour|minute)$/i.test(textOf(cell)))
    ? "interval"
    : role;
}

/** What a request asked for holds for the whole reply: a currency, an interval, adjusted prices. */
function requestColumns({ query }: Sheet): Column[] {
  return [...(query ?? [])]
    .filter(
      ([name, value]) => REQUESTED.has(roleOf(name)) || (value === "true" && isQualified(name)),
    )
    .map(([name, value]) => ({
      name,
      depth: Number.MAX_SAFE_INTEGER,
      isConstant: true,
      at: () => value,
      place: () => [],
    }));
}

export function layoutOf(sheet: Sheet): Layout {
  const columns = [...sheet.columns, ...requestColumns(sheet)].flatMap((column, index) => {
    const sample = sampleOf(column, sheet.size);
    if (sample.length === 0) return [];
    return {
      ...column,
      sample,
      plain: plainName(column.name),
      kind: kindOf(column, sample, index),
    };
  });
  return { ...sheet, columns };
}

export const columnsOf = ({ columns }: Layout, ...kinds: Kind[]): KnownColumn[] =>
  columns.filter(({ kind }) => kinds.includes(kind));

export const ownColumns = (layout: Layout, ...kinds: Kind[]): KnownColumn[] =>
  columnsOf(layout, ...kinds).filter(({ depth }) => depth === 0);

/** The nearest column with such a name. */
export const columnNamed = ({ columns }: Layout, name: RegExp): KnownColumn | undefined =>
  columns.find(({ plain }) => name.test(plain));
