import type { Forecast } from "./forecast.ts";
import { gaussianSteps, TRACKERS } from "./maths/trackers.ts";
import { neutralForecast } from "./neutral.ts";
import { type Form, type FormOf, slotsOf } from "./question.ts";
import type { Baseline } from "./rules.ts";

const SHRINKAGE = 0.2;
const CLOSE_SECONDS = 60;

/** As many of a feed's prices as any baseline reads: three days. */
export const HISTORY_MINUTES = 4320;

function ofMarket(
  baseline: Baseline,
  { outcomes, prices }: FormOf<"choice">,
): number[] | undefined {
  const even = 1 / outcomes.length;
  if (baseline === "shrunk_market")
    return prices?.map((price) => price + SHRINKAGE * (even - price));
  if (baseline === "contrarian") return prices?.map((price) => (1 - price) / (outcomes.length - 1));
  return prices;
}

/** Undefined where a baseline has nothing to go on, such as a market without prices. */
export function baselineForecast(
  baseline: Baseline,
  form: Form,
  closes: readonly number[],
): Forecast | undefined {
  if (baseline === "half") return neutralForecast(form);
  if (form.type === "choice") {
    const values = ofMarket(baseline, form);
    return values && { values };
  }
  if (form.type === "continuous" || closes.length < 2) return undefined;
  if (form.type === "density") {
    const byStep = new Map(
      form.steps.map((step) => [step, gaussianSteps(closes, CLOSE_SECONDS, step)]),
    );
    return { densities: slotsOf(form).flatMap(({ step }) => byStep.get(step) ?? []) };
  }
  const tracker = Object.entries(TRACKERS).find(([name]) => name === baseline)?.[1];
  return tracker && { values: [tracker(closes)] };
}
