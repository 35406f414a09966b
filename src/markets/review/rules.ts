import type { Rule } from "./rule.ts";
import { cancellationUnhandled } from "./rules/cancellation-unhandled.ts";
import { compoundQuestion } from "./rules/compound-question.ts";
import { conflictingSources } from "./rules/conflicting-sources.ts";
import { consensusSource } from "./rules/consensus-source.ts";
import { creatorDiscretion } from "./rules/creator-discretion.ts";
import { dateConflict } from "./rules/date-conflict.ts";
import { eventVsDisclosure } from "./rules/event-vs-disclosure.ts";
import { instantVsPeriod } from "./rules/instant-vs-period.ts";
import { manipulable } from "./rules/manipulable.ts";
import { missingUnit } from "./rules/missing-unit.ts";
import { noCatchAll } from "./rules/no-catch-all.ts";
import { noDeadline } from "./rules/no-deadline.ts";
import { noSource } from "./rules/no-source.ts";
import { noSourceFallback } from "./rules/no-source-fallback.ts";
import { noTimeZone } from "./rules/no-time-zone.ts";
import { outcomesGap } from "./rules/outcomes-gap.ts";
import { outcomesOverlap } from "./rules/outcomes-overlap.ts";
import { promptInjection } from "./rules/prompt-injection.ts";
import { relativeDate } from "./rules/relative-date.ts";
import { resolvesBeforeEvent } from "./rules/resolves-before-event.ts";
import { revisionUnspecified } from "./rules/revision-unspecified.ts";
import { splitUnhandled } from "./rules/split-unhandled.ts";
import { subjectiveTerm } from "./rules/subjective-term.ts";
import { tieUnhandled } from "./rules/tie-unhandled.ts";
import { titleMismatch } from "./rules/title-mismatch.ts";

/** In the order of the rubric. */
export const RULES: readonly Rule[] = [
  outcomesOverlap,
  outcomesGap,
  noCatchAll,
  subjectiveTerm,
  noSource,
  consensusSource,
  conflictingSources,
  creatorDiscretion,
  missingUnit,
  relativeDate,
  noDeadline,
  noTimeZone,
  dateConflict,
  resolvesBeforeEvent,
  eventVsDisclosure,
  instantVsPeriod,
  manipulable,
  promptInjection,
  compoundQuestion,
  titleMismatch,
  tieUnhandled,
  cancellationUnhandled,
  noSourceFallback,
  revisionUnspecified,
  splitUnhandled,
];
