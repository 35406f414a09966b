import { anyOf } from "../../../shared/text/strings.ts";
import type { Listing } from "../../review/listing.ts";
import { noOutcomeOf, resolvesTo, withClause } from "../clause.ts";
import type { Fix } from "../fix.ts";

const YES = /\byes\b/i;
/** Rules that name No anywhere have their own idea of when it wins. */
const COVERS_THE_REST = anyOf([
  /otherwise|else|if not|(?:any|all|every) other|only (?:if|when)|iff|unless/,
  /(?:resol|settle|pay)[^\n]{0,60}\b(?:no|false|negative(?:ly)?)|"no"|no (?:if|when|means)/,
]);

export const otherwiseNo: Fix<Listing> = {
  code: "NO_DEFAULT_OUTCOME",
  propose({ market, reading }) {
    const saysWhenYes = reading.conditions.some(({ text }) => YES.test(text));
    if (!saysWhenYes || COVERS_THE_REST.test(reading.text)) return undefined;
    const clause = resolvesTo("nothing above makes the answer Yes", noOutcomeOf(reading));
    const reason = "The rules said when Yes wins, but not what happens otherwise.";
    return clause ? withClause(market, clause, reason) : undefined;
  },
};
