import { shown } from "../../../shared/fields.ts";
import { invalid, type Refusal } from "../../../shared/refusal.ts";
import type { ForecastSet } from "../forecast-set.ts";
import { Collector, type CollectorLimits } from "./collector.ts";
import { keyOf } from "./columns.ts";
import { type Contents, contentsOf } from "./contents.ts";
import { type InputFile, openFiles, within } from "./files.ts";
import { readForecastBench } from "./forecastbench.ts";
import { readForecasters } from "./forecasters.ts";
import { readLongTable } from "./long-table.ts";
import { questionsAcross, readMatrix } from "./matrix.ts";
import { metaculusPartOf, readMetaculus } from "./metaculus.ts";
import type { Scales } from "./probability-column.ts";
import { readQuestions } from "./questions.ts";
import type { Table } from "./table.ts";

export interface ReadOptions extends Scales {
  /** The code page of files that are not Unicode, such as windows-1252. */
  encoding?: string;
}

export interface ReadLimits extends CollectorLimits {
  /** Of all files, once unpacked. */
  bytes: number;
  jsonValues: number;
}

export interface Forecasts {
  set: ForecastSet;
  warnings: string[];
}

/** The bytes are bounded even here: a ZIP can inflate a thousandfold, and a string has a greatest length. */
export const OWN_MACHINE: ReadLimits = {
  bytes: 500 * 2 ** 20,
  jsonValues: Infinity,
  forecasts: Infinity,
  names: Infinity,
};

const hasValues = ({ columns }: Table): boolean =>
  (columns.probability ?? columns.probabilities ?? columns.cdf ?? columns.value) !== undefined;

const has = ({ columns }: Table, ...fields: (keyof Table["columns"])[]): boolean =>
  fields.every((field) => columns[field] !== undefined);

function roleOf(table: Contents["tables"][number], isAlone: boolean) {
  if (table.role) return table.role;
  if (metaculusPartOf(table)) return "metaculus";
  if (has(table, "forecaster", "question") && hasValues(table)) return "long";
  if (!isAlone && has(table, "question", "outcome")) return "questions";
  return !isAlone && has(table, "forecaster", "release_date") ? "forecasters" : "matrix";
}

function missingColumns(table: Table): Refusal {
  const missing = (["forecaster", "question", "probability", "outcome"] as const).filter((field) =>
    field === "probability" ? !hasValues(table) : !has(table, field),
  );
  const fix = missing.includes("outcome")
    ? "add what is missing, or send a file of outcomes too, whose questions are this one's rows or columns"
    : "add or rename a column";
  return invalid([
    `${table.placeOf(table.headerRow)}: has no ${missing.join(" or ")} column, among ${shown(table.header.join(", "))}; ${fix}`,
  ]);
}

/** Two columns under one heading leave it open which of them is meant. */
function checkHeadings(table: Table): void {
  const keys = table.header.map(keyOf);
  for (const field of ["forecaster", "question", "probability", "outcome"] as const) {
    const column = table.columns[field];
    if (column === undefined || keys.lastIndexOf(keys[column] ?? "") === column) continue;
    throw invalid([
      `${table.placeOf(table.headerRow)}: has two columns for ${field}; remove or rename one`,
    ]);
  }
}

export function collectForecasts(
  { tables, benchFiles }: Contents,
  limits: ReadLimits,
  scales: Scales,
): Forecasts {
  const collector = new Collector(limits);
  const isAlone = tables.length + benchFiles.length === 1;
  const roles = Map.groupBy(tables, (table) => roleOf(table, isAlone));
  const tablesOf = (role: ReturnType<typeof roleOf>) => roles.get(role) ?? [];

  for (const table of tablesOf("questions")) {
    checkHeadings(table);
    if (!has(table, "question"))
      throw invalid([`${table.placeOf(1)}: id is missing; name each question`]);
    readQuestions(table, collector, scales);
  }
  for (const table of tablesOf("forecasters")) readForecasters(table, collector);
  collector.diagnostics.refuseIfProblems();
  if (roles.has("metaculus")) readMetaculus(tablesOf("metaculus"), collector);
  if (benchFiles.length > 0) readForecastBench(benchFiles, collector);
  for (const table of tablesOf("long")) {
    checkHeadings(table);
    if (!has(table, "outcome") && isAlone) throw missingColumns(table);
    readLongTable(table, collector, scales);
  }
  for (const table of tablesOf("matrix")) {
    if (!questionsAcross(table, collector).some(Boolean)) throw missingColumns(table);
    readMatrix(table, collector, scales);
  }

  const set = collector.build();
  const first = within(tables[0]?.name ?? benchFiles[0]?.name ?? "");
  if (set.size === 0)
    throw invalid([
      `${first}: has no forecasts; give rows with forecaster, question, probability and outcome`,
    ]);
  if (!set.questions.some(({ resolved }) => resolved))
    throw invalid([
      `outcome: no question that was forecast has one, such as ${shown(set.questions[0]?.name)}; add the outcomes, under the same question names`,
    ]);
  return { set, warnings: collector.diagnostics.warnings };
}

/**
 * Reads files of any supported kinds, in any order, into one forecast set.
 *
 * @example
 * const { set, warnings } = readForecasts([{ content: csv }], { scale: "percent" });
 */
export function readForecasts(files: readonly InputFile[], options: ReadOptions = {}): Forecasts {
  const texts = openFiles(files, OWN_MACHINE.bytes, options.encoding);
  return collectForecasts(contentsOf(texts, OWN_MACHINE.jsonValues), OWN_MACHINE, options);
}
