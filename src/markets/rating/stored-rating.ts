import type { Settlement, SettlementMethod } from "../plans/settlement.ts";
import { gateFailures, type Rating, type StoredRating } from "./rating.ts";
import { doubtful, GATE_FAILED, unreadable } from "./settleable.ts";

const NOT_JUDGED = doubtful(
  "This rating was made before Assay judged whether a market will settle. Rate it again to learn that.",
);

function settlementFor(rating: StoredRating, method: Settlement | SettlementMethod): Settlement {
  if ("settleable" in method) return method;
  const obstacle =
    gateFailures(rating).length > 0 ? GATE_FAILED : unreadable(rating.market_definition, method);
  return { ...method, ...(obstacle ?? NOT_JUDGED), sources: [] };
}

/** Fills in what an older release did not store. Its scores stand as they were, under no ceiling. */
export function filledIn(rating: StoredRating, method: Settlement | SettlementMethod): Rating {
  const settlement = settlementFor(rating, method);
  const { caps, uncapped_score = rating.final_score } = rating;
  if (caps) return { ...rating, caps, uncapped_score, settlement };
  const criteria = rating.criteria.map((criterion) =>
    criterion.score === undefined ? criterion : { ...criterion, uncapped_score: criterion.score },
  );
  return { ...rating, criteria, caps: [], uncapped_score, settlement };
}
