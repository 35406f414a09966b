// The period and the zone that a sheet's surroundings give its rows.
import { contains, DAY, type Period } from "../../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../../shared/text/dates.ts";
import { memoize, textBefore } from "../../../../shared/text/strings.ts";
import { findZones, type Zone, zoneOfPlace } from "../../../../shared/text/times.ts";
import { zoneNamed } from "../../services/clock.ts";
import { columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { textOf } from "../sheets/sheet.ts";

/** What follows dates the page, and not its figures. */
const DATES_PAGE =
  /(?:updated|published|posted|issued|released|generated|retrieved|revised|modified|copyright|©|since|before|after|ahead of)\W*(?:on |at )?(?:\w+day,? )?$/i;
/** Without one of these, "CT" is as likely Connecticut. */
const OF_TIMES = /time|zone|UTC|GMT|\d:\d\d|\([A-Z]{2,4}\)|\b(?:[ecmp][sd]t|ces?t|et)\b/i;
const WEEKDAY_LENGTH = "Wednesday, ".length;
const FISCAL = /\bFY|fiscal|financial year/i;

export const lengthOf = ({ start, end }: Period): number => end - start;

/** The periods that a text names. One that cannot be placed is undefined. */
const periodsIn: (text: string) => readonly (Period | undefined)[] = memoize((text) =>
  findDates(text)
    .filter((mention) => !DATES_PAGE.test(textBefore(text, mention)))
    .map((mention) =>
      mention.from.year === null || mention.order || FISCAL.test(text)
        ? undefined
        : periodOf(mention, 0),
    ),
);

/** The shortest of some periods, if all the others hold it. */
function innermost(periods: readonly (Period | undefined)[]): Period | undefined {
  const [shortest] = periods
    .flatMap((period) => period ?? [])
    .sort((a, b) => lengthOf(a) - lengthOf(b));
  const isHeld = shortest && periods.every((period) => period && contains(period, shortest));
  return isHeld ? shortest : undefined;
}

const namesYear = (text: string): boolean => /(?:19|20)\d\d/.test(text);

/** What the nearest dated heading says. "6 March" takes its year from one further up. */
function periodOfHeadings(headings: readonly string[]): Period | undefined {
  const at = headings.findIndex((heading) => periodsIn(heading).length > 0);
  const nearest = headings[at];
  if (nearest === undefined || namesYear(nearest)) return innermost(periodsIn(nearest ?? ""));
  const outer = periodOfHeadings(headings.slice(at + 1));
  const [mention, other] = findDates(nearest);
  if (!outer || !mention || other || mention.order || lengthOf(outer) > 366 * DAY) return undefined;
  const period = periodOf(mention, (outer.start + outer.end) / 2);
  return contains(outer, period) ? period : undefined;
}

/** Headings, and the titles that all of a sheet's rows share. */
export function titlesAbove(layout: Layout): string[] {
  const shared = columnsOf(layout, "title").filter(({ isConstant }) => isConstant);
  const { leadIn = "", headings } = layout;
  const isDateLine = findDates(leadIn).some(
    ({ text }) => 2 * text.length > leadIn.length - WEEKDAY_LENGTH,
  );
  return [
    ...shared.map(({ sample }) => textOf(sample[0]).slice(0, 300)),
    ...(isDateLine ? [leadIn] : []),
    ...headings,
  ];
}

export const periodAbove = (layout: Layout): Period | undefined =>
  periodOfHeadings(titlesAbove(layout));

/** The one run of days that the notes name, which can place dates that lack a year. */
export const rangeInNotes = ({ notes }: Layout): Period | undefined =>
  innermost(notes.flatMap(periodsIn).filter((period) => period && lengthOf(period) > DAY));

export const namesAnyDate = (layout: Layout): boolean =>
  titlesAbove(layout).some((text) => findDates(text).length > 0) ||
  layout.notes.some((text) => periodsIn(text).length > 0) ||
  columnsOf(layout, "otherDate").length > 0;

const OF_THE_SUBJECT = /releas|birth|born|found|expir|matur/;
const OTHER_DAY =
  /\b(?:previous|prior|preceding|last) (?:trading |business )?(?:day|session|close)|\byesterday/i;

/** Whether something says that the rows may be of another day than their heading's. */
export const hasRivalDate = (layout: Layout): boolean =>
  columnsOf(layout, "otherDate").some(({ plain }) => !OF_THE_SUBJECT.test(plain)) ||
  [...titlesAbove(layout), ...layout.notes].some((text) => OTHER_DAY.test(text));

const zonesIn: (text: string) => readonly Zone[] = memoize((text) =>
  findZones(text).flatMap(({ zone, text: written }) => zone ?? zoneOfPlace(written) ?? []),
);

function zoneOfField({ sample: [cell], plain }: KnownColumn): Zone | undefined {
  const text = textOf(cell);
  if (!/^[-+]?\d+(?:\.\d+)?$/.test(text))
    return zonesIn(text.replace(/^(?=[+-]\d)/, "UTC"))[0] ?? zoneNamed(text);
  const offset = Number(text);
  if (/^[-+]\d{4}$/.test(text)) return zonesIn(`UTC${text}`)[0];
  if (/minute/.test(plain)) return offset;
  // No zone is under half an hour from UTC, or over fourteen hours.
  if (Math.abs(offset) <= 14) return offset * 60;
  return Math.abs(offset) >= 1800 && Math.abs(offset) <= 50_400 ? offset / 60 : undefined;
}

/** A name knows of daylight saving, so it is better than an offset. */
export function zoneDeclared(layout: Layout): Zone | undefined {
  const ofFields = columnsOf(layout, "zone")
    .filter(({ sample }) => new Set(sample).size === 1)
    .flatMap((column) => zoneOfField(column) ?? []);
  const ofNames = columnsOf(layout, "time").flatMap(({ plain }) => zonesIn(plain.toUpperCase()));
  const ofWords = new Set(
    [...layout.headings, ...layout.notes]
      .filter((text) => OF_TIMES.test(text) && !/updated/i.test(text))
      .flatMap(zonesIn),
  );
  return (
    ofNames[0] ??
    ofFields.find((zone) => typeof zone === "string") ??
    ofFields[0] ??
    (ofWords.size === 1 ? [...ofWords][0] : undefined)
  );
}
