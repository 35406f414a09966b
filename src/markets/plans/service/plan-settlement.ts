import type { Context } from "../../../infra/context.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Finding } from "../../review/finding.ts";
import type { Plan } from "../plan.ts";
import type { SettlementMethod } from "../settlement.ts";

/** How a market settles on this deployment. Only this loads the grammars, which most requests never need. */
export async function planSettlement(
  { model }: Context,
  definition: Definition,
  frozen?: Plan | null,
): Promise<{ settlement: SettlementMethod; conflict?: Finding }> {
  const { planMarket, methodOf } = await import("../planning.ts");
  const planning = planMarket(definition, frozen);
  return {
    settlement: methodOf(definition, planning, Boolean(model)),
    conflict: planning.conflict,
  };
}
