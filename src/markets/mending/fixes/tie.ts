import { tieUnhandled } from "../../review/rules/tie-unhandled.ts";
import { clauseFix, fallbackOutcomeOf, resolvesTo } from "../clause.ts";

export const tie = clauseFix(tieUnhandled.code, "Nothing said how a tie resolves.", (reading) =>
  resolvesTo("the result is a tie", fallbackOutcomeOf(reading)),
);
