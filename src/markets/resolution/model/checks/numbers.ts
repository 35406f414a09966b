// Which numbers a quote holds, and what its column or key says of each.
import Big from "big.js";
import { findDates } from "../../../../shared/text/dates.ts";
import { exponentNamed, measureOf } from "../../../../shared/text/measures.ts";
import {
  type DecimalMark,
  findQuantities,
  type Quantity,
} from "../../../../shared/text/quantities.ts";
import { inDigits } from "../../../../shared/text/spelled-numbers.ts";
import { blank, spansOf, textAfter } from "../../../../shared/text/strings.ts";
import { ANY_DOLLAR, unitNamed, unitOfField } from "../../../../shared/text/units.ts";
import { withoutFloatNoise } from "../../../plans/evaluate/value.ts";
import type { Excerpt } from "../excerpt.ts";
import { captionOf, type Quote } from "../quote.ts";

export interface WrittenNumber {
  /** In full: "1.2" under "in millions" is 1200000. */
  value: number;
  /** As it stands beside the number or heads its column. */
  unit: string | undefined;
  /** Its column's name or its key. Empty in prose. */
  label: string;
}

// biome-ignore format: a table
const EASTERN_SCALES: Record<string, number> = { 千: 3, 万: 4, 萬: 4, 만: 4, 億: 8, 亿: 8, 억: 8, 兆: 12 };
const SCALE_AFTER = /^ ?([千万萬만億亿억兆]|lakh|crore|e[-+]?\d{1,2}\b)/i;
/** "In millions" sets a scale for other figures. "3 million" and "per million" do not. */
const SCALE_NOTE = /(?<!(?:\d|per) ?)\b(?:thousand|[mb]illion|trillion|[mb]n)s?\b|['’]000\b/gi;
const CLOCK_TIME = /(?<=T|\d \d?|at )\d\d?:\d\d(?::\d\d)?/g;
const SPACE_IN_NUMBER = /(?<=(?<![\d.,])\d{1,3}(?: \d{3}){0,4}) (?=\d{3}(?!\d))/g;
const FALL =
  /\b(?:fell|fall|drop|declin|decreas|down|lost|loss|shr[au]nk|contract|minus|below zero|deficit)|\(\D?\d|[△▲]/i;
const BARE_DOLLAR = /(?<![A-Z])\$/;
const RECORD_FIELD = /"([^"]{1,200})": /g;

const scaled = (value: number, exponent: number): number =>
  new Big(value).times(`1e${exponent}`).toNumber();

export function isSameNumber(a: number, b: number): boolean {
  return withoutFloatNoise(new Big(a)).eq(withoutFloatNoise(new Big(b)));
}

/** The power of ten that a heading or a question sets for figures. */
export const scaleSetBy = (text: string): number | undefined =>
  exponentNamed(text.match(SCALE_NOTE)?.[0] ?? "");

function markOfLanguage(language = "en"): DecimalMark {
  try {
    return (1.5).toLocaleString(language).includes(",") ? "," : ".";
  } catch {
    return ".";
  }
}

/** One mark for the whole source, so that "18,412" is never both 18412 and 18.412. */
function decimalMarkOf({ text, language }: Excerpt): DecimalMark {
  const hasComma = /(?<![\d.,])\d+,\d{1,2}(?![.,]?\d)/.test(text);
  const hasPoint = /(?<![\d.,])\d+\.\d{1,2}(?![.,]?\d)/.test(text);
  if (hasComma === hasPoint) return markOfLanguage(language);
  return hasComma ? "," : ".";
}

/** A row's cells and a record's fields under their names. Prose is one piece with none. */
function piecesOf({ statement, passage }: Quote): { label: string; text: string }[] {
  if (passage.kind === "prose") return [{ label: "", text: statement }];
  if (passage.kind === "record") {
    const parts = statement.replace(/^\$\S*: /gm, "").split(RECORD_FIELD);
    return parts.flatMap((text, at) => (at % 2 ? [] : { label: parts[at - 1] ?? "", text }));
  }
  const columns = passage.context.split("\n").at(-1)?.split(" | ") ?? [];
  return statement.split("\n").flatMap((row) => {
    const cells = row.split(" | ");
    const isAligned = cells.length === columns.length;
    return cells.map((text, at) => ({ label: (isAligned && columns[at]) || "", text }));
  });
}

/** The digits of a date or a time of day are no figure. */
function quantitiesIn(written: string, mark: DecimalMark): Quantity[] {
  const plain = written.replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC"));
  const dates = findDates(plain).filter(({ precision }) => precision !== "year");
  const text = inDigits(blank(plain, [...dates, ...spansOf(plain, CLOCK_TIME)])).replace(
    SPACE_IN_NUMBER,
    "\u00a0",
  );
  return findQuantities(text, mark).map((quantity) => {
    const [, scale = ""] = SCALE_AFTER.exec(textAfter(text, quantity)) ?? [];
    const exponent = EASTERN_SCALES[scale] ?? exponentNamed(scale) ?? Number(scale.slice(1));
    return { ...quantity, value: scaled(quantity.value, exponent), text: quantity.text + scale };
  });
}

/** A scale beside the number, or else above it, is binding. One elsewhere on the page may apply. */
function exponentsFor(quantity: Quantity, label: string, quote: Quote, excerpt: Excerpt): number[] {
  const hasOwnScale = /\d ?(?:[kmbt]n?\b|thousand|[a-z]+illi|mio|mrd|lakh|crore|\p{Lo})/iu.test(
    quantity.text,
  );
  if (hasOwnScale || quantity.unit === "%") return [0];
  const above = measureOf(label).exponent ?? scaleSetBy(captionOf(quote.passage));
  if (above !== undefined) return [above];
  return [0, ...(excerpt.text.match(SCALE_NOTE) ?? []).map((note) => exponentNamed(note) ?? 0)];
}

function unitBeside({ text, unit }: Quantity, around: string): string | undefined {
  if (BARE_DOLLAR.test(text) && !/[A-Z]{3}/.test(text)) return ANY_DOLLAR;
  const [, next = ""] = /^ ?(\p{L}{2,}|p\b)/u.exec(around.split(text)[1] ?? "") ?? [];
  return unit ?? (next === "p" ? unitOfField(next) : unitNamed(next));
}

/** The values of a text that holds no scale, such as scores. */
export const plainNumbersIn = (text: string, excerpt: Excerpt): number[] =>
  quantitiesIn(text, decimalMarkOf(excerpt)).map(({ value }) => value);

/** Every number that the quoted words can stand for. */
export function numbersIn(quote: Quote, excerpt: Excerpt): WrittenNumber[] {
  const mark = decimalMarkOf(excerpt);
  const quoted = new Set(inDigits(quote.words.normalize("NFKC")).match(/\d+/g));
  const isQuoted = (quantity: Quantity): boolean =>
    (quantity.text.match(/\d+/g) ?? []).every((digits) => quoted.has(digits));
  return piecesOf(quote).flatMap(({ label, text }) =>
    quantitiesIn(text, mark)
      .filter(isQuoted)
      .flatMap((quantity) => {
        const unit = unitBeside(quantity, text) ?? measureOf(label).unit;
        const signs = quantity.value > 0 && FALL.test(text) ? [1, -1] : [1];
        return exponentsFor(quantity, label, quote, excerpt).flatMap((exponent) =>
          signs.map((sign) => ({ value: sign * scaled(quantity.value, exponent), unit, label })),
        );
      }),
  );
}
