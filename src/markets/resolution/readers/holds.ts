import { DomUtils, parseDocument } from "htmlparser2";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { anyOf, fold } from "../../../shared/text/strings.ts";
import { isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import type { SourceDocument } from "../../documents/document.ts";
import { outcomeForNumber } from "./amounts.ts";
import { namesOf } from "./names.ts";
import type { Question } from "./question.ts";
import { keysOf } from "./vocabulary.ts";

/** What the document around a quote allows it to mean. */
export interface QuoteSetting {
  /** Commas part values, as in CSV and JSON, besides grouping digits. */
  isData: boolean;
  /** The document says somewhere that figures are in thousands, millions or the like. */
  hasScale: boolean;
}

export const settingOf = ({ format }: SourceDocument, text: string): QuoteSetting => ({
  isData: format === "csv" || format === "json",
  hasScale:
    /thousands|illions|(?<!\d ?)(?:thousand|[mb]illion)|\b(?:mn|bn|mio)\b|[$€£] ?[kmb]\b|(?<![\d,.])000s?\b|百万|千円/i.test(
      text,
    ),
});

const DRAW_WORD = anyOf([
  /draws?|drew|drawn|tied?|level|stalemate|goalless|scoreless|dead heat|shared? the (?:points|spoils)/,
  /unentschieden|remis|nul|empat\w{1,5}|pareggio|gelijkspel|berabere|ничья|вничью|引き分け|ドロー|平局|战平|무승부/,
]);
const FALL_WORD =
  /\b(?:fell|f[ae]ll|drop|declin|decreas|down|lost|loss|shr[au]nk|contract|minus|below zero|deficit)|\(\D?\d|[△▲]/i;
const NUMBER_WORDS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty".split(
    " ",
  );
// biome-ignore format: a table
const EASTERN_SCALES: Record<string, number> = { 千: 1e3, 万: 1e4, 萬: 1e4, 만: 1e4, 億: 1e8, 亿: 1e8, 억: 1e8, 兆: 1e12, lakh: 1e5, crore: 1e7 };
const SCALES = [1e3, 1e6, 1e9, 1e12];

/** A fragment of JSON or XML as it reads once its escapes are undone. */
const unescaped = (quote: string): string =>
  quote
    .replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/&#?\w{1,8};/g, (entity) => DomUtils.textContent(parseDocument(entity)))
    .normalize("NFKC");

function numbersIn(text: string, { isData }: QuoteSetting): number[] {
  const spellings = [text, text.replace(/(?<=\d) (?=\d{3}(?!\d))/g, "")];
  if (isData) spellings.push(text.replaceAll(",", " , "));
  const written = spellings.flatMap((each) => [
    ...findQuantities(each),
    ...findQuantities(each, ","),
  ]);
  const eastern = Array.from(
    text.matchAll(/(\d[\d,]{0,15}(?:\.\d{1,9})?) ?([千万萬만億亿억兆]|lakh|crore)/g),
    ([, digits = "", scale = ""]) =>
      Number(digits.replaceAll(",", "")) * (EASTERN_SCALES[scale] ?? 1),
  );
  const exponents = (text.match(/-?\d{1,18}(?:\.\d{1,18})?e[-+]?\d{1,3}/gi) ?? []).map(Number);
  const spelled = (fold(text).match(/[a-z]+/g) ?? []).map((word) => NUMBER_WORDS.indexOf(word));
  return [
    ...written.map(({ value }) => value),
    ...eastern,
    ...exponents,
    ...spelled.filter((at) => at >= 0),
  ];
}

/** Equal, or a rounding that drops next to nothing, as 11.59 does of 11.59000015. */
function isSame(written: number, value: number): boolean {
  const decimals = String(value).split(".")[1]?.length ?? 0;
  const slack = Math.min(0.5 * 10 ** -decimals, Math.abs(written) * (decimals > 0 ? 1e-3 : 1e-9));
  return Math.abs(written - value) <= slack;
}

/** The numbers that a quote can stand for, in the unit of the question. */
function readingsOf(text: string, question: Question, setting: QuoteSetting): number[] {
  const numbers = numbersIn(text, setting);
  const scores = (text.match(/\d+/g) ?? []).slice(0, 40).map(Number);
  const sums = question.isScore
    ? scores.flatMap((a, at) => scores.slice(at + 1).map((b) => a + b))
    : [];
  const factors = [1, ...(setting.hasScale ? SCALES : [])];
  const scaled = numbers.flatMap((number) => factors.map((by) => (number * by) / question.scale));
  const falls = FALL_WORD.test(text) ? scaled.map((number) => -number) : [];
  return [
    ...scaled,
    ...falls,
    ...sums,
    ...(setting.hasScale ? numbers.filter((n) => n < 1e6) : []),
  ];
}

function hasLevelScore(text: string): boolean {
  if (/(?<![\d:-])(\d{1,3}) ?[-–—―:x] ?\1(?![\d:-])/.test(text)) return true;
  const scores = text.replace(/\d{4}-\d\d-\d\d/g, "").match(/(?<![\d.])\d{1,3}(?![\d.])/g) ?? [];
  return (
    new Set(scores).size < scores.length &&
    !/\d ?[-–] ?\d/.test(text.replace(/\d{4}-\d\d-\d\d/g, ""))
  );
}

/** Whether most letters are of a script in which the name could not be written. */
function isOtherScript(text: string, name: string): boolean {
  const letters = text.replace(/\P{L}/gu, "");
  const latinShare = letters.replace(/\P{sc=Latin}/gu, "").length / letters.length;
  return /\p{sc=Latin}/u.test(name) ? latinShare < 0.3 : latinShare > 0.9;
}

/** Whether a quote holds a value: the number, the name, or what makes a draw or a yes of it. */
export function holdsValue(
  quote: string,
  value: string | number,
  question: Question,
  setting: QuoteSetting,
): boolean {
  const text = unescaped(quote);
  if (typeof value === "number")
    return readingsOf(text, question, setting).some((number) => isSame(number, value));
  if (question.ranges.some(({ label }) => label === value)) {
    const inRange = (number: number): boolean => outcomeForNumber(number, question) === value;
    return text.includes(value) || readingsOf(text, question, setting).some(inRange);
  }
  if (isDraw(value)) return DRAW_WORD.test(fold(text)) || hasLevelScore(text);
  // Nothing here can match a transliteration; there, that the quote is real has to be enough.
  if (isOtherScript(text, value) && question.names.find(text).length === 0) return true;
  if (isYesOrNo(value)) {
    const keys = keysOf(text).filter((key) => question.keys.has(key));
    return keys.length > 0 || /\d|\b(?:yes|no|true|false)\b/i.test(text);
  }
  const names = question.names.listed.includes(value) ? question.names : namesOf([value]);
  const isNamed = (each: string): boolean => names.find(each).some(({ name }) => name === value);
  // In a row or a record, a short name may stand right beside another name.
  const parts = [...text.split(/["|,<>:]/), ...(text.match(/\p{Lu}\S*/gu) ?? [])];
  return isNamed(text) || parts.some(isNamed) || text.trim() === value;
}
