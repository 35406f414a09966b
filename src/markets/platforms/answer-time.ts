// When the answer to a market that has no exact plan can first be known.
import { DAY, HOUR } from "../../shared/calendar.ts";
import { textAfter } from "../../shared/text/strings.ts";
import { isContingency, tellsHistory } from "../review/clauses.ts";
import { isHeadToHead } from "../review/contest.ts";
import { cutoffsOf } from "../review/deadlines.ts";
import { FORECAST, firstOverAt } from "../review/event-end.ts";
import { isBaseline, type Moment, UP_TO_THE_DATE } from "../review/moments.ts";
import type { ParsedListing } from "../review/reading.ts";
import { isQuoted } from "../review/sentence.ts";
import type { PlatformMarket } from "./platform.ts";

export const PUBLISHING_TIME = HOUR;
/** A calendar day is over everywhere twelve hours after it ends in UTC, and nowhere twelve before. */
const LAST_ZONE = 12 * HOUR;
/** A window that opens sooner than this after the start may open during the game. */
const USUAL_GAME = 4 * HOUR;
/** With extra innings, or a third map. */
const LONGEST_GAME = 5 * HOUR;

export type StatedTimes = Pick<PlatformMarket, "answerTime" | "gameStart">;

interface AnswerTime {
  at: number;
  /** What is waited for, where the listing's own times come too soon. */
  awaits?: string;
}

/** Something that must be over first. It cannot be before `earliest`, and surely is by `at`. */
interface Awaited extends AnswerTime {
  earliest: number;
}

const IS_SCHEDULED = new RegExp(
  String.raw`\b(?:(?:scheduled|slated|set|planned)(?: to (?:be )?\w{3,9}(?: place| off)?)?(?: for(?: release)?)?|(?:starts?|begins?|(?:kicks?|tips?)[ -]off|takes? place|played|held)(?: is)?) ${UP_TO_THE_DATE}`,
  "i",
);
const GAME = /\b(?:game|match|bout|fight|race|fixture|final|kick-?off|tip-?off)\b/i;
/** "The October meeting" is over on some day of October. */
const OCCASION =
  /^(?:'s)? (?:\p{L}{2,12} ){0,2}(?:meeting|decision|session|summit|conference|election)\b/iu;
/** Any other year names an edition, which may be decided before the year begins. */
const LEADS_TO_A_TIME = /\b(?:in|during|by|before|through|until|end of) $/i;

const namesADay = ({ date }: Moment): boolean => date.precision === "day";
/** "Between 3 and 9 May" ends in the future, unlike "since 3 May". */
const isSpan = ({ lead, period }: Moment): boolean =>
  /\b(?:between|from) $/i.test(lead) && period.end - period.start > DAY;
const isScheduled = ({ lead }: Moment): boolean => IS_SCHEDULED.test(lead);
const namesOccasion = ({ sentence, date }: Moment): boolean =>
  OCCASION.test(textAfter(sentence.text, date));

/** The listing's own times, and the days that its question names. */
function listedEnd(reading: ParsedListing, moments: readonly Moment[], answerTime = ""): number {
  const stamped = [reading.listing.close_time ?? "", answerTime].map(
    (time) => Date.parse(time) + (time.length === 10 ? DAY + LAST_ZONE : 0),
  );
  const named = moments
    .filter(({ sentence }) => sentence === reading.title || sentence === reading.rules[0])
    .filter(namesADay)
    .map(({ instant, period }) => instant ?? period.end + LAST_ZONE);
  return Math.max(...[...stamped, ...named].filter(Number.isFinite));
}

/** Limits for postponements are left out, since they would hold the window back for months. */
function decides(moment: Moment, { title, conditions }: ParsedListing): boolean {
  const { sentence, date, lead } = moment;
  if (isQuoted({ ...date, sentence })) return false;
  if (isBaseline(moment) && !namesOccasion(moment) && !isSpan(moment)) return false;
  if (!namesADay(moment) && FORECAST.test(sentence.text)) return false;
  if (date.precision === "year") return sentence === title && LEADS_TO_A_TIME.test(lead);
  if (sentence === title) return true;
  if (isContingency(sentence)) return false;
  if (conditions.includes(sentence)) return true;
  return namesADay(moment) && isScheduled(moment) && !tellsHistory(sentence);
}

function gameFrom(start: number): Awaited {
  return { earliest: start + USUAL_GAME, at: start + LONGEST_GAME, awaits: "the game" };
}

function awaitedAt(moment: Moment, reading: ParsedListing): Awaited {
  const { instant, period, date, sentence, isDeadline } = moment;
  const awaits = `"${date.text}"`;
  if (instant !== undefined) {
    const isGame = isScheduled(moment) && (GAME.test(sentence.text) || isHeadToHead(reading));
    return isGame ? gameFrom(instant) : { earliest: instant, at: instant, awaits };
  }
  if (!namesADay(moment) && namesOccasion(moment))
    return { earliest: period.start, at: period.end + LAST_ZONE, awaits };
  const cutoffs = cutoffsOf(moment);
  const takesAllOfIt = isDeadline || firstOverAt(moment) >= period.end - DAY;
  const earliest = takesAllOfIt ? Math.min(...cutoffs) - LAST_ZONE : period.start;
  return { earliest, at: Math.max(...cutoffs) + LAST_ZONE, awaits };
}

function awaitedIn(reading: ParsedListing, moments: readonly Moment[]): Awaited[] {
  const deciding = moments.filter((moment) => decides(moment, reading));
  // A day says better than its month when the event is.
  const isDated = deciding.some(namesADay);
  return deciding
    .filter((moment) => !isDated || namesADay(moment))
    .map((moment) => awaitedAt(moment, reading));
}

/**
 * The listing's own times stand wherever they can be right, since a definition's id rests on its
 * window. They give way only to an event that cannot be over by then.
 */
export function answerTimeOf(reading: ParsedListing, stated: StatedTimes): AnswerTime | undefined {
  const { open_time, close_time } = reading.listing;
  const hasYear = open_time || close_time || reading.moments.some(({ date }) => date.from.year);
  const moments = hasYear ? reading.moments : [];
  const listed = listedEnd(reading, moments, stated.answerTime);
  const [last = { at: listed }] = [
    gameFrom(Date.parse(stated.gameStart ?? "")),
    ...awaitedIn(reading, moments),
  ]
    .filter(({ earliest }) => listed + PUBLISHING_TIME < earliest)
    .sort((a, b) => b.at - a.at);
  return Number.isFinite(last.at) ? last : undefined;
}
