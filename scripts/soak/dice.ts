import type { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import type { FaultKind } from "./protocol.ts";

/** Decides which calls fail. The first of each kind does, so that a short run is not left to luck. */
export function faultDice(random: Random): (kind: FaultKind, chance: number) => boolean {
  const met = new Set<FaultKind>();
  return (kind, chance) => {
    const isFirst = !met.has(kind);
    met.add(kind);
    return isFirst || random.uniform() < chance;
  };
}
