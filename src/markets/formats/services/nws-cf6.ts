import type { SourceDocument } from "../../documents/document.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOn } from "./clock.ts";
import { linesOf, monthOf, productSeries, type Reading, sectionsOf } from "./nws-product.ts";
import { DAILY } from "./stations.ts";

const TITLE = /LOCAL CLIMATOLOGICAL DATA \(WS FORM: F-6\)/;
const HEADER = "DY MAX MIN AVG DEP HDD CDD WTR SNW";
/** Only rain and snow have decimals, which shows that no column before them is blank. */
const ROW = /^\d\d?(?: (?:-?\d+|M)){6}(?: (?:\d*\.\d+|M|T)){2}(?: |$)/;
const COLUMNS = [
  [1, DAILY.high],
  [2, DAILY.low],
  [3, DAILY.mean],
  [7, DAILY.precipitation],
  [8, DAILY.snowfall],
] as const;

const firstMatch = (lines: readonly string[], pattern: RegExp): string | undefined =>
  pattern.exec(lines.find((line) => pattern.test(line)) ?? "")?.[1];

function seriesOf(document: SourceDocument, lines: readonly string[], issuedOn: number): Series[] {
  if (!lines.some((line) => line.startsWith(HEADER))) return [];
  const station = firstMatch(lines, /^STATION: (.+)/);
  const year = Number(firstMatch(lines, /^YEAR: (\d{4})$/));
  const month = monthOf(firstMatch(lines, /^MONTH: (\w+)$/));
  const rows = lines.filter((line) => ROW.test(line));
  return COLUMNS.map(([column, measure]) => {
    const readings = rows.map((line, at): Reading => {
      const cells = line.split(" ");
      const date = Number(cells[0]);
      const status = at === rows.length - 1 && date === issuedOn ? "live" : "final";
      return { day: dayOn(year, month, date), written: cells[column], status, line };
    });
    return productSeries(document, station, measure, readings);
  });
}

export const nwsCf6: Format = {
  name: "NWS monthly climate table",
  read(document) {
    const lines = linesOf(document, TITLE);
    if (!lines) return undefined;
    // The bulletin's heading has the day of issue, whose own row cannot be finished.
    const issuedOn = Number(firstMatch(lines, /^[A-Z]{4}\d\d [A-Z]{4} (\d\d)\d{4}/));
    return {
      series: () => sectionsOf(lines, TITLE).flatMap((page) => seriesOf(document, page, issuedOn)),
    };
  },
};
