// Without a plan, what a prompt's own date can still tell of a quote.
import { intersects } from "../../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../../shared/text/dates.ts";
import { anyOf } from "../../../../shared/text/strings.ts";
import type { Definition } from "../../../definition/definition.ts";
import { queryOf } from "../../../documents/query.ts";
import type { Excerpt } from "../excerpt.ts";
import type { Quote } from "../quote.ts";
import { reject } from "../rejection.ts";
import { isWrittenDuring } from "./dates.ts";

const DEADLINE = /\b(?:by|before|until|through)(?: the end of| end of| the)? $/i;
const DENIAL = anyOf([/not|never|no|yet to|still|\w+n['’]t/]);

function askedTimeOf(definition: Definition) {
  const { asked } = queryOf(definition);
  const before = asked ? definition.prompt.split(asked.mention.text)[0] : "";
  return asked && { ...asked.period, isDeadline: DEADLINE.test(before ?? "") };
}

/** A quote that has dates must have one in the asked time, or before the deadline. */
export function checkAskedTime({ statement }: Quote, definition: Definition): void {
  const asked = askedTimeOf(definition);
  const dates = findDates(statement);
  if (!asked || dates.length === 0) return;
  const allowed = { start: asked.isDeadline ? -Infinity : asked.start, end: asked.end };
  if (!dates.some((date) => intersects(periodOf(date, asked.start), allowed)))
    reject("The model's quote is of another date.");
}

/** That something has not happened proves a No only if it is said once the time for it is over. */
export function checkTimeIsUp(
  quote: Quote,
  definition: Definition,
  excerpt: Excerpt,
  now: number,
): void {
  const asked = askedTimeOf(definition);
  if (!asked || !(asked.isDeadline || DENIAL.test(quote.statement))) return;
  if (now < asked.end || isWrittenDuring(asked, excerpt))
    reject("The model's No rests on words from before the time was up.");
}
