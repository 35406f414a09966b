import { DAY, HOUR, timestamp } from "../../../shared/calendar.ts";
import { findUrlDates } from "../../../shared/text/dates.ts";
import { count } from "../../../shared/text/strings.ts";
import { dateConflict } from "../../review/rules/date-conflict.ts";
import { eventVsDisclosure } from "../../review/rules/event-vs-disclosure.ts";
import { instantVsPeriod } from "../../review/rules/instant-vs-period.ts";
import { noDeadline } from "../../review/rules/no-deadline.ts";
import { noTimeZone } from "../../review/rules/no-time-zone.ts";
import { relativeDate } from "../../review/rules/relative-date.ts";
import { resolvesBeforeEvent } from "../../review/rules/resolves-before-event.ts";
import { revisionUnspecified } from "../../review/rules/revision-unspecified.ts";
import { splitUnhandled } from "../../review/rules/split-unhandled.ts";
import type { Criterion } from "../criterion.ts";
import { type Deduction, deduct, type PenaltyTable, priceFindings } from "../deductions.ts";
import { describeMarket, describeSources, instructions, singleScore } from "../judging.ts";
import type { Observation, ReadSource } from "../observation.ts";
import { isPromising } from "../outlook/outlook.ts";
import { adviseWindow, isWindowFinding } from "../window.ts";

export const TIMING_PENALTIES: PenaltyTable = [
  [resolvesBeforeEvent, 35],
  [relativeDate, 25],
  [noDeadline, 30],
  [instantVsPeriod, 25],
  [dateConflict, 25],
  [eventVsDisclosure, 20],
  [noTimeZone, 15],
  [revisionUnspecified, 15],
  [splitUnhandled, 10],
];

/** What is lost if every source is so; each source bears its share. */
const ANCHORING = {
  SOURCE_OTHER_PERIOD: { cost: 45, state: "about another time than the one asked" },
  SOURCE_UNDATED: { cost: 25, state: "not tied to the time asked" },
  URL_UNDATED: {
    cost: 10,
    state: "dated in the page but not in the URL, so the content may move on",
  },
};

function anchoringOf(
  { url, notes: { relevance, outlook } }: ReadSource,
  { query, now }: Observation,
): keyof typeof ANCHORING | undefined {
  // The plan reads these by date, whatever their addresses show.
  if (outlook.outlook === "proven" || (outlook.isKnownFeed && isPromising(outlook)))
    return undefined;
  const urlIsDated = findUrlDates(url).length > 0;
  if (query.asked ? relevance.urlDate > 0 : urlIsDated) return undefined;
  if (relevance.pageDate > 0) return "URL_UNDATED";
  // Before the event, a live page can only show earlier dates.
  const overdue = query.asked !== undefined && query.asked.period.end < now;
  return urlIsDated || (overdue && relevance.otherPeriod)
    ? "SOURCE_OTHER_PERIOD"
    : "SOURCE_UNDATED";
}

/** A source that adds nothing must not thin out the others' faults. */
const addsSomething = ({ notes: { outlook } }: ReadSource): boolean =>
  outlook.outlook !== "never" && !outlook.copyOf;

function* sourceFaults(observation: Observation): Generator<Deduction> {
  const useful = observation.sources.filter(addsSomething);
  const sources = useful.length > 0 ? useful : observation.sources;
  for (const [code, group] of Map.groupBy(sources, (source) => anchoringOf(source, observation))) {
    if (!code) continue;
    const providers = [...new Set(group.map((source) => source.provider))].join(", ");
    yield {
      code,
      target: providers,
      cost: (ANCHORING[code].cost * group.length) / sources.length,
      detail: `${group.length} of ${count(sources.length, "source")} ${group.length === 1 ? "is" : "are"} ${ANCHORING[code].state}.`,
      fix: `For ${providers}, link to a page that has the event's date or year in its URL.`,
    };
  }
}

function* windowFaults({ definition, findings }: Observation): Generator<Deduction> {
  const opens = Date.parse(definition.resolution_start);
  if (Date.parse(definition.resolution_end) - opens >= HOUR) return;
  const longer = { ...definition, resolution_end: timestamp(opens + DAY) };
  yield {
    code: "WINDOW_TOO_SHORT",
    cost: 15,
    detail: "The window is under an hour, which leaves no time for a late source.",
    // A window that must move is made long enough as well.
    fix: findings.find(isWindowFinding)?.fix ?? adviseWindow(longer),
    change: { definition: longer },
  };
}

export const temporalSoundness: Criterion = {
  key: "temporal_soundness",
  name: "Temporal Soundness",
  description:
    "The window opens after the event, and the sources are tied to the time that is asked about.",
  weight: 0.1,
  needsPages: true,
  assess: (observation) =>
    deduct(
      [
        ...priceFindings(observation.findings, TIMING_PENALTIES),
        ...windowFaults(observation),
        ...sourceFaults(observation),
      ],
      {
        code: "TIMING_SOUND",
        summary: "The window follows the event, and every URL carries its date.",
      },
    ),
  judge: ({ definition, sources, now }) => ({
    name: "temporal_soundness",
    instructions: instructions(
      "Score from 0 to 100 how surely these sources will show the answer for the asked time throughout the resolution " +
        "window. 100: the prompt fixes a date or edition, the window opens after the event with time to publish, and " +
        "the URLs or pages are tied to that date. About 60: the pages are live ones that will move on. Under 30: the " +
        "window opens before the event ends, or the pages are about another time. A window in the past is no fault.",
    ),
    input: [
      `Now: ${timestamp(now)}\nWindow: ${definition.resolution_start} to ${definition.resolution_end}`,
      describeMarket(definition),
      describeSources(sources),
    ].join("\n\n"),
    answer: singleScore,
  }),
};
