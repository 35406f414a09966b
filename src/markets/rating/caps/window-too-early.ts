import { type CapRule, CEILINGS, type Circumstances, without } from "../ceiling.ts";
import { temporalSoundness } from "../criteria/temporal-soundness.ts";
import type { Remedy } from "../criterion.ts";
import type { WindowFault } from "../window.ts";

export const moveWindow = (
  { definition, findings }: Circumstances,
  { finding, advised }: WindowFault,
): Required<Omit<Remedy, "gain">> & { criterion: string } => ({
  criterion: temporalSoundness.key,
  action: finding.fix,
  change: {
    ...without(findings, finding),
    definition: { ...definition, ...advised },
    window: undefined,
  },
});

export const windowTooEarly: CapRule = (circumstances) => {
  const { window } = circumstances;
  if (window?.kind !== "ends_before_answer") return [];
  return [
    {
      code: "WINDOW_ENDS_TOO_EARLY",
      ceiling: CEILINGS.unresolvable,
      message: window.finding.message,
      ...moveWindow(circumstances, window),
    },
  ];
};
