import { eventVsDisclosure } from "../../review/rules/event-vs-disclosure.ts";
import { clauseFix, noOutcomeOf, resolvesTo } from "../clause.ts";

export const disclosure = clauseFix(
  eventVsDisclosure.code,
  "Nothing said whether the event's date or its disclosure's decides.",
  (reading) => resolvesTo("the event is only made public after the deadline", noOutcomeOf(reading)),
);
