import { measureJson } from "../../../shared/json.ts";
import { parseJsonInput } from "../../../shared/json-input.ts";
import { invalid } from "../../../shared/refusal.ts";
import { type TextFile, tooLarge, within } from "./files.ts";
import { type BenchFile, benchFileOf } from "./forecastbench.ts";
import { isRecord, jsonTable } from "./json-table.ts";
import { csvTable, type Table } from "./table.ts";

/** What a file holds, before anything is read from it. */
export interface Contents {
  /** A JSON body names the role of its lists; a table's is otherwise told by its columns. */
  tables: (Table & { role?: "questions" | "forecasters" })[];
  benchFiles: BenchFile[];
  /** A JSON body's other fields, such as its method and options. */
  settings: Record<string, unknown>;
}

const LISTS = {
  rows: undefined,
  forecasts: undefined,
  questions: "questions",
  outcomes: "questions",
  forecasters: "forecasters",
} as const;

/** Python writes a missing number as NaN, which JSON does not have. */
function withoutNaN(json: string): string {
  if (!json.includes("NaN")) return json;
  const pieces: string[] = [];
  let from = 0;
  for (let at = 0, quoted = false; at < json.length; at++) {
    const character = json[at];
    if (character === '"') quoted = !quoted;
    else if (quoted && character === "\\") at++;
    else if (!quoted && character === "N" && /^NaN[,}\]\s]/.test(json.slice(at, at + 4))) {
      pieces.push(json.slice(from, at));
      from = at + "NaN".length;
    }
  }
  return [...pieces, json.slice(from)].join("null");
}

function linesAsList(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim());
  return `[${lines.join(",\n")}]`;
}

/** Parsed JSON takes many times the memory of its text, so its values are counted first. */
function parse({ name, text }: TextFile, spend: (values: number) => void): unknown {
  const trimmed = text.trim();
  const { end } = measureJson(trimmed);
  const isLines = end > 0 && /^\s*\n\s*\{/.test(trimmed.slice(end, end + 100));
  const json = isLines ? linesAsList(trimmed) : trimmed;
  spend(measureJson(json).values);
  return parseJsonInput(withoutNaN(json), name || "body");
}

function addJson(contents: Contents, name: string, json: unknown): void {
  const body = isRecord(json) ? json : { rows: json };
  const benchFile = benchFileOf(name, body);
  if (benchFile) {
    contents.benchFiles.push(benchFile);
    return;
  }
  const before = contents.tables.length;
  for (const [key, value] of Object.entries(body)) {
    if (key === "csv" && typeof value === "string")
      contents.tables.push(csvTable({ name, text: value.replace(/\r\n?/g, "\n") }));
    else if (!Object.hasOwn(LISTS, key)) contents.settings[key] = value;
    else if (!Array.isArray(value))
      throw invalid([`${within(name, key)}: must be a list of objects`]);
    else if (value.length > 0)
      contents.tables.push({
        ...jsonTable(name, key, value),
        role: LISTS[key as keyof typeof LISTS],
      });
  }
  if (contents.tables.length === before)
    throw invalid([
      `${within(name, "rows")}: is missing or empty; give rows with forecaster, question, probability and outcome`,
    ]);
}

export function contentsOf(files: readonly TextFile[], maxJsonValues: number): Contents {
  const contents: Contents = { tables: [], benchFiles: [], settings: Object.create(null) };
  let values = 0;
  const spend = (amount: number): void => {
    values += amount;
    if (values > maxJsonValues)
      throw tooLarge(`The JSON holds more than ${maxJsonValues.toLocaleString("en")} values.`);
  };
  for (const file of files) {
    if (/^\s*(?:\{|\[\s*(?:[{[\]"\d]|$))/.test(file.text))
      addJson(contents, file.name, parse(file, spend));
    else contents.tables.push(csvTable(file));
  }
  return contents;
}
