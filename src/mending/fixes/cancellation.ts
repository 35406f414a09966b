import { cancellationUnhandled } from "../../review/rules/cancellation-unhandled.ts";
import { clauseFix, fallbackOutcomeOf, GRACE, resolvesTo } from "../clause.ts";

export const cancellation = clauseFix(
  cancellationUnhandled.code,
  "Nothing said what happens if the event is cancelled or moved.",
  (reading) =>
    resolvesTo(
      `the event is cancelled, or is not completed within ${GRACE} of its original date`,
      fallbackOutcomeOf(reading),
    ),
);
