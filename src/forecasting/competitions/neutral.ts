import { CDF_POINTS, type Forecast } from "./forecast.ts";
import { halfWidthOf } from "./maths/crps.ts";
import { type Form, slotsOf } from "./question.ts";

/**
 * The forecast of someone who knows nothing, which a skipped question is scored as. An entrant could
 * have sent it, and every score is proper, so skipping never beats saying what one believes.
 */
export function neutralForecast(form: Form): Forecast {
  switch (form.type) {
    case "choice":
      return { values: form.outcomes.map(() => 1 / form.outcomes.length) };
    case "continuous":
      return { values: Array.from({ length: CDF_POINTS }, (_, at) => at / (CDF_POINTS - 1)) };
    case "return":
      return { values: [0] };
    case "density":
      return {
        densities: slotsOf(form).map(({ step }) => ({
          type: "builtin",
          name: "norm",
          params: { loc: 0, scale: halfWidthOf(form.scale, step) },
        })),
      };
  }
}
