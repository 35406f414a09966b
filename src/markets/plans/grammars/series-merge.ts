// Joins what a title and its rules each say of one figure. The rules may add detail, but never disagree.
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { isConvertible } from "../../../shared/text/units.ts";
import type { Measurement } from "./measurement.ts";
import { endOfWhen, fillWhen, isDated, type When } from "./time.ts";
import { agreed, unparsed } from "./unparsed.ts";

/** "London" in a title is "London City Airport" in the rules. */
const isPartOf = (outline: string, detail: string): boolean =>
  compareNames(outline, detail) === "same" ||
  detail.toLowerCase().startsWith(`${outline.toLowerCase()} `);

function mergeNames(outline: string[][], detail: string[][], isPlaceRefined: boolean): string[][] {
  if (detail.length === 0) return outline;
  const isKept = (group: string[]): boolean =>
    detail.flat().some((name) => group.some((each) => isPartOf(each, name)));
  if (!isPlaceRefined && !outline.every(isKept))
    unparsed("It names another subject than an earlier clause.");
  return detail.map((group) => {
    const aliases = outline.find((each) =>
      each.some((name) => group.some((other) => compareNames(name, other) === "same")),
    );
    return [...new Set([...group, ...(aliases ?? [])])];
  });
}

export function assertSameTime(outline: When, detail: When, near: number): void {
  if (!isDated(outline) || !isDated(detail)) return;
  const end = endOfWhen(detail, near);
  const lag = endOfWhen(outline, end) - end;
  if (lag < -MINUTE || lag >= DAY + MINUTE)
    unparsed("It gives another date than an earlier clause.");
}

export function mergeMeasurements(outline: Measurement, detail: Measurement): Measurement {
  const terms = [...new Set([...outline.terms, ...detail.terms])];
  if (
    outline.unit &&
    detail.unit &&
    outline.unit !== detail.unit &&
    ![outline.unit, detail.unit].includes("$")
  )
    unparsed("It gives another unit than an earlier clause.");
  if (outline.unit && detail.unit && !isConvertible(outline.unit, detail.unit))
    unparsed("It gives another unit than an earlier clause.");
  // A city's weather is that of the station which the rules name.
  const isPlaceRefined =
    terms.includes("temperature") &&
    detail.names.flat().some((name) => /airport|station/i.test(name));
  return {
    names: mergeNames(outline.names, detail.names, isPlaceRefined),
    venue:
      agreed(outline.venue?.toLowerCase(), detail.venue?.toLowerCase(), "venue") &&
      (detail.venue ?? outline.venue),
    terms,
    fields: detail.fields.length > 0 ? detail.fields : outline.fields,
    unit: detail.unit ?? outline.unit,
    exponent: agreed(outline.exponent, detail.exponent, "scale"),
    candleMinutes: agreed(outline.candleMinutes, detail.candleMinutes, "candle"),
    when: fillWhen(detail.when, outline.when),
    isAnyTime: outline.isAnyTime || detail.isAnyTime,
    isIntraday: outline.isIntraday || detail.isIntraday,
    isTotal: outline.isTotal || detail.isTotal,
    isCount: outline.isCount || detail.isCount,
    isFirstRelease: outline.isFirstRelease || detail.isFirstRelease,
  };
}
