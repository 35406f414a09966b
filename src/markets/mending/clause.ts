import { isCatchAll } from "../definition/outcomes.ts";
import type { Listing } from "../review/listing.ts";
import type { ParsedListing } from "../review/reading.ts";
import { type Fix, hasFinding, type MendState, type Proposal } from "./fix.ts";

/** How long a late event or source is waited for. */
export const GRACE = "14 days";

const VOID = /^(?:void(?:ed)?|annulled|invalid|n\/a|no (?:result|contest|winner))$/i;

/** A binary market's own word for No, which a listing without outcomes leaves implied. */
export function noOutcomeOf({ kind, outcomes }: ParsedListing): string | undefined {
  if (kind !== "binary") return undefined;
  return outcomes.length === 0 ? "No" : outcomes.find((label) => /^(?:no|false)$/i.test(label));
}

/** The outcome that favours no named side, if the market has one. */
export function fallbackOutcomeOf(reading: ParsedListing): string | undefined {
  const { outcomes } = reading;
  return (
    noOutcomeOf(reading) ?? outcomes.find((label) => VOID.test(label)) ?? outcomes.find(isCatchAll)
  );
}

export const resolvesTo = (condition: string, outcome: string | undefined): string | undefined =>
  outcome && `If ${condition}, this market resolves to "${outcome}".`;

export const withClause = (
  { rules }: Listing,
  clause: string,
  reason: string,
): Proposal<Listing> => ({ edit: { rules: rules ? `${rules}\n${clause}` : clause }, reason });

/** Answers a finding with one more sentence at the end of the rules. */
export const clauseFix = (
  code: string,
  reason: string,
  write: (reading: ParsedListing) => string | undefined,
): Fix<Listing> => ({
  code,
  propose(draft: MendState<Listing>) {
    const clause = hasFinding(draft, code) ? write(draft.reading) : undefined;
    return clause ? withClause(draft.market, clause, reason) : undefined;
  },
});
