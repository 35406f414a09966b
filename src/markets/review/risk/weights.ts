// Written by `npm run fit-risk`. Change the features and fit again, instead of editing it.
import type { RiskModel } from "./features.ts";

export const RISK_MODEL: RiskModel = {
  intercept: -1.68,
  weights: {
    no_scoreboard: 0.96,
    any_time: 0.39,
    speech: 0,
    statecraft: 0.24,
    carve_outs: 1.43,
    press_decides: 1.41,
    source_unclear: 0.14,
    wording_flawed: 1.72,
    timing_flawed: 0.54,
    steerable: 0.53,
    mishap_unhandled: 0,
  },
  levels: { medium: 0.29, high: 0.69 },
};
