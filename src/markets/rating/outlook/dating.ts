// Whether a source is tied to another time than the asked one.
import { DAY, isoDay, type Period, yearOf } from "../../../shared/calendar.ts";
import {
  type DateMention,
  findDates,
  findUrlDates,
  mostPrecise,
  periodOf,
} from "../../../shared/text/dates.ts";
import { lengthOf } from "../../plans/evaluate/clock.ts";
import { doubtful, never, type SourceOutlook } from "./outlook.ts";
import type { SourceView } from "./view.ts";

/** A season is filed under the year in which it starts. */
const SEASON_OVERRUN = 200 * DAY;
/** A window opens about this soon after its event, at the latest. */
const WINDOW_LAG = 14 * DAY;
/** A series that is still kept up is no further behind than this, beyond three of its periods. */
const PUBLISHING_LAG = 120 * DAY;

const withYears = (mentions: readonly DateMention[]): DateMention[] =>
  mentions.filter(({ from }) => from.year !== null);

export const datesOn = ({ content }: SourceView): DateMention[] =>
  content.flatMap(({ passage }) => withYears(findDates(passage.text)));

/** The latest of some dates, if all of them are well before the asked time. */
function pastDate(mentions: readonly DateMention[], asked: Period): DateMention | undefined {
  const isPast = (mention: DateMention): boolean =>
    periodOf(mention, 0).end + (mention.precision === "year" ? SEASON_OVERRUN : DAY) <= asked.start;
  const dated = withYears(mentions);
  return dated.every(isPast) ? mostPrecise(dated) : undefined;
}

/** A page whose address is of an earlier time, and which has not moved on since. */
export function judgeEdition(view: SourceView): SourceOutlook | undefined {
  const { asked, relevance, document, finalUrl, now } = view;
  if (!asked || relevance.pageDate >= (document.published ? 0.3 : 0.5)) return undefined;
  const filed = pastDate(findUrlDates(finalUrl), asked);
  if (!filed || /start|since|from/i.test(new URL(finalUrl).search)) return undefined;
  const years = [...withYears(findDates(document.title)), ...datesOn(view)].map(
    ({ from }) => from.year ?? 0,
  );
  const filedYear = filed.to.year ?? 0;
  const hasMovedOn = years.some((year) => year > filedYear && year >= yearOf(now));
  return years.includes(filedYear) && !hasMovedOn
    ? never(`It is the page for ${filed.text}, another date or edition than the asked one.`)
    : undefined;
}

/** At an address with no date, the page may yet be replaced by the next edition's. */
export function judgeTitledEdition({
  asked,
  relevance,
  document,
  plan,
}: SourceView): SourceOutlook | undefined {
  if (!asked || relevance.pageDate > 0 || plan?.family === "series") return undefined;
  const titled = pastDate(findDates(document.title), asked);
  return titled && doubtful(`It is about ${titled.text}, and never mentions the asked time.`);
}

/** When the event will not yet have happened. Of a whole year or month, only the window tells. */
export function notBefore({ asked, definition, now }: SourceView): number | undefined {
  if (!asked || asked.end <= now) return asked?.start;
  const nearWindow = Math.min(asked.end, Date.parse(definition.resolution_start)) - WINDOW_LAG;
  return asked.start > now ? Math.max(asked.start, nearWindow) : asked.start;
}

export function judgeArticle(view: SourceView): SourceOutlook | undefined {
  const { document, finalUrl, now } = view;
  const [filed, other] = findUrlDates(finalUrl).filter(({ precision }) => precision === "day");
  const isFiled = filed?.from.year && !other && document.format === "html";
  const written = Date.parse(document.published ?? "") || (isFiled && periodOf(filed, 0).start);
  const event = notBefore(view);
  if (!written || event === undefined || written > now || written + DAY > event) return undefined;
  return doubtful(
    `It is an article of ${isoDay(written)}, before the event, and is unlikely to be rewritten.`,
  );
}

/** `history` is the latest first. */
export function judgeReach(
  { asked, now, service }: SourceView,
  history: readonly Period[],
): SourceOutlook | undefined {
  const [latest, earliest] = [history[0], history.at(-1)];
  if (!asked || !latest || !earliest || service?.follow) return undefined;
  if (asked.end < earliest.start)
    return doubtful(`Its figures start on ${isoDay(earliest.start)}, after the asked time.`);
  const isStale = latest.end + 3 * lengthOf(latest) + PUBLISHING_LAG < now;
  return isStale && latest.end <= asked.start
    ? doubtful(
        `Its figures stop at ${isoDay(latest.end - 1)}, so it seems to be no longer kept up.`,
      )
    : undefined;
}
