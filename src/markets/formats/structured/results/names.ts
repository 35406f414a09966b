// The names of a side, a driver or a candidate, which a source may spread over several columns.
import { memoize } from "../../../../shared/text/strings.ts";
import type { Status } from "../../facts.ts";
import { distinct } from "../../services/values.ts";
import { withoutFootnote } from "../cells/marks.ts";
import { statusOfMark } from "../series/doubts.ts";
import type { KnownColumn } from "../sheets/layout.ts";
import { type Spot, textIn } from "../sheets/sheet.ts";

export interface Namer {
  /** The first is the one to cite. */
  columns: readonly [KnownColumn, ...KnownColumn[]];
  at(row: number): string[];
}

const WHO =
  /\b(?:team|club|side|player|athlete|driver|rider|runner|horse|candidate|nominee|competitor|entrant|author|artist|film|movie|default|en)\b ?/g;
const WHOLE_NAME = /^(?:(?:full|display|long|known) name|name|)$/;
const OTHER_NAME =
  /^(?:(?:short|common) name|short display name|nick ?name|abbreviation|abbrev|abbr|tri ?code|tla|code)$/;
const FIRST_PART = /^(?:first|given|first name|given name|firstname|city|location|place name)$/;
const LAST_PART = /^(?:last|family|last name|family name|lastname|surname)$/;
const STANDS_FOR_ENTRANT =
  /^(?:title|song|album|book|novel|film|work|author|artist|director|party)$/;
const NOBODY =
  /^(?:[^\p{L}]*|tb[adc]|n\/a|none|null|unknown|pending|undecided|vacant|bye|true|false|yes|no|to be \w+|not (?:yet )?\w+|no (?:award|winner|prize|contest|result).*|cancell?ed.*|postponed|abandoned)$/iu;

export const isSomebody = (name: string): boolean => name.length <= 120 && !NOBODY.test(name);

/** A tick, a seed, a country's code, a party's letter or a mark of incumbency. */
const ADORNMENT = / ?[✓✔]|^\(\d+\) | \((?:\d+|[A-Z]{3}|[DRIi]|inc(?:umbent)?\.?)\)$/g;

export const bareName: (cell: string) => string = memoize((cell) =>
  withoutFootnote(cell.replace(ADORNMENT, "")).trim(),
);

/** `rest` gives what is left of a column's name, once it is known whose the column is. */
export function namerOf(
  columns: readonly KnownColumn[],
  rest: (column: KnownColumn) => string,
): Namer | undefined {
  const texts = columns.filter(
    ({ kind, sample }) => kind !== "figure" && typeof sample[0] === "string",
  );
  const matching = (part: RegExp): KnownColumn[] =>
    texts.filter((column) => part.test(rest(column).replace(WHO, "").trim()));
  const wholes = matching(WHOLE_NAME);
  const [first] = matching(FIRST_PART);
  const [last = first && wholes.find((column) => /name$/.test(column.plain))] = matching(LAST_PART);
  const [main, ...more] = [...(first && last ? [last] : []), ...wholes, ...matching(OTHER_NAME)];
  if (!main) return undefined;
  return {
    columns: [main, ...more],
    at(row) {
      const [given, family] = [textIn(first, row), textIn(last, row)];
      const joined = given && family && !family.includes(given) ? `${given} ${family}` : undefined;
      const names = distinct(joined, ...[main, ...more].map((column) => textIn(column, row)));
      return names
        .map(bareName)
        .filter(isSomebody)
        .sort((a, b) => b.length - a.length);
    },
  };
}

/** A market may ask for the song or its singer, the candidate or the party. */
export function withOtherNames(namer: Namer, columns: readonly KnownColumn[]): Namer {
  const others = columns.filter(
    (column) => STANDS_FOR_ENTRANT.test(column.plain) && !namer.columns.includes(column),
  );
  return {
    columns: [...namer.columns, ...others],
    at: (row) => [
      ...namer.at(row),
      ...others.map((column) => bareName(textIn(column, row))).filter(isSomebody),
    ],
  };
}

/** Where a row's name is written. */
export const spotOf = ({ columns }: Namer, row: number): Spot => [
  columns.find((column) => textIn(column, row)) ?? columns[0],
  row,
];

/** What the footnote to a starred name says against its place. */
export function doubtOfName(cell: string, notes: readonly string[]): Status | undefined {
  const [mark] = /[*†‡]+$/.exec(cell.slice(-3)) ?? [];
  const status = mark ? statusOfMark(mark, notes) : "final";
  return status === "final" ? undefined : status;
}
