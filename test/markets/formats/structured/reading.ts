import { expect } from "vitest";
import { parseSource } from "../../../../src/markets/documents/parse.ts";
import { valueAt } from "../../../../src/markets/formats/services/values.ts";
import { records } from "../../../../src/markets/formats/structured/records.ts";
import { tables } from "../../../../src/markets/formats/structured/tables.ts";

const iso = (time) => new Date(time).toISOString().slice(0, 16).replace("T00:00", "");
export const span = (period) => (period ? `${iso(period.start)}/${iso(period.end)}` : "undated");
const named = (labels) => labels.map(({ role, text }) => `${role}:${text}`);

/** The first row is the header. A row of one cell spans the table. */
export function table(header: string, ...rows: string[]): string {
  const width = header.split("|").length;
  const body = rows.map((row) =>
    row.includes("|")
      ? `<tr><td>${row.replaceAll("|", "<td>")}`
      : `<tr><td colspan=${width}>${row}`,
  );
  return `<table><tr><th>${header.replaceAll("|", "<th>")}${body.join("")}</table>`;
}

function checkEvidence(document, evidence) {
  if (typeof evidence !== "string") {
    expect(evidence.paths).not.toEqual([]);
    for (const path of evidence.paths)
      expect(valueAt(document.data[evidence.item], ...path)).toBeDefined();
    return;
  }
  const rows = document.blocks.flatMap((block) =>
    block.kind === "table" ? [...block.header, ...block.rows.map(({ text }) => text)] : [],
  );
  expect(rows.join(" ")).toContain(evidence.replaceAll("\n", " "));
}

function pointsOf(series) {
  return Array.from({ length: series.size }, (_, index) => {
    const point = series.pointAt(index);
    return {
      ...point,
      name: [series.field ?? [], series.terms].flat().join(" "),
      value: point.value === undefined ? undefined : Number(point.value),
      period: span(series.periodAt(index)),
      labels: named([...series.labels, ...point.labels]),
      zone: series.zone,
    };
  });
}

/** All that the two formats make of a body, once its evidence is checked. */
export async function read(body, query = "") {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const type = /^[<[{]/.test(text) ? "" : "text/csv";
  const { document } = await parseSource(new TextEncoder().encode(text), type);
  const url = new URL(`https://data.example/${query}`);
  const facts = [tables, records].flatMap((format) => format.read(document, url) ?? []);
  const points = facts.flatMap((each) => [...each.series()]).flatMap(pointsOf);
  const results = facts.flatMap((each) => [...each.results()]);
  const lists = facts.flatMap((each) => [...each.events()]);
  for (const { evidence } of [...points.filter(({ value }) => value !== undefined), ...results])
    checkEvidence(document, evidence);
  return {
    points,
    lists,
    results: results.map((result) => ({
      ...result,
      period: span(result.period),
      labels: named(result.labels),
      field: result.entrants
        .map(({ names, score, rank }) =>
          [names[0], score, rank && `#${rank}`].filter((part) => part !== undefined).join(" "),
        )
        .join(", "),
    })),
  };
}

export const pointsIn = async (body, query = "") => (await read(body, query)).points;
export const resultsIn = async (body) => (await read(body)).results;
