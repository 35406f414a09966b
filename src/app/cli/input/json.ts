import { type ParseError, parse, printParseErrorCode, stripComments } from "jsonc-parser";
import { shown } from "../../../shared/fields.ts";
import { measureJson } from "../../../shared/json.ts";
import { invalid } from "../../../shared/refusal.ts";
import { lineAt, type Parsed, withPlainSpaces } from "./parsed.ts";

const MAX_DEPTH = 64;
const FIXES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'put text in straight double quotes (")',
  CommaExpected: "add a comma before it",
  ColonExpected: "add a colon before it",
  CloseBraceExpected: "add the missing }",
  CloseBracketExpected: "add the missing ]",
  UnexpectedEndOfString: "close the quotes, and write a line break as \\n",
  InvalidEscapeCharacter: "write a backslash as \\\\",
  InvalidCharacter: "write a tab as \\t",
  EndOfFileExpected: "remove it, or give each market a line of its own",
};

/** Strict JSON, or JSON with comments and trailing commas. */
function parseValue(text: string, line: number): Parsed {
  if (measureJson(text).depth > MAX_DEPTH)
    return { line, problem: `is nested more than ${MAX_DEPTH} levels deep` };
  const errors: ParseError[] = [];
  const value: unknown = parse(text.replace(/,\s*$/, ""), errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (!fault) return { line, value };
  const rest = text.slice(fault.offset).split("\n", 1)[0]?.trim();
  const fix = FIXES[printParseErrorCode(fault.error)] ?? "check its commas, quotes and brackets";
  return {
    line: line + lineAt(text, fault.offset) - 1,
    problem: `is not valid JSON at ${rest ? shown(rest) : "its end"}; ${fix}`,
  };
}

const isBlank = (text: string): boolean => stripComments(text).trim() === "";

/** By how it starts or, where its first line is broken, by a later one. */
export const looksLikeJson = (text: string): boolean =>
  /^\{"\w+":.*\}$/m.test(text) || /^\s*(?:\{|\[\s*(?:[{["\]]|$))/.test(stripComments(text));

/** One JSON value, JSON Lines, or indented values one after another, as jq prints them. */
export function parseJson(written: string): Parsed[] {
  const text = withPlainSpaces(written);
  const whole = parseValue(text, 1);
  if ("value" in whole || stripComments(text).trimStart().startsWith("[")) return [whole];
  const isLines = /^\{.*\}[ \t,]*$/m.test(text);
  const values: Parsed[] = [];
  let line = 1;
  for (const piece of text.split(isLines ? /(?<=\n)/ : /(?<=\n)(?=\{)/)) {
    if (!isBlank(piece)) values.push(parseValue(piece.trimEnd(), line));
    line += lineAt(piece, piece.length) - 1;
  }
  return values;
}

/** The same, for a file in which one fault spoils the whole. */
export const jsonValuesOf = (text: string): unknown[] =>
  parseJson(text).map((parsed) => {
    if ("problem" in parsed) throw invalid([`line ${parsed.line}: ${parsed.problem}`]);
    return parsed.value;
  });
