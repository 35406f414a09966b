// A table with periods across the top, turned into one with a period in each row.
import { findDates } from "../../../../shared/text/dates.ts";
import { measureOf } from "../../../../shared/text/measures.ts";
import { monthNames } from "../../../../shared/text/month-names.ts";
import { blank, fold } from "../../../../shared/text/strings.ts";
import { withoutFootnote } from "../cells/marks.ts";
import { type KnownColumn, type Layout, layoutOf, ownColumns } from "../sheets/layout.ts";
import type { Column } from "../sheets/sheet.ts";
import { isBare } from "./measures.ts";

interface Dated {
  column: KnownColumn;
  date: string;
  /** The rest of its name. */
  name: string;
}

const PERIOD_WORD = /\b(?:day|date|period|month|year|for|in|on)\b:?/gi;

function datedOf(column: KnownColumn): Dated[] {
  const bare = withoutFootnote(column.name);
  const [written, mark] = [bare.replaceAll("_", " "), column.name.slice(bare.length)];
  if (monthNames().has(fold(written))) return [{ column, date: column.name, name: "" }];
  const mentions = findDates(written);
  const [first] = mentions;
  const last = mentions.at(-1);
  if (!first || !last) return [];
  const date = written.slice(first.index, last.index + last.text.length);
  const name = blank(written, [{ text: date, index: first.index }])
    .replace(PERIOD_WORD, "")
    .trim();
  return [{ column, date: date + mark, name }];
}

/** One row for each row and dated column. */
function unpivot(layout: Layout, dated: readonly Dated[], kept: readonly KnownColumn[]): Layout {
  const sourceOf = (row: number): number => Math.floor(row / dated.length);
  const datedAt = (row: number): Dated | undefined => dated[row % dated.length];
  const place: Column["place"] = (row) => datedAt(row)?.column.place(sourceOf(row)) ?? "";
  const figures = {
    name: dated[0]?.name ?? "",
    depth: 0,
    place,
    at: (row: number) => datedAt(row)?.column.at(sourceOf(row)),
  };
  const dates = { name: "period", depth: 0, place, at: (row: number) => datedAt(row)?.date };
  const long = layoutOf({
    ...layout,
    query: undefined,
    size: layout.size * dated.length,
    columns: [dates, figures],
  });
  const repeated = kept.map((column) => ({
    ...column,
    at: (row: number) => column.at(sourceOf(row)),
  }));
  return { ...long, columns: [...long.columns, ...repeated] };
}

/** Rows whose first column has no telling name may be subjects or measures, so they are offered as both. */
function readingsOf(layout: Layout): Layout[] {
  const [first] = ownColumns(layout, "text");
  const hasMeasure = layout.columns.some(({ kind }) => kind === "measure");
  const hasBareFigures = ownColumns(layout, "figure").some(({ name }) => isBare(measureOf(name)));
  if (!first || hasMeasure || !hasBareFigures || layout.item !== undefined) return [layout];
  const columns = layout.columns.map((column) =>
    column === first ? { ...column, kind: "measure" as const } : column,
  );
  const namesFields = first.sample.some((cell) => measureOf(String(cell)).field);
  return [...(namesFields ? [] : [layout]), { ...layout, columns }];
}

/** Undated figures beside dated ones, such as a change or a total, are of no known period. */
export function longLayouts(layout: Layout): Layout[] {
  const dated = ownColumns(layout, "figure").flatMap(datedOf);
  if (dated.length === 0) return readingsOf(layout);
  const kept = layout.columns.filter(({ kind }) => kind !== "figure");
  const groups = Map.groupBy(dated, ({ name }) => name);
  const isStray = dated.length === 1 && ownColumns(layout, "time").length > 0;
  if (isStray) return readingsOf(layout);
  return [...groups.values()].flatMap((group) => readingsOf(unpivot(layout, group, kept)));
}
