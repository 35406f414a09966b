// What each row is about.
import {
  assetNamed,
  coinNamed,
  type Pair,
  pairNamed,
} from "../../../../shared/text/names/instruments.ts";
import type { Label } from "../../facts.ts";
import { withoutFootnote } from "../cells/marks.ts";
import { isOn, stateNamed } from "../cells/states.ts";
import { columnsOf, type KnownColumn, type Layout } from "./layout.ts";
import { isContainer, isQualified } from "./roles.ts";
import { textIn } from "./sheet.ts";

type LabelRole = Label["role"];
export type LabelColumn = [KnownColumn, LabelRole];

const SUBJECT_ROLES = ["entity", "symbol", "county", "region", "country"] as const;
const LABEL_ROLES = [...SUBJECT_ROLES, "breakdown", "venue", "event"] as const;
const MAX_LABEL_LENGTH = 120;
const MAX_LABELS = 24;
const SIDE = /\b(?:home|away|visitor|opponent)\b/;
const OUTCOME = /^(?:score|result)$/;
const WHOLE = /^(?:(?:grand )?totals?|all|both sexes|overall)$/i;
/** Statisticians' code for a total. Left with no label, a total could pass for any one subject's figure. */
const TOTAL: Label = { role: "code", text: "_T" };
const PLACE_IN_HEADING =
  /(?:\p{Lu}[\p{L}.'’-]+ ){1,2}(?:County|Ward|District|Precinct|Parish|Township|Borough)\b(?! (?:Council|Cup|League|Championship|Attorney))|\b(?:Ward|District|Precinct) \d+/u;

/** "gross_usd" has the shape of a pair, so in a name both halves must be known. */
export function pairOfName(name: string): Pair | undefined {
  const pair = pairNamed(name);
  return pair && assetNamed(pair.base) ? pair : undefined;
}

/** A key that is a ticker or a coin's name. */
export const isSymbolKey = (key: string): boolean =>
  !isContainer(key) &&
  (/^[A-Z]{1,5}(?:\.[A-Z]{1,2})?$/.test(key) || !!coinNamed(key) || !!pairOfName(key));

/** The county or ward that a count is of, where a heading names one. */
export const placeLabels = ({ headings }: Layout): Label[] =>
  headings.flatMap((heading) => {
    const [text] = PLACE_IN_HEADING.exec(heading) ?? [];
    return text ? { role: "county" as const, text } : [];
  });

/** Whether a text column tells apart rows that are otherwise about one thing at one time. */
function isKey(layout: Layout, column: KnownColumn, subject?: KnownColumn): boolean {
  const others = columnsOf(layout, "time", "measure", "event", ...SUBJECT_ROLES).concat(
    subject ?? [],
  );
  const seen = new Map<string, string>();
  for (let row = 0; row < Math.min(layout.size, 200); row++) {
    const key = others.map((other) => textIn(other, row)).join("\n");
    if ((seen.get(key) ?? textIn(column, row)) !== textIn(column, row)) return true;
    seen.set(key, textIn(column, row));
  }
  return false;
}

/** A row that names its own subject is not about its holder's. */
function knownLabels(layout: Layout): LabelColumn[] {
  const [nearest] = columnsOf(layout, "entity", "symbol");
  const isListed = columnsOf(layout, "symbol").length > 0;
  return layout.columns.flatMap((column): LabelColumn[] => {
    const role = LABEL_ROLES.find((each) => each === column.kind);
    const isOuter =
      (role === "entity" || role === "symbol") && column.depth > (nearest?.depth ?? 0);
    const isTrait = isListed && /^(?:sector|industry)$/.test(column.plain);
    return role ? [[column, isOuter || isTrait ? "other" : role]] : [];
  });
}

/** `adjusted: true` is a label that reads "adjusted". */
const switchLabels = (layout: Layout): LabelColumn[] =>
  columnsOf(layout, "switch")
    .filter(({ name }) => isQualified(name))
    .map((column) => [
      { ...column, at: (row) => (isOn(column.at(row)) ? column.plain : "") },
      "breakdown",
    ]);

const isNameAsId = ({ plain, sample }: KnownColumn): boolean =>
  /^(?:id|code|slug)$/.test(plain) &&
  sample.every((cell) => /^\p{L}[\p{L} .-]*$/u.test(String(cell)));

/** Nobody gives a table a column with one word all the way down, unless that word matters. */
const isTablesConstant = ({ item }: Layout, { sample }: KnownColumn): boolean =>
  item === undefined && new Set(sample).size === 1;

/** Where no known column names the subject, the first with capitals is taken to. */
export function labelColumns(layout: Layout): LabelColumn[] {
  const hasSubject = columnsOf(layout, "event", ...SUBJECT_ROLES).length > 0;
  const texts = [...columnsOf(layout, "aside").filter(isNameAsId), ...columnsOf(layout, "text")]
    .filter(
      ({ plain, sample }) =>
        !OUTCOME.test(plain) && !sample.every((cell) => stateNamed(String(cell))),
    )
    .slice(0, MAX_LABELS);
  const subject = hasSubject
    ? undefined
    : (texts.find(({ sample }) => /^\p{Lu}/u.test(String(sample[0]))) ?? texts[0]);
  const unknown = texts.map((column): LabelColumn => {
    if (column === subject) return [column, "entity"];
    if (SIDE.test(column.plain)) return [column, hasSubject ? "other" : "breakdown"];
    const isTelling =
      column.kind === "text" &&
      (isTablesConstant(layout, column) || isKey(layout, column, subject));
    return [column, isTelling ? "breakdown" : "other"];
  });
  return [...switchLabels(layout), ...knownLabels(layout), ...unknown].slice(0, MAX_LABELS);
}

/** "Acme (ACM)" is two names of one thing, but "Acme (adjusted)" is another thing. */
function labelsOfCell(cell: string, role: LabelRole): Label[] {
  const text = withoutFootnote(cell);
  if (!/[\p{L}\d]/u.test(text)) return [];
  if (WHOLE.test(text)) return role === "breakdown" || role === "other" ? [] : [TOTAL];
  if (role === "other" && text.length > MAX_LABEL_LENGTH) return [];
  if (role === "other") return [{ role: isQualified(text) ? "breakdown" : role, text }];
  const [, name, code] = (role === "entity" && /^(.+) \(([A-Z][A-Z\d.]{1,7})\)$/.exec(text)) || [];
  return (name && code ? [name, code] : [text.slice(0, 300)]).map((each) => ({ role, text: each }));
}

export const labelsAt = (columns: readonly LabelColumn[], row: number): Label[] =>
  columns.flatMap(([column, role]) => {
    const text = textIn(column, row);
    // A bare number is "terminal 1" or "strike 50".
    return labelsOfCell(
      role === "breakdown" && /^[\d.]+$/.test(text) ? `${column.plain} ${text}` : text,
      role,
    );
  });

/** Whether a row leaves blank what the other rows are told apart by. */
export function isUnnamed(columns: readonly LabelColumn[], row: number): boolean {
  const subjects = columns.filter(([, role]) => SUBJECT_ROLES.some((each) => each === role));
  return (
    subjects.length > 0 && subjects.every(([column]) => !/[\p{L}\d]/u.test(textIn(column, row)))
  );
}

export const keyLabels = ({ keys }: Layout): Label[] =>
  keys.filter(isSymbolKey).map((text) => ({ role: coinNamed(text) ? "entity" : "symbol", text }));
