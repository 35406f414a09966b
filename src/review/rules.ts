import type { Rule } from "./rule.ts";
import { compoundQuestion } from "./rules/compound-question.ts";
import { creatorDiscretion } from "./rules/creator-discretion.ts";
import { instantVsPeriod } from "./rules/instant-vs-period.ts";
import { missingUnit } from "./rules/missing-unit.ts";
import { noCatchAll } from "./rules/no-catch-all.ts";
import { noDeadline } from "./rules/no-deadline.ts";
import { noTimeZone } from "./rules/no-time-zone.ts";
import { outcomesGap } from "./rules/outcomes-gap.ts";
import { outcomesOverlap } from "./rules/outcomes-overlap.ts";
import { promptInjection } from "./rules/prompt-injection.ts";
import { relativeDate } from "./rules/relative-date.ts";
import { resolvesBeforeEvent } from "./rules/resolves-before-event.ts";
import { subjectiveTerm } from "./rules/subjective-term.ts";
import { tieUnhandled } from "./rules/tie-unhandled.ts";

/** In the order of the rubric. */
export const RULES: readonly Rule[] = [
  outcomesOverlap,
  outcomesGap,
  noCatchAll,
  subjectiveTerm,
  creatorDiscretion,
  missingUnit,
  relativeDate,
  noDeadline,
  noTimeZone,
  resolvesBeforeEvent,
  instantVsPeriod,
  promptInjection,
  compoundQuestion,
  tieUnhandled,
];
