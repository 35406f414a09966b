// Written by `npm run fit-risk`. Change the features and fit again, instead of editing it.
import type { RiskModel } from "./features.ts";

export const RISK_MODEL: RiskModel = {
  intercept: -1.62,
  weights: {
    no_scoreboard: 0.94,
    any_time: 0.4,
    speech: 0,
    statecraft: 0.23,
    carve_outs: 1.4,
    press_decides: 1.42,
    source_unclear: 0.07,
    wording_flawed: 1.44,
    timing_flawed: 0.26,
    steerable: 0.55,
    mishap_unhandled: 0,
  },
  levels: { medium: 0.29, high: 0.69 },
};
