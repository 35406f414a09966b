// What each row is about.
import { QUALIFIER_TERMS, termsOf } from "../../../../shared/text/measures.ts";
import { coinNamed, pairNamed } from "../../../../shared/text/names/instruments.ts";
import { memoize } from "../../../../shared/text/strings.ts";
import type { Label } from "../../facts.ts";
import { withoutMark } from "../cells/marks.ts";
import { stateNamed } from "../cells/states.ts";
import { columnsOf, type KnownColumn, type Layout } from "./layout.ts";
import { isContainer, roleOf } from "./roles.ts";
import { textIn } from "./sheet.ts";

type LabelRole = Label["role"];

const SUBJECT_ROLES = ["entity", "symbol", "county", "region", "country"] as const;
const LABEL_ROLES = [...SUBJECT_ROLES, "breakdown", "venue", "event"] as const;
const MAX_LABEL_LENGTH = 120;
const MAX_LABELS = 24;
const WHOLE = /^(?:(?:grand )?totals?|all|both sexes|overall)$/i;
const PLACE_IN_HEADING =
  /(?:\p{Lu}[\p{L}.'’-]+ ){1,2}(?:County|Ward|District|Precinct|Parish|Township|Borough)\b(?! (?:Council|Cup|League|Championship|Attorney))|\b(?:Ward|District|Precinct) \d+/u;

/** A key that is a ticker or a coin's name. */
export const isSymbolKey = (key: string): boolean =>
  !isContainer(key) &&
  (/^[A-Z]{1,5}(?:\.[A-Z]{1,2})?$/.test(key) || !!coinNamed(key) || !!pairNamed(key));

/** The county or ward that a count is of, where a heading names one. */
export const placeLabels = ({ headings }: Layout): Label[] =>
  headings.flatMap((heading) => {
    const [text] = PLACE_IN_HEADING.exec(heading) ?? [];
    return text ? { role: "county" as const, text } : [];
  });

/** Whether a text column tells apart rows that are otherwise about one thing at one time. */
function isKey(layout: Layout, column: KnownColumn): boolean {
  const others = columnsOf(layout, "time", "measure", "event", ...SUBJECT_ROLES);
  const seen = new Map<string, string>();
  for (let row = 0; row < Math.min(layout.size, 200); row++) {
    const key = others.map((other) => textIn(other, row)).join("\n");
    if ((seen.get(key) ?? textIn(column, row)) !== textIn(column, row)) return true;
    seen.set(key, textIn(column, row));
  }
  return false;
}

/** Where no known column names the subject, the first unknown one is taken to. */
export function labelColumns(layout: Layout): [KnownColumn, LabelRole][] {
  const known = layout.columns.flatMap((column): [KnownColumn, LabelRole][] => {
    const role = LABEL_ROLES.find((each) => each === column.kind);
    return role ? [[column, role]] : [];
  });
  const hasSubject = columnsOf(layout, "event", ...SUBJECT_ROLES).length > 0;
  const texts = columnsOf(layout, "text")
    .filter(({ sample }) => !sample.every((cell) => stateNamed(String(cell))))
    .slice(0, MAX_LABELS);
  const unknown = texts.map((column, at): [KnownColumn, LabelRole] => {
    if (at === 0 && !hasSubject) return [column, "entity"];
    return [column, isKey(layout, column) ? "breakdown" : "other"];
  });
  return [...known, ...unknown].slice(0, MAX_LABELS);
}

const isQualified = memoize((text) => termsOf(text).some((term) => QUALIFIER_TERMS.has(term)));

/** "Acme (ACM)" is two names of one thing, but "Acme (adjusted)" is another thing. */
function labelsOfCell(cell: string, role: LabelRole): Label[] {
  const text = /\)$/.test(cell) ? cell : withoutMark(cell)[0];
  if (!/[\p{L}\d]/u.test(text) || WHOLE.test(text)) return [];
  if (role === "other" && text.length > MAX_LABEL_LENGTH) return [];
  if (role === "other") return [{ role: isQualified(text) ? "breakdown" : role, text }];
  const [, name, code] = (role === "entity" && /^(.+) \(([A-Z][A-Z\d.]{1,7})\)$/.exec(text)) || [];
  return (name && code ? [name, code] : [text.slice(0, 300)]).map((each) => ({ role, text: each }));
}

export const labelsAt = (columns: readonly [KnownColumn, LabelRole][], row: number): Label[] =>
  columns.flatMap(([column, role]) => labelsOfCell(textIn(column, row), role));

export const keyLabels = ({ keys }: Layout): Label[] =>
  keys.filter(isSymbolKey).map((text) => ({ role: coinNamed(text) ? "entity" : "symbol", text }));

/** The keys that say what a list's figures are of: "dividends" does, but "stations" and "data" do not. */
export const tellingKeys = ({ keys }: Layout): string[] =>
  keys.filter((key) => {
    const singulars = [key.replace(/ies$/, "y"), key.replace(/s$/, ""), key.replace(/es$/, "")];
    return (
      !isContainer(key) &&
      !isSymbolKey(key) &&
      !singulars.some((each) => roleOf(each) && roleOf(each) !== "winner")
    );
  });
