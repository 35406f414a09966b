import type { Definition } from "../definition/definition.ts";
import type { Plan } from "../plans/plan.ts";
import type { Finding } from "../review/finding.ts";
import type { ReadSource } from "./observation.ts";
import type { Cap } from "./rating.ts";
import type { WindowFault } from "./window.ts";

/** Each is the top of a band, so that the band's meaning is true of the market. */
export const CEILINGS = { unresolvable: 9, disputable: 49, doubtful: 69 } as const;

/** What ceilings judge. `sources` is empty where none was read. */
export interface Circumstances {
  definition: Definition;
  plan: Plan | null;
  findings: Finding[];
  sources: ReadSource[];
  window?: WindowFault;
}

/** How things would stand once a piece of advice was followed. */
export type Change = Partial<Omit<Circumstances, "plan">>;

/** A flaw that sets a ceiling, and the one change that lifts it. */
export interface CappingFlaw extends Cap {
  criterion: string;
  action: string;
  change: Change;
}

export type CapRule = (circumstances: Circumstances) => CappingFlaw[];

export const without = (findings: readonly Finding[], mended: Finding): Change => ({
  findings: findings.filter((finding) => finding !== mended),
});
