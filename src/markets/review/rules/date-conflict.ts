import { DAY, HOUR, intersects } from "../../../shared/calendar.ts";
import { endOf } from "../../../shared/text/strings.ts";
import { isContingency, namesTheMeasure, saysNo, tellsHistory } from "../clauses.ts";
import { beside, endTogether } from "../deadlines.ts";
import { isOffTheCalendar, SUSPECT_DATE } from "../impossible-dates.ts";
import { overBeforeOpening, settlesBeforeClosing } from "../mismatches/listing-times.ts";
import { periodStartsTooSoon } from "../mismatches/period.ts";
import {
  isBaseline,
  type Moment,
  stampedPeriod,
  THE_DEADLINE_IS,
  UP_TO_THE_DATE,
} from "../moments.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import { findPhrase, isQuoted } from "../sentence.ts";

const conflict = (severity: Flaw["severity"], message: string, quote?: string): Flaw => ({
  severity,
  message,
  quote,
  fix: "Decide which date is meant, and use it in the title, the rules and the listing's times.",
});

function faultyStamps({ listing: { open_time, close_time } }: ParsedListing): Flaw | undefined {
  const [opens, closes] = [stampedPeriod(open_time), stampedPeriod(close_time)];
  if (opens && closes && closes.end <= opens.start && closes.start < opens.start)
    return conflict("blocker", `The market closes (${close_time}) before it opens (${open_time}).`);
  const unread = (close_time && !closes && "close_time") || (open_time && !opens && "open_time");
  if (!unread) return undefined;
  return {
    severity: "major",
    message: `${unread} is not a date on the calendar, or can be read as more than one.`,
    fix: `Write ${unread} like 2027-03-14T18:00:00Z.`,
  };
}

const WEEKDAYS = ["sun", "mon", "tues", "wednes", "thurs", "fri", "satur"];

function offTheCalendar({ title, terms, moments }: ParsedListing): Flaw | undefined {
  const impossible = findPhrase([title, ...terms], SUSPECT_DATE, ({ text }) =>
    isOffTheCalendar(text),
  );
  if (impossible) return conflict("major", `There is no "${impossible.text}".`, impossible.text);
  const misnamed = moments.find(({ lead, date, period }) => {
    const named = WEEKDAYS.indexOf(/(\w{3,6})day,? (?:the )?$/.exec(lead.toLowerCase())?.[1] ?? "");
    const isOneDay = date.precision === "day" && date.from.year !== null;
    return isOneDay && named >= 0 && named !== new Date(period.start).getUTCDay();
  })?.date.text;
  return misnamed
    ? conflict("major", `"${misnamed}" does not fall on the weekday given.`, misnamed)
    : undefined;
}

function backwards({ moments }: ParsedListing): Flaw | undefined {
  const reversed = moments.find(({ date, period, sentence, lead }, at) => {
    if (date.from.year === null) return false;
    const next = moments[at + 1];
    const closesSpan =
      next?.sentence === sentence &&
      /\b(?:between|from) $/i.test(lead) &&
      /^[^.;]{0,20} (?:and|to|until) $/.test(sentence.text.slice(endOf(date), next.date.index));
    return period.end <= period.start || (closesSpan && next.period.end <= period.start);
  });
  return reversed && conflict("major", "The period ends before it starts.", reversed.date.text);
}

const PUBLICATION =
  /\b(?:publish|releas|report|announc|disclos|avail|known|certif|settl|check|expir|pa(?:id|ys) out)|\bresolve[sd]? (?:on|at|by)\b/i;

function agrees(asked: Moment, stated: Moment): boolean {
  if (asked.isDeadline) return endTogether(asked, stated);
  if (asked.instant !== undefined && stated.instant !== undefined && !stated.isDeadline)
    return Math.abs(asked.instant - stated.instant) < HOUR || asked.sentence.times.length > 1;
  // "In 2028" runs to the year's end, so an earlier deadline cuts it short.
  if (stated.isDeadline && /\b(?:in|during) (?:the )?$/i.test(asked.lead))
    return (
      endTogether(asked, stated) ||
      (stated.period.end > asked.period.end && PUBLICATION.test(stated.sentence.text))
    );
  const isVaguer = stated.date.precision === "year" && asked.date.precision !== "year";
  return (
    (intersects(asked.period, stated.period) && !isVaguer) ||
    (endTogether(asked, stated) && stated.isDeadline)
  );
}

