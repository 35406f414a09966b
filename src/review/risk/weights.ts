// Written by `npm run fit-risk`. Change the features and fit again, instead of editing it.
import type { RiskModel } from "./features.ts";

export const RISK_MODEL: RiskModel = {
  intercept: -1.61,
  weights: {
    no_scoreboard: 0.94,
    any_time: 0.42,
    speech: 0,
    statecraft: 0.24,
    carve_outs: 1.32,
    press_decides: 1.47,
    source_unclear: 0.04,
    wording_flawed: 1.59,
    timing_flawed: 0.15,
    steerable: 0.81,
    mishap_unhandled: 0,
  },
  levels: { medium: 0.3, high: 0.7 },
};
