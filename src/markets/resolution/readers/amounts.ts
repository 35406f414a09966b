import { findUnits, isCurrency, type Quantity } from "../../../shared/text/quantities.ts";
import type { Bound } from "../../../shared/text/ranges.ts";
import type { Question } from "./question.ts";

// biome-ignore format: a table
const SCALES: readonly [RegExp, number][] = [
  [/\btrillions?\b/i, 1e12],
  [/\bbillions?\b|\bbn\b|[$€£] ?b\b/i, 1e9],
  [/\bmillions?\b|\bmn\b|\bmio\b|[$€£] ?m\b/i, 1e6],
  [/\bthousands?\b|(?<![\d,.])['’]?000s?\b|[$€£] ?k\b/i, 1e3],
];

/** The scale that a heading or question sets for figures, as in "in millions". "3 million" sets none. */
export function scaleIn(text: string): number | undefined {
  const words = text
    .replace(/(?:\d|per) ?(?:thousand|[a-z]{1,2}illion|[bm]n)/gi, "")
    .replaceAll("_", " ");
  return SCALES.find(([pattern]) => pattern.test(words))?.[1];
}

const DOLLARS = /^(?:USD|CAD|AUD|NZD|HKD)$/;
const IS_RATIO = /rate|share|grow|inflation|turnout|yield|margin|approval|change|humidity|percent/i;

function kindOf(unit: string): string {
  if (isCurrency(unit)) return "money";
  if (unit.startsWith("°")) return "temperature";
  return /^(?:%|pp|bp)$/.test(unit) ? "ratio" : "measure";
}

const SUFFIXES: Partial<Record<string, string>> = { c: "°C", f: "°F", k: "°K", in: "in" };

/** The unit in a label, which may be a mere suffix, as in "temp_f", if that kind of unit is asked. */
function unitOfLabel(label: string, asked: readonly string[]): string | undefined {
  const words = label.replaceAll("_", " ");
  const suffix = SUFFIXES[/[ (]([a-z]{1,2})\)?$/i.exec(words)?.[1]?.toLowerCase() ?? ""];
  return (
    findUnits(words)[0] ??
    (suffix && asked.map(kindOf).includes(kindOf(suffix)) ? suffix : undefined)
  );
}

/** Whether a figure is in the asked unit. `surroundings` are the texts around it, nearest first. */
function isInUnit(
  quantity: Quantity,
  surroundings: readonly string[],
  question: Question,
): boolean {
  const { units } = question;
  const own = quantity.unit ?? unitOfLabel(surroundings[0] ?? "", units);
  if (units.length === 0) return own !== "%" || IS_RATIO.test(question.text);
  // A count of votes often stands beside their share.
  if (units.includes("%") && !own && Math.abs(quantity.value) > 100 && !question.isChange)
    return false;
  const isBareDollar = /(?<![A-Z])\$/.test(quantity.text);
  if (own && !isBareDollar) return units.includes(own);
  const kinds = units.map(kindOf);
  const stated = surroundings
    .map((text) =>
      findUnits(
        text
          .replaceAll("$", "")
          .replaceAll("_", " ")
          .replace(/\bimperial\b/i, "°F inches mph"),
      ),
    )
    .map((found) => found.filter((unit) => kinds.includes(kindOf(unit))))
    .find((found) => found.length > 0);
  if (stated) return stated.every((unit) => units.includes(unit));
  return !isBareDollar || units.some((unit) => DOLLARS.test(unit));
}

/** A figure in the unit and scale of the question. Units are never converted. */
export function amountAsked(
  quantity: Quantity,
  surroundings: readonly string[],
  question: Question,
): { value: number; step: number } | undefined {
  if (!isInUnit(quantity, surroundings, question)) return undefined;
  const isScaled = /\d[ -]?(?:thousand|[a-z]{1,2}illi|mio|mrd|[bmt]n|[kmbt]\b)/i.test(
    quantity.text,
  );
  const isPerShare = /\bEPS\b|\bper[ -](?:diluted )?share\b/i.test(question.text);
  const stated =
    isScaled || isPerShare || quantity.unit === "%" ? 1 : surroundings.map(scaleIn).find(Boolean);
  // A small bare figure may or may not be in the asked millions already.
  if (!stated && question.scale > 1 && Math.abs(quantity.value) < question.scale) return undefined;
  const factor = (stated ?? 1) / question.scale;
  const value = factor === 1 ? quantity.value : Number((quantity.value * factor).toPrecision(15));
  return Number.isFinite(value) ? { value, step: quantity.step * factor } : undefined;
}

const clears = (gap: number, { inclusive }: Bound): boolean => gap > 0 || (inclusive && gap === 0);

/** The one listed range that holds a number. */
export function outcomeForNumber(value: number, { ranges }: Question): string | undefined {
  const [range, other] = ranges.filter(
    ({ low, high }) => clears(value - low.value, low) && clears(high.value - value, high),
  );
  return other ? undefined : range?.label;
}