/** Whether a date in the rules plays the same part as the title's, so that the two should agree. */
function isCounterpart(
  asked: Moment,
  stated: Moment,
  { conditions, isBrief }: ParsedListing,
): boolean {
  const decides =
    conditions.includes(stated.sentence) ||
    (asked.date.precision === "day" && namesTheMeasure(stated.sentence));
  const isRange = stated.period.end - stated.period.start > DAY && stated.date.precision === "day";
  if (!decides && (isContingency(stated.sentence) || tellsHistory(stated.sentence) || !isBrief))
    return false;
  if (isBaseline(stated) && !isRange) return false;
  if (asked.isDeadline)
    return stated.isDeadline || isRange || (decides && /\b(?:in|during) $/.test(stated.lead));
  // Figures for a period come out after it.
  if (stated.period.start >= asked.period.end && stated.date.precision !== asked.date.precision)
    return (
      decides &&
      /\b(?:in|during) (?:the )?$/i.test(asked.lead) &&
      !PUBLICATION.test(stated.sentence.text)
    );
  if (stated.isDeadline && !decides) return false;
  if (asked.date.precision === "day")
    return (
      stated.date.precision === "day" &&
      !stated.isDeadline &&
      !PUBLICATION.test(stated.lead.slice(-30))
    );
  return stated.date.precision !== "year" || asked.date.precision === "year";
}

function titleAgainstRules(reading: ParsedListing): Flaw | undefined {
  const { moments, title } = reading;
  // A date inside quotation marks is part of a name, such as another market's.
  const inRules = moments.filter(
    ({ sentence, date }) => sentence !== title && !isQuoted({ ...date, sentence }),
  );
  const inTitle = moments.filter((moment) => moment.sentence === title && !isBaseline(moment));
  const asked = inTitle.findLast(({ date }) => date.precision !== "year") ?? inTitle.at(-1);
  if (!asked) return undefined;
  const pairs = inRules.map((stated) => [beside(asked, stated), beside(stated, asked)] as const);
  if (pairs.some(([a, b]) => agrees(a, b))) return undefined;
  const counterparts = pairs.filter(([a, b]) => isCounterpart(a, b, reading)).map(([, b]) => b);
  const stated = counterparts.find(({ isDeadline }) => isDeadline) ?? counterparts[0];
  if (!stated) return undefined;
  const message = `The title says "${asked.date.text}", but the rules say "${stated.date.text}".`;
  return conflict(
    asked.isDeadline && stated.isDeadline ? "blocker" : "major",
    message,
    stated.date.text,
  );
}

const NAMES_THE_DEADLINE = new RegExp(`\\b${THE_DEADLINE_IS} ${UP_TO_THE_DATE}`, "i");

function twoDeadlines({ moments, conditions, isBrief }: ParsedListing): Flaw | undefined {
  const deadlines = moments.filter(
    ({ isDeadline, date }) => isDeadline && date.precision === "day",
  );
  const forYes = deadlines.filter(({ sentence }) => conditions.includes(sentence));
  const [first] = forYes;
  if (!first || !forYes.every((other) => endTogether(first, other))) return undefined;
  // A later date for No may be time allowed for the news to arrive; an earlier one contradicts.
  const other = deadlines.find(
    (moment) =>
      !endTogether(first, beside(moment, first)) &&
      (NAMES_THE_DEADLINE.test(moment.lead) ||
        (saysNo(moment.sentence) &&
          (moment.period.end < first.period.end ||
            (isBrief && !PUBLICATION.test(moment.sentence.text))))),
  );
  return (
    other &&
    conflict(
      "major",
      `The rules give two deadlines, "${first.date.text}" and "${other.date.text}".`,
      other.date.text,
    )
  );
}

export const dateConflict: Rule = {
  code: "DATE_CONFLICT",
  rubric: "timing_unambiguous",
  summary:
    "The title, the rules and the listing's times disagree about a date, or give one that cannot be.",
  check: (reading) =>
    faultyStamps(reading) ??
    titleAgainstRules(reading) ??
    twoDeadlines(reading) ??
    backwards(reading) ??
    offTheCalendar(reading) ??
    overBeforeOpening(reading) ??
    periodStartsTooSoon(reading) ??
    settlesBeforeClosing(reading),
};
