import type { Definition } from "../definition/definition.ts";
import type { Listing } from "../review/listing.ts";
import type { Fix, MendState } from "./fix.ts";

/** A repair of named outcomes, which serves listings and definitions alike. */
export interface OutcomeFix {
  code: string;
  propose(draft: MendState<unknown>): { outcomes: string[]; reason: string } | undefined;
}

export const forListing = ({ code, propose }: OutcomeFix): Fix<Listing> => ({
  code,
  propose(draft) {
    const proposal = propose(draft);
    return proposal && { edit: { outcomes: proposal.outcomes }, reason: proposal.reason };
  },
});

export const forDefinition = ({ code, propose }: OutcomeFix): Fix<Definition> => ({
  code,
  propose(draft) {
    // Under "!=" an added outcome would win almost always.
    const { answer_type, comparison_operator } = draft.market;
    if (answer_type !== "string" || comparison_operator !== "==") return undefined;
    // A creator's plan says when each outcome wins, so only its creator can change the list.
    if (draft.market.settlement_plan) return undefined;
    const proposal = propose(draft);
    return proposal && { edit: { expected_results: proposal.outcomes }, reason: proposal.reason };
  },
});
