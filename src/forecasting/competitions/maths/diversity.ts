import type { Metrics } from "./metrics.ts";
import { roundTo } from "./numbers.ts";

export interface Guidance {
  code: string;
  text: string;
}

/** A missing metric reads as NaN, which meets no condition. */
const ADVICE: readonly (Guidance & { applies(metrics: Metrics): boolean })[] = [
  {
    code: "high_correlation",
    text: "Your forecasts move with the other entrants'. Try inputs or horizons that they do not use.",
    applies: ({ model_correlation = Number.NaN }) => model_correlation > 0.7,
  },
  {
    code: "tracks_ensemble",
    text: "Your forecasts nearly repeat the ensemble, so they tell it little that is new.",
    applies: ({ ensemble_correlation = Number.NaN }) => ensemble_correlation > 0.9,
  },
  {
    code: "negative_contribution",
    text: "The other entrants' mean orders outcomes better than the ensemble does.",
    applies: ({ contribution = Number.NaN }) => contribution < 0,
  },
  {
    code: "positive_contribution",
    text: "The ensemble orders outcomes better than the other entrants' mean does.",
    applies: ({ contribution = Number.NaN }) => contribution > 0.01,
  },
  {
    code: "unique_signal",
    text: "Your forecasts differ from the field's and still predict outcomes.",
    applies: ({ model_correlation = Number.NaN, ic = Number.NaN }) =>
      model_correlation < 0.3 && ic > 0,
  },
];

const NO_GUIDANCE = { code: "no_guidance", text: "Nothing stands out yet, for better or worse." };

export function diversityOf(metrics: Metrics): {
  diversity_score: number | null;
  guidance: Guidance[];
} {
  const { model_correlation: correlation } = metrics;
  const guidance = ADVICE.filter(({ applies }) => applies(metrics));
  return {
    diversity_score:
      correlation === undefined ? null : roundTo(Math.max(0, 1 - Math.abs(correlation)), 4),
    guidance:
      guidance.length > 0 ? guidance.map(({ code, text }) => ({ code, text })) : [NO_GUIDANCE],
  };
}
