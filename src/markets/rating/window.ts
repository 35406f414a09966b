// Judges a window against the plan, the prompt and the pages together, so that only one window is ever advised.
import { DAY, HOUR, timestamp } from "../../shared/calendar.ts";
import type { Definition } from "../definition/definition.ts";
import { type EventTime, eventTimeOf } from "../plans/event-time.ts";
import type { Plan } from "../plans/plan.ts";
import type { Finding } from "../review/finding.ts";
import { readDefinition } from "../review/reading.ts";
import { lastEventIn } from "../review/resolution-window.ts";
import { resolvesBeforeEvent } from "../review/rules/resolves-before-event.ts";
import type { ReadSource } from "./observation.ts";

export type Window = Pick<Definition, "resolution_start" | "resolution_end">;

export interface WindowFault {
  /** It ends before any answer can exist, or before one surely does, or it only opens too soon. */
  kind: "ends_before_answer" | "may_end_too_soon" | "opens_early";
  finding: Finding;
  advised: Window;
}

interface AnswerTime extends EventTime {
  /** What says so. */
  basis: string;
}

type Flaw = Pick<WindowFault, "kind"> & Pick<Finding, "severity" | "message">;

export const isWindowFinding = ({ code }: Finding): boolean => code === resolvesBeforeEvent.code;

export const adviseWindow = ({ resolution_start, resolution_end }: Window): string =>
  `Set resolution_start to ${resolution_start} and resolution_end to ${resolution_end}.`;

function statedTime(definition: Definition, plan: Plan | null): AnswerTime | undefined {
  const planned = plan && eventTimeOf(plan);
  if (planned) return { ...planned, basis: "the prompt" };
  const event = lastEventIn(readDefinition(definition));
  if (!event) return undefined;
  const { moment, earliest, latest } = event;
  const basis = `"${moment.date.text}"`;
  // What must happen by a deadline can happen at any time before it.
  if (moment.isDeadline) return { notBefore: -Infinity, completeAt: earliest, due: latest, basis };
  // A year or a month may only name the edition.
  return { notBefore: earliest, due: latest - earliest > DAY ? earliest : latest, basis };
}

const answersNow = ({ notes: { outlook } }: ReadSource): boolean =>
  outlook.outlook === "proven" && !outlook.rehearsal;

/** Where pages differ the earliest counts, so that one misread date sets no ceiling. */
function announcedTime(sources: readonly ReadSource[]): AnswerTime | undefined {
  if (sources.some(answersNow)) return undefined;
  const [first] = sources
    .flatMap(({ provider, notes: { outlook } }) =>
      outlook.outlook === "never" || outlook.announced === undefined
        ? []
        : { provider, at: outlook.announced },
    )
    .sort((a, b) => a.at - b.at);
  if (!first) return undefined;
  const isWholeDay = first.at % DAY === 0;
  return { notBefore: first.at, due: first.at + (isWholeDay ? DAY : 0), basis: first.provider };
}

function laterOf(stated?: AnswerTime, announced?: AnswerTime): AnswerTime | undefined {
  if (!stated || !announced) return stated ?? announced;
  if (stated.completeAt !== undefined || announced.notBefore <= stated.notBefore) return stated;
  return { ...announced, due: Math.max(stated.due, announced.due) };
}

function endingFlaw({ resolution_end }: Window, time: AnswerTime): Flaw | undefined {
  const ends = Date.parse(resolution_end);
  const but = `The window ends at ${resolution_end}, but`;
  if (ends <= time.notBefore) {
    const message = `${but} the answer cannot exist before ${timestamp(time.notBefore)}, going by ${time.basis}.`;
    return { kind: "ends_before_answer", severity: "blocker", message };
  }
  if (ends >= time.due) return undefined;
  const kind = "may_end_too_soon";
  return ends <= (time.completeAt ?? -Infinity)
    ? { kind, severity: "blocker", message: `${but} the period that decides it is not over then.` }
    : {
        kind,
        severity: "minor",
        message: `${but} the event may last until ${timestamp(time.due)}.`,
      };
}

/** A plan waits for a final figure, so opening early is a small risk, and none if it may settle early. */
function openingFlaw({ resolution_start }: Window, time: AnswerTime): Flaw | undefined {
  if (time.completeAt !== undefined || Date.parse(resolution_start) >= time.notBefore)
    return undefined;
  const message = `The window opens at ${resolution_start}, but the answer cannot exist before ${timestamp(time.notBefore)}, going by ${time.basis}.`;
  return { kind: "opens_early", severity: "major", message };
}

/** It keeps its length, but has at least a day for late sources. */
function windowFrom(opens: number, { resolution_start, resolution_end }: Window): Window {
  const [start, end] = [Date.parse(resolution_start), Date.parse(resolution_end)];
  const from = Math.max(start, opens);
  const until = end >= from + DAY ? end : from + Math.max(end - start, DAY);
  return { resolution_start: timestamp(from), resolution_end: timestamp(until) };
}

const GRAVEST_FIRST = ["blocker", "major", "minor"];

export function windowFaultOf(
  definition: Definition,
  plan: Plan | null,
  findings: readonly Finding[],
  sources: readonly ReadSource[],
): WindowFault | undefined {
  const time = laterOf(statedTime(definition, plan), announcedTime(sources));
  if (!time) return undefined;
  const reviewed = findings.find(isWindowFinding);
  const ending = endingFlaw(definition, time);
  // With no plan, nothing keeps a reader from taking a forecast or a live score for the result.
  const opening = (!plan && reviewed) || openingFlaw(definition, time);
  const [worst] = [ending, opening]
    .filter((flaw) => flaw !== undefined)
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity));
  if (!worst) return undefined;
  // Where only the start of the event's day is known, the day must be left to pass.
  const over = time.due > time.notBefore ? time.due : time.due + DAY;
  const advised = windowFrom(over + HOUR, definition);
  const { severity, message } = worst;
  const { code } = resolvesBeforeEvent;
  return {
    kind: ending?.kind ?? "opens_early",
    finding: { code, severity, message, quote: reviewed?.quote, fix: adviseWindow(advised) },
    advised,
  };
}
