import { invalid } from "../../../shared/refusal.ts";
import { MARKET_SOURCES } from "../forecastbench/sources.ts";
import {
  numberIn,
  readFlag,
  readInstant,
  readName,
  readNumber,
  readYesOrNo,
  unlessMissing,
} from "./cells.ts";
import type { Collector, KnownQuestion, Origin } from "./collector.ts";
import { within } from "./files.ts";
import { asCell, isRecord, jsonPlaces } from "./json-table.ts";

/** A forecast set, a resolution set or a question set. */
export interface BenchFile {
  name: string;
  list: (typeof LISTS)[number];
  head: Record<string, unknown>;
}

type Entry = (field: string) => string;

const LISTS = ["resolutions", "forecasts", "questions"] as const;

export function benchFileOf(name: string, head: Record<string, unknown>): BenchFile | undefined {
  if (!["forecast_due_date", "question_set", "organization"].some((key) => key in head))
    return undefined;
  const list = LISTS.find((key) => Array.isArray(head[key]));
  return list && { name, list, head };
}

/** One question is a source's id in one round, and for a dataset also one horizon. */
function nameOf(entry: Entry): string {
  const source = readName(entry("source"), "source");
  const due = readName(entry("forecast_due_date"), "forecast_due_date").slice(0, 10);
  const horizon = MARKET_SOURCES.has(source) ? [] : [entry("resolution_date").slice(0, 10)];
  return [source, readName(entry("id"), "id"), due, ...horizon].join(" ");
}

/** Visits every entry but the combination questions. A field that an entry lacks is the file's. */
function forEachEntry(
  { name, list, head }: BenchFile,
  { diagnostics }: Collector,
  visit: (entry: Entry, origin: Origin, row: number) => void,
): void {
  const origin = jsonPlaces(name, list);
  for (const [index, item] of [head[list]].flat().entries()) {
    const place = () => origin.placeOf(index + 1);
    const fields = isRecord(item) ? item : {};
    if (!Array.isArray(fields.id))
      diagnostics.attempt(place, () =>
        visit((field) => asCell(fields[field] ?? head[field]), origin, index + 1),
      );
    else if (list === "forecasts")
      diagnostics.tally("Forecasts on combination questions, left out", place);
  }
}

/** A model's name, with its organisation where another has a model of the same name. */
function modelNames(files: readonly BenchFile[]): Map<BenchFile, string> {
  const names = new Map<BenchFile, string>();
  for (const [model, sets] of Map.groupBy(files, ({ head }) => asCell(head.model))) {
    const isShared = new Set(sets.map(({ head }) => head.organization)).size > 1;
    for (const set of sets)
      names.set(set, isShared ? `${model} (${asCell(set.head.organization)})` : model);
  }
  return names;
}

/** Forecast sets, either processed or with their resolution sets. Question sets add market prices. */
export function readForecastBench(files: readonly BenchFile[], collector: Collector): void {
  const { diagnostics } = collector;
  const filesOf = (list: BenchFile["list"]) => files.filter((file) => file.list === list);
  const forecastSets = filesOf("forecasts");
  if (forecastSets.length === 0)
    throw invalid([
      `${within(files[0]?.name ?? "")}: has no forecasts; add ForecastBench's forecast sets`,
    ]);

  const describe = (entry: Entry, origin: Origin, row: number): KnownQuestion => {
    // An open market's resolved_to is its latest price.
    const isResolved = readFlag(entry("resolved"), "resolved");
    const source = entry("source");
    const price = MARKET_SOURCES.has(source) ? entry("market_value_on_due_date") : "";
    const input = {
      source,
      category: source,
      dueTime: readInstant(entry("forecast_due_date"), "forecast_due_date"),
      marketPrice: unlessMissing(price, () => readNumber(price, "market_value_on_due_date")),
      ...(isResolved && {
        outcome: unlessMissing(entry("resolved_to"), (text) => readYesOrNo(text, "resolved_to")),
      }),
    };
    const question = collector.describe(nameOf(entry), input, origin, row);
    if (isResolved)
      question.input.resolveTime ??= unlessMissing(entry("resolution_date"), (text) =>
        readInstant(text, "resolution_date"),
      );
    return question;
  };

  for (const file of filesOf("resolutions")) forEachEntry(file, collector, describe);
  for (const [file, model] of modelNames(forecastSets)) {
    const maker = file.head.model_organization ?? file.head.organization;
    if (maker === "ForecastBench") collector.describeForecaster(model, { benchmark: true });
    forEachEntry(file, collector, (entry, origin, row) => {
      const question = describe(entry, origin, row);
      const value = unlessMissing(entry("forecast"), (text) => readNumber(text, "forecast"));
      if (value === undefined)
        return diagnostics.tally("Rows without a probability, left out", () => origin.placeOf(row));
      const forecaster = readName(entry("user_id") || model, "model");
      collector.add(
        { forecaster, question, value, imputed: readFlag(entry("imputed"), "imputed") },
        origin,
        row,
      );
    });
  }
  for (const file of filesOf("questions"))
    forEachEntry(file, collector, (entry) => {
      const question = MARKET_SOURCES.has(entry("source")) && collector.find(nameOf(entry));
      const price = numberIn(entry("freeze_datetime_value"));
      if (!question || question.input.marketPrice !== undefined || Number.isNaN(price)) return;
      question.input.marketPrice = price;
      diagnostics.warn(
        "Market prices are those at the freeze, since the files have none for the due date.",
      );
    });
}
