import type { SourceDocument } from "../../documents/document.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOn } from "./clock.ts";
import { linesOf, monthOf, productSeries, sectionsOf } from "./nws-product.ts";
import { DAILY, type DailyMeasure } from "./stations.ts";
import { entryOf } from "./values.ts";

const TITLE = /^\.{3}THE (.{1,80}) CLIMATE SUMMARY (?:FOR|FROM) ([A-Z]+) (\d\d?) (\d{4})\.{3}/;
/** The observed value comes first, and an R after it marks a record. */
const READING = /^(MAXIMUM|MINIMUM|AVERAGE|YESTERDAY|TODAY) (-?[\d.]+|MM|T)R?(?: |$)/;

/** By a section's heading and the first word of a line. */
const MEASURES: Record<string, DailyMeasure> = {
  "TEMPERATURE (F) MAXIMUM": DAILY.high,
  "TEMPERATURE (F) MINIMUM": DAILY.low,
  "TEMPERATURE (F) AVERAGE": DAILY.mean,
  "PRECIPITATION (IN) YESTERDAY": DAILY.precipitation,
  "PRECIPITATION (IN) TODAY": DAILY.precipitation,
  "SNOWFALL (IN) YESTERDAY": DAILY.snowfall,
  "SNOWFALL (IN) TODAY": DAILY.snowfall,
};

function* seriesOf(document: SourceDocument, lines: readonly string[]): Generator<Series> {
  const [, station, month, date, year] = TITLE.exec(lines[0] ?? "") ?? [];
  const day = dayOn(Number(year), monthOf(month), Number(date));
  const isPartial = lines.some((line) => /^VALID .*AS OF|^TODAY\b/.test(line));
  const status = !isPartial && lines.some((line) => /^YESTERDAY\b/.test(line)) ? "final" : "live";
  let heading = "";
  for (const line of lines) {
    const [, name, written] = READING.exec(line) ?? [];
    const measure = entryOf(MEASURES, `${heading} ${name}`);
    if (measure) yield productSeries(document, station, measure, [{ day, written, status, line }]);
    else if (!name && !/\d|^(?:YESTERDAY|TODAY)$/.test(line)) heading = line;
  }
}

export const nwsCli: Format = {
  name: "NWS daily climate report",
  read(document) {
    const lines = linesOf(document, TITLE);
    return (
      lines && {
        series: () =>
          sectionsOf(lines, /CLIMATE SUMMARY/).flatMap((section) => [
            ...seriesOf(document, section),
          ]),
      }
    );
  },
};
