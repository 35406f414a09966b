// How a definition will settle, as far as can be told with no request sent.
import type { Definition } from "../definition/definition.ts";
import { maskDefinition } from "../definition/secrets.ts";
import { addressFor } from "../formats/formats.ts";
import type { Plan } from "../plans/plan.ts";
import { methodOf, type Planning } from "../plans/planning.ts";
import type { Settleable, Settlement } from "../plans/settlement.ts";
import { cappingFlawsOf, circumstancesOf } from "./caps.ts";
import { findingsOf } from "./criteria.ts";
import { doubtful, obstacleTo } from "./settleable.ts";

function onItsAddresses({ source_urls }: Definition, plan: Plan | null): Settleable {
  const address = plan && addressFor(plan);
  if (!address || source_urls.some((url) => url !== address.url))
    return doubtful(
      "Its sources were not read. Rate the market to learn whether they will hold the answer.",
    );
  return {
    settleable: "yes",
    reason: "Its address is a known service's own, and was built from the plan. It was not read.",
  };
}

export function unratedSettlement(
  original: Definition,
  planning: Planning,
  hasModel: boolean,
  now: number,
): Settlement {
  const definition = maskDefinition(original);
  const { plan, conflict } = planning;
  const method = methodOf(definition, planning, hasModel);
  const findings = [...(conflict ? [conflict] : []), ...findingsOf(definition)];
  const circumstances = circumstancesOf(definition, plan, findings, []);
  const obstacle = obstacleTo(circumstances, method, cappingFlawsOf(circumstances), now);
  return { ...method, ...(obstacle ?? onItsAddresses(definition, plan)), sources: [] };
}
