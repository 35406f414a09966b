import { cancellationUnhandled } from "../../review/rules/cancellation-unhandled.ts";
import { clauseFix, fallbackOutcomeOf, GRACE, resolvesTo } from "../clause.ts";

/** In "Will it pass before the summit?", the summit is only a deadline, and its loss is not a No. */
const SETS_A_DEADLINE = /\b(?:before|until|ahead of|prior to)\b/i;
const CALLED_OFF = `the event is cancelled, or is not completed within ${GRACE} of its original date`;

export const cancellation = clauseFix(
  cancellationUnhandled.code,
  "Nothing said what happens if the event is cancelled or moved.",
  (reading) =>
    SETS_A_DEADLINE.test(reading.title.text)
      ? undefined
      : resolvesTo(CALLED_OFF, fallbackOutcomeOf(reading)),
);
