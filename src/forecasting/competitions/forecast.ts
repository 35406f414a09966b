import * as z from "zod";
import { describeIssues, expected, text } from "../../shared/fields.ts";
import { invalid } from "../../shared/refusal.ts";
import { sumOf } from "../scoring/statistics/summary.ts";
import { type Density, densitySchema } from "./maths/densities.ts";
import { type Form, slotsOf } from "./question.ts";

export const CDF_POINTS = 201;
const SUM_TOLERANCE = 0.001;
const PROBABILITY = expected("a probability from 0 to 1");
const probability = z.number(PROBABILITY).min(0, PROBABILITY).max(1, PROBABILITY);

/** A forecast as an entrant writes it, with the one field that its question's form asks for. */
export const answerSchema = z
  .object(
    {
      probability: probability.optional().describe("Of the first of two outcomes."),
      probabilities: z
        .record(z.string(), probability)
        .optional()
        .describe("By outcome; they total 1."),
      cdf: z
        .array(probability)
        .min(2)
        .max(CDF_POINTS)
        .optional()
        .describe("At evenly spaced points from min to max."),
      value: z
        .number(expected("a number"))
        .min(-1)
        .max(100)
        .optional()
        .describe("The return over the horizon: 0.01 is a rise of 1%."),
      densities: z
        .record(z.string(), z.array(densitySchema).max(100))
        .optional()
        .describe("By step length: one density of the price's change for each step."),
      deployment_id: text("a label for the model's version", 100).optional(),
    },
    expected("a JSON object"),
  )
  .meta({ id: "Forecast" });

export type ForecastInput = z.infer<typeof answerSchema>;

/** As stored: probabilities in the outcomes' order, a 201-point CDF or a return; or else densities. */
export type Forecast = { values: number[] } | { densities: Density[] };

export const valuesOf = (forecast: Forecast): number[] =>
  "values" in forecast ? forecast.values : [];

export const densitiesOf = (forecast: Forecast): Density[] =>
  "densities" in forecast ? forecast.densities : [];

const refuse = (problem: string): never => {
  throw invalid([problem]);
};

function choiceValues(
  { probability: first, probabilities }: ForecastInput,
  outcomes: readonly string[],
): number[] {
  if (first !== undefined && outcomes.length === 2) return [first, 1 - first];
  if (!probabilities)
    return refuse(`probabilities: is missing; give one for each of ${outcomes.join(", ")}`);
  const stray = Object.keys(probabilities).find((name) => !outcomes.includes(name));
  if (stray !== undefined)
    refuse(`probabilities: has a name that is not an outcome; use ${outcomes.join(", ")}`);
  const values = outcomes.map((name) =>
    Object.hasOwn(probabilities, name) ? (probabilities[name] ?? 0) : 0,
  );
  const sum = sumOf(values);
  if (Math.abs(sum - 1) > SUM_TOLERANCE)
    refuse(`probabilities: total ${sum.toFixed(3)}; make them total 1`);
  return values.map((value) => value / sum);
}

function cdfValues(cdf: readonly number[] | undefined): number[] {
  if (!cdf) return refuse("cdf: is missing; this question asks for a distribution");
  if (cdf.some((value, at) => value < (cdf[at - 1] ?? 0)))
    refuse("cdf: falls somewhere; it must never decrease");
  return Array.from({ length: CDF_POINTS }, (_, at) => {
    const place = (at * (cdf.length - 1)) / (CDF_POINTS - 1);
    const [below = 0, above = below] = cdf.slice(Math.floor(place));
    return below + (above - below) * (place % 1);
  });
}

/** Checks an answer against its question. Throws a refusal that names the fault. */
export function forecastOf(given: unknown, form: Form): Forecast {
  const { data: answer, error } = answerSchema.safeParse(given);
  if (!answer) throw invalid(describeIssues(error));
  if (form.type === "choice") return { values: choiceValues(answer, form.outcomes) };
  if (form.type === "continuous") return { values: cdfValues(answer.cdf) };
  if (form.type === "return")
    return {
      values: [answer.value ?? refuse("value: is missing; this question asks for a return")],
    };
  const densities = form.steps.flatMap((step) => {
    const needed = form.horizon_seconds / step;
    const list = answer.densities?.[step];
    return list?.length === needed ? list : refuse(`densities: needs ${needed} under "${step}"`);
  });
  return { densities };
}

/** The other way round, for showing a forecast. */
export function answerOf(forecast: Forecast, form: Form): ForecastInput {
  if ("densities" in forecast) {
    const slots = form.type === "density" ? slotsOf(form) : [];
    return {
      densities: Object.fromEntries(Map.groupBy(forecast.densities, (_, at) => slots[at]?.step)),
    };
  }
  const { values } = forecast;
  if (form.type === "choice")
    return {
      probabilities: Object.fromEntries(form.outcomes.map((name, at) => [name, values[at] ?? 0])),
    };
  return form.type === "continuous" ? { cdf: values } : { value: values[0] };
}
