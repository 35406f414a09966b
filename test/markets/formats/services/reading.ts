import fc from "fast-check";
import { expect } from "vitest";
import { parseSource } from "../../../../src/markets/documents/parse.ts";
import { SERVICE_FORMATS } from "../../../../src/markets/formats/formats.ts";

const iso = (time) => new Date(time).toISOString().slice(0, 16).replace("T00:00", "");
const span = (period) => period && `${iso(period.start)}/${iso(period.end)}`;
const named = (labels = []) => labels.map(({ role, text }) => `${role}:${text}`);

function factsOf(document, url) {
  const facts = SERVICE_FORMATS.map((format) => format.read(document, url)).find(Boolean);
  const series = Array.from(facts?.series?.() ?? [], (each) => ({
    ...each,
    name: [each.field ?? [], each.terms].flat().join(" "),
    labels: named(each.labels),
    points: Array.from({ length: each.size }, (_, index) => {
      const point = each.pointAt(index);
      return { ...point, labels: named(point.labels), period: each.periodAt(index) };
    }),
  }));
  return {
    isKnown: facts !== undefined,
    series,
    results: [...(facts?.results?.() ?? [])],
    lists: [...(facts?.events?.() ?? [])],
  };
}

const ODD_VALUES = [null, "", "constructor", -1, 1e300, [], {}, [null], true];

const placesIn = (node) =>
  node && typeof node === "object"
    ? Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])])
    : [];

/** No format may throw, whichever value of a reply is replaced. */
function spoil(document, url) {
  const places = placesIn(document.data);
  if (places.length === 0) return;
  const property = fc.property(
    fc.nat(places.length - 1),
    fc.constantFrom(...ODD_VALUES),
    (at, odd) => {
      const [node, key] = places[at];
      const kept = node[key];
      node[key] = odd;
      factsOf(document, url);
      node[key] = kept;
    },
  );
  fc.assert(property, { numRuns: 40 });
}

/** A body's facts in a form that is short to compare, once its citations are checked. */
export async function read(body, path = "/") {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const type = text.startsWith("<") ? "text/xml" : "text/plain";
  const { document } = await parseSource(new TextEncoder().encode(text), type);
  const url = new URL(path, "https://data.example");
  const { isKnown, series, results, lists } = factsOf(document, url);
  const points = series.flatMap((each) => each.points).filter(({ value }) => value !== undefined);
  for (const { evidence } of [...points, ...results, ...lists.flatMap(({ events }) => events)]) {
    if (typeof evidence === "string") expect(text.replace(/ +/g, " ")).toContain(evidence);
    for (const keys of evidence.paths ?? [])
      expect(typeof keys.reduce((node, key) => node[key], document.data[0])).toMatch(
        /string|number|boolean/,
      );
  }
  spoil(structuredClone(document), url);
  return {
    isKnown,
    series: series.map((each) => ({
      ...each,
      rows: each.points.map(({ period, value, status }) => `${span(period)} ${value} ${status}`),
    })),
    results: results.map((each) => ({
      ...each,
      labels: named(each.labels),
      period: span(each.period),
      movedTo: span(each.movedTo),
    })),
    lists: lists.map((each) => ({ ...each, complete: span(each.complete) })),
  };
}

export const seriesNamed = async (name, body, path) =>
  (await read(body, path)).series.find((series) => series.name === name);
